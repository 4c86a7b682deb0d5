import { HOLDS_CONTROLS } from '../graph/kind.ts'
import { AUDIO, DEMAND } from '../graph/rate.ts'
import { type Graph, type Port, rateOf, setVertices, type Vertex } from '../graph/vertex.ts'
import { type Dependencies, dependenciesOf, NO_EDGE } from './dependencies.ts'
import { workArray } from './support.ts'
import { countAudioOutputs, countWires, NO_SIGNAL, signalsOf } from './wires.ts'

export interface OrderedGraph {
  readonly graph: Graph
  /** The wires that the graph needs in this order. */
  readonly wires: number
}

/**
 * Orders the UGens so that few audio signals are alive at once, since each takes one of the server's wires. The search
 * is a heuristic, so the given order stays if it needs fewer wires than the one that is found.
 */
export function order(graph: Graph): OrderedGraph {
  const found = findOrder(graph.vertices)
  if (found.wires > fewestWiresFor(graph.vertices)) {
    const givenWires = countWires(graph.vertices)
    if (givenWires < found.wires) return { graph, wires: givenWires }
  }
  return { graph: setVertices(graph, found.vertices), wires: found.wires }
}

/** No order needs fewer wires than this. It is quick to find, and spares most graphs a count of the given order. */
function fewestWiresFor(vertices: readonly Vertex[]): number {
  const joinsTwoSignals = ({ inputs }: Vertex): boolean => {
    const audioInputs = inputs.filter((input) => rateOf(input) === AUDIO) as Port[]
    return audioInputs.some(({ vertex }) => vertex !== audioInputs[0].vertex)
  }
  return vertices.findLast(joinsTwoSignals) === undefined ? 0 : 2
}

/**
 * Works back from each UGen that nothing waits for, such as an Out, and finishes one of its inputs before it starts
 * the next. After each step it also places whatever has become ready and takes no further wire. `wires` is what
 * `countWires` says of the result.
 */
export function findOrder(vertices: readonly Vertex[]): { vertices: Vertex[]; wires: number } {
  const placement = new Placement(vertices)
  // Controls come first, since one may be mapped to a bus that the synth writes to.
  for (const { index, effects } of vertices) {
    if (effects & HOLDS_CONTROLS && placement.isReady(index)) placement.place(index)
  }
  for (const vertex of vertices) {
    const needsNoWire = countAudioOutputs(vertex) === 0 && vertex.rate !== DEMAND
    if (needsNoWire && placement.isReady(vertex.index)) placement.place(vertex.index)
  }
  placement.placeFreeCandidates()
  for (const { index } of vertices) if (placement.isEndPoint(index)) placement.placeAfterItsSources(index)
  return { vertices: placement.placed, wires: placement.mostWires }
}

const estimateArray = workArray()

/**
 * By vertex, about how many wires it takes to compute it: those of its most demanding input, and one more for each
 * other audio input that is as demanding, since one result is held while the next is computed.
 */
function estimateWires(vertices: readonly Vertex[]): Int32Array {
  const estimates = estimateArray(vertices.length)
  for (const vertex of vertices) {
    let most = 0
    let ties = 0
    for (const input of vertex.inputs) {
      if (typeof input === 'number') continue
      const estimate = estimates[input.vertex.index]
      if (estimate > most) {
        most = estimate
        ties = 0
      } else if (estimate === most && input.rate === AUDIO) ties++
    }
    estimates[vertex.index] = Math.max(most + ties, countAudioOutputs(vertex))
  }
  return estimates
}

/** Takes the place of a UGen's count of sources once the UGen is placed. */
const PLACED = -1

/** An order in the making. UGens are named by their index in the given order. Only one is in use at a time. */
class Placement {
  readonly placed: Vertex[] = []
  /** The most wires that have been held at once so far. */
  mostWires = 0
  #heldWires = 0
  readonly #vertices: readonly Vertex[]
  readonly #edges: Dependencies
  readonly #estimates: Int32Array
  /** By vertex, how many of its incoming edges start at a UGen that is not placed yet; or PLACED. */
  readonly #sourcesLeft: Int32Array
  /** By audio signal, how many inputs that read it are not placed yet. */
  readonly #readsLeft: Int32Array
  /** UGens that may have become free to place: they have just got their last source, or are a signal's last reader. */
  readonly #candidates: number[] = []

  constructor(vertices: readonly Vertex[]) {
    const signals = signalsOf(vertices)
    this.#vertices = vertices
    this.#edges = dependenciesOf(vertices, signals)
    this.#estimates = estimateWires(vertices)
    this.#sourcesLeft = this.#edges.incomingCount
    this.#readsLeft = signals.readsLeft
  }

  /** Whether the UGen is not placed yet, but all that must run before it is. */
  isReady(index: number): boolean {
    return this.#sourcesLeft[index] === 0
  }

  /** Whether no UGen has to run after this one. */
  isEndPoint(index: number): boolean {
    return this.#edges.firstOutgoing[index] === NO_EDGE
  }

  /** Puts a UGen that is ready at the end of the order. */
  place(index: number): void {
    const { firstIncoming, nextIncoming, firstOutgoing, nextOutgoing, source, target, signal } = this.#edges
    const vertex = this.#vertices[index]
    this.#sourcesLeft[index] = PLACED
    this.placed.push(vertex)
    this.#heldWires += countAudioOutputs(vertex)
    if (vertex.kind.ownWires) this.mostWires = Math.max(this.mostWires, this.#heldWires)
    for (let edge = firstIncoming[index]; edge !== NO_EDGE; edge = nextIncoming[edge]) {
      if (signal[edge] === NO_SIGNAL) continue
      const readsLeft = --this.#readsLeft[signal[edge]]
      if (readsLeft === 0) this.#heldWires--
      // The one reader that is left would free the signal's wire.
      if (readsLeft === 1) this.#nominateTargetsOf(source[edge])
    }
    this.mostWires = Math.max(this.mostWires, this.#heldWires)
    for (let edge = firstOutgoing[index]; edge !== NO_EDGE; edge = nextOutgoing[edge]) {
      if (--this.#sourcesLeft[target[edge]] === 0) this.#candidates.push(target[edge])
    }
  }

  /** Places each candidate that leaves no more signals alive than before, and those that this frees in turn. */
  placeFreeCandidates(): void {
    while (this.#candidates.length > 0) {
      const index = this.#candidates.pop() as number
      if (this.isReady(index) && this.#isFree(index)) this.place(index)
    }
  }

  /** Places a UGen and all that must run before it, depth first. A long chain would overflow the call stack. */
  placeAfterItsSources(goal: number): void {
    const stack = [goal]
    while (stack.length > 0) {
      const index = stack[stack.length - 1]
      if (this.#sourcesLeft[index] === PLACED) {
        stack.pop()
      } else if (this.isReady(index)) {
        this.place(index)
        this.placeFreeCandidates()
      } else {
        this.#pushSourcesOf(index, stack)
      }
    }
  }

  /**
   * The source that takes the most wires goes on top of the stack, so that no other result is held while it is
   * computed. The others come off in the order of the inputs, because the list of edges runs from the last to the first.
   */
  #pushSourcesOf(index: number, stack: number[]): void {
    const { firstIncoming, nextIncoming, source } = this.#edges
    let mostDemanding: number | undefined
    for (let edge = firstIncoming[index]; edge !== NO_EDGE; edge = nextIncoming[edge]) {
      const from = source[edge]
      if (this.#sourcesLeft[from] === PLACED) continue
      stack.push(from)
      if (mostDemanding === undefined || this.#estimates[from] >= this.#estimates[mostDemanding]) mostDemanding = from
    }
    stack.push(mostDemanding as number)
  }

  #nominateTargetsOf(index: number): void {
    const { firstOutgoing, nextOutgoing, target } = this.#edges
    for (let edge = firstOutgoing[index]; edge !== NO_EDGE; edge = nextOutgoing[edge]) {
      if (this.isReady(target[edge])) this.#candidates.push(target[edge])
    }
  }

  /**
   * Whether the UGen frees as many wires as it takes. A stream is never placed early: it reads its inputs when it is
   * pulled, so it belongs just before the UGen that pulls it.
   */
  #isFree(index: number): boolean {
    const vertex = this.#vertices[index]
    return vertex.rate !== DEMAND && countAudioOutputs(vertex) <= this.#countWiresFreedBy(index)
  }

  /** A UGen may read one signal through several inputs, so this counts its reads off, and then puts them back. */
  #countWiresFreedBy(index: number): number {
    const { firstIncoming, nextIncoming, signal } = this.#edges
    let freed = 0
    for (let edge = firstIncoming[index]; edge !== NO_EDGE; edge = nextIncoming[edge]) {
      if (signal[edge] !== NO_SIGNAL && --this.#readsLeft[signal[edge]] === 0) freed++
    }
    for (let edge = firstIncoming[index]; edge !== NO_EDGE; edge = nextIncoming[edge]) {
      if (signal[edge] !== NO_SIGNAL) this.#readsLeft[signal[edge]]++
    }
    return freed
  }
}
