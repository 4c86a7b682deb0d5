import { plural } from '@typecollider/common'
import { isLocalBuf } from './buffers.ts'
import { graphError } from './builder.ts'
import { RATE_METHODS } from './rate.ts'
import { RAW_VERTICES } from './raw.ts'
import { inputsNamed } from './signature.ts'
import type { Input, Vertex } from './vertex.ts'

// Checks of particular UGens, for mistakes to which the server would answer with silence or a wrong sound.

/** Throws if the UGens that one call made, one for each channel, are wrong. `call` names the call in the error. */
export type Check = (vertices: readonly Vertex[], call: string) => void

/** Makes a check of a call from a check of a single UGen. */
function each(check: (vertex: Vertex, call: string) => void): Check {
  return (vertices, call) => {
    for (const vertex of vertices) check(vertex, call)
  }
}

function sameInput(a: Input, b: Input): boolean {
  if (typeof a === 'number' || typeof b === 'number') return a === b
  return a.vertex === b.vertex && a.output === b.output
}

/** The total of `inputs`, or NaN if one of them is a signal, whose value is not known yet. */
function totalOf(inputs: readonly Input[]): number {
  let total = 0
  for (const input of inputs) total += typeof input === 'number' ? input : Number.NaN
  return total
}

/** The number of samples in `buffer`, if it is a LocalBuf of constant size. */
function localSize(buffer: Input): number | undefined {
  if (!isLocalBuf(buffer)) return undefined
  const [channels, frames] = buffer.vertex.inputs
  return typeof channels === 'number' && typeof frames === 'number' ? channels * frames : undefined
}

function checkFft(vertices: readonly Vertex[], call: string): void {
  const buffers = vertices.map((vertex) => vertex.inputs[0])
  // Too few buffers wrap in the expansion, and so the first one comes again.
  if (buffers.slice(1).some((buffer) => sameInput(buffer, buffers[0]))) {
    throw graphError(
      'shared-fft-buffer',
      `${call} got ${vertices.length} channels but fewer buffers, so the channels would overwrite each other. Give one buffer for each channel, such as [LocalBuf(1024), LocalBuf(1024)].`,
    )
  }
  for (const size of buffers.map(localSize)) {
    if (size === undefined || Number.isInteger(Math.log2(size))) continue
    throw graphError(
      'bad-argument',
      `${call} buf must hold a power of two of samples, such as 1024, but holds ${size}.`,
    )
  }
}

function checkLocalBuf({ inputs }: Vertex, call: string): void {
  const isCount = (value: number): boolean => value >= 1 && value < 2 ** 31
  const wrong = inputs.find((input) => typeof input === 'number' && !isCount(input))
  if (wrong === undefined) return
  throw graphError('bad-argument', `${call} needs at least one frame and one channel, but got ${wrong}.`)
}

function checkSetBuf(vertex: Vertex, call: string): void {
  const [buffer, offset] = vertex.inputs
  const size = localSize(buffer)
  if (size === undefined || typeof offset !== 'number') return
  const count = inputsNamed(vertex, 'values').length
  if (offset >= 0 && offset + count <= size) return
  throw graphError(
    'bad-argument',
    `${call} got ${count} values from offset ${offset}, but the LocalBuf holds ${size}. Make it larger.`,
  )
}

/** How far the weights of Dwrand may be from adding up to 1. It lets 0.33 pass for a third. */
const WEIGHT_TOLERANCE = 0.011

function checkDwrand(vertex: Vertex, call: string): void {
  const weights = inputsNamed(vertex, 'weights')
  const list = inputsNamed(vertex, 'list')
  if (weights.length !== list.length) {
    throw graphError(
      'bad-argument',
      `${call} got ${list.length} items but ${weights.length} weights. Give one for each.`,
    )
  }
  const total = totalOf(weights)
  if (Number.isNaN(total) || Math.abs(total - 1) <= WEIGHT_TOLERANCE) return
  throw graphError('bad-argument', `${call} weights must add up to 1, but add up to ${total}. Divide each by that.`)
}

function checkPackFft(vertex: Vertex, call: string): void {
  const [from] = inputsNamed(vertex, 'from')
  const [to] = inputsNamed(vertex, 'to')
  if (typeof from !== 'number' || typeof to !== 'number') return
  const needed = 2 * (to - from + 1)
  const values = inputsNamed(vertex, 'values')
  if (values.length === needed) return
  throw graphError(
    'bad-argument',
    `${call} needs a magnitude and a phase for each bin from ${from} to ${to}, which makes ${needed} values, but got ${values.length}.`,
  )
}

/**
 * An NTube of N sections has 3N + 1 inputs: its signal and then three lists. No input says where one list ends, so
 * only their total length can be checked.
 */
function checkNTube({ inputs }: Vertex, call: string): void {
  const sections = (inputs.length - 1) / 3
  if (Number.isInteger(sections) && sections >= 2) return
  throw graphError('bad-argument', `${call} needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up.`)
}

/** The rules of a Dfsm hold, for each state, one item and as many successors as the size of that state says. */
function checkDfsm(vertex: Vertex, call: string): void {
  const sizes = inputsNamed(vertex, 'sizes')
  const rules = inputsNamed(vertex, 'rules')
  const needed = sizes.length + totalOf(sizes)
  if (rules.length === needed) return
  throw graphError(
    'bad-argument',
    `${call} sizes must be numbers, and these ask for ${needed} rules, not ${rules.length}.`,
  )
}

/** The check for each UGen that has one, by its name. */
export const CHECKS: ReadonlyMap<string, Check> = new Map([
  ['FFT', checkFft],
  ['LocalBuf', each(checkLocalBuf)],
  ['SetBuf', each(checkSetBuf)],
  ['Dwrand', each(checkDwrand)],
  ['NTube', each(checkNTube)],
  ['Dfsm', each(checkDfsm)],
  ['PackFFT', each(checkPackFft)],
])

/** The LocalIn of each rate, indexed by the rate. A synth has only one feedback path at each rate. */
function feedbackReaders(vertices: readonly Vertex[]): (Vertex | undefined)[] {
  const readers: (Vertex | undefined)[] = []
  for (const vertex of vertices) {
    if (vertex.kind.name !== 'LocalIn') continue
    if (readers[vertex.rate] !== undefined && !RAW_VERTICES.has(vertex)) {
      throw graphError(
        'bad-feedback',
        `there is more than one LocalIn.${RATE_METHODS[vertex.rate]}, but a synth can have only one. Give it a channel for each signal.`,
      )
    }
    readers[vertex.rate] = vertex
  }
  return readers
}

/** Each LocalOut needs a LocalIn of its own rate and number of channels. Otherwise the server writes nothing. */
export function checkFeedback(vertices: readonly Vertex[]): void {
  const readers = feedbackReaders(vertices)
  const writers = vertices.filter((vertex) => vertex.kind.name === 'LocalOut' && !RAW_VERTICES.has(vertex))
  for (const { rate, inputs } of writers) {
    const reader = readers[rate]
    if (reader?.numOutputs === inputs.length) continue
    const method = RATE_METHODS[rate]
    const zeros = inputs.length === 1 ? '0' : `[${inputs.map(() => 0).join(', ')}]`
    const problem = reader === undefined ? 'there is no LocalIn of that rate' : `LocalIn has ${reader.numOutputs}`
    throw graphError(
      'bad-feedback',
      `LocalOut.${method} has ${plural(inputs.length, 'channel')}, but ${problem}. LocalIn takes an initial value for each channel: LocalIn.${method}(${zeros}).`,
    )
  }
}
