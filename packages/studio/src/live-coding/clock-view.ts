import { type Host, sendDefs } from '@typecollider/host'
import {
  allParts,
  defsOf,
  driverOf,
  type Part,
  type PartOptions,
  type PartSource,
  Pattern,
  type QuantOptions,
  type TempoClock,
} from '@typecollider/patterns'

/** A part that a piece's function has played. Its key, a name or else a number, finds it in the next version. */
interface Entry {
  readonly key: string | number
  readonly part: Part
  readonly source: PartSource
  readonly grid: QuantOptions
}

/** Whether a pattern holds a generator or an iterator of the user's, which a trial would use up. */
const holdsGenerator = (pattern: Pattern): boolean =>
  allParts(pattern).some(
    (part) => part instanceof Object && (part instanceof Pattern ? !part.label && !part.parts.length : 'next' in part),
  )

/** Where a part that names no quant changes, so that it stays in time with the others. */
export const NEXT_BEAT = { quant: 1 }

/** One version's view of the clock that all versions of a piece share. Until `start`, nothing that it does is heard. */
export class ClockView {
  /** What the piece's function gets. */
  readonly clock: TempoClock
  /** What the version asks of the clock at its start. */
  readonly settings: { bpm: number; beatsPerBar: number }
  readonly #shared: TempoClock
  /** The first version has no music to keep time with, and nothing to spoil if it fails. So it holds nothing back. */
  readonly #isFirst: boolean
  readonly #entries: Entry[] = []
  /** Also those that routines and handlers have played. */
  #parts: Part[] = []
  readonly #ownClocks: TempoClock[] = []
  readonly #heldCalls: (() => void)[] = []
  #isSettingUp = true
  #endTime: number | undefined

  constructor(shared: TempoClock, host: Host, bpm: number, isFirst: boolean) {
    this.#shared = shared
    this.#isFirst = isFirst
    this.settings = { bpm, beatsPerBar: 4 }
    const own: Record<PropertyKey, unknown> = { host, play: this.#play.bind(this) }
    const isSetting = (name: PropertyKey): boolean =>
      this.#isSettingUp && Object.hasOwn(this.settings, name) && !shared.host.timed
    this.clock = new Proxy(shared, {
      get: (_, name) => {
        if (Object.hasOwn(own, name)) return own[name]
        const member: unknown = Reflect.get(isSetting(name) ? this.settings : shared, name)
        return typeof member === 'function' && name !== 'constructor' ? member.bind(shared) : member
      },
      set: (_, name, value) => {
        if (isSetting(name)) Reflect.set(this.settings, name, value)
        // A value that is out of range goes to the clock, which refuses it.
        const waits = isSetting(name) && !isFirst && typeof value === 'number' && value > 0 && value <= 1e6
        return waits || Reflect.set(shared, name, value)
      },
    })
    driverOf(host).onClock = (clock) => {
      this.#ownClocks.push(clock)
      if (this.#isHolding) clock.timeline.heldCalls = []
    }
  }

  get #isHolding(): boolean {
    return this.#isSettingUp && !this.#isFirst
  }

  get isPlaying(): boolean {
    return this.#allParts.some(({ playing }) => playing)
  }

  get #allParts(): Part[] {
    return [...this.#parts, ...this.#ownClocks.flatMap(({ parts }) => parts)]
  }

  /** Rejects if one of its patterns cannot start. */
  async check(): Promise<void> {
    await Promise.all(this.#entries.map(({ source }) => checkPattern(this.#shared.host, source)))
  }

  /** The times at which its parts would start now, and those of `earlier` stop. */
  changeTimes(earlier: ClockView): number[] {
    const grids = [...this.#entries, ...earlier.#entries.filter(({ part }) => part.playing)]
    return grids.map((entry) => this.#timeOf(this.#successorOf(entry).grid))
  }

  /** Starts its parts on their quants, and its own clocks at `time`. Each part of `earlier` stops for its successor. */
  start(earlier: ClockView | undefined, time: number): void {
    this.#isSettingUp = false
    for (const entry of earlier ? earlier.#entries : []) entry.part.stop(this.#successorOf(entry).grid)
    for (const call of this.#heldCalls.splice(0)) call()
    for (const { timeline, host } of this.#ownClocks) {
      const { heldCalls } = timeline
      if (!heldCalls) continue
      timeline.heldCalls = undefined
      timeline.fixStart()
      timeline.startAt(time)
      for (const call of heldCalls) host.at(time, call)
    }
  }

  /** Stops all that it has played, and all that it may yet play: at `time`, or else at once. */
  end(time = this.#shared.timeline.callTime): void {
    const { host } = this.#shared
    // A part can only be stopped once it has been placed. Both happen at one time, so it takes no step.
    if (this.#isSettingUp) host.at(time, () => this.start(undefined, time))
    this.#endTime = time
    for (const part of this.#allParts) host.at(time, () => part.stop())
  }

  #successorOf(entry: Entry): Entry {
    return this.#entries.find(({ key }) => key === entry.key) ?? entry
  }

  #timeOf(grid: QuantOptions): number {
    return this.#shared.secondsAt(this.#shared.nextBeat(grid))
  }

  #play(source: PartSource, options: PartOptions = {}): Part {
    const { host, timeline } = this.#shared
    const { quant, phase } = options ?? {}
    const hasGrid = quant !== undefined || phase !== undefined || host.timed
    const movesToBeat = this.#isHolding && !hasGrid && options?.constructor === Object
    if (this.#isHolding) timeline.heldCalls = this.#heldCalls
    let part: Part
    try {
      part = this.#shared.play(source, movesToBeat ? { ...options, ...NEXT_BEAT } : options)
    } finally {
      timeline.heldCalls = undefined
    }
    if (this.#isSettingUp && !host.timed) {
      const key = part.name ?? this.#entries.filter(({ part }) => part.name === undefined).length
      this.#entries.push({ key, part, source, grid: hasGrid ? { quant: quant ?? 0, phase } : NEXT_BEAT })
    }
    this.#parts = [...this.#parts.filter(({ playing }) => playing), part]
    if (this.#endTime !== undefined) host.at(Math.max(this.#endTime, timeline.callTime), () => part.stop())
    return part
  }
}

/** Rejects if the first event of a pattern throws, or the server refuses one of its defs. */
export async function checkPattern(host: Host, source: unknown): Promise<void> {
  if (source instanceof Pattern && !holdsGenerator(source)) for (const _ of source) break
  await sendDefs(host, defsOf(source))
}
