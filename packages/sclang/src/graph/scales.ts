import { mistake, unsupported } from '../error.ts'
import { mul, randomBelow, unaryOp } from '../library/arithmetic.ts'
import { arrayOf, describe, expanded, num, wrapAt } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { type ClassValue, Instance, int, type Value } from '../runtime/values.ts'
import { table } from './pseudo-ugens.ts'

/** The degrees of each scale, one digit of base 36 each, by the number of pitches in its octave. */
const DEGREES = {
  12: `aeolian:023578a ahirbhairav:014579a augmented:03478b augmented2:014589 bartok:024578a bhairav:014578b
  chinese:0467b chromatic:0123456789ab diminished:0134679a diminished2:0235689b dorian:023579a egyptian:0257a
  enigmatic:01468ab gong:02479 harmonicMajor:024578b harmonicMinor:023578b hexAeolian:03578a hexDorian:02357a
  hexMajor6:024579 hexMajor7:02479b hexPhrygian:01358a hexSus:02579a hindu:024578a hirajoshi:02378
  hungarianMinor:023678b indian:0457a ionian:024579b iwato:0156a jiao:0358a kumoi:02379 leadingWhole:02468ab
  locrian:013568a locrianMajor:024568a lydian:024679b lydianMinor:024678a major:024579b majorPentatonic:02479
  marva:014679b melodicMajor:024578a melodicMinor:023579b melodicMinorDesc:023578a minor:023578a
  minorPentatonic:0357a mixolydian:024579a neapolitanMajor:013579b neapolitanMinor:013578b pelog:01378
  phrygian:013578a prometheus:0246b purvi:014678b ritusen:02579 romanianMinor:023679a scriabin:01479 shang:0257a
  spanish:014578a superLocrian:013468a todi:013678b whole:02468a yu:0357a zhi:02579`,
  24: `ajam:048aeim atharKurd:026cegm bastanikar:037adfl bayati:036aegk chromatic24:0123456789abcdefghijklmn
  farahfaza:046aegk hijaz:028aehk hijazDesc:028aegk hijazKar:028aegm husseini:036aehl huzam:0379fhl iraq:037adhl
  jiharkah:048aeil karjighar:036acik kijazKarKurd:028aegm kurd:026aegk mahur:047aeim murassah:046acik
  mustar:057bdhl nahawand:046aegm nahawandDesc:046aegk nairuz:047aehk nawaAthar:046cegm nikriz:046ceik
  rast:047aeil rastDesc:047aeik saba:0368cgk shawqAfza:048aegm sikah:037behl sikahDesc:037bdhl suznak:047aegm
  ushaqMashri:046aehl yakah:047aeil yakahDesc:047aeik zamzam:0268egk zanjaran:028aeik`,
}

const NAMED = Object.entries(DEGREES).flatMap(([pitches, text]) =>
  text.split(/\s+/).map((word) => {
    const [name, digits] = word.split(':')
    return { name, pitches: Number(pitches), degrees: [...digits].map((digit) => int(Number.parseInt(digit, 36))) }
  }),
)

const equalSteps = (count: number): number[] => fill(count, (i) => (i * 12) / count)
const ofRatios = (...ratios: number[]): number[] => ratios.map((ratio) => 12 * Math.log2(ratio))

const TUNING_STEPS = new Map<Value, () => number[]>([
  ...[12, 19, 22, 24, 31, 41, 53].map((count) => [`et${count}`, () => equalSteps(count)] as const),
  ['just', () => ofRatios(1, 16 / 15, 9 / 8, 6 / 5, 5 / 4, 4 / 3, 45 / 32, 3 / 2, 8 / 5, 5 / 3, 9 / 5, 15 / 8)],
  [
    'pythagorean',
    () =>
      ofRatios(1, 256 / 243, 9 / 8, 32 / 27, 81 / 64, 4 / 3, 729 / 512, 3 / 2, 128 / 81, 27 / 16, 16 / 9, 243 / 128),
  ],
])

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
    'et pitchesPerOctave=12': (_, count) => new Pitches(equalSteps(num(count))),
  }),
}
