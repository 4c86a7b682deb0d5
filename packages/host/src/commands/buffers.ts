import { type OscMessage, wholeNumbers } from '../osc/message.ts'

/** The commands that read a sound file. Its path is their second argument. */
export const READ_COMMANDS: readonly string[] = ['/b_allocRead', '/b_allocReadChannel', '/b_read', '/b_readChannel']

export const allocBuffer = (id: number, frames: number, channels: number): OscMessage =>
  wholeNumbers('/b_alloc', id, frames, channels)

export const freeBuffer = (id: number): OscMessage => wholeNumbers('/b_free', id)

export const zeroBuffer = (id: number): OscMessage => wholeNumbers('/b_zero', id)

export const closeBuffer = (id: number): OscMessage => wholeNumbers('/b_close', id)

export const queryBuffer = (id: number): OscMessage => wholeNumbers('/b_query', id)

export const getSamples = (id: number, from: number, count: number): OscMessage =>
  wholeNumbers('/b_getn', id, from, count)

/** As many messages as the samples need. They refer to `samples`, and do not copy them. */
export function setSamples(id: number, from: number, samples: Float32Array, perMessage: number): OscMessage[] {
  return Array.from({ length: Math.ceil(samples.length / perMessage) }, (_, i) => {
    const floats = samples.subarray(i * perMessage, (i + 1) * perMessage)
    return { ...wholeNumbers('/b_setn', id, from + i * perMessage, floats.length), floats }
  })
}

export const fillSamples = (id: number, from: number, count: number, value: number): OscMessage => ({
  address: '/b_fill',
  types: 'iiif',
  args: [id, from, count, value],
})

export const generate = (id: number, name: string, whole: readonly number[], floats?: Float32Array): OscMessage => ({
  address: '/b_gen',
  types: `is${'i'.repeat(whole.length)}`,
  args: [id, name, ...whole],
  floats,
})

function fileCommand(
  address: string,
  id: number,
  path: string,
  numbers: number[],
  channels?: readonly number[],
): OscMessage {
  const rest = [...numbers, ...(channels ?? [])]
  return {
    address: channels ? `${address}Channel` : address,
    types: `is${'i'.repeat(rest.length)}`,
    args: [id, path, ...rest],
  }
}

/** The part of a file to read. `frames` -1 means all that there are. */
export interface FilePart {
  readonly path: string
  readonly start: number
  readonly frames: number
  readonly channels: readonly number[] | undefined
}

export const allocRead = (id: number, { path, start, frames, channels }: FilePart): OscMessage =>
  fileCommand('/b_allocRead', id, path, [start, frames], channels)

export const readInto = (
  id: number,
  { path, start, frames, channels }: FilePart,
  at: number,
  leaveOpen: boolean,
): OscMessage => fileCommand('/b_read', id, path, [start, frames, at, Number(leaveOpen)], channels)

export const writeBuffer = (
  id: number,
  path: string,
  format: { header: string; sampleFormat: string },
  frames: number,
  start: number,
  leaveOpen: boolean,
): OscMessage => ({
  address: '/b_write',
  types: 'isssiii',
  args: [id, path, format.header, format.sampleFormat, frames, start, Number(leaveOpen)],
})

/** Only an engine that has the ability `setsBufferRates` knows this command. It has no reply. */
export const SET_SAMPLE_RATE = '/b_setSampleRate'

export const setSampleRate = (id: number, sampleRate: number): OscMessage => ({
  address: SET_SAMPLE_RATE,
  types: 'if',
  args: [id, sampleRate],
})
