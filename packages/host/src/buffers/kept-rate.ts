import type { SourceLocation } from '@typecollider/common'
import type { SoundShape } from '@typecollider/sound-files'
import type { OscMessage } from '../osc/message.ts'
import type { Files } from '../platform.ts'
import type { WarningLog } from '../warning-log.ts'

export const keptRateMessage = (path: string, fileRate: number, bufferRate: number): string =>
  `${path} is at ${fileRate} Hz, but supernova leaves the buffer that it is read into at ${bufferRate} Hz, so BufRateScale gives the wrong pitch. Use readBuffer or allocRead, or multiply the rate by ${fileRate} / ${bufferRate}.`

/** supernova refuses to read all of a file of another rate. A read that picks channels is decoded by the host instead. */
export function decodedByHost(read: OscMessage, { numChannels }: SoundShape): OscMessage {
  const leavesOpen = read.args[5] === 1
  if (read.address !== '/b_read' || read.args.length < 6 || leavesOpen) return read
  const channels = Array.from({ length: numChannels }, (_, i) => i)
  return { address: '/b_readChannel', types: read.types + 'i'.repeat(numChannels), args: [...read.args, ...channels] }
}

function shapeOf(files: Files, path: string): SoundShape | undefined {
  try {
    return files.probeSound(path)
  } catch {
    // The command that reads the file reports what is wrong with it.
    return undefined
  }
}

/**
 * For an engine whose buffers keep their sample rate: a function that takes the messages of a score in turn, and gives
 * each in a form that the engine accepts. It warns of each file that is read into a buffer of another rate.
 */
export function keptRateAdapter(
  engineRate: number,
  files: Files,
  warnings: WarningLog | undefined,
  location: Partial<SourceLocation> = {},
): (message: OscMessage) => OscMessage {
  const rates = new Map<number, number | undefined>()
  return (message) => {
    const { address } = message
    const [id, path] = message.args as [number, string]
    if (address === '/b_alloc') rates.set(id, engineRate)
    if (address.startsWith('/b_allocRead')) rates.set(id, shapeOf(files, path)?.sampleRate)
    if (!address.startsWith('/b_read')) return message
    const [file, bufferRate] = [shapeOf(files, path), rates.get(id)]
    if (!file || !bufferRate || file.sampleRate === bufferRate) return message
    warnings?.add('kept-sample-rate', keptRateMessage(path, file.sampleRate, bufferRate), location)
    return decodedByHost(message, file)
  }
}
