import { wrapAt } from '@typecollider/common'
import { CURVED, levelInSegment, NO_NODE, SHAPE_NUMBERS } from '@typecollider/ge-core'
import { mistake } from '../error.ts'
import { add, div, mul, sub } from '../library/arithmetic.ts'
import { flop, sum } from '../library/reshaping.ts'
import { arrayOf, describe, expanded, listOf, num, resultOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill, run } from '../runtime/state.ts'
import { asSamples, type ClassValue, Dict, Instance, int, isNumber, type Value } from '../runtime/values.ts'
import { call } from './signals.ts'

/** An envelope as sclang keeps it. Unlike our own `Env` it refuses nothing. */
export class EnvValue extends Instance {
  readonly className = 'Env'
  levels: Value[]
  times: Value[]
  curves: Value
  releaseNode: Value
  loopNode: Value
  offset: Value

  constructor(
    levels: Value,
    times: Value,
    curves: Value = 'lin',
    releaseNode: Value = null,
    loopNode: Value = null,
    offset: Value = 0n,
  ) {
    super()
    this.levels = arrayOf(levels ?? [0n, 1n, 0n])
    this.times = fill(this.levels.length - 1, (i) => wrapAt(listOf(times ?? [1n, 1n]), i) ?? null)
    this.curves = curves
    this.releaseNode = releaseNode
    this.loopNode = loopNode
    this.offset = offset
  }

  withLevels(levels: Value): EnvValue {
    return new EnvValue(levels, this.times, this.curves, this.releaseNode, this.loopNode, this.offset)
  }
}

export function shapeNumber(curve: Value): Value {
  if (Array.isArray(curve)) return curve.map(shapeNumber)
  if (typeof curve !== 'string') return int(CURVED)
  if (Object.hasOwn(SHAPE_NUMBERS, curve)) return int(SHAPE_NUMBERS[curve as 'lin'])
  throw mistake(
    `An Env has no curve ${describe(curve)}. Use a number or one of ${Object.keys(SHAPE_NUMBERS).join(', ')}.`,
  )
}

const curvatureOf = (curve: Value): Value =>
  Array.isArray(curve) ? curve.map(curvatureOf) : typeof curve === 'string' ? 0n : curve

function segmentsOf({
  levels,
  times,
  curves,
}: EnvValue): [level: Value, time: Value, shape: Value, curvature: Value][] {
  return times.map((time, i) => {
    const curve = wrapAt(listOf(curves), i) ?? null
    return [levels[i + 1] ?? null, time, shapeNumber(curve), curvatureOf(curve)]
  })
}

/** The inputs that an envelope stands for. An array, such as a control, is taken to be those already. */
export function envInputs(given: Value, type: 'env' | 'ienv'): Value {
  const env = resultOf(given)
  if (!(env instanceof EnvValue)) return Array.isArray(env) ? env : send(env, 'asArray')
  const [segments, count] = [segmentsOf(env), int(env.times.length)]
  if (type === 'env')
    return [env.levels[0], count, env.releaseNode ?? int(NO_NODE), env.loopNode ?? int(NO_NODE), ...segments.flat()]
  return [env.offset, env.levels[0], count, sum(env.times), ...segments.flatMap(([level, ...rest]) => [...rest, level])]
}

/** It waits at a first level of 0 for no time, so that the loop has a node to return to. */
function circle(env: EnvValue, seconds: Value, curve: Value): EnvValue {
  if (!run.inGraph) return env
  const started = call('Latch', 'control', 1, call('Impulse', 'control', 0))
  const curves = env.times.map((_, i) => wrapAt(listOf(env.curves), i))
  const [levels, times] = [
    [0, ...env.levels],
    [mul(started, seconds), ...env.times],
  ]
  if (env.releaseNode !== null)
    return Object.assign(env, new EnvValue(levels, times, [curve, ...curves], add(env.releaseNode, 1n), 0n))
  return Object.assign(
    env,
    new EnvValue([...levels, 0], [...times, Infinity], [curve, ...curves, 'lin'], int(levels.length - 1), 0n),
  )
}

function levelAt(env: EnvValue, time: number): number {
  let [from, left] = [num(env.levels[0]), Math.max(0, time - num(env.offset))]
  for (const [to, length, shape, curvature] of segmentsOf(env).map((segment) => segment.map(num))) {
    if (left < length) return levelInSegment(shape, curvature, from, to, left / length)
    left -= length
    from = to
  }
  return from
}

const sampled = (env: EnvValue, size: Value): Value =>
  asSamples(fill(num(size), (i) => Math.fround(levelAt(env, (i * num(sum(env.times))) / (num(size) - 1)))))

const rescaled =
  (selector: string) =>
  (env: EnvValue, low: Value, high: Value, ...rest: Value[]) =>
    env.withLevels(
      send(env.levels, selector, send(env.levels, 'minItem'), send(env.levels, 'maxItem'), low, high, ...rest),
    )

const player =
  (rate: 'audio' | 'control') =>
  (env: EnvValue, doneAction: Value, gate: Value, timeScale: Value, scale: Value, bias: Value) =>
    call('EnvGen', rate, env, gate, scale, bias, timeScale, doneAction)

const PLAYING = 'doneAction=0 gate=1.0 timeScale=1.0 levelScale=1.0 levelBias=0.0'
const FIELDS = ['levels', 'times', 'curves', 'releaseNode', 'loopNode', 'offset'] as const

export const ENVS = methods<EnvValue>({
  [`ar ${PLAYING}`]: player('audio'),
  [`kr ${PLAYING}`]: player('control'),
  'asArray|asControlInput': (env) => expanded(arrayOf(envInputs(env, 'env')), (...inputs) => inputs),
  asMultichannelArray: (env) => flop(arrayOf(envInputs(env, 'env'))),
  asArrayForInterpolation: (env) => flop(arrayOf(envInputs(env, 'ienv'))),
  'range lo=0.0 hi=1.0': rescaled('linlin'),
  'exprange lo=0.01 hi=1.0': rescaled('linexp'),
  'curverange lo=0.0 hi=1.0 curve=-4': rescaled('lincurve'),
  'circle timeFromLastToFirst=0.0 curve=lin': circle,
  'delay delay': ({ levels, times, curves, releaseNode, loopNode }, seconds) => {
    const later = (node: Value): Value => (node === null ? null : add(node, 1n))
    return new EnvValue(
      [levels[0], ...levels],
      [seconds, ...times],
      Array.isArray(curves) ? ['lin', ...curves] : curves,
      later(releaseNode),
      later(loopNode),
    )
  },
  duration: (env) => sum(env.times),
  totalDuration: (env) => send(listOf(sum(env.times)), 'maxItem'),
  releaseTime: (env) => (env.releaseNode === null ? 0 : sum(env.times.slice(num(env.releaseNode)))),
  'blend argAnotherEnv argBlendFrac=0.5': (env, other, share) => {
    const between = (a: Value, b: Value): Value =>
      expanded([a, b], (x, y) => (typeof x === 'string' ? x : typeof y === 'string' ? y : send(x, 'blend', y, share)))
    const [levels, times, curves] = FIELDS.slice(0, 3).map((field) => between(env[field], send(other, field)))
    return new EnvValue(levels, times, curves, env.releaseNode, env.loopNode)
  },
  'duration_ dur': (env, seconds) =>
    Object.assign(env, { times: mul(mul(env.times, div(1, sum(env.times))), seconds) }),
  isSustained: (env) => env.releaseNode !== null,
  'at time': (env, time) => expanded([time], (each) => levelAt(env, num(each))),
  'asSignal length=400': sampled,
  'discretize n=1024': sampled,
  'copy|deepCopy': (env) => env.withLevels(env.levels.slice()),
  'test ...': (env) => env,
  ...Object.fromEntries(FIELDS.map((field) => [field, (env: EnvValue) => env[field]])),
  ...Object.fromEntries(
    FIELDS.map((field) => [
      `${field}_ z`,
      (env: EnvValue, value: Value) =>
        Object.assign(env, { [field]: field === 'levels' || field === 'times' ? arrayOf(value) : value }),
    ]),
  ),
})

function throughPoints(points: Value[]): EnvValue {
  const sorted = points.map(arrayOf)
  // Times that are signals cannot be compared, so such points stay as they were written.
  if (sorted.every(([time]) => isNumber(time))) sorted.sort((a, b) => num(a[0]) - num(b[0]))
  const times = sorted.slice(1).map(([time], i) => sub(time, sorted[i][0]))
  return new EnvValue(
    sorted.map(([, level]) => level),
    times,
    sorted.slice(0, -1).map(([, , curve]) => curve ?? 'lin'),
    null,
    null,
    sorted[0]?.[0],
  )
}

const adsrLevels = (sustain: Value, peak: Value, bias: Value, start: Value[]): Value =>
  add([...start, peak, mul(peak, sustain), 0n], bias)

const ADSR = 'attackTime=0.01 decayTime=0.3 sustainLevel=0.5 releaseTime=1.0 peakLevel=1.0 curve=-4.0 bias=0.0'

export const ENV_CLASS = methods<ClassValue>({
  'new levels times curve=lin releaseNode loopNode offset=0': (_, levels, times, ...rest) =>
    new EnvValue(levels, times, ...rest),
  'newClear numSegments=8 numChannels=1': (_, count, channels) => {
    const each = (value: Value): Value => (num(channels) === 1 ? value : fill(num(channels), () => value))
    return new EnvValue(
      fill(num(count) + 1, () => each(0n)),
      [each(1n)],
    )
  },
  'triangle dur=1.0 level=1.0': (_, seconds, level) => new EnvValue([0n, level, 0n], [mul(seconds, 0.5)]),
  'sine dur=1.0 level=1.0': (_, seconds, level) => new EnvValue([0n, level, 0n], [mul(seconds, 0.5)], 'sine'),
  'perc attackTime=0.01 releaseTime=1.0 level=1.0 curve=-4.0': (_, attack, release, level, curve) =>
    new EnvValue([0n, level, 0n], [attack, release], curve),
  'linen attackTime=0.01 sustainTime=1.0 releaseTime=1.0 level=1.0 curve=lin': (
    _,
    attack,
    sustain,
    release,
    level,
    curve,
  ) => new EnvValue([0n, level, level, 0n], [attack, sustain, release], curve),
  'cutoff releaseTime=0.1 level=1.0 curve=lin': (_, release, level, curve) =>
    new EnvValue([level, shapeNumber(curve) === int(SHAPE_NUMBERS.exp) ? 1e-5 : 0n], [release], curve, 0n),
  'asr attackTime=0.01 sustainLevel=1.0 releaseTime=1.0 curve=-4.0': (_, attack, level, release, curve) =>
    new EnvValue([0n, level, 0n], [attack, release], curve, 1n),
  [`adsr ${ADSR}`]: (_, attack, decay, sustain, release, peak, curve, bias) =>
    new EnvValue(adsrLevels(sustain, peak, bias, [0n]), [attack, decay, release], curve, 2n),
  [`dadsr delayTime=0.1 ${ADSR}`]: (_, delay, attack, decay, sustain, release, peak, curve, bias) =>
    new EnvValue(adsrLevels(sustain, peak, bias, [0n, 0n]), [delay, attack, decay, release], curve, 3n),
  'step levels times releaseNode loopNode offset=0': (_, levels, times, ...rest) => {
    const all = arrayOf(levels ?? [0n, 1n])
    return new EnvValue([all[0], ...all], times, 'step', ...rest)
  },
  'xyc xyc': (_, points) => throughPoints(arrayOf(points)),
  'pairs pairs curve': (_, points, curve) =>
    throughPoints(
      arrayOf(points).map((point, i) => [...arrayOf(point).slice(0, 2), wrapAt(listOf(curve ?? 'lin'), i)]),
    ),
  'circle levels times curve=lin': (_, levels, times, curve) => {
    const each = (values: Value): Value[] => arrayOf(levels).map((_level, i) => wrapAt(listOf(values), i))
    return circle(
      new EnvValue(levels, each(times).slice(0, -1), each(curve).slice(0, -1)),
      each(times).at(-1) ?? null,
      each(curve).at(-1) ?? null,
    )
  },
  shapeNames: () =>
    Object.entries(SHAPE_NUMBERS).reduce(
      (all, [name, shape]) => all.set(name, int(shape)),
      new Dict('IdentityDictionary'),
    ),
  'shapeNumber shapeName': (_, curve) => shapeNumber(curve),
})
