import { describeValue } from '@typecollider/common'
import type { RateCode } from '@typecollider/scsyndef'
import { type Builder, builderFor, type DeclaredControl, graphError } from './builder.ts'
import { ugen } from './instantiate.ts'
import { AUDIO_CONTROL, type Kind, LAG_CONTROL, PLAIN_CONTROL, TRIG_CONTROL } from './kind.ts'
import { splitLagControl } from './lag-control.ts'
import { MAX_CONTROL_NAME_BYTES, MAX_CONTROL_VALUES } from './limits.ts'
import { checkName } from './names.ts'
import { AUDIO, CONTROL, SCALAR } from './rate.ts'
import { type ControlRate, type Graph, type Port, setVertices, type Tree, Vertex } from './vertex.ts'

/** In the order of their slots, which is sclang's. */
export const CONTROL_RATES: readonly ControlRate[] = ['scalar', 'trigger', 'audio', 'control']

const HOLDERS: Record<ControlRate, readonly [Kind, RateCode]> = {
  scalar: [PLAIN_CONTROL, SCALAR],
  trigger: [TRIG_CONTROL, CONTROL],
  audio: [AUDIO_CONTROL, AUDIO],
  control: [PLAIN_CONTROL, CONTROL],
}

/** One number or several, with no NaN among them. */
export function numbersOf(value: unknown, what: string): readonly number[] {
  const list: readonly unknown[] = Array.isArray(value) ? value : [value]
  let wrong = list.length === 0 ? describeValue(value) : undefined
  for (let i = 0; i < list.length && wrong === undefined; i++) {
    if (typeof list[i] !== 'number' || Number.isNaN(list[i])) wrong = describeValue(list[i])
  }
  if (wrong === undefined) return list.slice() as number[]
  throw graphError('bad-control', `${what} must be a number or an array of numbers, but got ${wrong}.`)
}

/** Declares a control of the def under construction. Declaring it again in the same way gives the same signal. */
export function declareControl(
  name: string,
  rate: ControlRate,
  value: number | readonly number[],
  lag?: number | readonly number[],
): Tree {
  const builder = builderFor('A control')
  checkName('control', name, MAX_CONTROL_NAME_BYTES)
  const defaults = typeof value === 'number' && !Number.isNaN(value) ? [value] : numbersOf(value, `control "${name}"`)
  const lags = lag === undefined ? undefined : lagsOf(name, rate, lag, defaults.length)

  const earlier = builder.controls.get(name)
  if (earlier !== undefined) {
    const [before, now] = [summary(earlier), summary({ rate, defaults, lags })]
    if (before === now) return earlier.signal
    throw graphError(
      'control-conflict',
      `the control "${name}" is declared twice, as ${before} and as ${now}. Declare it once, or give the second another name.`,
    )
  }

  builder.controlVertices[rate] ??= new Vertex(builder.graph, HOLDERS[rate][0], HOLDERS[rate][1], [], 0, 0)
  const vertex = builder.controlVertices[rate]
  const output = vertex.numOutputs
  vertex.numOutputs += defaults.length
  const ports: Port[] = []
  for (let i = 0; i < defaults.length; i++) ports.push(vertex.port(output + i))
  let signal: Tree = Array.isArray(value) ? ports : ports[0]
  // LagControl exists only at control rate.
  if (lags !== undefined && rate === 'audio') signal = ugen('Lag', AUDIO, signal, Array.isArray(value) ? lags : lags[0])
  builder.controls.set(name, { name, rate, defaults, lags, vertex, output, signal })
  return signal
}

function lagsOf(name: string, rate: ControlRate, lag: unknown, size: number): readonly number[] | undefined {
  const times = numbersOf(lag, `the lag of control "${name}"`)
  if (times.some((time) => time < 0 || time === Number.POSITIVE_INFINITY) || times.length > size) {
    throw graphError(
      'bad-control',
      `the lag of control "${name}" must be seconds from 0 up, at most one for each of its ${size} values, but got ${times.join(', ')}.`,
    )
  }
  if (times.every((time) => time === 0)) return undefined
  if (rate === 'scalar' || rate === 'trigger') {
    throw graphError('bad-control', `the ${rate} control "${name}" cannot have a lag. Make it control or audio rate.`)
  }
  return Array.from({ length: size }, (_, i) => times[i % times.length])
}

function summary({ rate, defaults, lags }: Pick<DeclaredControl, 'rate' | 'defaults' | 'lags'>): string {
  return `${rate} rate with default ${defaults.join(', ')}${lags === undefined ? '' : ` and lag ${lags.join(', ')}`}`
}

/** Numbers the slots, and puts the UGens that hold the controls at the head of the graph. */
export function layOutControls({ graph, controls, controlVertices }: Builder): Graph {
  if (controls.size === 0) return graph
  const holders: Vertex[] = []
  let slots = 0
  for (const rate of CONTROL_RATES) {
    const vertex = controlVertices[rate]
    if (vertex === undefined) continue
    vertex.special = slots
    slots += vertex.numOutputs
    holders.push(vertex)
  }
  if (slots > MAX_CONTROL_VALUES) {
    throw graphError(
      'too-many-controls',
      `the controls hold ${slots} values, but the limit is ${MAX_CONTROL_VALUES}. Put long tables into a buffer.`,
    )
  }
  graph.parameters = new Array<number>(slots).fill(0)
  for (const { name, rate, defaults, lags, vertex, output } of controls.values()) {
    const index = vertex.special + output
    for (let i = 0; i < defaults.length; i++) graph.parameters[index + i] = defaults[i]
    graph.controls.push(lags === undefined ? { name, rate, index, defaults } : { name, rate, index, defaults, lags })
    if (lags === undefined || rate !== 'control') continue
    if (vertex.kind !== LAG_CONTROL) {
      vertex.kind = LAG_CONTROL
      vertex.inputs = new Array<number>(vertex.numOutputs).fill(0)
    }
    for (let i = 0; i < lags.length; i++) vertex.inputs[output + i] = lags[i]
  }
  setVertices(graph, holders.concat(graph.vertices))
  const held = controlVertices.control
  return held?.kind === LAG_CONTROL ? splitLagControl(graph, held) : graph
}
