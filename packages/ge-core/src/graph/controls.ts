import { describeValue } from '@typecollider/common'
import type { RateCode } from '@typecollider/scsyndef'
import { hasIdlePrefix } from '../mistakes/controls.ts'
import { type Builder, builderFor, type DeclaredControl, graphError } from './builder.ts'
import { ugen } from './instantiate.ts'
import { AUDIO_CONTROL, type Kind, LAG_CONTROL, PLAIN_CONTROL, TRIG_CONTROL } from './kind.ts'
import { splitLagControl } from './lag-control.ts'
import { MAX_CONTROL_NAME_BYTES, MAX_CONTROL_VALUES } from './limits.ts'
import { checkName } from './names.ts'
import { AUDIO, CONTROL, SCALAR } from './rate.ts'
import { type ControlRate, type Graph, setVertices, type Tree, Vertex } from './vertex.ts'
import { userLocation } from './warnings.ts'

/** A def's control values are laid out by rate, in this order, as sclang lays them out. */
export const CONTROL_RATES: readonly ControlRate[] = ['scalar', 'trigger', 'audio', 'control']

/** The kind and the rate of the UGen that holds the controls of each rate. */
const HOLDERS: Record<ControlRate, readonly [Kind, RateCode]> = {
  scalar: [PLAIN_CONTROL, SCALAR],
  trigger: [TRIG_CONTROL, CONTROL],
  audio: [AUDIO_CONTROL, AUDIO],
  control: [PLAIN_CONTROL, CONTROL],
}

/** `value` as a new array of at least one number, none of them NaN. Anything else is an error that names `what`. */
export function numbersOf(value: unknown, what: string): readonly number[] {
  const list: readonly unknown[] = Array.isArray(value) ? value : [value]
  const wrongAt = list.findIndex((item) => typeof item !== 'number' || Number.isNaN(item))
  if (list.length > 0 && wrongAt < 0) return list.slice() as number[]
  const got = describeValue(list.length === 0 ? value : list[wrongAt])
  throw graphError('bad-control', `${what} must be a number or an array of numbers, but got ${got}.`)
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
  const defaults = numbersOf(value, `control "${name}"`)
  const lags = lag === undefined ? undefined : lagsOf(name, rate, lag, defaults.length)

  const earlier = builder.controls.get(name)
  if (earlier !== undefined) {
    const before = summary(earlier)
    const now = summary({ rate, defaults, lags })
    if (before === now) return earlier.signal
    throw graphError(
      'control-conflict',
      `the control "${name}" is declared twice, as ${before} and as ${now}. Declare it once, or give the second another name.`,
    )
  }

  if (builder.strict && hasIdlePrefix(name, rate)) {
    builder.prefixed ??= new Map()
    builder.prefixed.set(name, userLocation())
  }
  const vertex = holderOf(builder, rate)
  const output = vertex.numOutputs
  vertex.numOutputs += defaults.length
  const ports = defaults.map((_, i) => vertex.port(output + i))
  let signal: Tree = Array.isArray(value) ? ports : ports[0]
  // LagControl exists only at control rate, so an audio-rate control gets its lag from a Lag UGen.
  if (lags !== undefined && rate === 'audio') signal = ugen('Lag', AUDIO, signal, Array.isArray(value) ? lags : lags[0])
  builder.controls.set(name, { name, rate, defaults, lags, vertex, output, signal })
  return signal
}

/** The UGen that holds the controls of `rate`. It starts with no outputs, and joins the graph in `layOutControls`. */
function holderOf({ graph, controlVertices }: Builder, rate: ControlRate): Vertex {
  const [kind, ugenRate] = HOLDERS[rate]
  controlVertices[rate] ??= new Vertex(graph, kind, ugenRate, [], 0, 0)
  return controlVertices[rate]
}

/** The lag time of each of a control's `size` values, or undefined if all are 0. A shorter list of times wraps. */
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

/** A declaration in words. Two declarations agree if their summaries are equal. */
function summary({ rate, defaults, lags }: Pick<DeclaredControl, 'rate' | 'defaults' | 'lags'>): string {
  const lagged = lags === undefined ? '' : ` and lag ${lags.join(', ')}`
  return `${rate} rate with default ${defaults.join(', ')}${lagged}`
}

/** Gives each control UGen its first slot, which the server reads from its special index. Returns the slots in all. */
function numberSlots(holders: readonly Vertex[]): number {
  let slots = 0
  for (const holder of holders) {
    holder.special = slots
    slots += holder.numOutputs
  }
  if (slots <= MAX_CONTROL_VALUES) return slots
  throw graphError(
    'too-many-controls',
    `the controls hold ${slots} values, but the limit is ${MAX_CONTROL_VALUES}. Put long tables into a buffer.`,
  )
}

/** Sets the lags of the outputs from `firstOutput` on. That makes `holder` a LagControl, whose inputs are the lags. */
function setLags(holder: Vertex, firstOutput: number, lags: readonly number[]): void {
  if (holder.kind !== LAG_CONTROL) {
    holder.kind = LAG_CONTROL
    holder.inputs = new Array<number>(holder.numOutputs).fill(0)
  }
  for (let i = 0; i < lags.length; i++) holder.inputs[firstOutput + i] = lags[i]
}

/** Gives each control value a slot in `graph.parameters`, and puts the control UGens at the head of the graph. */
export function layOutControls({ graph, controls, controlVertices }: Builder): Graph {
  if (controls.size === 0) return graph
  const holders = CONTROL_RATES.map((rate) => controlVertices[rate]).filter((holder) => holder !== undefined)
  graph.parameters = new Array<number>(numberSlots(holders)).fill(0)
  for (const { name, rate, defaults, lags, vertex, output } of controls.values()) {
    const index = vertex.special + output
    for (let i = 0; i < defaults.length; i++) graph.parameters[index + i] = defaults[i]
    graph.controls.push(lags === undefined ? { name, rate, index, defaults } : { name, rate, index, defaults, lags })
    if (lags !== undefined && rate === 'control') setLags(vertex, output, lags)
  }
  setVertices(graph, holders.concat(graph.vertices))
  const atControlRate = controlVertices.control
  return atControlRate?.kind === LAG_CONTROL ? splitLagControl(graph, atControlRate) : graph
}
