// The pitch, level and length of one voice of an event. An array under a key is a chord, and shorter arrays wrap round.
import { wrapAt } from '@typecollider/common'
import type { PatternEvent } from '../context.ts'
import { badKey } from './event.ts'
import { overriderOf } from './keys.ts'
import { RestValue } from './rest.ts'
import { pitchesFor, Scale, scaleOf, type Tuning, tuningOf } from './scales.ts'

export const ofVoice = (value: unknown, voice: number): unknown =>
  Array.isArray(value) ? value[voice % value.length] : value

/** The number that `given`, the value of `key`, has for a voice. */
export function numberOf(event: PatternEvent, key: string, given: unknown, voice: number, otherwise: number): number {
  if (given === undefined) return otherwise
  const value = typeof given === 'number' ? given : ofVoice(given, voice)
  if (typeof value === 'number' && !Number.isNaN(value)) return value
  if (value instanceof RestValue) return value.value
  throw badKey(event, key, 'a number, an array of numbers or a Rest', given)
}

/** The keys of pitch in the order in which they are combined. */
const PITCH_ORDER = 'degree mtranspose note gtranspose root octave midinote ctranspose harmonic freq detune'.split(' ')

/** As in sclang, the chord that the earlier keys of pitch make wraps round as a whole against each later key. */
function pitchNumberOf(event: PatternEvent, key: string, given: unknown, voice: number, otherwise: number): number {
  let index = voice
  if (Array.isArray(given) && voice >= given.length) {
    const keys = PITCH_ORDER.filter((each) => event[each] !== undefined)
    const heard = keys.filter((each) => !overriderOf(each, keys))
    for (let end = heard.length; end > Math.max(0, heard.indexOf(key)); end--)
      index %= countVoices(event, heard.slice(0, end)) || 1
  }
  return numberOf(event, key, given, index, otherwise)
}

const retuned = new WeakMap<Tuning, WeakMap<Scale, Scale>>()

/** The event's scale. A plain array stays one, since `stepsPerOctave` and `octaveRatio` apply only to that. */
function scaleIn(event: PatternEvent): Scale | readonly number[] {
  const { scale = Scale.major.semitones, tuning: given } = event
  if (Array.isArray(scale) && !(scale.length > 0 && scale.every(Number.isFinite))) {
    throw badKey(event, 'scale', 'a Scale, its name or an array of numbers', scale)
  }
  if (given === undefined) return Array.isArray(scale) ? scale : scaleOf(scale)
  const tuning = tuningOf(given)
  if (Array.isArray(scale)) return Scale(scale, event.scale === undefined ? pitchesFor(scale) : undefined, tuning)
  const plain = scaleOf(scale)
  const known = retuned.get(tuning) ?? new WeakMap<Scale, Scale>()
  if (!known.has(plain)) retuned.set(tuning, known.set(plain, plain.tuned(tuning)))
  return known.get(plain) as Scale
}

const MAJOR = [...Scale.major.semitones]

const scaleOrMajor = (event: PatternEvent): Scale | readonly number[] =>
  event.scale === undefined && event.tuning === undefined ? MAJOR : scaleIn(event)

const stepsIn = (event: PatternEvent, scale: Scale | readonly number[], voice: number): number =>
  'tuning' in scale
    ? 12 * Math.log2(scale.tuning.octaveRatio)
    : numberOf(event, 'stepsPerOctave', event.stepsPerOctave, voice, 12)

/** Steps above the root. Each tenth by which a degree misses a whole number is a sharp or a flat. */
export function noteOf(event: PatternEvent, voice: number, scale = scaleOrMajor(event)): number {
  if (event.note !== undefined) return pitchNumberOf(event, 'note', event.note, voice, 0)
  const degree =
    pitchNumberOf(event, 'degree', event.degree, voice, 0) +
    pitchNumberOf(event, 'mtranspose', event.mtranspose, voice, 0)
  const whole = Math.round(degree)
  const pitches = 'tuning' in scale ? scale.semitones : scale
  const octaves = Math.floor(whole / pitches.length) + ((degree - whole) * 10) / 12
  return wrapAt(pitches, whole) + octaves * stepsIn(event, scale, voice)
}

/** The key `midinote`, given or worked out. `ctranspose`, `harmonic` and `detune` come after it. */
export function midinoteOf(event: PatternEvent, voice: number): number {
  if (event.midinote !== undefined) return pitchNumberOf(event, 'midinote', event.midinote, voice, 0)
  const scale = scaleOrMajor(event)
  const steps =
    noteOf(event, voice, scale) +
    pitchNumberOf(event, 'gtranspose', event.gtranspose, voice, 0) +
    pitchNumberOf(event, 'root', event.root, voice, 0)
  const ratio =
    'tuning' in scale ? scale.tuning.octaveRatio : numberOf(event, 'octaveRatio', event.octaveRatio, voice, 2)
  const octaves = pitchNumberOf(event, 'octave', event.octave, voice, 5) - 5
  return 60 + ((steps * 12) / stepsIn(event, scale, voice) + octaves * 12) * Math.log2(ratio)
}

export function freqOf(event: PatternEvent, voice: number): number {
  const detune = pitchNumberOf(event, 'detune', event.detune, voice, 0)
  if (event.freq !== undefined) return pitchNumberOf(event, 'freq', event.freq, voice, 0) + detune
  const midinote = midinoteOf(event, voice) + pitchNumberOf(event, 'ctranspose', event.ctranspose, voice, 0)
  return 440 * 2 ** ((midinote - 69) / 12) * pitchNumberOf(event, 'harmonic', event.harmonic, voice, 1) + detune
}

export function ampOf(event: PatternEvent, voice: number): number {
  if (event.amp !== undefined) return numberOf(event, 'amp', event.amp, voice, 0)
  return 10 ** (numberOf(event, 'db', event.db, voice, -20) / 20)
}

/** The beats for which the gate stays open. */
export function sustainOf(event: PatternEvent, voice: number): number {
  if (event.sustain !== undefined) return numberOf(event, 'sustain', event.sustain, voice, 0)
  return (
    numberOf(event, 'dur', event.dur, voice, 1) *
    numberOf(event, 'legato', event.legato, voice, 0.8) *
    numberOf(event, 'stretch', event.stretch, voice, 1)
  )
}

/** The beats by which `strum` puts off one of `count` voices. A negative strum begins with the last. */
function strumOf(event: PatternEvent, voice: number, count: number): number {
  const strum = numberOf(event, 'strum', event.strum, 0, 0)
  return strum < 0 ? (voice + 1 - count) * strum : voice * strum
}

/** The beats from the start of a voice to its release. */
export const heldFor = (event: PatternEvent, voice: number, count: number): number =>
  Math.max(0, sustainOf(event, voice) - (event.strumEndsTogether ? strumOf(event, voice, count) : 0))

/** The beats from the event's time to the start of a voice. */
export const offsetOf = (event: PatternEvent, voice: number, count: number): number =>
  numberOf(event, 'timingOffset', event.timingOffset, voice, 0) + strumOf(event, voice, count)

export const lagOf = (event: PatternEvent, voice: number): number => numberOf(event, 'lag', event.lag, voice, 0)

/** The size of the largest chord under these keys. An empty array is a chord of no notes. */
export function countVoices(event: PatternEvent, keys: readonly string[]): number {
  let count = 1
  for (const key of keys) {
    const value = event[key]
    if (!Array.isArray(value)) continue
    if (value.length === 0) return 0
    count = Math.max(count, value.length)
  }
  return count
}

/** Whether a chord has a `Rest` in the place of this voice. */
export function voiceRests(event: PatternEvent, keys: readonly string[], voice: number): boolean {
  for (const key of keys) if (ofVoice(event[key], voice) instanceof RestValue) return true
  return false
}
