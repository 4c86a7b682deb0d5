import {
  AS_SCLANG,
  deltaOf,
  END,
  type MarkedEvent,
  type Part,
  Pattern,
  Performer,
  type TempoClock,
} from '@typecollider/patterns'
import { pairsOf } from '../library/arrays.ts'
import { Appointment, clockOf, clockValue, quantOf } from '../music/clocks.ts'
import { playing } from '../music/playing.ts'
import { num, textOf } from '../runtime/convert.ts'
import { placed } from '../runtime/evaluate.ts'
import { methods } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { type Dict, Instance, type Value } from '../runtime/values.ts'
import { checkedEvent } from './event-classes.ts'
import { eventItemOf } from './items.ts'
import { performed } from './perform.ts'
import { Cursor, streamed } from './streams.ts'

const NOTHING = new Pattern<MarkedEvent>(function* () {})

/** An EventStreamPlayer. Each stretch of playing is a part of its clock, and the stream goes on from one to the next. */
export class Player extends Instance {
  readonly className = 'EventStreamPlayer'
  source: Value
  protoEvent: Dict | null
  clock: TempoClock | undefined
  isMuted = false
  /** Whether its stream has come to its end, as opposed to its having been stopped. */
  hasEnded = false
  #cursor: Cursor
  #part: Part | undefined
  /** Stands for the present stretch of playing. */
  #turn: object | undefined
  #isAsking = false

  constructor(source: Value, protoEvent: Dict | null) {
    super()
    this.source = source
    this.protoEvent = protoEvent
    this.#cursor = new Cursor(streamed(source))
  }

  get isPlaying(): boolean {
    return this.#turn !== undefined
  }

  play(given: Value, quant: Value): this {
    if (this.isPlaying) return this
    const clock = given === null ? (this.clock ?? clockOf(null)) : clockOf(given)
    const grid = quantOf(quant, clock)
    this.#part = clock.play(this.begin(clock), { ...grid, location: playing().location })
    return this
  }

  /** Begins a stretch of playing, and gives its events for the clock to play. */
  begin(clock: TempoClock): Pattern<MarkedEvent> {
    const [now, { at }, turn] = [playing(), run, {}]
    const next = (beats: number): MarkedEvent | undefined =>
      this.#turn === turn ? now.enter(() => now.onClock(clock, () => this.#next(beats, at))) : undefined
    const events = new Pattern<MarkedEvent>(
      function* (context) {
        // The beats are added up as sclang adds them, since its rounding decides on which side of a Pstep a note falls.
        let { beats } = context
        for (let event = next(beats); event; event = next(beats)) {
          yield event
          beats += deltaOf(event)
        }
      },
      // A server gets the defs while the part waits for its beat.
      [...now.evaluation.defs.map(({ name }) => name), 'default'].map((name) => now.defNamed(name)),
    )
    this.clock = clock
    this.#turn = turn
    return events
  }

  /** As in sclang, the notes that sound keep their lengths. */
  stop(): this {
    this.#turn = undefined
    if (this.#part?.playing && !this.#isAsking) this.#part.replace(NOTHING, { quant: 0 })
    return this
  }

  reset(): this {
    if (!this.#isAsking) this.#cursor.close()
    this.#cursor = new Cursor(streamed(this.source))
    this.hasEnded = false
    return this
  }

  #next(beats: number, at: number): MarkedEvent | undefined {
    this.#isAsking = true
    try {
      const item = this.#cursor.nextItem(
        { ...(this.protoEvent && eventItemOf(this.protoEvent)), [AS_SCLANG]: true },
        beats,
      )
      run.at = at
      if (item !== END) return this.#cursor.inside(() => performed(checkedEvent(item), this.isMuted))
      this.#turn = undefined
      this.hasEnded = true
      return undefined
    } catch (error) {
      this.#turn = undefined
      throw placed(error, at)
    } finally {
      this.#isAsking = false
    }
  }
}

export const PLAYERS = methods<Player>({
  'play argClock doReset=false quant': (self, clock, resets, quant) =>
    (resets === true ? self.reset() : self).play(clock, quant),
  'start argClock quant': (self, clock, quant) => self.reset().play(clock, quant),
  'resume argClock quant': (self, clock, quant) => self.play(clock, quant),
  'stop|pause': (self) => self.stop(),
  reset: (self) => self.reset(),
  mute: (self) => Object.assign(self, { isMuted: true }),
  unmute: (self) => Object.assign(self, { isMuted: false }),
  isPlaying: (self) => self.isPlaying,
  streamHasEnded: (self) => self.hasEnded,
  clock: ({ clock }) => clockValue(clock ?? clockOf(null)),
  'stream_ argStream': (self, source) => Object.assign(self, { source }).reset(),
})

const performers = new WeakMap<Dict, Performer>()

/** `(degree: 2).play`. Its synths start at once, in their order among other commands. */
function playEvent(event: Dict): Dict {
  const now = playing()
  const clock = now.presentClock
  const sound = performed(eventItemOf(event))
  const performer = new Performer({
    host: now.host,
    get secondsPerBeat() {
      return 60 / clock.bpm
    },
    after: (beats, work) =>
      new Appointment(clock, beats, () => {
        now.issue(work)
        return null
      }),
    setTempo: (tempo) => Object.assign(clock, { bpm: tempo * 60 }),
    warn: (code, message) => now.warn(code, message),
  })
  performers.set(event, performer)
  now.issue(() => performer.play(sound))
  return event
}

function command(event: Dict, address: string, ...args: (string | number)[]): Dict {
  const now = playing()
  now.issue(() => {
    for (const { id } of performers.get(event)?.sounding() ?? []) now.host.send(address, id, ...args)
  })
  return event
}

/** What an event that has been played answers for its synths. */
export const PLAYED_EVENTS = methods<Dict>({
  play: playEvent,
  free: (self) => command(self, '/n_free'),
  'release releaseTime': (self, time) => command(self, '/n_set', 'gate', time === null ? 0 : -1 - num(time)),
  'set ...': (self, ...pairs) => {
    for (const [key, value] of pairsOf(pairs)) {
      const numbers = [value].flat().map(num)
      command(self.set(key, value), '/n_setn', textOf(key), numbers.length, ...numbers)
    }
    return self
  },
})
