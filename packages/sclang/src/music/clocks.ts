import type { Part, QuantOptions, TempoClock } from '@typecollider/patterns'
import { unsupported } from '../error.ts'
import { num, resultOf, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { ClassValue, Func, Instance, isNumber, type Value } from '../runtime/values.ts'
import { playing } from './playing.ts'

class ClockValue extends Instance {
  readonly className = 'TempoClock'
  readonly clock: TempoClock

  constructor(clock: TempoClock) {
    super()
    this.clock = clock
  }
}

const values = new WeakMap<TempoClock, ClockValue>()

export function clockValue(clock: TempoClock): ClockValue {
  if (!values.has(clock)) values.set(clock, new ClockValue(clock))
  return values.get(clock) as ClockValue
}

/** The clock that a value stands for. nil is the default clock. */
export function clockOf(value: Value): TempoClock {
  if (value instanceof ClockValue) return value.clock
  const name = value instanceof ClassValue ? value.name : undefined
  if (value === null || name === 'TempoClock') return playing().clock
  if (name === 'SystemClock' || name === 'AppClock') return playing().systemClock
  throw wrongKind('a clock', value)
}

class QuantValue extends Instance {
  readonly className = 'Quant'
  readonly parts: Value[]

  constructor(parts: Value[]) {
    super()
    this.parts = parts
  }
}

/** The grid of a number, a `[quant, phase]` or a Quant. A quant below 0 counts bars. */
export function quantOf(value: Value, clock: TempoClock): QuantOptions {
  const parts = value instanceof QuantValue ? value.parts : Array.isArray(value) ? value : [value]
  const [quant = 0, phase = 0, offset = 0] = parts.map((part) => num(part ?? 0))
  if (offset !== 0) throw unsupported('The timingOffset of a quant is not something that this player has.')
  return { quant: quant < 0 ? -quant * clock.beatsPerBar : quant, phase }
}

/** Source that waits on a clock. */
export class Appointment {
  #part: Part | undefined
  #isCancelled = false

  /** Calls `wake` after `beats` or on a grid, and again after each number of beats that it returns. */
  constructor(clock: TempoClock, when: number | QuantOptions, wake: () => Value) {
    const now = playing()
    const { location } = now
    const [delay, grid] = typeof when === 'number' ? [when, {}] : [0, when]
    const next = (): number | undefined => {
      const result = this.#isCancelled ? null : now.enter(() => now.onClock(clock, wake))
      return isNumber(result) && result !== Infinity && !this.#isCancelled ? Math.max(0, Number(result)) : undefined
    }
    const start = (first: number | undefined): void => {
      if (first === undefined) return
      const steps = function* (): Generator<number> {
        if (first > 0) yield first
        for (let beats = next(); beats !== undefined; beats = next()) yield beats
      }
      this.#part = clock.play(steps, { ...grid, releases: false, location })
    }
    // Defs are often built in a routine's first step, which would make the first notes late if the clock were running.
    if (now.setUp && delay <= 0 && !grid.quant && !grid.phase)
      now.setUp.firstSteps.push({ clock, take: () => start(next()) })
    else if (delay !== Infinity) start(delay)
  }

  cancel(): void {
    this.#isCancelled = true
    if (this.#part?.playing) this.#part.stop()
  }
}

/** Calls a function at the present time, once the code that is running has ended or waits. */
export function soon(fn: Value, ...args: Value[]): void {
  if (fn === null) return
  new Appointment(playing().systemClock, 0, () => {
    resultOf(fn, ...args)
    return null
  })
}

/** Reading the beat of a live clock would start it, so it is not asked while the file is set up. */
export const beatsOf = (clock: TempoClock): number => (playing().setUp ? 0 : clock.beats)

function nextOnGrid(clock: TempoClock, quant: Value): number {
  const { quant: size = 0, phase = 0 } = quantOf(quant, clock) as { quant: number; phase: number }
  if (!playing().setUp) return clock.nextBeat({ quant: size, phase })
  return size === 0 ? phase : ((phase % size) + size) % size
}

/** Something that a clock can wake, other than a function. */
export abstract class Wakeable extends Instance {
  abstract schedule(clock: TempoClock, when: number | QuantOptions): void
}

function schedule(self: ClockValue, when: number | QuantOptions, item: Value): Value {
  const { clock } = self
  if (item instanceof Wakeable) item.schedule(clock, when)
  else if (item instanceof Func) new Appointment(clock, when, () => item.call([beatsOf(clock), secondsNow(), self]))
  else throw wrongKind('a function or a routine', item)
  return self
}

/** The seconds since the file began. */
export const secondsNow = (): number => beatsOf(playing().systemClock)

function stopAll(self: ClockValue): Value {
  playing().stopClock(self.clock)
  return self
}

const tempoOf = ({ clock }: ClockValue): number => clock.bpm / 60

export const CLOCKS = methods<ClockValue>({
  tempo: tempoOf,
  beatDur: (self) => 1 / tempoOf(self),
  'tempo_ newTempo': (self, tempo) => {
    self.clock.bpm = num(tempo) * 60
    return self
  },
  'beats|elapsedBeats': ({ clock }) => beatsOf(clock),
  seconds: secondsNow,
  'beats2secs beats': (self, beats) => secondsNow() + (num(beats) - beatsOf(self.clock)) / tempoOf(self),
  'secs2beats secs': (self, seconds) => beatsOf(self.clock) + (num(seconds) - secondsNow()) * tempoOf(self),
  beatsPerBar: ({ clock }) => clock.beatsPerBar,
  'beatsPerBar_ newBeatsPerBar': (self, beats) => {
    self.clock.beatsPerBar = num(beats)
    return self
  },
  bar: ({ clock }) => (playing().setUp ? 0 : clock.bar),
  beatInBar: ({ clock }) => (playing().setUp ? 0 : clock.beatInBar),
  nextBar: ({ clock }) => nextOnGrid(clock, clock.beatsPerBar),
  'nextTimeOnGrid quant=1 phase=0': ({ clock }, quant, phase) => nextOnGrid(clock, [quant, phase]),
  'timeToNextBeat quant=1': ({ clock }, quant) => nextOnGrid(clock, quant) - beatsOf(clock),
  'sched delta item': (self, delta, item) => schedule(self, num(delta), item),
  'schedAbs beat item': (self, beat, item) => schedule(self, num(beat) - beatsOf(self.clock), item),
  'play task quant=1': (self, task, quant) =>
    task instanceof Func || task instanceof Wakeable
      ? schedule(self, quantOf(quant, self.clock), task)
      : send(task, 'play', self, null, quant),
  'playNextBar task': (self, task) => send(self, 'play', task, self.clock.beatsPerBar),
  'stop|clear ...': stopAll,
  'permanent_ ...': (self) => self,
  isRunning: () => true,
  isPlaying: ({ clock }) => clock.parts.length > 0,
})

/** A class of clocks answers for the clock that it stands for. */
const forwarding = (): Table<ClassValue> =>
  new Map([...CLOCKS].map(([name, method]) => [name, (self, ...rest) => method(clockValue(clockOf(self)), ...rest)]))

const inSeconds = (): Table<ClassValue> => {
  const table = methods<ClassValue>({ 'play task': (self, task) => send(self, 'sched', 0, task) }, forwarding())
  table.delete('tempo_')
  return table
}

export const CLOCK_CLASSES = {
  TempoClock: methods<ClassValue>(
    {
      'new tempo beats seconds queueSize': (_, tempo, beats, seconds) => {
        if (num(beats ?? 0) !== 0 || seconds !== null) throw unsupported('A new TempoClock starts now, at beat 0.')
        return clockValue(playing().newClock(num(tempo ?? 1) * 60))
      },
      default: () => clockValue(playing().clock),
      'default_ clock': (self, clock) => {
        playing().clock = clockOf(clock)
        return self
      },
    },
    forwarding(),
  ),
  Main: methods<ClassValue>({ elapsedTime: secondsNow }),
  SystemClock: inSeconds(),
  AppClock: inSeconds(),
  Quant: methods<ClassValue>({ 'new quant=0 phase timingOffset': (_, ...parts) => new QuantValue(parts) }),
}
