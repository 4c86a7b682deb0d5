import { headerOfRecording } from '../buffers/files.ts'
import { keptRateAdapter } from '../buffers/kept-rate.ts'
import { FLUSH_SECONDS, isRecorder } from '../buffers/recording.ts'
import { freeBuffer } from '../commands/buffers.ts'
import { nodeArguments } from '../commands/nodes.ts'
import type { Command, NodeState, Resource, UntimedCommand } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { Session } from '../live/session.ts'
import { freeNodes } from '../nodes/free-nodes.ts'
import { Group } from '../nodes/group.ts'
import type { Placement } from '../nodes/placement.ts'
import { type StagedFile, wait } from '../platform.ts'
import { opensStream } from './disk-out.ts'
import type { ScoreLog } from './score-log.ts'

export interface PlaybackOptions {
  /** The time of the server at which the score's 0 falls. The default is a moment after its buffers are ready. */
  readonly at?: number
  /** Seconds after which it is stopped. By default it lasts until its last command has run and its synths have ended. */
  readonly duration?: number
  /** Where the group goes that holds its nodes. */
  readonly placement?: Placement
}

/** A score that is playing on a server. */
export interface Playback {
  /** Resolves when it is over, and all that it used has been freed. */
  readonly ended: Promise<void>
  /** Ends it at once. */
  stop(): Promise<void>
}

const LEAD_SECONDS = 0.2
const ROOT = 0

const runOf = (resource: Resource): readonly Resource[] => resource.run ?? [resource]

/** If one of some consecutive buffers must keep its number, all must. */
const keepsNumber = (resource: Resource): boolean => runOf(resource).some(({ pinned }) => pinned)

/** Gives the commands of a score the nodes, buffers, buses and def names of a server. */
class Translation {
  readonly nodes = new Map<number, NodeState>()
  readonly resources = new Map<Resource, Resource>()
  readonly files: StagedFile[] = []
  readonly #issuer: Issuer
  readonly #group: NodeState

  constructor(issuer: Issuer, group: NodeState, defaultGroup: number) {
    this.#issuer = issuer
    this.#group = group
    this.nodes.set(defaultGroup, group)
  }

  commandFor({ message, node, role, uses, groups = [] }: Command, start: number): UntimedCommand {
    const issuer = this.#issuer
    const args = message.args.slice()
    if (node && role === 'start') {
      const slot = node.slot && issuer.slotFor(node.slot.def, true)
      if (slot) args[0] = slot.name
      const parent = this.nodes.get(node.parent?.id ?? -1) ?? this.#group
      const startTime = start + (node.startTime ?? 0)
      const twin = {
        ...node,
        id: issuer.backend.ids.nextNode(!slot),
        slot,
        startTime,
        freeTime: Infinity,
        parent,
        children: node.children && new Set<NodeState>(),
      }
      parent.children?.add(twin)
      this.nodes.set(node.id, twin)
    }
    const moved = node && this.nodes.get(node.id)
    // A recorder moves to the root, where freeing the group does not reach it.
    if (moved && nodeArguments(message).some((at) => args[at] === ROOT)) {
      moved.parent?.children?.delete(moved)
      moved.parent = undefined
    }
    for (const at of [...nodeArguments(message), ...groups])
      args[at] = this.nodes.get(args[at] as number)?.id ?? args[at]
    const twins = uses?.map(({ at, resource }) => {
      const twin = this.resources.get(resource) as Resource
      const [given, shift] = [args[at], twin.id - resource.id]
      // Text such as `c3` maps a control to a bus.
      args[at] = typeof given === 'string' ? `${given[0]}${Number(given.slice(1)) + shift}` : (given as number) + shift
      return { at, resource: twin }
    })
    if (message.address === '/b_write') {
      const file = issuer.backend.stage(args[1] as string)
      this.files.push(file)
      args[1] = file.path
      if (args[6] === 1) args[2] = headerOfRecording(issuer.backend, args[2] as string)
    }
    return { message: { ...message, args }, node: node && this.nodes.get(node.id), role, uses: twins }
  }
}

export async function playScore(
  score: ScoreLog,
  session: Session,
  issuer: Issuer,
  options: PlaybackOptions,
): Promise<Playback> {
  const { backend } = issuer
  const adapt =
    backend.abilities.readKeepsRate && keptRateAdapter(backend.sampleRate, backend.platform.files, backend.warnings)
  const commands = Array.from(score.commands, (command) =>
    adapt ? { ...command, message: adapt(command.message) } : command,
  )
  const group = Group.start(issuer, false, options.placement)
  const translation = new Translation(issuer, group.state, score.defaultGroup)
  const stopper = new AbortController()
  /** Buffers that DiskOut writes through. They outlive its synth, or the last samples miss the file. */
  const streams = new Set(commands.flatMap(({ message }) => (opensStream(message) ? [message.args[0]] : [])))
  const delayOf = ({ message }: Command): number =>
    message.address === '/b_free' && streams.has(message.args[0]) ? FLUSH_SECONDS : 0

  async function cleanUp(): Promise<void> {
    forget()
    freeNodes(issuer, [...translation.nodes.values()])
    session.dispatcher.scheduler.cancel(
      (command) => command.uses?.some(({ resource }) => twins.has(resource)) === true && !command.node,
    )
    await group.ended.catch(() => {})
    if (streams.size > 0) await wait(backend.platform.timers, FLUSH_SECONDS)
    for (const resource of twins) {
      if (resource.kind === 'buffer')
        await issuer.perform({ message: freeBuffer(resource.id), uses: [{ at: 0, resource }] })
      // Bundles that the server already holds may still refer to it.
      resource.freeTime = backend.now() < end ? backend.now() + 0.5 : -Infinity
      backend.ids.release(resource)
    }
  }

  const twins = new Set<Resource>()
  let forget = (): void => {}
  const last = commands.reduce((latest, { time = 0 }) => Math.max(latest, time), 0)
  let [start, end] = [0, 0]
  try {
    // Buffers and buses that must keep their numbers are allocated first, so that no other takes them.
    const firsts = score.ids.resources.filter((resource) => runOf(resource)[0] === resource)
    for (const first of firsts.sort((a, b) => Number(keepsNumber(b)) - Number(keepsNumber(a)))) {
      const id = keepsNumber(first) ? first.id : undefined
      const made = first.run
        ? backend.ids.allocateBuffers(first.run.length, id)
        : [backend.ids.allocate(first.kind, first.size, id)]
      for (const [i, twin] of made.entries()) {
        translation.resources.set(runOf(first)[i], twin)
        twins.add(twin)
      }
    }
    const early = (command: Command): boolean =>
      !command.node && command.uses !== undefined && (command.role === 'set-up' || command.time === undefined)
    const loads = [...score.slots.values()].map(
      ({ def }) => Object.assign(issuer.slotFor(def, false), { awaited: true }).loaded,
    )
    await Promise.all([
      ...loads,
      ...commands.filter(early).map((command) => issuer.perform(translation.commandFor(command, 0))),
    ])
    start = options.at ?? backend.now() + LEAD_SECONDS + commands.length / 100_000
    end = start + last
    for (const command of commands.filter((each) => !early(each))) {
      issuer.together(start + (command.time ?? command.node?.startTime ?? 0) + delayOf(command), () =>
        issuer.checks.withoutOrder(() => issuer.send(translation.commandFor(command, start))),
      )
    }
  } catch (error) {
    await cleanUp().catch(() => {})
    await Promise.all(translation.files.map((file) => file.discard()))
    throw error
  }

  /** Resolves at a time of the score, unless the playback is stopped before. */
  const until = (seconds: number): Promise<void> =>
    new Promise((resolve) => {
      const cancel = backend.platform.timers.after(Math.max(0, start + seconds - backend.now()), resolve)
      stopper.signal.addEventListener('abort', cancel)
    })
  const synths = [...translation.nodes.values()].filter((node) => node.slot && !isRecorder(node))
  const running = Promise.all([until(last + 0.05), ...synths.map((node) => backend.ended(node))])
  const over =
    options.duration === undefined
      ? running
      : Promise.all([until(options.duration), Promise.race([running, until(options.duration)])])
  const stopped = new Promise((resolve) => stopper.signal.addEventListener('abort', resolve))
  const ended = issuer.attempt(async () => {
    try {
      await Promise.race([stopped, over, group.ended])
    } finally {
      stopper.abort()
      await cleanUp()
      await Promise.all(translation.files.map((file) => file.commit()))
    }
  })
  const stop = (): Promise<void> => {
    stopper.abort()
    return ended
  }
  forget = backend.beforeEnd(stop)
  return { ended, stop }
}
