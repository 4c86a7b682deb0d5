// Patterns whose values depend on the beat at which they are asked for.
import { CURVED, levelInSegment, SHAPE_NUMBERS } from '@typecollider/ge-core'
import { asPattern, type Pattern, type PatternIn, type ValueOf } from '../pattern.ts'
import {
  type AtStart,
  badArgument,
  countArgument,
  givenArgument,
  listArgument,
  numberArgument,
  toNumber,
} from './arguments.ts'
import { type Numeric, operate } from './arithmetic.ts'
import { counted, END, inParts, patternOfItems, patternOfValues, type Reader, type Run } from './define.ts'
import { Pseq } from './lists.ts'

/** One value, a pattern of them, or an array that is played as a `Pseq`. */
type Steps<T> = PatternIn<T> | readonly PatternIn<T>[]
type Curve = number | keyof typeof SHAPE_NUMBERS

/** The argument as a pattern or a single value. `check` sees each plain value. */
function stepsArgument(owner: string, given: unknown, repeats: number, check: (value: unknown) => unknown): unknown {
  const items = Array.isArray(given) ? listArgument(owner, given) : [given]
  for (const item of items) if (!asPattern(item)) check(item)
  return Array.isArray(given) ? Pseq(items, repeats) : given
}

function toDuration(what: string, value: unknown): number {
  const beats = toNumber(what, value)
  if (beats < 0) throw badArgument(what, '0 beats or more', value)
  return beats
}

function durationsArgument(owner: string, durs: unknown): (run: Run) => Reader<number> {
  const what = `A duration of ${owner}`
  return numberArgument(
    what,
    stepsArgument(owner, durs, 1, (dur) => toDuration(what, dur)),
    toDuration,
  )
}

/** Takes up the next `duration` beats of the run, and calls `valueAt` for as long as they last. */
function during(run: Run, duration: number, valueAt: (share: number) => unknown): Reader {
  const { context, progress } = run
  const start = Math.min(progress.endBeat, context.beats)
  const end = start + duration
  progress.endBeat = end
  return () => (context.beats < end ? valueAt((context.beats - start) / duration) : END)
}

/** Each level for its duration in beats, however often it is asked for in that time. */
export function Pstep<T>(
  levels: T,
  durs: Steps<number> = 1,
  repeats: AtStart = 1,
): Pattern<T extends readonly (infer Item)[] ? ValueOf<Item> : ValueOf<T>> {
  const source = stepsArgument('Pstep', levels, 1, (level) => givenArgument('The levels of Pstep', level))
  const durations = durationsArgument('Pstep', durs)
  const count = countArgument('The repeats of Pstep', repeats)
  return patternOfItems('Pstep', [source], (run) => {
    const passes = counted(count(run), () => {
      run.close()
      const [nextLevel, nextDuration] = [run.read(source), durations(run)]
      return inParts('Pstep', () => {
        const level = nextLevel()
        const duration = nextDuration()
        return level === END || duration === END ? END : during(run, duration, () => level)
      })
    })
    return inParts('Pstep', passes)
  })
}

function toShape(curve: unknown): [shape: number, curvature: number] {
  if (typeof curve !== 'string') return [CURVED, toNumber('A curve of Pseg', curve)]
  if (Object.hasOwn(SHAPE_NUMBERS, curve)) return [SHAPE_NUMBERS[curve as keyof typeof SHAPE_NUMBERS], 0]
  throw badArgument('A curve of Pseg', `a number or one of ${Object.keys(SHAPE_NUMBERS).join(', ')}`, curve)
}

function segment(from: unknown, to: unknown, curve: unknown): (share: number) => unknown {
  const [shape, curvature] = toShape(curve)
  return (share) =>
    operate('Pseg', [from, to], (start, end) => {
      if (shape === SHAPE_NUMBERS.exp && !(start * end > 0)) {
        throw badArgument('Each level of an exponential Pseg', 'on the same side of 0', start === 0 ? start : end)
      }
      return levelInSegment(shape, curvature, start, end, share)
    })
}

/** An envelope through `levels`, read at the beat of each event. `durs` and `curves` belong to the lines between them. */
export function Pseg<Level extends Numeric = number>(
  levels: readonly (Level | Pattern<Level>)[] | Pattern<Level> | (() => Iterable<Level>),
  durs: Steps<number> = 1,
  curves: Steps<Curve> = 'lin',
  repeats: AtStart = 1,
): Pattern<Level extends number ? number : number[]> {
  const source = stepsArgument('Pseg', levels, 1, (level) => operate('Pseg', [level], Number))
  const durations = durationsArgument('Pseg', durs)
  const shapes = stepsArgument('Pseg', curves, Infinity, toShape)
  const count = countArgument('The repeats of Pseg', repeats)
  return patternOfValues('Pseg', [], (run) => {
    const passes = counted(count(run), () => {
      run.close()
      const [nextLevel, nextDuration, nextCurve] = [run.read(source), durations(run), run.read(shapes)]
      let level = nextLevel()
      if (level === END) return END
      return inParts('Pseg', () => {
        const from = level
        level = nextLevel()
        const duration = nextDuration()
        const curve = nextCurve()
        if (level === END || duration === END || curve === END) return END
        return during(run, duration, segment(from, level, curve))
      })
    })
    return inParts('Pseg', passes)
  })
}

/** The beats that have passed since its first value. */
export function Ptime(repeats: AtStart = Infinity): Pattern<number> {
  const count = countArgument('The repeats of Ptime', repeats)
  return patternOfValues('Ptime', [], (run) => {
    const start = run.context.beats
    return counted(count(run), () => run.context.beats - start)
  })
}
