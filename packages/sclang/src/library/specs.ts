import { unsupported } from '../error.ts'
import { arrayOf, describe, expanded, num } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { type ClassValue, Instance, isNumber, Opaque, type Value } from '../runtime/values.ts'
import { add, binaryOp, div, mul, sub, unaryOp } from './arithmetic.ts'

/** A range with a curve. Defs use it for the defaults of their controls, and to map signals. */
export class Spec extends Instance {
  readonly className = 'ControlSpec'
  readonly low: Value
  readonly high: Value
  readonly warp: Value
  readonly step: Value
  readonly default: Value

  constructor([low = 0, high = 1, warp = 'lin', step = 0, preset = null]: readonly Value[]) {
    super()
    this.low = low
    this.high = high
    this.warp = warp instanceof Warp ? warp.spec.warp : warp
    this.step = step ?? 0
    this.default = preset ?? low
  }
}

/** The curve of a spec by itself, which neither clips nor rounds. */
export class Warp extends Instance {
  readonly className = 'Warp'
  readonly spec: Spec

  constructor(spec: Spec) {
    super()
    this.spec = spec
  }
}

const NAMED = new Map<Value, Value[]>([
  ['unipolar', [0n, 1n]],
  ['bipolar', [-1n, 1n, 'lin', 0, 0n]],
  ['pan', [-1n, 1n, 'lin', 0n, 0n]],
  ['freq', [20n, 20000n, 'exp', 0n, 440n]],
  ['lofreq', [0.1, 100n, 'exp', 0n, 6n]],
  ['midfreq', [25n, 4200n, 'exp', 0n, 440n]],
  ['widefreq', [0.1, 20000n, 'exp', 0n, 440n]],
  ['phase', [0n, 2 * Math.PI]],
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: sclang's default has these three digits
  ['rq', [0.001, 2n, 'exp', 0n, 0.707]],
  ['midi', [0n, 127n, 'lin', 0, 64n]],
  ['midinote', [0n, 127n, 'lin', 0, 60n]],
  ['midivelocity', [1n, 127n, 'lin', 0, 64n]],
  ['amp', [0n, 1n, 'amp', 0n, 0n]],
  ['db', [-Infinity, 0, 'db', 0, -Infinity]],
  ['boostcut', [-20n, 20n, 'lin', 0, 0n]],
  ['detune', [-20n, 20n, 'lin', 0, 0n]],
  ['rate', [0.125, 8n, 'exp', 0n, 1n]],
  ['beats', [0n, 20n]],
  ['delay', [0.0001, 1n, 'exp', 0n, 0.3]],
])

/** The spec that the file has added under this name, or else sclang's own. */
function specNamed(name: string): Value {
  const [added, builtIn] = [run.specs.get(name), NAMED.get(name)]
  return builtIn !== undefined && added === run.specs.unknown ? new Spec(builtIn) : added
}

export function asSpec(value: Value): Value {
  if (value instanceof Spec || value instanceof Opaque) return value
  if (typeof value !== 'string') return new Spec(value === null ? [] : arrayOf(value))
  return specNamed(value) ?? new Opaque(`the spec named "${value}"`)
}

/** The two directions of a warp, between 0 to 1 and the range. */
export function warpOf({ low, high, warp }: Spec): [map: (x: Value) => Value, unmap: (y: Value) => Value] {
  const span = sub(high, low)
  const linear: ReturnType<typeof warpOf> = [(x) => add(mul(x, span), low), (y) => div(sub(y, low), span)]
  if (warp === 'lin' || warp === 'linear' || (isNumber(warp) && Math.abs(num(warp)) < 0.001)) return linear
  if (warp === 'exp' || warp === 'exponential') {
    const ratio = div(high, low)
    return [(x) => mul(binaryOp('pow', ratio, x), low), (y) => div(unaryOp('log', div(y, low)), unaryOp('log', ratio))]
  }
  if (warp === 'amp' && num(span) > 0)
    return [(x) => linear[0](unaryOp('squared', x)), (y) => unaryOp('sqrt', linear[1](y))]
  if (warp === 'sin')
    return [
      (x) => linear[0](unaryOp('sin', mul(x, Math.PI / 2))),
      (y) => div(unaryOp('asin', linear[1](y)), Math.PI / 2),
    ]
  if (warp === 'cos') {
    return [
      (x) => linear[0](sub(0.5, mul(unaryOp('cos', mul(x, Math.PI)), 0.5))),
      (y) => div(unaryOp('acos', sub(1, mul(linear[1](y), 2))), Math.PI),
    ]
  }
  if (warp === 'db' && num(span) > 0) {
    const [map, unmap] = warpOf(new Spec([unaryOp('dbamp', low), unaryOp('dbamp', high), 'amp']))
    return [(x) => unaryOp('ampdb', map(x)), (y) => unmap(unaryOp('dbamp', y))]
  }
  if (isNumber(warp))
    return [
      (x) => send(x, 'lincurve', 0, 1, low, high, warp, null),
      (y) => send(y, 'curvelin', low, high, 0, 1, warp, null),
    ]
  throw unsupported(`A ControlSpec with the warp ${describe(warp)} is not something that this compiler has.`)
}

const stepped = ({ step }: Spec, value: Value): Value =>
  isNumber(step) && num(step) === 0 ? value : binaryOp('round', value, step)

const constrain = (spec: Spec, value: Value): Value =>
  stepped(
    spec,
    send(send(value, 'asFloat'), 'clip', binaryOp('min', spec.low, spec.high), binaryOp('max', spec.low, spec.high)),
  )

export const SPECS = methods<Spec>({
  'map value': (spec, value) => expanded([value], (x) => stepped(spec, warpOf(spec)[0](send(x, 'clip', 0, 1)))),
  'unmap value': (spec, value) => expanded([value], (y) => warpOf(spec)[1](constrain(spec, y))),
  'constrain value': constrain,
  minval: ({ low }) => low,
  maxval: ({ high }) => high,
  warp: (spec) => new Warp(spec),
  step: (spec) => spec.step,
  ratio: ({ low, high }) => div(high, low),
  clipLo: ({ low, high }) => binaryOp('min', low, high),
  clipHi: ({ low, high }) => binaryOp('max', low, high),
  range: ({ low, high }) => sub(high, low),
  default: (spec) => spec.default,
})

export const SPEC_CLASS = methods<ClassValue>({
  'new minval=0.0 maxval=1.0 warp=lin step=0.0 default units grid': (_, ...args) => new Spec(args),
  'add name args': (_, name, args) => {
    run.specs.set(name, asSpec(args))
    return run.specs.get(name)
  },
  specs: () => {
    for (const name of NAMED.keys()) run.specs.set(name, specNamed(name as string))
    return run.specs
  },
})

/** The default that the def's metadata gives a control. */
export function defaultFromMetadata(name: string): Value {
  const specs = run.metadata === null ? null : send(run.metadata, 'at', 'specs')
  const isSpecName = NAMED.has(name) || run.specs.get(name) !== run.specs.unknown
  const given = specs === null ? null : (send(specs, 'at', name) ?? (isSpecName ? name : null))
  const spec = typeof given === 'string' ? specNamed(given) : given
  return spec === null ? null : send(asSpec(spec), 'default')
}
