import type { QuantOptions, TempoClock } from '@typecollider/patterns'
import { mistake } from '../error.ts'
import { Comprehension } from '../library/comprehensions.ts'
import { num, resultOf, textOf, truth, whole } from '../runtime/convert.ts'
import { calling, type Steps, suspendable } from '../runtime/coroutine.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, run } from '../runtime/state.ts'
import { type ClassValue, Dict, Func, Instance, isNumber, type Value } from '../runtime/values.ts'
import { Appointment, beatsOf, clockOf, clockValue, quantOf, secondsNow, Wakeable } from './clocks.ts'
import { type Playing, playing, type RunningRoutine } from './playing.ts'

/** A Routine, a Task or a Tdef: a function that can wait. */
class RoutineValue extends Wakeable {
  readonly className: string
  fn: Value
  /** The clock that it was made for or last played on. */
  clock: TempoClock | undefined
  quant: Value = null
  /** The `~variables` and the random numbers that it sees: those of the code that made it. */
  #environment = run.environment
  #random = run.random
  #steps: Steps | undefined
  #hasEnded = false
  #isRunning = false
  #appointment: Appointment | undefined

  constructor(fn: Value, className = 'Routine') {
    super()
    this.fn = fn
    this.className = className
  }

  get isPlaying(): boolean {
    return this.#appointment !== undefined
  }

  get hasEnded(): boolean {
    return this.#hasEnded
  }

  /** Runs it up to its next `yield`. It gives nil once it has ended. */
  next(input: Value, more: readonly Value[] = []): Value {
    if (this.#hasEnded) return null
    if (this.#isRunning) throw mistake('A routine cannot ask itself for its next value.')
    const now = playing()
    const outer = { environment: run.environment, random: run.random }
    const outerRoutine = now.routine
    Object.assign(run, { environment: this.#environment, random: this.#random })
    now.routine = this
    this.#isRunning = true
    try {
      this.#steps ??= calling(this.fn, [input, ...more])
      const steps = this.#steps
      const { done, value } = steps.next(input)
      if (done && steps === this.#steps) this.#hasEnded = true
      return done ? null : value
    } finally {
      this.#isRunning = false
      this.#environment = run.environment
      this.#random = run.random
      now.routine = outerRoutine
      Object.assign(run, outer)
    }
  }

  seed(seed: number): void {
    const outer = run.random
    run.seed(seed)
    this.#random = run.random
    if (!this.#isRunning) run.random = outer
  }

  schedule(clock: TempoClock, when: number | QuantOptions): void {
    if (this.#hasEnded || (this.isPlaying && this.className !== 'Routine')) return
    this.clock = clock
    const appointment: Appointment = new Appointment(clock, when, () => {
      const isTdef = this.className === 'Tdef' && this.#steps === undefined
      const result = this.next(isTdef ? tdefEventOf(this) : beatsOf(clock))
      if (!isNumber(result) && this.#appointment === appointment) this.#appointment = undefined
      return result
    })
    this.#appointment = appointment
  }

  play(clock: Value, quant: Value): this {
    const chosen = clock === null ? (this.clock ?? clockOf(null)) : clockOf(clock)
    this.schedule(chosen, quantOf(quant ?? this.quant, chosen))
    return this
  }

  pause(): this {
    this.#appointment?.cancel()
    this.#appointment = undefined
    return this
  }

  end(): this {
    this.#hasEnded = true
    return this.pause()
  }

  reset(): this {
    this.#steps = undefined
    this.#hasEnded = false
    return this
  }
}

const settings = new WeakMap<RoutineValue, Dict>()

/** The event that a Tdef's function is called with. */
function tdefEventOf(tdef: RoutineValue): Dict {
  if (!settings.has(tdef)) settings.set(tdef, new Dict())
  return settings.get(tdef) as Dict
}

export const ROUTINES = methods<RoutineValue>({
  'next|value|resume|run inval': (self, input) => self.next(input),
  'nextN n inval': (self, count, input) => fill(num(count), () => self.next(input)),
  'all inval': (self, input) => {
    const items: Value[] = []
    for (let item = self.next(input); item !== null; item = self.next(input)) items.push(item)
    return items
  },
  'play clock quant': (self, clock, quant) => self.play(clock, quant),
  stop: (self) => self.end(),
  reset: (self) => self.reset(),
  'asStream|iter': (self) => self,
  isPlaying: (self) => self.isPlaying,
  clock: ({ clock }) => clockValue(clock ?? clockOf(null)),
  'randSeed_ seed': (self, seed) => {
    self.seed(whole(seed))
    return self
  },
})

export const TASKS = methods<RoutineValue>({
  'play argClock doReset=false quant': (self, clock, reset, quant) =>
    (reset === true || (self.className === 'Tdef' && !self.isPlaying) ? self.reset() : self).play(clock, quant),
  'start argClock quant': (self, clock, quant) => self.reset().play(clock, quant),
  'resume argClock quant': (self, clock, quant) => self.play(clock, quant),
  'pause|stop': (self) => self.pause(),
  reset: (self) => self.reset(),
  isPlaying: (self) => self.isPlaying,
  clock: ({ clock }) => clockValue(clock ?? clockOf(null)),
})

export const TDEFS = methods<RoutineValue>({
  'quant_ val': (self, quant) => Object.assign(self, { quant }),
  'clock_ clock': (self, clock) => Object.assign(self, { clock: clockOf(clock) }),
  'set ...': (self, ...pairs) => {
    for (let i = 0; i + 1 < pairs.length; i += 2) tdefEventOf(self).set(pairs[i], pairs[i + 1])
    return self
  },
  'get key': (self, key) => tdefEventOf(self).get(key),
  envir: tdefEventOf,
  clear: (self) => Object.assign(self.pause(), { fn: null }),
})

const tdefsOf = new WeakMap<Playing, Map<string, RoutineValue>>()

function tdefNamed(name: Value, fn: Value): RoutineValue {
  const tdefs = tdefsOf.get(playing()) ?? new Map<string, RoutineValue>()
  tdefsOf.set(playing(), tdefs)
  const tdef = tdefs.get(textOf(name)) ?? Object.assign(new RoutineValue(null, 'Tdef'), { quant: 1 })
  tdefs.set(textOf(name), tdef)
  if (fn === null) return tdef
  tdef.fn = fn
  return tdef.isPlaying ? tdef.pause().reset().play(null, null) : tdef.reset()
}

export const fork = (fn: Value, clock: Value = null, quant: Value = null): RoutineValue =>
  new RoutineValue(fn).play(clock, quant)

export const FUNCTION_ROUTINES = methods<Func>({
  'fork clock quant stackSize': (fn, clock, quant) => fork(fn, clock, quant),
  'forkIfNeeded clock quant stackSize': (fn, clock, quant) => fork(fn, clock, quant),
  'r|asRoutine': (fn) => new RoutineValue(fn),
  'defer delay': (fn, delay) => {
    new Appointment(playing().systemClock, num(delay ?? 0), () => {
      resultOf(fn)
      return null
    })
    return fn
  },
})

/** What `thisThread` knows while a file is played. */
export const THREAD_TIMES = methods<Value>({
  clock: () => clockValue(playing().presentClock),
  beats: () => beatsOf(playing().presentClock),
  seconds: secondsNow,
})

class Condition extends Instance {
  readonly className = 'Condition'
  test: Value = false
  readonly waiting: RunningRoutine[] = []
}

function unhang(self: Condition): Value {
  for (const routine of self.waiting.splice(0)) routine.play(null, null)
  return self
}

function* hang(self: Condition): Steps {
  const { routine } = playing()
  if (routine) self.waiting.push(routine)
  return yield 'hang'
}

export const CONDITIONS = methods<Condition>({
  test: ({ test }) => resultOf(test),
  'test_ test': (self, test) => Object.assign(self, { test }),
  signal: (self) => (truth(resultOf(self.test)) ? unhang(self) : self),
  unhang,
})

suspendable((self) => self instanceof Condition, {
  hang,
  *wait(self) {
    return truth(resultOf(self.test)) ? self : yield* hang(self)
  },
})

suspendable((self) => self instanceof RoutineValue, {
  *'embedInStream inval'(self, first) {
    let input = first
    for (let item = self.next(input); item !== null; item = self.next(input)) input = yield item
    return input
  },
})

suspendable((self) => self instanceof RoutineValue || self instanceof Comprehension, {
  *'do function'(self, fn) {
    for (let i = 0n, item = send(self, 'next'); item !== null; item = send(self, 'next'))
      yield* calling(fn, [item, i++])
    return self
  },
})

suspendable((self) => self instanceof Func, {
  'forkIfNeeded ...': (fn) => (playing().routine ? calling(fn) : undefined),
})

export const ROUTINE_CLASSES = {
  Routine: methods<ClassValue>({
    'new func stackSize': (_, fn) => new RoutineValue(fn),
    'run func stackSize clock quant': (_, fn, _size, clock, quant) => fork(fn, clock, quant),
  }),
  Task: methods<ClassValue>({
    'new func clock': (_, fn, clock) => Object.assign(new RoutineValue(fn, 'Task'), { clock: clockOf(clock) }),
  }),
  Tdef: methods<ClassValue>({ 'new key item': (_, name, fn) => tdefNamed(name, fn) }),
  Condition: methods<ClassValue>({ 'new test=false': (_, test) => Object.assign(new Condition(), { test }) }),
}
