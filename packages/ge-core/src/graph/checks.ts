import { plural } from '@typecollider/common'
import { isLocalBuf } from './buffers.ts'
import { graphError } from './builder.ts'
import { RATE_METHODS } from './rate.ts'
import { RAW_VERTICES } from './raw.ts'
import { inputsNamed } from './signature.ts'
import type { Input, Vertex } from './vertex.ts'

// Mistakes that the server answers with silence or a wrong sound.

/** Looks at the UGens that one call made, one for each channel. */
export type Check = (vertices: readonly Vertex[], call: string) => void

const each =
  (check: (vertex: Vertex, call: string) => void): Check =>
  (vertices, call) => {
    for (const vertex of vertices) check(vertex, call)
  }

const sameInput = (a: Input, b: Input): boolean =>
  typeof a === 'number' || typeof b === 'number' ? a === b : a.vertex === b.vertex && a.output === b.output

/** The number of samples in a LocalBuf of constant size. */
function localSize(buffer: Input): number | undefined {
  if (!isLocalBuf(buffer)) return undefined
  const [channels, frames] = buffer.vertex.inputs
  return typeof channels === 'number' && typeof frames === 'number' ? channels * frames : undefined
}

function checkFft(vertices: readonly Vertex[], call: string): void {
  const buffers = vertices.map((vertex) => vertex.inputs[0])
  if (buffers.some((buffer, i) => i > 0 && sameInput(buffer, buffers[0]))) {
    throw graphError(
      'shared-fft-buffer',
      `${call} got ${vertices.length} channels but fewer buffers, so the channels would overwrite each other. Give one buffer for each channel, such as [LocalBuf(1024), LocalBuf(1024)].`,
    )
  }
  const size = buffers.map(localSize).find((each) => each !== undefined && !Number.isInteger(Math.log2(each)))
  if (size === undefined) return
  throw graphError('bad-argument', `${call} buf must hold a power of two of samples, such as 1024, but holds ${size}.`)
}

function checkLocalBuf({ inputs }: Vertex, call: string): void {
  const wrong = inputs.find((input) => typeof input === 'number' && !(input >= 1 && input < 2 ** 31))
  if (wrong === undefined) return
  throw graphError('bad-argument', `${call} needs at least one frame and one channel, but got ${wrong}.`)
}

function checkSetBuf(vertex: Vertex, call: string): void {
  const [size, offset] = [localSize(vertex.inputs[0]), vertex.inputs[1]]
  const count = inputsNamed(vertex, 'values').length
  if (size === undefined || typeof offset !== 'number' || (offset >= 0 && offset + count <= size)) return
  throw graphError(
    'bad-argument',
    `${call} got ${count} values from offset ${offset}, but the LocalBuf holds ${size}. Make it larger.`,
  )
}

function checkDwrand(vertex: Vertex, call: string): void {
  const [weights, list] = [inputsNamed(vertex, 'weights'), inputsNamed(vertex, 'list')]
  if (weights.length !== list.length) {
    throw graphError(
      'bad-argument',
      `${call} got ${list.length} items but ${weights.length} weights. Give one for each.`,
    )
  }
  const total = weights.reduce<number>((sum, weight) => sum + (typeof weight === 'number' ? weight : Number.NaN), 0)
  if (!(Math.abs(total - 1) > 0.011)) return
  throw graphError('bad-argument', `${call} weights must add up to 1, but add up to ${total}. Divide each by that.`)
}

function checkPackFft(vertex: Vertex, call: string): void {
  const [[from], [to], values] = ['from', 'to', 'values'].map((name) => inputsNamed(vertex, name))
  if (typeof from !== 'number' || typeof to !== 'number' || values.length === 2 * (to - from + 1)) return
  throw graphError(
    'bad-argument',
    `${call} needs a magnitude and a phase for each bin from ${from} to ${to}, which makes ${2 * (to - from + 1)} values, but got ${values.length}.`,
  )
}

/** Its three lists stand in a row with no count, so only their sum shows that they belong together. */
function checkNTube({ inputs }: Vertex, call: string): void {
  if (inputs.length >= 7 && inputs.length % 3 === 1) return
  throw graphError('bad-argument', `${call} needs N + 1 losses, N - 1 coefficients and N delays, for N from 2 up.`)
}

function checkDfsm(vertex: Vertex, call: string): void {
  const [sizes, rules] = [inputsNamed(vertex, 'sizes'), inputsNamed(vertex, 'rules')]
  const needed = sizes.reduce<number>((sum, size) => sum + 1 + (typeof size === 'number' ? size : Number.NaN), 0)
  if (rules.length === needed) return
  throw graphError(
    'bad-argument',
    `${call} sizes must be numbers, and these ask for ${needed} rules, not ${rules.length}.`,
  )
}

export const CHECKS: ReadonlyMap<string, Check> = new Map([
  ['FFT', checkFft],
  ['LocalBuf', each(checkLocalBuf)],
  ['SetBuf', each(checkSetBuf)],
  ['Dwrand', each(checkDwrand)],
  ['NTube', each(checkNTube)],
  ['Dfsm', each(checkDfsm)],
  ['PackFFT', each(checkPackFft)],
])

/** A synth has one feedback path at each rate, and a LocalOut that does not fit it writes nothing. */
export function checkFeedback(vertices: readonly Vertex[]): void {
  const readers: (Vertex | undefined)[] = []
  const writers: Vertex[] = []
  for (const vertex of vertices) {
    if (vertex.kind.name === 'LocalOut' && !RAW_VERTICES.has(vertex)) writers.push(vertex)
    if (vertex.kind.name !== 'LocalIn') continue
    if (readers[vertex.rate] !== undefined && !RAW_VERTICES.has(vertex)) {
      throw graphError(
        'bad-feedback',
        `there is more than one LocalIn.${RATE_METHODS[vertex.rate]}, but a synth can have only one. Give it a channel for each signal.`,
      )
    }
    readers[vertex.rate] = vertex
  }
  for (const { rate, inputs } of writers) {
    const [method, reader] = [RATE_METHODS[rate], readers[rate]]
    if (reader?.numOutputs === inputs.length) continue
    const zeros = inputs.length === 1 ? '0' : `[${inputs.map(() => 0).join(', ')}]`
    const problem = reader === undefined ? 'there is no LocalIn of that rate' : `LocalIn has ${reader.numOutputs}`
    throw graphError(
      'bad-feedback',
      `LocalOut.${method} has ${plural(inputs.length, 'channel')}, but ${problem}. LocalIn takes an initial value for each channel: LocalIn.${method}(${zeros}).`,
    )
  }
}
