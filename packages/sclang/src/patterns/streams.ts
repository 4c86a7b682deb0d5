import { type Context, END, Pattern, patternOfValues, type Random, turnsOf } from '@typecollider/patterns'
import { unsupported } from '../error.ts'
import { EnvValue } from '../graph/env.ts'
import { beatsOf } from '../music/clocks.ts'
import { playing } from '../music/playing.ts'
import { num, resultOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { run, step } from '../runtime/state.ts'
import { type Dict, Instance, Ref, type Value } from '../runtime/values.ts'
import { callWithInput, eventItemOf, hasInputEvent, inputItemOf, isEvent, toItem, toValue, withInput } from './items.ts'
import { PatternValue } from './values.ts'

/** The beat of the stream that is being asked for a value, which the streams that it asks in turn share. */
let askingBeat: number | undefined

/** One run through a pattern. Like a thread of sclang, it keeps the generator and the environment that it was made in. */
export class Cursor {
  #random = run.random
  #environment: Dict = run.environment
  readonly #items: Iterator<unknown>
  readonly #context: Context = {
    event: {},
    beats: 0,
    get random(): Random {
      return run.random
    },
    set random(random: Random) {
      run.random = random
    },
  }

  constructor(pattern: Pattern) {
    this.#items = pattern.embed(this.#context)
  }

  /** The next item, or END. */
  nextItem(event: Context['event'], beats = askingBeat ?? beatsOf(playing().presentClock)): unknown {
    Object.assign(this.#context, { event, beats })
    const { done, value } = this.inside(() => this.#items.next())
    return done ? END : value
  }

  close(): void {
    this.inside(() => this.#items.return?.())
  }

  /** Runs `work` with the generator and the environment of this run. */
  inside<T>(work: () => T): T {
    const [{ random, environment }, outerBeat] = [run, askingBeat]
    Object.assign(run, { random: this.#random, environment: this.#environment })
    askingBeat = this.#context.beats
    try {
      return work()
    } catch (error) {
      if (!(error instanceof TypeError && /already (running|executing)/.test(error.message))) throw error
      throw unsupported('A stream cannot ask itself for a value.')
    } finally {
      this.#random = run.random
      this.#environment = run.environment
      Object.assign(run, { random, environment })
      askingBeat = outerBeat
    }
  }
}

/** What `asStream` gives. */
export class StreamValue extends Instance {
  readonly className = 'Stream'
  readonly #pattern: Pattern
  /** The streams that it is made of, which are reset with it. */
  readonly #sources: readonly Value[]
  #cursor: Cursor

  constructor(pattern: Pattern, sources: readonly Value[] = []) {
    super()
    this.#pattern = pattern
    this.#sources = sources.filter(isStream)
    this.#cursor = new Cursor(pattern)
  }

  nextItem(event: Context['event']): unknown {
    const item = this.#cursor.nextItem(event)
    return item === END ? null : item
  }

  next(input: Value): Value {
    return toValue(this.nextItem(inputItemOf(input)))
  }

  reset(): void {
    for (const source of this.#sources) send(source, 'reset')
    this.#cursor = new Cursor(this.#pattern)
  }
}

export const isStream = (value: Value): boolean =>
  value instanceof Instance && (value.className === 'Stream' || value.className === 'Routine')

/** The results of a function of the context, up to the first nil. */
export const untilNil = (owner: string, next: (context: Context) => unknown): Pattern =>
  patternOfValues(owner, [], ({ context }) => () => {
    step()
    return next(context) ?? END
  })

/** A pattern that gives one item, or for ever one item after another. */
const giving = (isEndless: boolean, next: (context: Context) => unknown): Pattern =>
  new Pattern(function* (context) {
    do {
      step()
      yield next(context)
    } while (isEndless)
  })

/** An envelope is read at the beats since its first value, and holds its last level. */
const levelsOf = (env: EnvValue): Pattern =>
  patternOfValues('Env', [], ({ context, progress }) => {
    const start = Math.min(progress.endBeat, context.beats)
    return () => send(env, 'at', context.beats - start)
  })

/** In sclang each stream is a thread, so a seed that is set inside one holds for that one alone. */
const asThread = (source: Pattern): Pattern =>
  patternOfValues('A stream', [], (streams) => {
    const next = streams.read(source)
    let own: Random | undefined
    return () => {
      const outer = run.random
      run.random = own ?? outer
      try {
        return next()
      } finally {
        if (run.random !== outer) own = run.random
        run.random = outer
      }
    }
  })

function patternOf(value: Value, isEndless: boolean): Pattern {
  if (value instanceof PatternValue) return isEndless ? asThread(value.asArgument) : value.pattern
  if (value instanceof StreamValue) return untilNil('A stream', ({ event }) => value.nextItem(event))
  if (isStream(value))
    return untilNil('A routine', (context) => toItem(withInput(context, (input) => send(value, 'next', input))))
  if (value instanceof EnvValue) return levelsOf(value)
  if (value instanceof Ref && isEndless) return giving(isEndless, () => toItem(value.value))
  if (!isEvent(value)) return giving(isEndless, () => toItem(value))
  return giving(isEndless, (context) => ({ ...(hasInputEvent(context) && context.event), ...eventItemOf(value) }))
}

/** A value as an item of a list: all of a pattern or a stream, and anything else once. */
export const embedded = (value: Value): Pattern => patternOf(value, false)

/** A value as an argument: a pattern or a stream up to its first nil, and anything else for ever. */
export const streamed = (value: Value): Pattern => patternOf(value, true).takeWhile((item) => item !== null)

/** Like `streamed`, for arguments that source computes with. */
export const valuesOf = (value: Value): Pattern<Value> => streamed(value).map(toValue)

/** An argument that is settled when its pattern starts, such as `repeats`. */
export function atStart(context: Context, value: Value): Value {
  if (value instanceof PatternValue)
    throw unsupported('A pattern cannot serve as a count or a start. Give a function, or the pattern with asStream.')
  if (isStream(value)) return send(value, 'next')
  return value instanceof Instance ? callWithInput(context, value) : resultOf(value)
}

/** A count as the patterns package takes it, which calls it at the moment at which sclang does. */
export const countOf = (context: Context, value: Value) => (): number => num(atStart(context, value) ?? 0)

export const turnsAtStart = (context: Context, value: Value): number => turnsOf(countOf(context, value)())
