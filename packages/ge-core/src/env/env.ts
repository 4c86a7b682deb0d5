import { printedItems, printedLine, printedNumber, printsAsLine } from '@typecollider/common'
import { GE, type GEIn } from '../ge/ge.ts'
import { describeArg, Envelope, lower } from '../ge/lower.ts'
import { EnvGen } from '../generated/ugens.ts'
import { add, mul, mulAdd } from '../graph/arithmetic.ts'
import { graphError, isStrict } from '../graph/builder.ts'
import { flatten } from '../graph/expand.ts'
import type { Tree } from '../graph/vertex.ts'
import { NUMBER_FUNCTIONS } from '../math/functions.ts'
import { type Args, bind } from './arguments.ts'
import { forLookup } from './lookup.ts'
import { envGenInputs, iEnvGenInputs, listOf, makeOutline, NumberedShape, type Outline, totalTime } from './segments.ts'
import { levelInSegment, SHAPE_NUMBERS, type ShapeName } from './shapes.ts'

/** The shape of a segment: a name, a curvature (0 is straight, and below 0 it moves fast first), or an `Env.shape`. */
export type Curve = ShapeName | GEIn | NumberedShape

/** One curve for all segments, or one for each. */
export type Curves = Curve | readonly Curve[]

type Signals<Name extends string> = Record<Name, GEIn> & { curve: Curves }

/** The arguments of `env.ar` and `env.kr`, which go on to EnvGen. */
type PlayArgs = Args<
  [doneAction: GEIn, gate: GEIn, timeScale: GEIn, levelScale: GEIn, levelBias: GEIn],
  { doneAction: GEIn; gate: GEIn; timeScale: GEIn; levelScale: GEIn; levelBias: GEIn }
>

const playDefaults = () => ({ doneAction: 0, gate: 1, timeScale: 1, levelScale: 1, levelBias: 0 })

const tree = (value: unknown): Tree => lower(value, 'Env', 'argument')
const signal = (value: Tree): number | GE => (typeof value === 'number' ? value : new GE(value))
const half = (value: unknown): GEIn => signal(mul(tree(value), 0.5))
const NONE = undefined as number | undefined

/**
 * An envelope: levels joined by segments. `ar` and `kr` play it, and IEnvGen looks values up in it. Levels, times and
 * curvatures may be signals, and an array in one place makes an envelope for each channel.
 */
export class Env extends Envelope {
  readonly #outline: Outline
  readonly #curves: readonly Curve[]

  /**
   * `new Env(levels, times, curves, releaseNode, loopNode, offset)`
   *
   * `times` are the segments' durations in seconds. Times and curves repeat if there are too few. While the gate is
   * open, the envelope holds at the level with the index `releaseNode`, or, with a `loopNode`, runs again from the
   * segment that follows that level. `offset` shifts it in time for IEnvGen and `at`.
   */
  constructor(
    ...args: Args<
      [levels: GEIn, times: GEIn, curves: Curves, releaseNode: number, loopNode: number, offset: GEIn],
      { levels: GEIn; times: GEIn; curves: Curves; releaseNode: number; loopNode: number; offset: GEIn }
    >
  ) {
    super()
    const { levels, times, curves, releaseNode, loopNode, offset } = bind('Env', args, {
      levels: [0, 1, 0],
      times: 1,
      curves: 'lin' as Curves,
      releaseNode: NONE,
      loopNode: NONE,
      offset: 0,
    })
    this.#outline = makeOutline(levels, times, curves, releaseNode, loopNode, offset)
    this.#curves = listOf(curves).slice() as Curve[]
  }

  /**
   * A curve that a signal chooses: 0 step, 1 lin, 2 exp, 3 sin, 4 wel, 5 bent by `curvature`, 6 sqr, 7 cub, 8 hold.
   */
  static shape(number: GEIn, curvature: GEIn = 0): Curve {
    return new NumberedShape(number, curvature)
  }

  /** Up and down in straight lines. Defaults: `dur` 1, `level` 1. */
  static triangle(...args: Args<[dur: GEIn, level: GEIn], { dur: GEIn; level: GEIn }>): Env {
    const { dur, level } = bind('Env.triangle', args, { dur: 1, level: 1 })
    return new Env([0, level, 0], [half(dur)])
  }

  /** Up and down as a Hann window. Defaults: `dur` 1, `level` 1. */
  static sine(...args: Args<[dur: GEIn, level: GEIn], { dur: GEIn; level: GEIn }>): Env {
    const { dur, level } = bind('Env.sine', args, { dur: 1, level: 1 })
    return new Env([0, level, 0], [half(dur)], 'sin')
  }

  /** A strike that dies away. Defaults: `attack` 0.01, `release` 1, `level` 1, `curve` -4. */
  static perc(
    ...args: Args<[attack: GEIn, release: GEIn, level: GEIn, curve: Curves], Signals<'attack' | 'release' | 'level'>>
  ): Env {
    const a = bind('Env.perc', args, { attack: 0.01, release: 1, level: 1, curve: -4 })
    return new Env([0, a.level, 0], [a.attack, a.release], a.curve)
  }

  /** A trapezoid of fixed length. Defaults: `attack` 0.01, `sustain` 1 second, `release` 1, `level` 1, `curve` 'lin'. */
  static linen(
    ...args: Args<
      [attack: GEIn, sustain: GEIn, release: GEIn, level: GEIn, curve: Curves],
      Signals<'attack' | 'sustain' | 'release' | 'level'>
    >
  ): Env {
    const a = bind('Env.linen', args, { attack: 0.01, sustain: 1, release: 1, level: 1, curve: 'lin' as Curves })
    return new Env([0, a.level, a.level, 0], [a.attack, a.sustain, a.release], a.curve)
  }

  /** Starts at its level, holds, and fades when released. Defaults: `release` 0.1, `level` 1, `curve` 'lin'. */
  static cutoff(...args: Args<[release: GEIn, level: GEIn, curve: Curve], Signals<'release' | 'level'>>): Env {
    const a = bind('Env.cutoff', args, { release: 0.1, level: 1, curve: 'lin' as Curve })
    const exponential = typeof a.curve === 'string' && SHAPE_NUMBERS[a.curve] === SHAPE_NUMBERS.exp
    return new Env([a.level, exponential ? 1e-5 : 0], [a.release], [a.curve], 0)
  }

  /** Attack, hold while the gate is open, release. Defaults: `attack` 0.01, `level` 1, `release` 1, `curve` -4. */
  static asr(
    ...args: Args<[attack: GEIn, level: GEIn, release: GEIn, curve: Curves], Signals<'attack' | 'level' | 'release'>>
  ): Env {
    const a = bind('Env.asr', args, { attack: 0.01, level: 1, release: 1, curve: -4 })
    return new Env([0, a.level, 0], [a.attack, a.release], a.curve, 1)
  }

  /**
   * Attack, decay, hold while the gate is open, release. `sustainLevel` is a share of the peak.
   * Defaults: `attack` 0.01, `decay` 0.3, `sustainLevel` 0.5, `release` 1, `peakLevel` 1, `curve` -4, `bias` 0.
   */
  static adsr(
    ...args: Args<
      [attack: GEIn, decay: GEIn, sustainLevel: GEIn, release: GEIn, peakLevel: GEIn, curve: Curves, bias: GEIn],
      Signals<'attack' | 'decay' | 'sustainLevel' | 'release' | 'peakLevel' | 'bias'>
    >
  ): Env {
    const a = bind('Env.adsr', args, adsrDefaults())
    return new Env(adsrLevels(a), [a.attack, a.decay, a.release], a.curve, 2)
  }

  /** `adsr` after a wait of `delay` seconds (0.1 by default). */
  static dadsr(
    ...args: Args<
      [
        delay: GEIn,
        attack: GEIn,
        decay: GEIn,
        sustainLevel: GEIn,
        release: GEIn,
        peakLevel: GEIn,
        curve: Curves,
        bias: GEIn,
      ],
      Signals<'delay' | 'attack' | 'decay' | 'sustainLevel' | 'release' | 'peakLevel' | 'bias'>
    >
  ): Env {
    const a = bind('Env.dadsr', args, { delay: 0.1, ...adsrDefaults() })
    return new Env([a.bias, ...adsrLevels(a)], [a.delay, a.attack, a.decay, a.release], a.curve, 3)
  }

  /** Holds each level for its time. The nodes count segments that have ended, as in sclang. */
  static step(
    levels: readonly GEIn[] = [0, 1],
    times: readonly GEIn[] = [1, 1],
    releaseNode?: number,
    loopNode?: number,
  ): Env {
    checkOneEach('Env.step', levels, times)
    return new Env([levels[0], ...levels], times, 'step', releaseNode, loopNode)
  }

  /** Through points of `[time, level, curve]`, in any order. A curve shapes the segment that starts at its point. */
  static xyc(points: readonly (readonly [time: number, level: GEIn, curve?: Curve])[]): Env {
    if (!Array.isArray(points) || points.length < 2 || !points.every((point) => Number.isFinite(point?.[0]))) {
      throw graphError('bad-env', `Env needs at least two points, each [time, level], but got ${describeArg(points)}.`)
    }
    const sorted = points.toSorted((a, b) => a[0] - b[0])
    const starts = sorted.slice(0, -1)
    return new Env({
      levels: sorted.map(([, level]) => level),
      times: starts.map(([time], i) => sorted[i + 1][0] - time),
      curves: starts.map(([, , curve]) => curve ?? 'lin'),
      offset: sorted[0][0],
    })
  }

  /** Through points of `[time, level]`, in any order, with one curve throughout. */
  static pairs(points: readonly (readonly [time: number, level: GEIn])[], curve: Curve = 'lin'): Env {
    return Env.xyc(Array.isArray(points) ? points.map((point) => [point?.[0], point?.[1], curve]) : (points as never))
  }

  /** Runs round its levels for ever. The last time and curve lead from the last level back to the first. */
  static circle(levels: readonly GEIn[], times: readonly GEIn[], curves: Curves = 'lin'): Env {
    checkOneEach('Env.circle', levels, times)
    const all = listOf(curves) as Curve[]
    const each = levels.map((_, i) => all[i % all.length])
    return new Env(levels, times.slice(0, -1), each.slice(0, -1)).circle(times.at(-1), each.at(-1))
  }

  /**
   * Plays the envelope at audio rate, with an EnvGen: `env.ar(DoneAction.freeSelf)`, or `env.ar({ gate, doneAction })`.
   * Defaults: `doneAction` 0, `gate` 1, `timeScale` 1, `levelScale` 1, `levelBias` 0.
   */
  ar(...args: PlayArgs): GE<'audio'> {
    return EnvGen.ar(this, bind('env.ar', args, playDefaults()))
  }

  /**
   * Plays the envelope at control rate, with an EnvGen: `env.kr(DoneAction.freeSelf)`, or `env.kr({ gate, doneAction })`.
   * Defaults: `doneAction` 0, `gate` 1, `timeScale` 1, `levelScale` 1, `levelBias` 0.
   */
  kr(...args: PlayArgs): GE<'control'> {
    return EnvGen.kr(this, bind('env.kr', args, playDefaults()))
  }

  get levels(): readonly (number | GE)[] {
    return [this.#outline.start, ...this.#outline.segments.map(({ level }) => level)].map(signal)
  }

  /** The duration of each segment, in seconds. */
  get times(): readonly (number | GE)[] {
    return this.#outline.segments.map(({ time }) => signal(time))
  }

  /** The curve of each segment. */
  get curves(): readonly Curve[] {
    return this.#outline.segments.map((_, i) => this.#curves[i % this.#curves.length])
  }

  get releaseNode(): number | undefined {
    return this.#outline.releaseNode
  }

  get loopNode(): number | undefined {
    return this.#outline.loopNode
  }

  /** The sum of the times, in seconds. For an envelope of plain numbers only. */
  get duration(): number {
    return constant(totalTime(this.#outline), 'duration')
  }

  /** The level at `time` seconds if nothing sustains or loops. For an envelope of plain numbers only. */
  at(time: number): number {
    let from = constant(this.#outline.start, 'at')
    let remaining = Math.max(0, time - constant(this.#outline.offset, 'at'))
    for (const segment of this.#outline.segments) {
      const [to, length] = [constant(segment.level, 'at'), constant(segment.time, 'at')]
      if (remaining < length) {
        return levelInSegment(
          constant(segment.shape, 'at'),
          constant(segment.curvature, 'at'),
          from,
          to,
          remaining / length,
        )
      }
      remaining -= length
      from = to
    }
    return from
  }

  /** The same envelope, after holding its first level for `seconds`. */
  delay(seconds: GEIn): Env {
    const { levels, releaseNode, loopNode } = this
    const later = (node: number | undefined): number | undefined => (node === undefined ? node : node + 1)
    const curves = ['lin' as const, ...this.curves]
    return new Env([levels[0], ...levels], [seconds, ...this.times], curves, later(releaseNode), later(loopNode))
  }

  /** The same envelope, looping: from its release node or its end, it returns to its first level in `seconds`. */
  circle(seconds: GEIn = 0, curve: Curve = 'lin'): Env {
    const { levels, times, curves } = this
    const turn = this.releaseNode ?? times.length
    const insert = <T>(list: readonly T[], at: number, item: T, tail: T): T[] =>
      at < list.length ? list.toSpliced(at, 0, item) : [...list, item, tail]
    // The server loops only from a release node, so an envelope without one gets a release that never moves.
    return new Env(
      insert<GEIn>(levels, turn + 1, levels[0], levels[0]),
      insert<GEIn>(times, turn, seconds, Number.POSITIVE_INFINITY),
      insert<Curve>(curves, turn, curve, 'lin'),
      turn + 1,
      0,
    )
  }

  /** The same envelope, scaled so that its levels run from `low` to `high`. Its own levels must be numbers. */
  range(low: GEIn = 0, high: GEIn = 1): Env {
    return this.#rescaled('range', (share) => new GE(tree(high)).sub(low).mulAdd(share, low))
  }

  /** Like `range`, but the levels are spaced by ratio. Neither bound may be zero. */
  expRange(low: GEIn = 0.01, high: GEIn = 1): Env {
    if (flatten([tree(low), tree(high)]).includes(0)) {
      throw graphError('exponential-zero', 'Env expRange cannot reach 0. Use a small level such as 0.001.')
    }
    return this.#rescaled('expRange', (share) => new GE(share).linExp(0, 1, low, high))
  }

  #rescaled(call: string, map: (share: number) => GEIn): Env {
    const levels = this.levels.map((level) => constant(tree(level), call))
    const lowest = levels.reduce((a, b) => Math.min(a, b))
    const highest = levels.reduce((a, b) => Math.max(a, b))
    const mapped = levels.map((level) =>
      map(level === lowest ? 0 : NUMBER_FUNCTIONS.linLin(level, lowest, highest, 0, 1)),
    )
    return new Env(mapped, this.times, this.curves, this.releaseNode, this.loopNode, signal(this.#outline.offset))
  }

  /** @internal */
  override inputsFor(type: 'env' | 'ienv'): readonly Tree[] {
    if (type === 'env') return envGenInputs(this.#outline)
    return iEnvGenInputs(isStrict() ? forLookup(this.#outline) : this.#outline)
  }

  /** @internal */
  static readonly prints = /* @__PURE__ */ printsAsLine(Env)

  /** @internal */
  printed(): string {
    const { levels, times, curves, releaseNode, loopNode } = this
    const show = (value: unknown): string =>
      typeof value === 'number' ? printedNumber(value) : typeof value === 'string' ? value : 'signal'
    return printedLine(
      'Env',
      `levels [${printedItems(levels, show)}]`,
      `times [${printedItems(times, show)}]`,
      `curves [${printedItems(curves, show)}]`,
      releaseNode !== undefined && `releaseNode ${releaseNode}`,
      loopNode !== undefined && `loopNode ${loopNode}`,
    )
  }
}

const adsrDefaults = () => ({
  attack: 0.01,
  decay: 0.3,
  sustainLevel: 0.5,
  release: 1,
  peakLevel: 1,
  curve: -4,
  bias: 0,
})

function adsrLevels({ peakLevel, sustainLevel, bias }: Record<'peakLevel' | 'sustainLevel' | 'bias', GEIn>): GEIn[] {
  const [peak, base] = [tree(peakLevel), tree(bias)]
  return [bias, signal(add(peak, base)), signal(mulAdd(peak, tree(sustainLevel), base)), bias]
}

function checkOneEach(call: string, levels: unknown, times: unknown): void {
  if (Array.isArray(levels) && Array.isArray(times) && levels.length === times.length) return
  throw graphError(
    'bad-env',
    `${call} needs one time for each level, but got ${describeArg(levels)} and ${describeArg(times)}.`,
  )
}

function constant(value: Tree, call: string): number {
  if (typeof value === 'number') return value
  throw graphError('not-a-constant', `Env ${call} needs an envelope of plain numbers, but it holds ${new GE(value)}.`)
}
