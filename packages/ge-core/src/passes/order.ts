import { AUDIO, DEMAND } from '../graph/rate.ts'
import { type Graph, setUnits, type Unit } from '../graph/unit.ts'
import { forEachEffectOrder } from './effect-order.ts'
import { zeros } from './support.ts'

/**
 * Orders the UGens so that few audio signals are alive at once, since each takes one of the server's wire buffers.
 * It works back from the outputs, deepest input first, and after each step runs whatever frees a wire at no cost.
 */
export function order(graph: Graph): Graph {
  const { units } = graph
  const count = units.length

  // Each edge is a link in two lists: those of the UGen that waits and of the UGen that it waits for.
  const edgeFrom: number[] = [0]
  const edgeTo: number[] = [0]
  const nextBefore: number[] = [0]
  const nextAfter: number[] = [0]
  const firstBefore = zeros(count)
  const firstAfter = zeros(count)
  const waiting = zeros(count)
  const link = (from: number, to: number): void => {
    nextBefore.push(firstBefore[to])
    nextAfter.push(firstAfter[from])
    edgeTo.push(to)
    firstBefore[to] = firstAfter[from] = edgeFrom.push(from) - 1
    waiting[to]++
  }

  const firstPort = zeros(count)
  let ports = 0
  for (let i = 0; i < count; i++) {
    firstPort[i] = ports
    ports += units[i].numOutputs
  }
  const uses = zeros(ports)
  // An estimate of the wires that computing a UGen takes.
  const need = zeros(count)
  for (let i = 0; i < count; i++) {
    const { inputs, rate, numOutputs } = units[i]
    let most = 0
    let ties = 0
    for (let k = 0; k < inputs.length; k++) {
      const input = inputs[k]
      if (typeof input === 'number') continue
      const from = input.unit.index
      link(from, i)
      if (input.rate === AUDIO) uses[firstPort[from] + input.output]++
      if (need[from] > most) {
        most = need[from]
        ties = 0
      } else if (need[from] === most && input.rate === AUDIO) ties++
    }
    need[i] = Math.max(most + ties, rate === AUDIO ? numOutputs : 0)
  }
  forEachEffectOrder(units, link)

  const ordered: Unit[] = []
  const DONE = -1
  const candidates: number[] = []

  const run = (index: number): void => {
    const unit = units[index]
    waiting[index] = DONE
    ordered.push(unit)
    for (const input of unit.inputs) {
      if (typeof input === 'number' || input.rate !== AUDIO) continue
      const from = input.unit.index
      if (--uses[firstPort[from] + input.output] !== 1) continue
      for (let e = firstAfter[from]; e !== 0; e = nextAfter[e]) if (waiting[edgeTo[e]] === 0) candidates.push(edgeTo[e])
    }
    for (let e = firstAfter[index]; e !== 0; e = nextAfter[e])
      if (--waiting[edgeTo[e]] === 0) candidates.push(edgeTo[e])
  }

  /** Whether running this UGen now leaves no more signals alive than before. */
  const costsNothing = (unit: Unit): boolean => {
    if (unit.rate === DEMAND) return false
    let balance = unit.rate === AUDIO ? unit.numOutputs : 0
    const { inputs } = unit
    for (const input of inputs) {
      if (typeof input === 'number' || input.rate !== AUDIO) continue
      if (--uses[firstPort[input.unit.index] + input.output] === 0) balance--
    }
    for (const input of inputs) {
      if (typeof input !== 'number' && input.rate === AUDIO) uses[firstPort[input.unit.index] + input.output]++
    }
    return balance <= 0
  }

  const runCheapOnes = (): void => {
    for (let next = candidates.pop(); next !== undefined; next = candidates.pop()) {
      if (waiting[next] === 0 && costsNothing(units[next])) run(next)
    }
  }

  for (let i = 0; i < count; i++) if (waiting[i] === 0 && units[i].rate < AUDIO) run(i)
  runCheapOnes()

  const stack: number[] = []
  for (let sink = 0; sink < count; sink++) {
    if (firstAfter[sink] === 0) stack.push(sink)
    while (stack.length > 0) {
      const index = stack[stack.length - 1]
      if (waiting[index] <= 0) {
        stack.pop()
        if (waiting[index] === DONE) continue
        run(index)
        runCheapOnes()
        continue
      }
      // The list runs from the last input to the first, so the first comes off the stack first, after the neediest.
      let neediest = -1
      for (let e = firstBefore[index]; e !== 0; e = nextBefore[e]) {
        const from = edgeFrom[e]
        if (waiting[from] === DONE) continue
        stack.push(from)
        if (neediest < 0 || need[from] >= need[neediest]) neediest = from
      }
      stack.push(neediest)
    }
  }
  return setUnits(graph, ordered)
}
