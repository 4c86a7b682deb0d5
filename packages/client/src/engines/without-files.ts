import { TypeColliderError } from '@typecollider/common'
import { interleave } from '../buffers/samples.ts'
import { setSamples } from '../commands/buffers.ts'
import type { OscMessage } from '../osc/message.ts'
import { probeSoundFile, readSoundFile } from '../sound/read.ts'
import { allocAtRate, SET_SAMPLE_RATE } from './embedded/alloc.ts'

const VALUES_PER_MESSAGE = 12_000
/** What is left of the engine's fixed memory beside its smallest useful real-time pool. */
const MAX_SAMPLES = 17_000_000

type Engine = 'scsynth' | 'supernova' | 'embedded'

/** The embedded engine cannot reach files, and supernova cannot read some of a file's channels into a buffer. */
export const cannotRun = (engine: Engine, { address }: OscMessage): boolean =>
  engine === 'embedded'
    ? /^\/b_(allocRead|read|write)/.test(address)
    : engine === 'supernova' && address === '/b_readChannel'

const beyond = (what: string): TypeColliderError =>
  new TypeColliderError('embedded-limit', `${what}. Install SuperCollider to use scsynth, which has no such limit.`)

/** Messages that do what a file command does. The file is decoded here, and sent as samples. */
export async function withoutFiles(engine: Engine, { address, args }: OscMessage): Promise<OscMessage[]> {
  const [id, path, startFrame = 0, count = -1] = args as [number, string, number?, number?]
  if (address === '/b_write') throw beyond('The embedded engine cannot write a buffer or a recording to a file')
  const allocates = address.startsWith('/b_allocRead')
  const [at = 0, leaveOpen = 0] = allocates ? [] : (args.slice(4) as number[])
  if (leaveOpen) throw beyond(`The ${engine} engine cannot stream ${path} from disk`)
  const picked = address.endsWith('Channel') ? (args.slice(allocates ? 4 : 6) as number[]) : undefined
  const file = probeSoundFile(path)
  const frames = count > 0 ? count : file.numFrames - startFrame
  const width = picked?.length ?? file.numChannels
  if (engine === 'embedded' && frames * width > MAX_SAMPLES) {
    throw beyond(`${path} has ${frames * width} samples, but the embedded engine's memory holds at most ${MAX_SAMPLES}`)
  }
  const { channels, sampleRate } = await readSoundFile(path, { startFrame, numFrames: frames })
  const samples = interleave(picked?.map((channel) => channels[channel]) ?? channels)
  const filling = setSamples(id, at * width, samples, VALUES_PER_MESSAGE)
  if (engine !== 'embedded') return filling
  const rate = { address: SET_SAMPLE_RATE, types: 'if', args: [id, sampleRate] }
  return [...(allocates ? allocAtRate(id, frames, width, sampleRate) : [rate]), ...filling]
}
