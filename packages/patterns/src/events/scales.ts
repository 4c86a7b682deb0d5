import {
  describeValue,
  didYouMean,
  printedItems,
  printedLine,
  printedNumber,
  printsAsLine,
  TypeColliderError,
  wrapAt,
} from '@typecollider/common'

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
} as const

type NamesIn<Text, Found = never> = Text extends `${infer Name}:${string} ${infer Others}`
  ? NamesIn<Others, Found | Trimmed<Name>>
  : Text extends `${infer Name}:${string}`
    ? Found | Trimmed<Name>
    : Found
type Trimmed<Text> = Text extends ` ${infer Word}` ? Trimmed<Word> : Text

/** The name of a scale, such as `'dorian'`. */
export type ScaleName = NamesIn<(typeof DEGREES)[12 | 24]>
/** The name of a tuning, such as `'just'`. */
export type TuningName = `et${12 | 19 | 22 | 24 | 31 | 41 | 53}` | 'just' | 'pythagorean'

const refuse = (message: string): TypeColliderError => new TypeColliderError('bad-argument', message)

function numbersOf(owner: string, list: unknown): readonly number[] {
  if (Array.isArray(list) && list.length > 0 && list.every(Number.isFinite)) return Object.freeze([...list])
  throw refuse(`${owner} takes an array of one or more numbers, but got ${describeValue(list)}.`)
}

/** All the pitches of an octave. `Tuning(...)` makes one. */
export class TuningValue {
  /** How far each pitch lies above the first, in equal-tempered semitones. */
  readonly semitones: readonly number[]
  /** The ratio of frequencies after which the pitches repeat. */
  readonly octaveRatio: number

  /** @internal */
  constructor(semitones: readonly number[], octaveRatio: number) {
    this.semitones = numbersOf('Tuning', semitones)
    this.octaveRatio = octaveRatio
    if (!(Number.isFinite(octaveRatio) && octaveRatio > 1)) {
      throw refuse(`The octaveRatio of a tuning is a number above 1, but got ${describeValue(octaveRatio)}.`)
    }
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(TuningValue)

  /** @internal */
  printed(): string {
    return printedLine(
      'Tuning',
      `semitones [${printedItems(this.semitones, printedNumber)}]`,
      this.octaveRatio !== 2 && `octaveRatio ${printedNumber(this.octaveRatio)}`,
    )
  }
}

/** Some of the pitches of a tuning. `Scale(...)` makes one. */
export class ScaleValue {
  /** Which pitches of the tuning it has, counted from 0. */
  readonly degrees: readonly number[]
  readonly tuning: Tuning
  /** How far each degree lies above the root, in equal-tempered semitones. */
  readonly semitones: readonly number[]

  /** @internal */
  constructor(degrees: readonly number[], tuning: Tuning) {
    this.degrees = numbersOf('Scale', degrees)
    this.tuning = tuning
    this.semitones = Object.freeze(degrees.map((degree) => wrapAt(tuning.semitones, Math.trunc(degree))))
  }

  /** The same degrees in another tuning, which must have as many pitches as the present one. */
  tuned(tuning: Tuning | TuningName): Scale {
    return Scale(this.degrees, this.tuning.semitones.length, tuning)
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(ScaleValue)

  /** @internal */
  printed(): string {
    const { degrees, semitones, tuning } = this
    const isTuned = semitones.some((semitone, i) => semitone !== degrees[i])
    return printedLine(
      'Scale',
      `degrees [${printedItems(degrees, printedNumber)}] of ${tuning.semitones.length}`,
      isTuned && `semitones [${printedItems(semitones, printedNumber)}]`,
    )
  }
}

export type Tuning = TuningValue
export type Scale = ScaleValue

function equalSteps(pitchesPerOctave = 12): Tuning {
  if (!Number.isInteger(pitchesPerOctave) || pitchesPerOctave < 1 || pitchesPerOctave > 100_000) {
    throw refuse(`An octave has from 1 to 100000 pitches, but got ${describeValue(pitchesPerOctave)}.`)
  }
  const semitones = Array.from({ length: pitchesPerOctave }, (_, i) => (i * 12) / pitchesPerOctave)
  return new TuningValue(semitones, 2)
}

const ofRatios = (...ratios: number[]): Tuning =>
  new TuningValue(
    ratios.map((ratio) => 12 * Math.log2(ratio)),
    2,
  )

export const TUNINGS: ReadonlyMap<string, Tuning> = new Map([
  ...[12, 19, 22, 24, 31, 41, 53].map((count) => [`et${count}`, equalSteps(count)] as const),
  ['just', ofRatios(1, 16 / 15, 9 / 8, 6 / 5, 5 / 4, 4 / 3, 45 / 32, 3 / 2, 8 / 5, 5 / 3, 9 / 5, 15 / 8)],
  [
    'pythagorean',
    ofRatios(1, 256 / 243, 9 / 8, 32 / 27, 81 / 64, 4 / 3, 729 / 512, 3 / 2, 128 / 81, 27 / 16, 16 / 9, 243 / 128),
  ],
])

export const SCALES: ReadonlyMap<string, Scale> = new Map(
  Object.entries(DEGREES).flatMap(([pitches, text]) =>
    text.split(/\s+/).map((word) => {
      const [name, digits] = word.split(':')
      const degrees = [...digits].map((digit) => Number.parseInt(digit, 36))
      return [name, new ScaleValue(degrees, tuningOf(`et${pitches}`))] as const
    }),
  ),
)

function named<T>(kind: string, table: ReadonlyMap<string, T>, name: unknown): T {
  const found = table.get(name as string)
  if (found) return found
  const hint = typeof name === 'string' ? didYouMean(name, [...table.keys()]) : ''
  throw refuse(`There is no ${kind} ${describeValue(name)}.${hint}`)
}

export function tuningOf(value: unknown): Tuning {
  return value instanceof TuningValue ? value : named('tuning', TUNINGS, value)
}

export const scaleOf = (value: unknown): Scale => (value instanceof ScaleValue ? value : named('scale', SCALES, value))

/** The smallest of the usual numbers of pitches in an octave that has room for these degrees. */
export const pitchesFor = (degrees: readonly number[]): number =>
  [12, 19, 24, 53].find((count) => degrees.every((degree) => degree <= count)) ?? 128

/** The named tunings, such as `Tuning.just`. `Tuning(semitones)` makes one of your own, and `Tuning.et(n)` an equal one. */
export const Tuning: ((semitones: readonly number[], octaveRatio?: number) => Tuning) & {
  readonly et: (pitchesPerOctave?: number) => Tuning
} & { readonly [Name in TuningName]: Tuning } = Object.assign(
  (semitones: readonly number[], octaveRatio = 2) => new TuningValue(semitones, octaveRatio),
  { et: equalSteps },
  Object.fromEntries(TUNINGS) as Record<TuningName, Tuning>,
)

function newScale(degrees: readonly number[], pitchesPerOctave?: number, tuning?: Tuning | TuningName): Scale {
  const pitches =
    tuning === undefined ? equalSteps(pitchesPerOctave ?? pitchesFor(numbersOf('Scale', degrees))) : tuningOf(tuning)
  const { length } = pitches.semitones
  if (length === (pitchesPerOctave ?? length)) return new ScaleValue(degrees, pitches)
  throw refuse(`The scale has ${pitchesPerOctave} pitches in an octave, but its tuning has ${length}.`)
}

/** The named scales, such as `Scale.dorian`. `Scale(degrees)` makes one of your own. */
export const Scale: ((degrees: readonly number[], pitchesPerOctave?: number, tuning?: Tuning | TuningName) => Scale) & {
  readonly [Name in ScaleName]: Scale
} = Object.assign(newScale, Object.fromEntries(SCALES) as Record<ScaleName, Scale>)
