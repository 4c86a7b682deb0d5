import { NO_NODE } from '../env/segments.ts'
import { CURVED } from '../env/shapes.ts'
import {
  Compander_SPEC,
  DelayN_SPEC,
  EnvGen_SPEC,
  HPZ1_SPEC,
  SampleDur_SPEC,
  SOS_SPEC,
  VarLag_SPEC,
} from '../generated/ugen-specs.ts'
import { add, div, mul, operate, sub } from '../graph/arithmetic.ts'
import { builderFor } from '../graph/builder.ts'
import { expand } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, CONTROL, SCALAR } from '../graph/rate.ts'
import { type Input, rateOf, type Tree } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import { rated } from './rated.ts'

export const Changed = /* @__PURE__ */ rated((rate, signal: Tree, threshold: Tree) =>
  operate('gt', operate('abs', ugen(HPZ1_SPEC, rate, signal)), threshold),
)

/** EnvGen reads its target at the start of a block, so after a change within the block it would head for the old one. */
function blockTarget(target: Input): Input {
  if (rateOf(target) !== AUDIO) return target
  const { graph, strict } = builderFor('VarLag')
  if (strict) return ugen('A2K', CONTROL, target) as Input
  const message =
    'VarLag with a curve misses a change of an audio signal within a block, and heads for the value before. Give it a control-rate signal.'
  graphWarning(graph, 'envelope-shape', message)
  return target
}

/** An envelope of one segment that starts again whenever its target or its time changes. */
export function curvedLag(rate: 1 | 2, signal: Tree, time: Tree, shape: Tree, curvature: Tree, start: Tree): Tree {
  return expand([signal, time, shape, curvature, start], ([given, seconds, number, bend, first]) => {
    const x = blockTarget(given)
    const watchRate = x === given ? rate : CONTROL
    let restart = add(Changed[watchRate === AUDIO ? 'ar' : 'kr'](x, 0), ugen('Impulse', watchRate, 0))
    if (rateOf(seconds) !== SCALAR) restart = add(restart, Changed.kr(seconds, 0))
    return ugen(EnvGen_SPEC, rate, [first, 1, NO_NODE, NO_NODE, x, seconds, number, bend], restart)
  })
}

export const VarLag = /* @__PURE__ */ rated((rate, signal: Tree, time: Tree, curvature: Tree) =>
  expand([signal, time, curvature], ([x, seconds, bend]) =>
    bend === 0
      ? ugen(VarLag_SPEC, rate, x, seconds, x)
      : curvedLag(rate === AUDIO ? AUDIO : CONTROL, x, seconds, CURVED, bend, x),
  ),
)

/** The five inputs of SOS for a low-pass (`side` -1) or high-pass (1) section, by the Audio EQ Cookbook's formulas. */
export function passCoefficients(side: 1 | -1, freq: Tree, rq: Tree): Tree[] {
  const angle = mul(mul(freq, 2 * Math.PI), ugen(SampleDur_SPEC, SCALAR))
  const cosine = operate('cos', angle)
  const alpha = mul(mul(operate('sin', angle), 0.5), rq)
  const norm = div(1, add(alpha, 1))
  const gain = mul(add(1, mul(cosine, side)), norm)
  const outer = mul(gain, 0.5)
  return [outer, mul(gain, -side), outer, mul(mul(cosine, 2), norm), mul(sub(alpha, 1), norm)]
}

const fourthOrder = (side: 1 | -1) => ({
  ar(signal: Tree, freq: Tree, rq: Tree): Tree {
    const coefficients = passCoefficients(side, freq, operate('sqrt', rq))
    return ugen(SOS_SPEC, AUDIO, ugen(SOS_SPEC, AUDIO, signal, ...coefficients), ...coefficients)
  },
})

export const BLowPass4 = /* @__PURE__ */ fourthOrder(-1)

export const BHiPass4 = /* @__PURE__ */ fourthOrder(1)

export const CompanderD = {
  ar: (signal: Tree, threshold: Tree, below: Tree, above: Tree, attack: Tree, release: Tree): Tree =>
    ugen(
      Compander_SPEC,
      AUDIO,
      ugen(DelayN_SPEC, AUDIO, signal, attack, attack),
      signal,
      threshold,
      below,
      above,
      attack,
      release,
    ),
}
