import { TypeColliderError } from '@typecollider/common'
import { interleave } from '@typecollider/sound-files'
import { allocBuffer, READ_COMMANDS, setSampleRate, setSamples } from '../commands/buffers.ts'
import type { OscMessage } from '../osc/message.ts'
import type { Files } from '../platform.ts'
import type { EngineAbilities } from './abilities.ts'

/** The error for what only the embedded engine cannot do. */
export const embeddedLimit = (what: string): TypeColliderError =>
  new TypeColliderError('embedded-limit', `${what}. Install SuperCollider to use scsynth, which has no such limit.`)

/** Plain copies are of no use to an engine that is on another machine, or that reads no files. */
export const filesFor = (engine: EngineAbilities, isLocal: boolean, files: Files): Files =>
  isLocal && !engine.lackedFileCommands.includes('/b_allocRead') ? files : { ...files, plainCopies: undefined }

/** Whether the message is a file command that the engine lacks, or reads a file that the engine cannot be given. */
export const needsDecoding = (engine: EngineAbilities, files: Files, { address, args }: OscMessage): boolean =>
  engine.lackedFileCommands.includes(address) ||
  (READ_COMMANDS.includes(address) && files.plainCopies?.isNeeded(args[1] as string) === true)

/** Messages that do what a file command does. The file is decoded here, and sent as a plain copy or as samples. */
export async function withDecodedFile(
  engine: EngineAbilities,
  files: Files,
  message: OscMessage,
): Promise<OscMessage[]> {
  const { address, args } = message
  if (files.plainCopies && !engine.lackedFileCommands.includes(address)) {
    return [{ ...message, args: args.with(1, await files.plainCopies.make(args[1] as string)) }]
  }
  if (address === '/b_write')
    throw embeddedLimit(`The ${engine.name} engine cannot write a buffer or a recording to a file`)
  const [id, path, startFrame = 0, count = -1] = args as [number, string, number?, number?]
  const allocates = address.startsWith('/b_allocRead')
  const [bufStartFrame = 0, leaveOpen = 0] = allocates ? [] : (args.slice(4) as number[])
  if (leaveOpen) throw embeddedLimit(`The ${engine.name} engine cannot stream ${path} from disk`)
  const picked = address.endsWith('Channel') ? (args.slice(allocates ? 4 : 6) as number[]) : undefined
  const file = files.probeSound(path)
  const frames = count > 0 ? count : file.numFrames - startFrame
  const width = picked?.length ?? file.numChannels
  if (frames * width > engine.maxBufferSamples) {
    throw embeddedLimit(
      `${path} has ${frames * width} samples, but the ${engine.name} engine's memory holds at most ${engine.maxBufferSamples}`,
    )
  }
  const { channels, sampleRate } = await files.readSound(path, { startFrame, numFrames: frames })
  const samples = interleave(picked?.map((channel) => channels[channel]) ?? channels)
  return [
    ...(allocates ? [allocBuffer(id, frames, width)] : []),
    ...(engine.setsBufferRates ? [setSampleRate(id, sampleRate)] : []),
    ...setSamples(id, bufStartFrame * width, samples, engine.valuesPerMessage),
  ]
}
