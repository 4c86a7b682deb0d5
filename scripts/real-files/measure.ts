import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { SynthDef } from 'typecollider'
import { readScd, type ScdError } from 'typecollider/sclang'
import { controlsOf, structureOf } from '../help-examples/compare.ts'
import { defsIn, type Piece } from './cut.ts'
import { referencesFor, SEED } from './reference.ts'

/** What a running session would hold, such as `{ dirt: { numChannels: 2 } }`. */
export interface Globals {
  readonly [name: string]: number | Globals
}

/** A def that sclang builds, with ours or with the reason why we have none. */
export interface Result {
  readonly file: string
  readonly line: number
  readonly reference: SynthDef
  readonly ours?: SynthDef
  readonly cause?: string
}

export interface Measurement {
  readonly results: readonly Result[]
  /** How many `SynthDef(...)` expressions the files have. */
  readonly expressions: number
  /** For each expression that sclang was not given, the name that kept it back. */
  readonly screened: readonly string[]
}

function filesIn(folder: string, ending: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending) && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => {
      const bytes = readFileSync(join(folder, name))
      return { file: join(basename(folder), name), bytes, text: bytes.toString().replace(/\r\n?/g, '\n') }
    })
}

/** The source with each global written out as its number. */
function withGlobals(source: string, globals: Globals, prefix = '~'): string {
  return Object.entries(globals).reduce(
    (text, [name, value]) =>
      typeof value === 'number'
        ? text.replace(new RegExp(`${prefix}${name}\\b`, 'g'), `(${value})`)
        : withGlobals(text, value, `${prefix}${name}\\.`),
    source,
  )
}

const shapeOf = (def: SynthDef): string => `${controlsOf(def, true)} ${structureOf(def)}`
/** Alone, a def whose name is made from a variable of its file has "nil" in that place. */
const isNamedLike = (name: string, alone: string): boolean =>
  alone.includes('nil') ? alone.split('nil').every((part) => name.includes(part)) : name === alone
const reasonOf = (error: ScdError): string => error.message.split('\n')[0].replace(/^.*?:\d+:\d+: /, '')

/** Reads each `.scd` file below a folder whole, and looks in what it gives for each def that sclang builds. */
export function measure(folder: string, cache: string, globals: Globals): Measurement {
  const files = filesIn(folder, '.scd').map((file) => ({ ...file, pieces: defsIn(file.text) }))
  const classFiles = filesIn(folder, '.sc')
  const pieces = files.flatMap((file) => file.pieces)
  const references = referencesFor(
    pieces.map(({ text }) => withGlobals(text, globals)),
    classFiles.map(({ text }) => text),
    cache,
  )
  const classes = classFiles.map(({ file, bytes }) => ({ file, source: bytes }))
  const read = (source: string | Uint8Array, file: string) => readScd(source, { file, classes, globals })

  const results = files.flatMap(({ file, bytes, pieces: own }): Result[] => {
    const wanted = own.flatMap((piece) => {
      const reference = references[pieces.indexOf(piece)]
      return reference.kind === 'built' ? { piece, ...reference } : []
    })
    if (wanted.length === 0) return []
    const { defs, errors } = read(bytes, file)
    const errorIn = ({ firstLine, lastLine }: Piece) => errors.find(({ line }) => line >= firstLine && line <= lastLine)
    const alone = ({ text }: Piece) => read(`thisThread.randSeed = ${SEED}; ${text}`, file)
    // A file may use one name for many defs, so each of ours stands for one of sclang's, and equal ones pair first.
    const left = [...defs]
    const take = (suits: (def: SynthDef) => boolean): SynthDef | undefined => {
      const index = left.findIndex(suits)
      return index < 0 ? undefined : left.splice(index, 1)[0]
    }
    const equals = wanted.map(({ def }) => take((ours) => ours.name === def.name && shapeOf(ours) === shapeOf(def)))
    return wanted.map(({ piece, def, random }, i) => {
      const place = { file, line: piece.firstLine, reference: def }
      const ours = equals[i] ?? (errorIn(piece) ? undefined : take(({ name }) => isNamedLike(name, def.name)))
      // Within its file, a def draws other random numbers than it does straight after the seed.
      if (ours) return { ...place, ours: random ? (alone(piece).defs.at(-1) ?? ours) : ours }
      const [ownError] = alone(piece).errors
      if (ownError) return { ...place, cause: reasonOf(ownError) }
      const error = errorIn(piece) ?? errors[0]
      return { ...place, cause: `Only within its file: ${error ? reasonOf(error) : 'no def and no error.'}` }
    })
  })
  const screened = references.flatMap((reference) => (reference.kind === 'screened' ? reference.name : []))
  return { results, expressions: pieces.length, screened }
}
