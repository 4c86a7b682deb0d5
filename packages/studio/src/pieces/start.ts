import { describeValue, TypeColliderError } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import {
  asPattern,
  type PartSource,
  Pattern,
  Piece,
  type PieceOptions,
  piece,
  type TempoClock,
} from '@typecollider/patterns'
import { ProxySpace } from '@typecollider/proxies'
import { type ExplainSilence, silenceExplainer } from './silence.ts'

/** A piece, or what a clock plays: a pattern of events or a routine. */
export type PieceSource = Piece | PartSource

/** The value as a piece, or undefined if it is neither a piece nor a pattern. */
export function asPiece(value: unknown): Piece | undefined {
  if (value instanceof Piece) return value
  if (asPattern(value) === undefined) return undefined
  return piece((_, clock) => clock.play(value as PartSource))
}

export function requirePiece(name: string, value: unknown): Piece {
  const found = asPiece(value)
  if (found) return found
  throw new TypeColliderError('bad-argument', `${name} takes a pattern or a piece, but got ${describeValue(value)}.`)
}

/** The tempo and seed to start with: those that are given, or else the piece's own. */
export const optionsFor = ({ options }: Piece, given: PieceOptions): PieceOptions => ({
  bpm: given.bpm ?? options.bpm,
  seed: given.seed ?? options.seed,
})

/**
 * Runs the piece's function, and plays the pattern that it may return. A `bpm` that is given wins over a tempo that the
 * function sets. The result is for the warning that the piece gets if it turns out to be silent.
 */
export async function setUp(
  music: Piece,
  host: Host,
  clock: TempoClock,
  { bpm }: PieceOptions,
  space: ProxySpace = new ProxySpace(host, { clock }),
): Promise<ExplainSilence> {
  const returned = await music.setUp(host, clock, space)
  if (returned instanceof Pattern) clock.play(returned)
  if (bpm !== undefined && Math.abs(clock.bpm - bpm) > 1e-9) clock.bpm = bpm
  await space.settled()
  return silenceExplainer(space)
}
