import { type Caller, describeValue, isPlainObject, onBehalfOf, TypeColliderError } from '@typecollider/common'
import {
  checkRenderOptions,
  loadInput,
  RENDER_OPTIONS,
  type RenderJob,
  type RenderOptions,
  Score,
  scoreFor,
} from '@typecollider/engines'
import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import { checkDef, type SynthValues } from '@typecollider/host'
import type { Mixer, MixOptions, PieceSource, RenderPieceOptions } from '@typecollider/studio'
import { pieceJob } from './piece-job.ts'

/** `D` is inferred as `unknown` for a def of the plain type `SynthDef`, which may have any controls. */
export type ValuesOf<D> =
  D extends SynthDef<infer C> ? SynthValues<C> : unknown extends D ? SynthValues<ControlDeclarations> : never

/** One synth of `def`, or a score, with the options of its render. */
export type BatchJob<D = SynthDef> = RenderOptions &
  (
    | { readonly def: D & SynthDef; readonly controls?: NoInfer<ValuesOf<D>>; readonly score?: undefined }
    | { readonly score: Score; readonly def?: undefined; readonly controls?: undefined }
  )

/** A pattern or a piece, with the options of `renderPiece`. */
export interface PatternJob extends RenderPieceOptions {
  readonly pattern: PieceSource
  readonly def?: undefined
  readonly controls?: undefined
}

/** A mixer, with the options of its `render`. */
export interface MixerJob extends MixOptions {
  readonly mixer: Mixer
  readonly def?: undefined
  readonly controls?: undefined
}

/** A job of any kind. `D` is the type of its def, if it has one. */
export type AnyJob<D = SynthDef> = BatchJob<D> | PatternJob | MixerJob

const KINDS = ['def', 'score', 'pattern', 'mixer'] as const

/** A job as it was given, before anything about it is known. */
export type GivenJob = Partial<RenderOptions> & {
  readonly [Key in (typeof KINDS)[number] | 'controls' | 'bpm']?: unknown
}

const badArgument = (message: string): TypeColliderError => new TypeColliderError('bad-argument', message)

/** The kind of the job, unless it has none or several. */
function kindOf(job: GivenJob): (typeof KINDS)[number] | undefined {
  const kinds = KINDS.filter((kind) => job?.[kind] !== undefined)
  return kinds.length === 1 ? kinds[0] : undefined
}

/** What to write in place of something that is commonly taken for a job. */
function remedyFor(given: unknown): string {
  if (Array.isArray(given)) return ' It is an array. Make one list of all jobs, as flatMap does.'
  return isPlainObject(given) && 'piece' in given ? ' A piece goes under the key pattern.' : ''
}

/** Told by its members, so that a batch without a mixer need not load the class. */
export const isMixer = (value: unknown): value is Mixer =>
  typeof (value as Mixer)?.job === 'function' && 'tracks' in (value as Mixer)

function defJob(name: string, def: unknown, controls: unknown, options: RenderOptions): Promise<RenderJob> {
  checkDef(name, def)
  const { controls: declared } = def as SynthDef
  const misplaced = Object.keys(options).find(
    (key) => !RENDER_OPTIONS.includes(key) && declared.some((each) => each.name === key),
  )
  if (misplaced !== undefined) {
    const message = `${name} has no option "${misplaced}". Give the controls of its def as controls: { ${misplaced}: ... }.`
    throw new TypeColliderError('unknown-option', message)
  }
  checkRenderOptions(options, ['def', 'controls'])
  const score = scoreFor(options)
  score.synth(def as SynthDef, controls as ValuesOf<SynthDef>)
  return score.job(options)
}

/**
 * The plain data that the job's own single render would run. `name` begins the messages of errors, and `drawSeed` is
 * asked for the seed of a piece that has none.
 */
export async function renderJobOf(
  given: GivenJob,
  name: string,
  caller: Caller,
  drawSeed?: () => number,
): Promise<RenderJob> {
  const kind = kindOf(given)
  if (kind === undefined)
    throw badArgument(`${name} must be an object with one of def, score, pattern and mixer.${remedyFor(given)}`)
  const { def, controls, score, pattern, mixer, ...rest } = loadInput ? await loadInput(given) : given
  const options = rest as RenderOptions
  if (kind === 'def') return onBehalfOf(caller, () => defJob(name, def, controls, options))
  if (controls !== undefined) throw badArgument(`${name} has controls but no def. Set them in the ${kind}.`)

  let job: RenderJob
  if (kind === 'pattern') job = await pieceJob(name, pattern as PieceSource, options, drawSeed)
  else if (score instanceof Score) job = await score.job(options)
  else if (isMixer(mixer)) job = await mixer.job(options)
  else {
    const wanted = kind === 'score' ? 'Score' : 'Mixer'
    throw badArgument(`${name}: ${kind} must be a ${wanted}, but got ${describeValue(given[kind])}.`)
  }
  return { ...job, location: caller.location }
}
