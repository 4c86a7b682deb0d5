import type { Command, NodeState } from '../issuing/command.ts'
import type { Holdings } from './holdings.ts'
import { compare, isGone, isMove, type Place, Places, pathTo } from './places.ts'
import { applyTo, audioChannelsMappedBy } from './slot-values.ts'
import { type BusInput, surelyLasts, type Wiring, wiringOf } from './wiring.ts'

/** A command at the time at which it takes effect, with the stack of the user's call if that was taken. */
export interface Step {
  readonly command: Command
  readonly time: number
  readonly stack: Pick<Error, 'stack'> | undefined
}

/** A synth that reads or writes audio buses. */
export interface BusUser {
  readonly node: NodeState
  readonly wiring: Wiring
  readonly place: Place
  readonly values: number[]
  /** It may end by itself from this time on. */
  sureUntil: number
  /** It was started at the head of a group, where a node goes that is given no place, and has not been moved. */
  atHead: boolean
  /** The last command that gave it its place or its buses. */
  step: Step
  /** The channels on which a writer has run before it. */
  fed?: Set<number>
  /** The channels that its controls are mapped to. */
  mapped?: number[]
}

/** A reader that runs before the writer whose sound it is meant to get. */
export interface Misorder {
  readonly reader: BusUser
  readonly writer: BusUser
  readonly channel: number
  /** The command that brought it about. */
  readonly step: Step
}

/** What one synth does with one channel. */
interface Access {
  readonly user: BusUser
  readonly path: readonly Place[]
  writes: boolean
  /** It takes the sound of the synths before it, and not only what it has written itself. */
  reads: boolean
  feedsBack: boolean
}

/** With more synths than this on buses, a check is made only after changes to a share of them, to bound the work. */
const ALWAYS_CHECKED = 64
/** Bus numbers that the user has chosen are taken for outputs below this one, unless a reader gets nothing at all. */
const FIRST_UNHEARD_BUS = 128
const STEREO = 2

/** Follows the nodes of a host through time, and finds readers of audio buses that run before their writers. */
export class Order {
  readonly #places: Places
  readonly #holdings: Holdings
  readonly #live: boolean
  readonly #users = new Map<NodeState, BusUser>()
  #lastMove: Step | undefined
  #changes = 0
  #newReader = false

  constructor(defaultGroup: number, holdings: Holdings, live: boolean) {
    this.#places = new Places(defaultGroup)
    this.#holdings = holdings
    this.#live = live
  }

  /** Takes the commands of nodes in order of time. */
  apply(step: Step): void {
    const { node, role, message, target } = step.command
    if (node === undefined) return
    if (role === 'start') {
      this.#start(node, this.#places.start(node, message, target), step)
      return
    }
    const [place, user] = [this.#places.of(node), this.#users.get(node)]
    if (place === undefined) return
    if (message.address === '/n_free') place.gone = true
    else if (message.address === '/g_freeAll') this.#places.empty(place)
    else if (isMove(message)) {
      this.#places.move(place, message, target)
      if (user) user.atHead = false
      this.#lastMove = step
      this.#changes++
      this.#newReader = true
    } else if (user) this.#change(user, step)
  }

  /** The mistakes in the order as it stands at `time`, if it has changed. Call it when all commands of a time are in. */
  check(time: number): Misorder[] {
    const size = this.#users.size
    const isDue = size <= ALWAYS_CHECKED || this.#changes * (this.#newReader ? 64 : 4) >= size
    if (this.#changes === 0 || !isDue) return []
    const move = this.#lastMove
    this.#changes = 0
    this.#newReader = false
    this.#lastMove = undefined
    const found: Misorder[] = []
    for (const [channel, accesses] of this.#accessesByChannel(time)) {
      const pair = this.#misorderOn(channel, accesses, time)
      if (pair === undefined) continue
      const [reader, writer] = pair
      const [earlier, later] = [reader, writer].sort((a, b) => a.place.placedAt - b.place.placedAt)
      const isNew = later.step.time === time || move === undefined
      found.push({ reader, writer, channel, step: isNew ? (later.step.stack ? later : earlier).step : move })
    }
    return found
  }

  #start(node: NodeState, place: Place, step: Step): void {
    const wiring = node.slot && wiringOf(node.slot.def)
    if (!wiring || wiring.audioBuses.length === 0) return
    const { message } = step.command
    const values = wiring.defaults.slice()
    applyTo(values, message)
    const sureUntil = step.time + surelyLasts(wiring, (slot) => values[slot])
    const mapped = audioChannelsMappedBy(message)
    this.#users.set(node, { node, wiring, place, values, sureUntil, atHead: message.args[2] === 0, step, mapped })
    this.#changes++
    this.#newReader ||= wiring.audioBuses.some(({ access }) => access === 'reads')
  }

  #change(user: BusUser, step: Step): void {
    const { message, role } = step.command
    const { values, wiring } = user
    const before = [...wiring.slots].map((slot) => [slot, values[slot]])
    applyTo(values, message)
    if (role === 'close-gate' && wiring.endings.length > 0) user.sureUntil = -Infinity
    const mapped = audioChannelsMappedBy(message)
    if (mapped) user.mapped = [...new Set([...(user.mapped ?? []), ...mapped])]
    if (before.every(([slot, value]) => Object.is(values[slot], value))) return
    user.step = step
    this.#changes++
    this.#newReader = true
  }

  /** Whether a synth is known to be sounding. A live server tells when a synth has ended, and a score cannot. */
  #isSounding({ sureUntil, step }: BusUser, time: number): boolean {
    return time <= sureUntil || (this.#live && sureUntil === step.time)
  }

  /** Forgets the synths that are over, and lists those on each channel that some synth reads. */
  #accessesByChannel(time: number): Map<number, Access[]> {
    const byChannel = new Map<number, Access[]>()
    const firstOf = ({ values }: BusUser, { number }: BusInput): number =>
      Math.floor(number.value((slot) => values[slot]))
    for (const user of this.#users.values()) {
      const { node, place, wiring } = user
      const onlyWrites = !user.mapped && wiring.audioBuses.every(({ access }) => access === 'writes')
      if (node.outcome || isGone(place) || (onlyWrites && !this.#isSounding(user, time))) this.#users.delete(node)
      else if (!onlyWrites) {
        for (const input of wiring.audioBuses) {
          const first = input.access === 'reads' ? firstOf(user, input) : Number.NaN
          for (let i = 0; first >= 0 && i < input.width; i++) byChannel.set(first + i, [])
        }
      }
    }
    if (byChannel.size === 0) return byChannel
    for (const user of this.#users.values()) {
      const path = pathTo(user.place)
      const accessTo = (channel: number): Access | undefined => {
        const list = byChannel.get(channel)
        // Nothing can be said of a channel with a synth whose place is not known.
        if (path === undefined) return void byChannel.delete(channel)
        if (list && list.at(-1)?.user !== user) list.push({ user, path, writes: false, reads: false, feedsBack: false })
        return list?.at(-1)
      }
      for (const input of user.wiring.audioBuses) {
        const first = firstOf(user, input)
        for (let i = 0; i < input.width; i++) {
          const access = accessTo(first + i)
          if (access === undefined) continue
          if (input.access === 'writes') access.writes = true
          else if (input.access === 'reads' && !access.writes) access.reads = true
          else access.feedsBack = true
        }
      }
      for (const channel of user.mapped ?? []) Object.assign(accessTo(channel) ?? {}, { feedsBack: true })
    }
    return byChannel
  }

  /**
   * A writer may rightly follow a reader: a bus can be used twice in a block, and a sound can go round an effect on the
   * outputs. So it is a mistake only if the writer's sound is lost, or if the reader has never had a writer before it
   * and was put at the head after the writer had started.
   */
  #misorderOn(channel: number, accesses: Access[], time: number): [reader: BusUser, writer: BusUser] | undefined {
    accesses.sort((a, b) => compare(a.path, b.path))
    const firstWriter = accesses.findIndex(({ writes }) => writes)
    if (firstWriter < 0) return undefined
    for (const { user, reads } of accesses.slice(firstWriter + 1)) {
      if (reads) user.fed = (user.fed ?? new Set()).add(channel)
    }
    const sounding = accesses.filter(({ user }) => this.#isSounding(user, time))
    const isPrivate = this.#holdings.at('audio bus', channel) !== undefined || channel >= FIRST_UNHEARD_BUS
    const lastReader = accesses.findLast(({ reads }) => reads) as Access
    const lost = sounding.find(({ writes, path }) => writes && compare(path, lastReader.path) > 0)
    const consumer = sounding.find(({ reads, writes }) => reads && !writes)
    if (isPrivate && lost && consumer && !accesses.some(({ feedsBack }) => feedsBack)) return [consumer.user, lost.user]

    const starved = sounding.find(({ user, reads }) => reads && user.atHead && !user.fed?.has(channel))
    const source = sounding.find(
      ({ user, path, writes, reads }) =>
        starved &&
        writes &&
        !reads &&
        // The fader of a piece means to run last, and adds no sound of its own.
        !user.node.slot?.def.name.startsWith('typecollider-fade-') &&
        compare(path, starved.path) > 0 &&
        user.place.placedAt < starved.user.place.placedAt,
    )
    if (starved && source) return [starved.user, source.user]
    // On a bus that may be an output, a sound that comes after all readers is heard, unless it was meant for them.
    const unfed = consumer && !consumer.user.fed?.has(channel) && !accesses.some(({ feedsBack }) => feedsBack)
    // Our own synths that copy the outputs mean to run before the writers.
    const isMeant = consumer?.user.node.slot?.def.name.startsWith('typecollider-')
    return unfed && !isMeant && lost && channel >= STEREO ? [consumer.user, lost.user] : undefined
  }
}
