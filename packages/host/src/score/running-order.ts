import { newGroup } from '../commands/nodes.ts'
import type { Resource } from '../issuing/command.ts'
import { isOrphaned, NodeTiming } from '../issuing/timing.ts'
import type { OscMessage } from '../osc/message.ts'
import type { OscWriter } from '../osc/writer.ts'
import type { CommandList } from './command-list.ts'
import type { ScoreEvent } from './content.ts'
import { opensStream, type TimedMessage, withoutDiskThread } from './disk-out.ts'
import type { ScoreFile } from './score-file.ts'

export const BLOCK_SIZE = 64

/** Which commands run up to `end`, as their indexes by time, and the time of each index. */
function runningOrder(
  commands: CommandList,
  sampleRate: number,
  end: number,
): { order: number[]; times: Float64Array } {
  const timing = new NodeTiming((BLOCK_SIZE + 1) / sampleRate, 0)
  const times = new Float64Array(commands.length)
  const order: number[] = []
  /** A command that was given no time, or an earlier one, waits for its buffer to be made. */
  const madeAt = new Map<Resource, number>()
  for (let index = 0; index < commands.length; index++) {
    const command = commands.timingAt(index)
    const { node, role, uses } = command
    if (node && isOrphaned(node)) continue
    let time = timing.timeOf(command) ?? 0
    if (uses) {
      for (const { resource } of uses) {
        if (role === 'set-up' && !madeAt.has(resource)) madeAt.set(resource, time)
        if (!node) time = Math.max(time, madeAt.get(resource) ?? 0)
      }
    }
    times[index] = time
    if (time <= end) order.push(index)
  }
  // A whole number as the result spares the sort an allocation for each comparison.
  return { order: order.sort((a, b) => (times[a] < times[b] ? -1 : Number(times[a] > times[b]))), times }
}

const hasStreams = ({ whole }: CommandList): boolean => whole.some(({ message }) => opensStream(message))

/** Joins the messages of each time to an event, behind the one that makes the default group. */
function* grouped(
  defaultGroup: number,
  count: number,
  timeAt: (position: number) => number,
  messageAt: (position: number) => OscMessage,
): Generator<ScoreEvent> {
  let open = { time: 0, messages: [newGroup(defaultGroup, 0, 0)] }
  for (let position = 0; position < count; position++) {
    const time = timeAt(position)
    if (time === open.time) open.messages.push(messageAt(position))
    else {
      yield open
      open = { time, messages: [messageAt(position)] }
    }
  }
  yield open
}

/** The commands up to `end`, by time. Those of one time keep their order. Each event is made as it is read. */
export function eventsOf(
  commands: CommandList,
  defaultGroup: number,
  sampleRate: number,
  end: number,
): Iterable<ScoreEvent> {
  const { order, times } = runningOrder(commands, sampleRate, end)
  if (!hasStreams(commands)) {
    return grouped(
      defaultGroup,
      order.length,
      (at) => times[order[at]],
      (at) => commands.messageAt(order[at]),
    )
  }
  const timed = order.map((index): TimedMessage => {
    const { node, uses } = commands.timingAt(index)
    return { time: times[index], message: commands.messageAt(index), node, uses }
  })
  const placed = withoutDiskThread(timed, end, sampleRate, BLOCK_SIZE)
  return grouped(
    defaultGroup,
    placed.length,
    (at) => placed[at].time,
    (at) => placed[at].message,
  )
}

/** Adds what `eventsOf` gives to a file, and returns the last time. Notes go there without being made into messages. */
export function addEvents(
  file: ScoreFile,
  commands: CommandList,
  defaultGroup: number,
  sampleRate: number,
  end: number,
): number {
  let time = 0
  if (hasStreams(commands)) {
    for (const event of eventsOf(commands, defaultGroup, sampleRate, end)) {
      time = event.time
      file.add(time, event.messages)
    }
    return time
  }
  const { order, times } = runningOrder(commands, sampleRate, end)
  // Position -1 stands for the message that makes the default group.
  const write = (position: number, writer: OscWriter): void => {
    if (position < 0) file.write(newGroup(defaultGroup, 0, 0))
    else if (!commands.writePacked(order[position], writer)) file.write(commands.messageAt(order[position]))
  }
  for (let from = -1, to = 0; from < order.length; from = to) {
    if (from >= 0) time = times[order[from]]
    while (to < order.length && times[order[to]] === time) to++
    file.addEach(time, from, to, write)
  }
  return time
}
