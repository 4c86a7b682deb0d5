import { checkOptions, checkPath, TypeColliderError } from '@typecollider/common'
import {
  checkRenderOptions,
  loadInput,
  RENDER_OPTIONS,
  type Rendered,
  type RenderJob,
  type RenderOptions,
  type Score,
  scoreFor,
  writeFileAtomic,
} from '@typecollider/engines'
import type { SynthDef } from '@typecollider/ge-core'
import { checkPieceOptions, type Piece, type PieceOptions, recordMidi, TempoClock } from '@typecollider/patterns'
import type { ExplainSilence } from './silence.ts'
import { optionsFor, type PieceSource, requirePiece, setUp } from './start.ts'
import { secondsWithTail } from './tail-length.ts'

export interface RenderPieceOptions extends Omit<RenderOptions, 'duration'>, PieceOptions {
  /** The length of the sound in seconds. Without it, the piece is rendered to its end and until it has died away. */
  readonly duration?: number
}

export type SavePieceOptions = Pick<RenderPieceOptions, 'bpm' | 'seed' | 'duration' | 'sampleRate' | 'engine'>

/** The longest tail, in seconds. */
const MAX_TAIL = 60
/** The seconds of a piece that are looked through for its defs and its mistakes. */
const SURVEYED_SECONDS = 600

/** A score on which a piece has been set up. */
interface ScoredPiece {
  readonly score: Score
  /** Those of the render, with the piece's seed. If the piece's end is to be found, `duration` is the limit. */
  readonly options: RenderOptions
  /** In seconds: the end of the piece, if no duration was given. */
  readonly tailFrom?: number
  readonly explainSilence: ExplainSilence
}

async function scoreOf(
  name: string,
  music: Piece,
  given: RenderPieceOptions,
  beforeSetUp?: (clock: TempoClock) => void,
): Promise<ScoredPiece> {
  const { bpm, duration, ...rest } = loadInput ? await loadInput(given) : given
  checkPieceOptions(name, given)
  const starting = optionsFor(music, given)
  const options = { ...rest, seed: starting.seed, duration: duration === undefined ? MAX_TAIL : duration }
  checkRenderOptions(options)
  const score = scoreFor(options)
  const clock = new TempoClock(score, starting)
  beforeSetUp?.(clock)
  const explainSilence = await setUp(music, score, clock, { bpm })
  if (duration !== undefined) return { score, options, explainSilence }
  const lastCommand = await score.end().catch((error) => {
    if (error?.code !== 'endless-music') throw error
    const message =
      'The piece is endless: it still plays after an hour or a million steps. Give it a duration (--duration on the command line), or give its patterns an end, as Pfindur does.'
    throw new TypeColliderError('endless-music', message, { cause: error })
  })
  const tailFrom = Math.max(lastCommand, clock.drawToEnd(), score.secondsOfInput(options))
  return { score, options: { ...options, duration: tailFrom + MAX_TAIL }, tailFrom, explainSilence }
}

/** `renderPiece`, with the heading of its plot. */
export async function renderTitledPiece(
  source: PieceSource,
  given: RenderPieceOptions,
  title?: string,
): Promise<Rendered> {
  const { score, options, ...details } = await scoreOf('renderPiece', requirePiece('renderPiece', source), given)
  return score.renderWith(options, { ...details, title })
}

/**
 * What `renderPiece` would render, as plain data for a batch. `name` begins the messages of its errors. `drawSeed` is
 * asked for a seed where neither the options nor the piece have one.
 */
export async function pieceJob(
  name: string,
  source: PieceSource,
  given: RenderPieceOptions,
  drawSeed?: () => number,
): Promise<RenderJob> {
  checkOptions(name, given, [...RENDER_OPTIONS, 'bpm'])
  const music = requirePiece(name, source)
  const seed = optionsFor(music, given).seed ?? drawSeed?.()
  const { score, options, ...details } = await scoreOf(name, music, { ...given, seed })
  return score.job(options, details)
}

/** Renders a pattern or a piece to samples, and perhaps to a file. Only an endless one needs a `duration`. */
export async function renderPiece(source: PieceSource, options: RenderPieceOptions = {}): Promise<Rendered> {
  checkOptions('renderPiece', options, [...RENDER_OPTIONS, 'bpm'])
  return renderTitledPiece(source, options)
}

/**
 * Writes a pattern or a piece as an `.osc` file for `scsynth -N`, and gives its length in seconds. Without a `duration`
 * the piece is rendered, to find the length of its tail.
 */
export async function savePiece(source: PieceSource, path: string, options: SavePieceOptions = {}): Promise<number> {
  const music = requirePiece('savePiece', source)
  checkPath('savePiece', path)
  checkOptions('savePiece', options, ['bpm', 'seed', 'duration', 'sampleRate', 'engine'])
  const scored = await scoreOf('savePiece', music, options)
  const duration =
    options.duration ??
    (await secondsWithTail(scored.score, scored.options, { tailFrom: scored.tailFrom, title: path }))
  await scored.score.save(path, { duration })
  return duration
}

/** Writes the notes of a piece's patterns as a MIDI file, and gives its length in seconds. */
export async function savePieceAsMidi(
  music: Piece,
  path: string,
  given: Pick<RenderPieceOptions, 'bpm' | 'seed' | 'duration'>,
): Promise<number> {
  let encode!: ReturnType<typeof recordMidi>
  const { score, options, tailFrom } = await scoreOf('render', music, given, (clock) => {
    encode = recordMidi(clock)
  })
  // Making a job plays the piece as far as it is needed, and throws its mistakes.
  await score.job(options)
  const seconds = tailFrom ?? options.duration
  await writeFileAtomic(path, await encode(seconds, tailFrom === undefined))
  return seconds
}

/** Plays the start of a piece into a score, which throws or warns of its mistakes, and gives the defs that it uses. */
export async function surveyPiece(music: Piece): Promise<SynthDef[]> {
  const { score, options } = await scoreOf('piece', music, { duration: SURVEYED_SECONDS })
  await score.job(options)
  return score.defs
}
