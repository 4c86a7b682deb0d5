import { wrapAt } from '@typecollider/common'
import { SCALES, TUNINGS } from '@typecollider/patterns'
import { mistake, unsupported } from '../error.ts'
import { mul, randomBelow, unaryOp } from '../library/arithmetic.ts'
import { arrayOf, describe, expanded, num } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { type ClassValue, Instance, int, type Value } from '../runtime/values.ts'
import { table } from './pseudo-ugens.ts'

const NAMED = [...SCALES].map(([name, { degrees, tuning }]) => ({
  name,
  pitches: tuning.semitones.length,
  degrees: degrees.map((degree) => int(degree)),
}))

const equalSteps = (count: number): number[] => fill(count, (i) => (i * 12) / count)

const TUNING_STEPS = new Map<Value, () => number[]>(
  [...TUNINGS].map(([name, { semitones }]) => [name, () => [...semitones]]),
)

/** A Scale or a Tuning: some of the pitches of an octave, or all of them. */
class Pitches extends Instance {
  readonly className: string
  readonly degrees: Value[]
  readonly tuning: number[]

  constructor(tuning: number[], degrees?: Value[]) {
    super()
    this.className = degrees === undefined ? 'Tuning' : 'Scale'
    this.tuning = tuning
    this.degrees = degrees ?? tuning.map((_, i) => int(i))
  }

  get semitones(): number[] {
    return this.degrees.map((degree) => wrapAt(this.tuning, Math.trunc(num(degree))))
  }
}

function stepsOf(tuning: Value): number[] {
  const steps = tuning instanceof Pitches ? tuning.semitones : TUNING_STEPS.get(tuning)?.()
  if (steps !== undefined) return steps
  throw unsupported(
    `This compiler has no tuning for ${describe(tuning)}. It has ${[...TUNING_STEPS.keys()].join(', ')}.`,
  )
}

function scaleOf(degrees: Value[], pitches: number, tuning: Value): Pitches {
  const steps = tuning === null ? equalSteps(pitches) : stepsOf(tuning)
  if (steps.length === pitches) return new Pitches(steps, degrees)
  throw mistake(`The scale has ${pitches} pitches in an octave, but its tuning has ${steps.length}.`)
}

function named(name: Value, tuning: Value = null): Value {
  const found = NAMED.find((each) => each.name === name)
  if (found === undefined) throw unsupported(`This compiler has no scale for ${describe(name)}. Write out its degrees.`)
  return scaleOf(found.degrees, found.pitches, tuning)
}

const ratioOf = ({ semitones }: Pitches, degree: Value, octave: Value): Value =>
  expanded([degree, octave], (each, above) => {
    const index = Math.floor(num(each))
    return 2 ** (wrapAt(semitones, index) / 12 + num(above) + Math.floor(index / semitones.length))
  })

export const PITCHES = methods<Pitches>({
  semitones: (self) => self.semitones,
  degrees: (self) => self.degrees.slice(),
  tuning: (self) => new Pitches(self.tuning),
  ratios: (self) => unaryOp('midiratio', self.semitones),
  cents: (self) => mul(self.semitones, 100),
  size: (self) => int(self.degrees.length),
  stepsPerOctave: () => 12,
  octaveRatio: () => 2,
  pitchesPerOctave: (self) => int(self.tuning.length),
  'at|wrapAt index': (self, index) => send(self.semitones, 'wrapAt', index),
  'as class': (self, kind) => send(self.semitones, 'as', kind),
  'degreeToRatio degree octave=0': ratioOf,
  'degreeToFreq degree rootFreq octave': (self, degree, root, octave) => mul(ratioOf(self, degree, octave), root),
})

export const SCALE_CLASSES = {
  Scale: table({
    ...Object.fromEntries(NAMED.map(({ name }) => [`${name} tuning`, (tuning: Value) => named(name, tuning)])),
    'at|newFromKey key tuning': named,
    'new degrees pitchesPerOctave tuning name': (degrees, pitches, tuning) => {
      const highest = num(send(arrayOf(degrees), 'maxItem'))
      const guess = [12, 19, 24, 53].find((count) => count >= highest) ?? 128
      return scaleOf(arrayOf(degrees), num(pitches ?? guess), tuning)
    },
    'choose size=7 pitchesPerOctave=12': (size, count) => {
      const fitting = NAMED.filter(({ degrees, pitches }) => degrees.length === num(size) && pitches === num(count))
      return named(fitting[randomBelow(fitting.length)]?.name ?? null)
    },
  }),
  Tuning: methods<ClassValue>({
    ...Object.fromEntries([...TUNING_STEPS].map(([name, steps]) => [name, () => new Pitches(steps())])),
    'at key': (_, name) => new Pitches(stepsOf(name)),
    'new tuning octaveRatio=2.0 name': (_, semitones, octave) => {
      if (num(octave) === 2) return new Pitches(arrayOf(semitones).map(num))
      throw unsupported('A tuning has only an octave of 2 here.')
    },
    'et pitchesPerOctave=12': (_, count) => new Pitches(equalSteps(num(count))),
  }),
}
