import { allocBuffer, writeBuffer } from '../commands/buffers.ts'
import type { Command } from '../issuing/command.ts'
import type { OscMessage } from '../osc/message.ts'

/** A command at the time at which it will run. */
export interface TimedMessage extends Pick<Command, 'message' | 'uses' | 'node'> {
  readonly time: number
}

export const opensStream = ({ address, args }: OscMessage): boolean =>
  address === '/b_write' && args[4] === 0 && args[6] === 1

/**
 * DiskOut hands its samples to a thread that an offline render does not wait for, so they get lost. This makes each
 * buffer that is opened for it so long that DiskOut only fills it, and writes the file in one go where it was closed.
 * `commands` are in order of time, and none lies after `end`.
 */
export function withoutDiskThread(
  commands: readonly TimedMessage[],
  end: number,
  sampleRate: number,
  blockSize: number,
): TimedMessage[] {
  const result = commands.map((command) => [command])
  const last: TimedMessage[] = []
  const blockAt = (time: number): number => Math.floor((time * sampleRate) / blockSize)
  commands.forEach((opening, at) => {
    if (!opensStream(opening.message)) return
    const [id, path, header, sampleFormat] = opening.message.args as [number, string, string, string]
    const isOn =
      (address: RegExp) =>
      ({ message }: TimedMessage): boolean =>
        address.test(message.address) && message.args[0] === id
    const alloc = commands.slice(0, at).findLast(isOn(/^\/b_alloc$/))
    if (alloc === undefined) return
    const later = commands.slice(at)
    const closing = later.find(isOn(/^\/b_(close|free)$/))
    const writer = later.find(
      ({ node, uses }) => node && uses?.some(({ resource }) => resource.kind === 'buffer' && resource.id === id),
    )
    const from = blockAt((writer ?? opening).time) * blockSize
    const frames = Math.max(0, (closing ? blockAt(closing.time) * blockSize : Math.round(end * sampleRate)) - from)
    const room = 2 * blockSize * (blockAt((closing?.time ?? end) - opening.time) + 8)
    result[at] = [{ time: opening.time, message: allocBuffer(id, room, alloc.message.args[2] as number) }]
    const message = writeBuffer(id, path, { header, sampleFormat }, frames, 0, false)
    if (closing) result[commands.indexOf(closing)].unshift({ time: closing.time, message })
    else last.push({ time: end + blockSize / sampleRate, message })
  })
  return [...result.flat(), ...last]
}
