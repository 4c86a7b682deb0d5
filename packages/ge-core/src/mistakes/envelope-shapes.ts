// Envelope segments that the server plays otherwise than `env.at` says. `npm run sweep -- envelopes` finds them.
import { CURVED, SHAPE_NUMBERS } from '../env/shapes.ts'
import { graphError } from '../graph/builder.ts'
import { DEMAND } from '../graph/rate.ts'
import { type Span, spansOf } from '../graph/signature.ts'
import type { Input } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import type { Subject } from './subject.ts'

/** Where the parts of a segment lie among its four inputs, and the first level among the four before all segments. */
const LAYOUTS = {
  env: { first: 0, level: 0, time: 1, shape: 2, curvature: 3 },
  ienv: { first: 1, level: 3, time: 0, shape: 1, curvature: 2 },
} as const

/** A segment shorter than this many seconds may last a single step, which the server takes in a straight line. */
const SHORTEST_SHAPED = 0.003

const constantOf = (input: Input | undefined): number => (typeof input === 'number' ? input : Number.NaN)

/** The level that the UGen makes of `level`, or NaN if that is not known. */
function scaled({ inputs, spans }: Subject, level: Input): number {
  const constantNamed = (name: string, otherwise: number): number => {
    const span = spans.find(({ arg }) => arg.name === name)
    return span === undefined ? otherwise : constantOf(inputs[span.from])
  }
  return constantOf(level) * constantNamed('levelScale', 1) + constantNamed('levelBias', 0)
}

/** Tells of a segment, named by `which`, whose shape has no value between its levels. A NaN level is not known. */
function checkLevels(subject: Subject, which: string, shape: number, from: number, to: number, certain: boolean): void {
  const { graph, call, strict } = subject
  const [start, end] = [from, to].map((level) => (Number.isNaN(level) ? 'a signal' : +level.toPrecision(6)))
  const segment = (name: string): string => `${call} ${which} is ${name} from ${start} to ${end}`
  const negative = from < 0 || to < 0
  const remedy = 'Use a numeric curve such as -4, or scale and shift the output in place of the levels.'
  if (shape === SHAPE_NUMBERS.cub && negative) {
    graphWarning(graph, 'envelope-shape', `${segment('cubed')}, but the server cannot take that below 0. ${remedy}`)
    return
  }
  let problem: string
  if (shape === SHAPE_NUMBERS.sqr && negative) problem = `${segment('squared')}, which gives NaN below 0.`
  else if (shape === SHAPE_NUMBERS.exp && (from === 0 || from * to < 0)) {
    problem = `${segment('exponential')}, which starts at or crosses 0 and so gives NaN.`
  } else return
  if (strict && certain) throw graphError('bad-env', `${problem} ${remedy}`)
  graphWarning(graph, 'envelope-shape', `${problem} ${remedy}`)
}

/** Checks each segment of an argument that takes an `Env`. */
export function checkSegments(subject: Subject, { arg, from, to }: Span): void {
  const { graph, call, inputs } = subject
  const layout = arg.type === 'ienv' ? LAYOUTS.ienv : LAYOUTS.env
  for (let at = from + 4; at + 4 <= to; at += 4) {
    const shape = inputs[at + layout.shape]
    if (typeof shape !== 'number' || constantOf(inputs[at + layout.time]) < SHORTEST_SHAPED) continue
    const index = (at - from) / 4 - 1
    const start = inputs[index === 0 ? from + layout.first : at - 4 + layout.level]
    const end = inputs[at + layout.level]
    if (shape === SHAPE_NUMBERS.exp || shape === SHAPE_NUMBERS.sqr || shape === SHAPE_NUMBERS.cub) {
      checkLevels(subject, `segment ${index}`, shape, scaled(subject, start), scaled(subject, end), true)
    }
    if (arg.type !== 'ienv' || start === end) continue
    const curvature = constantOf(inputs[at + layout.curvature])
    if (shape === SHAPE_NUMBERS.hold) {
      const message = `${call} plays the hold of segment ${index} as a step. Use a step to the same level, and then a segment of no length.`
      graphWarning(graph, 'envelope-shape', message)
    } else if (shape === CURVED && Math.abs(curvature % 1) > 0) {
      const message = `${call} drops the fraction of a curvature, so segment ${index} bends by ${Math.trunc(curvature)} and not by ${+curvature.toPrecision(6)}. Use a whole number.`
      graphWarning(graph, 'envelope-shape', message)
    }
  }
}

/** The constants that `input` is known to give: itself, or those in the list of a stream. */
function constantsOf(input: Input | undefined): number[] {
  if (input === undefined || typeof input === 'number') return input === undefined ? [] : [input]
  const list = input.rate === DEMAND ? spansOf(input.vertex).find(({ arg }) => arg.variadic) : undefined
  const items = list === undefined ? [] : input.vertex.inputs.slice(list.from, list.to)
  return items.filter((item) => typeof item === 'number')
}

/** Checks an argument that takes the numbers of shapes, for a UGen that pulls its segments from streams. */
export function checkShapeNumbers(subject: Subject, { arg, from }: Span): void {
  const { graph, call, inputs, spans } = subject
  const shape = inputs[from]
  if (constantsOf(shape).includes(SHAPE_NUMBERS.hold)) {
    const message = `${call} ${arg.name} has 8 (hold), which it does not know, so it never reaches that segment's level. Use 0 (step), with each level one segment later.`
    graphWarning(graph, 'envelope-shape', message)
  }
  const levels = spans.find((span) => span.arg.name === 'levels')
  if (typeof shape !== 'number' || levels === undefined) return
  const values = constantsOf(inputs[levels.from]).map((level) => scaled(subject, level))
  if (values.length < 2) return
  const [lowest, highest] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  // A last level of 0 is only ever arrived at, which gives no NaN.
  if (lowest === 0 && !values.slice(0, -1).includes(0)) return
  checkLevels(subject, 'the envelope', shape, lowest, highest, false)
}
