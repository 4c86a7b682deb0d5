import { countVoices, DERIVED, SCLANG_DEFAULTS, ScaleValue, TuningValue } from '@typecollider/patterns'
import { mistake } from '../error.ts'
import { describe, num, resultOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { run } from '../runtime/state.ts'
import { classOf, Dict, Func, Instance, int, isNumber, type Value } from '../runtime/values.ts'
import { withoutRest } from './values.ts'

/** What stands under a key, with its functions called and its rests taken for their numbers. */
export function settled(value: Value): Value {
  const result = withoutRest(resultOf(withoutRest(value)))
  return Array.isArray(result) ? result.map(settled) : result
}

function scaleOf(scale: Value): unknown {
  if (!(scale instanceof Instance)) return numbersOf('scale', scale)
  const semitones = (send(scale, 'semitones') as Value[]).map(num)
  return new ScaleValue([...semitones.keys()], new TuningValue(semitones, num(send(scale, 'octaveRatio'))))
}

export function numbersOf(key: string, value: Value): unknown {
  if (Array.isArray(value)) return value.map((item) => numbersOf(key, item))
  if (isNumber(value)) return Number(value)
  throw mistake(`The key ${key} of an event takes numbers, but got ${describe(value)}.`)
}

/** A symbol, or a bus for a control to follow, is the result of any arithmetic on it. */
const passesThrough = (value: Value): boolean => typeof value === 'string' || classOf(value) === 'BusMapping'

/** The keys of the event that is the current environment, as the patterns package reads them. */
function derived(name: string, keys: readonly string[]): Value {
  const event = run.environment
  const values = keys.map((key) => [key, settled(event.get(key))] as const)
  const present = values.filter(([, value]) => value !== null)
  const [, symbols] = present.find(([, value]) => [value].flat().some(passesThrough)) ?? []
  if (symbols !== undefined && passesThrough(symbols)) return symbols
  const numbers = Object.fromEntries(
    present.map(([key, value]) => {
      if (key === 'scale') return [key, scaleOf(value)]
      return [key, numbersOf(key, Array.isArray(value) ? value.map((x) => (passesThrough(x) ? 0 : x)) : value)]
    }),
  )
  const chordKeys = Object.keys(numbers).filter((key) => key !== 'scale')
  const read = (voice: number): Value => {
    const symbol = Array.isArray(symbols) ? symbols[voice % symbols.length] : null
    return passesThrough(symbol) ? symbol : (DERIVED.get(name)?.read(numbers, voice, 1) as number)
  }
  if (!chordKeys.some((key) => Array.isArray(numbers[key]))) return read(0)
  return Array.from({ length: countVoices(numbers, chordKeys) }, (_, voice) => read(voice))
}

/** A key whose default is a function of other keys. */
const formula = (name: string, keys: string): Func => new Func(() => derived(name, keys.split(' ')))

const WHOLE = new Set(['degree', 'mtranspose', 'out', 'velocity', 'timingOffset'])

const DEFAULTS = new Map<Value, Value>([
  ...Object.entries(SCLANG_DEFAULTS).map(([key, value]): [Value, Value] => [key, WHOLE.has(key) ? int(value) : value]),
  ...Object.entries<Value>({
    type: 'note',
    instrument: 'default',
    addAction: 0n,
    bufnum: 0n,
    strumEndsTogether: false,
    note: formula('note', 'degree mtranspose scale stepsPerOctave'),
    midinote: formula('midinote', 'note gtranspose root octave scale stepsPerOctave octaveRatio'),
    freq: formula('freq', 'midinote ctranspose harmonic'),
    detunedFreq: formula('freq', 'freq detune'),
    amp: formula('amp', 'db'),
    sustain: formula('sustain', 'dur legato stretch'),
  }),
])

export const defaultOf = (key: Value): Value =>
  key === 'scale' ? [0n, 2n, 4n, 5n, 7n, 9n, 11n] : (DEFAULTS.get(key) ?? null)

/** `Event.default`, and any event that is played: a key that it lacks has sclang's default. */
export class EventWithDefaults extends Dict {
  override get(key: Value): Value {
    return super.get(key) ?? defaultOf(key)
  }

  /** The value that the event itself has. */
  own(key: Value): Value {
    return super.get(key)
  }
}
