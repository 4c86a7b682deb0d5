import { didYouMean, onWarning, TypeColliderError } from '@typecollider/common'
import { checkRenderOptions, type RenderOptions, undoAtExit } from '@typecollider/engines'
import type { SynthDef } from '@typecollider/ge-core'
import { checkPieceOptions, type Piece } from '@typecollider/patterns'
import { soundFormatOf } from '@typecollider/sound-files'
import { type BatchResult, runBatch } from '../../batch.ts'
import { type GivenJob, renderJobOf } from '../../job.ts'
import { type BatchOptions, checkBatchOptions } from '../../options.ts'
import { PathOwners } from '../paths.ts'
import { type Axis, axisOf, badSweep, MOST_FILES, pointAt } from './axis.ts'
import { SweepSummary } from './summary.ts'
import { type Template, templateOf } from './template.ts'

/** What the command line asks for. The messages of errors speak of its flags. */
export interface Sweep {
  readonly sound: { readonly name: string } & ({ readonly def: SynthDef } | { readonly piece: Piece })
  /** Each is `name=values`. */
  readonly axes: readonly string[]
  /** The controls that all jobs share. */
  readonly controls?: Readonly<Record<string, number | readonly number[]>>
  /** The options that all jobs share, where `path` and `plot` are templates. */
  readonly options: Partial<RenderOptions> & { readonly path: string; readonly bpm?: number }
}

const OWNER = 'render'
const NO_CALLER = { stack: { stack: '' }, location: undefined }

const controlOf = ({ sound }: Sweep, name: string) =>
  'def' in sound ? sound.def.controls.find((control) => control.name === name) : undefined

function checkNames(sweep: Sweep, axes: readonly Axis[]): void {
  const { sound, controls = {}, options } = sweep
  const ofRender = 'def' in sound ? ['seed', 'duration'] : ['seed', 'duration', 'bpm']
  const known = new Set([...('def' in sound ? sound.def.controls.map(({ name }) => name) : []), ...ofRender])
  for (const [i, { name }] of axes.entries()) {
    const control = controlOf(sweep, name)
    if (!known.has(name)) {
      const choices = ` You can sweep ${[...known].join(', ')}`
      const hint =
        'def' in sound
          ? didYouMean(name, known) || `${choices}.`
          : `${choices} of a piece, or the controls of one def that you name with --def.`
      throw badSweep(`--sweep: ${sound.name} has no ${name} to sweep.${hint}`)
    }
    if (axes.findIndex((other) => other.name === name) < i)
      throw badSweep(`--sweep has ${name} twice. Give all its values at once, with commas between them.`)
    if (control && control.defaults.length > 1)
      throw badSweep(`--sweep: ${name} is an array control, and a sweep gives one number at a time.`)
    if (control ? Object.hasOwn(controls, name) : options[name as 'seed'] !== undefined)
      throw badSweep(`${name} is swept, and also given with ${control ? '--set' : `--${name}`}. Leave one out.`)
  }
}

/** Refuses a template that gives two jobs the same file, as `{a}{b}` does for 1 and 11. */
function checkPathsDiffer(flag: string, template: Template, axes: readonly Axis[], total: number): void {
  const owners = new PathOwners(OWNER)
  const describe = (index: number): string => [...pointAt(axes, index)].map((pair) => pair.join('=')).join(' ')
  try {
    for (let index = 0; index < total; index++) {
      const path = template(pointAt(axes, index), index)
      const owner = owners.ownerOf(path, index)
      if (owner === index) continue
      const message =
        describe(owner) === describe(index)
          ? `The sweep has ${describe(index)} twice, and both would write ${path}. Give each value once, or put {#} in ${flag}.`
          : `${describe(owner)} and ${describe(index)} would both write ${path}. Set the names in ${flag} apart, as in {a}_{b}.`
      throw new TypeColliderError('duplicate-path', message)
    }
  } finally {
    owners.close()
  }
}

/**
 * Renders one file for each combination of the values. A mistake that all jobs share is thrown before the first.
 * `onInterrupt` is called if the program ends in the middle, as by Ctrl-C.
 */
export async function renderSweep(
  sweep: Sweep,
  batch: BatchOptions,
  onInterrupt?: (done: number, total: number) => void,
): Promise<SweepSummary> {
  const { sound, options } = sweep
  checkBatchOptions(OWNER, batch)
  const axes = sweep.axes.map(axisOf)
  checkNames(sweep, axes)
  const total = axes.reduce((product, { length }) => product * length, 1)
  if (total > MOST_FILES)
    throw badSweep(`The sweep has ${total} files, but the most is ${MOST_FILES}. Render it in parts.`)
  const pathOf = templateOf('-o', options.path, axes)
  const plotOf = options.plot === undefined ? undefined : templateOf('--plot', options.plot, axes)
  const controlNames = new Set(axes.map(({ name }) => name).filter((name) => controlOf(sweep, name)))

  function jobAt(index: number): GivenJob & { readonly path: string } {
    const point = pointAt(axes, index)
    const valuesOf = (isControl: boolean) =>
      Object.fromEntries([...point].filter(([name]) => controlNames.has(name) === isControl))
    const what =
      'def' in sound ? { def: sound.def, controls: { ...sweep.controls, ...valuesOf(true) } } : { pattern: sound.piece }
    return {
      ...what,
      ...options,
      ...valuesOf(false),
      path: pathOf(point, index),
      plot: plotOf?.(point, index),
      warn: false,
    }
  }
  function* jobs(): Generator<GivenJob> {
    for (let index = 0; index < total; index++) yield jobAt(index)
  }

  for (const axis of axes.filter(({ name }) => !controlNames.has(name))) {
    for (let i = 0; i < axis.length; i++) {
      if (axis.name === 'duration') checkRenderOptions({ duration: axis.at(i) })
      else checkPieceOptions(OWNER, { [axis.name]: axis.at(i) })
    }
  }
  const first = jobAt(0)
  if (/\.(osc|midi?)$/i.test(first.path))
    throw badSweep(`A sweep writes sound files, but ${first.path} would be a score. End -o in .wav, .aiff or .flac.`)
  soundFormatOf(first.path, options.sampleFormat)
  checkPathsDiffer('-o', pathOf, axes, total)
  if (plotOf) checkPathsDiffer('--plot', plotOf, axes, total)

  const summary = new SweepSummary()
  const stopHearing = onWarning((warning) => summary.hear(warning))
  const stopWatching = undoAtExit(() => onInterrupt?.(summary.rendered + summary.skipped, total))
  try {
    if ('def' in sound) {
      if (first.duration === undefined)
        throw badSweep(`${sound.name} is a def, which has no length of its own. Give --duration <seconds>.`)
      await renderJobOf(first, OWNER, NO_CALLER)
    }
    for await (const result of runBatch({
      owner: OWNER,
      caller: NO_CALLER,
      jobs: jobs(),
      options: { ...batch, total },
    }))
      summary.add(result as BatchResult<{ readonly path: string }>)
  } finally {
    stopHearing()
    stopWatching()
  }
  return summary
}
