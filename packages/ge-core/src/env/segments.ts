import { didYouMean } from '@typecollider/common'
import { describeArg, lower } from '../ge/lower.ts'
import { add } from '../graph/arithmetic.ts'
import { graphError } from '../graph/builder.ts'
import { expand } from '../graph/expand.ts'
import { isGroup, type Tree } from '../graph/vertex.ts'
import { CURVED, SHAPE_NUMBERS, type ShapeName } from './shapes.ts'

export interface Segment {
  /** The level at its end. */
  readonly level: Tree
  readonly time: Tree
  readonly shape: Tree
  readonly curvature: Tree
}

/** A shape by the server's number for it, which may be a signal. */
export class NumberedShape {
  /** @internal */
  readonly number: Tree
  /** @internal */
  readonly curvature: Tree
  declare private readonly brand: undefined

  /** @internal */
  constructor(number: unknown, curvature: unknown) {
    this.number = lower(number, 'Env.shape', 'number')
    this.curvature = lower(curvature, 'Env.shape', 'curvature')
  }
}

/** An envelope once it has been checked. */
export interface Outline {
  readonly start: Tree
  readonly segments: readonly Segment[]
  readonly releaseNode: number | undefined
  readonly loopNode: number | undefined
  readonly offset: Tree
}

/** What the server reads as "no such node". */
export const NO_NODE = -99

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value]
}

function makeSegment(from: Tree, level: Tree, time: Tree, curve: unknown, index: number): Segment {
  if (typeof time === 'number' && time < 0) {
    throw graphError('bad-env', `Env segment ${index} lasts ${time} seconds. Times are durations, from 0 up.`)
  }
  if (curve instanceof NumberedShape) return { level, time, shape: curve.number, curvature: curve.curvature }
  if (typeof curve !== 'string') return { level, time, shape: CURVED, curvature: lower(curve, 'Env', 'curves') }
  if (!Object.hasOwn(SHAPE_NUMBERS, curve)) {
    const names = Object.keys(SHAPE_NUMBERS)
    const remedy = didYouMean(curve, names) || ` Use a number or one of ${names.join(', ')}.`
    throw graphError('bad-env', `Env has no curve ${JSON.stringify(curve)}.${remedy}`)
  }
  const shape = SHAPE_NUMBERS[curve as ShapeName]
  if (shape === SHAPE_NUMBERS.exp) checkExponential(from, level, index)
  return { level, time, shape, curvature: 0 }
}

function checkExponential(from: Tree, to: Tree, index: number): void {
  expand([from, to], ([a, b]) => {
    if (a !== 0 && b !== 0 && !(typeof a === 'number' && typeof b === 'number' && a * b < 0)) return 0
    const [start, end] = [a, b].map((level) => (typeof level === 'number' ? level : 'a signal'))
    throw graphError(
      'exponential-zero',
      `Env segment ${index} is exponential from ${start} to ${end}, which touches or crosses zero. Use a small level such as 0.001 instead of 0, or a numeric curve such as -4.`,
    )
  })
}

function checkNodes(count: number, releaseNode: unknown, loopNode: unknown): void {
  const isIndex = (node: unknown, last: number): boolean =>
    Number.isInteger(node) && (node as number) >= 0 && (node as number) <= last
  if (releaseNode === count) {
    throw graphError(
      'bad-env',
      `Env releaseNode is ${count}, the last level, where the envelope ends without sustaining or looping. Add a segment after it.`,
    )
  }
  if (releaseNode !== undefined && !isIndex(releaseNode, count - 1)) {
    throw graphError(
      'bad-env',
      `Env releaseNode must be the index of a level, from 0 to ${count - 1}, but got ${describeArg(releaseNode)}.`,
    )
  }
  if (loopNode === undefined) return
  if (releaseNode === undefined) {
    throw graphError(
      'bad-env',
      'Env has a loopNode but no releaseNode, so it would never loop. Give both, or use circle().',
    )
  }
  if (!isIndex(loopNode, (releaseNode as number) - 1)) {
    throw graphError(
      'bad-env',
      `Env loopNode must be the index of a level before releaseNode ${releaseNode}, but got ${describeArg(loopNode)}.`,
    )
  }
}

/** Checks an envelope as the user wrote it. Times and curves repeat to fill the segments. */
export function makeOutline(
  givenLevels: unknown,
  givenTimes: unknown,
  givenCurves: unknown,
  releaseNode: number | undefined,
  loopNode: number | undefined,
  offset: unknown,
): Outline {
  const levels = lower(givenLevels, 'Env', 'levels')
  if (!isGroup(levels) || levels.length < 2) {
    throw graphError('bad-env', `Env needs at least two levels, but got ${describeArg(givenLevels)}.`)
  }
  const lowered = lower(givenTimes, 'Env', 'times')
  const times = isGroup(lowered) ? lowered : [lowered]
  const curves = listOf(givenCurves)
  const count = levels.length - 1
  if (times.length > count || curves.length > count) {
    const surplus = times.length > count ? `${times.length} times` : `${curves.length} curves`
    throw graphError(
      'bad-env',
      `Env has ${levels.length} levels, which make ${count} segments, but ${surplus}. Give one for each segment.`,
    )
  }
  checkNodes(count, releaseNode, loopNode)
  const segments: Segment[] = []
  for (let i = 0; i < count; i++) {
    segments.push(makeSegment(levels[i], levels[i + 1], times[i % times.length], curves[i % curves.length], i))
  }
  return { start: levels[0], segments, releaseNode, loopNode, offset: lower(offset, 'Env', 'offset') }
}

export function totalTime({ segments }: Outline): Tree {
  return segments.reduce<Tree>(
    (total, { time }) => (typeof total === 'number' && typeof time === 'number' ? total + time : add(total, time)),
    0,
  )
}

export function envGenInputs({ start, segments, releaseNode, loopNode }: Outline): Tree[] {
  const inputs = [start, segments.length, releaseNode ?? NO_NODE, loopNode ?? NO_NODE]
  for (const { level, time, shape, curvature } of segments) inputs.push(level, time, shape, curvature)
  return inputs
}

export function iEnvGenInputs(outline: Outline): Tree[] {
  const inputs = [outline.offset, outline.start, outline.segments.length, totalTime(outline)]
  for (const { level, time, shape, curvature } of outline.segments) inputs.push(time, shape, curvature, level)
  return inputs
}
