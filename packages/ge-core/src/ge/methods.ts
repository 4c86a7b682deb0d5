import type { MethodName } from '../generated/operator-specs.ts'
import { mulAdd, operate } from '../graph/arithmetic.ts'
import { labelOf } from '../graph/describe.ts'
import { expand, flatten } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import type { Text } from '../graph/lists.ts'
import { AUDIO, CONTROL, SCALAR } from '../graph/rate.ts'
import { type Input, isGroup, rateOf, type Tree } from '../graph/vertex.ts'
import { VarLag } from '../helpers/processors.ts'
import { degreeToKey, dup, expRange, ifElse, minNyquist, range, rotated, sumChannels } from './conveniences.ts'
import { blend, clip, curveLin, expExp, expLin, fold, linCurve, linExp, linLin, modDif, wrap } from './mappings.ts'
import { scope } from './scope.ts'

/** A method that smooths each channel at its own rate. A channel that never changes is left alone. */
function smoothing(make: (rate: typeof AUDIO | typeof CONTROL, x: Input, a: Input, b: Input) => Tree) {
  return (...args: Tree[]): Tree =>
    expand(args, ([x, a, b]) => (rateOf(x) === SCALAR ? x : make(rateOf(x) === AUDIO ? AUDIO : CONTROL, x, a, b)))
}

const lag = (name: 'Lag' | 'Lag2' | 'Lag3') =>
  smoothing((rate, x, up, down) => {
    if (typeof down !== 'number' || down >= 0) return ugen(`${name}UD`, rate, x, up, down)
    return up === 0 ? x : ugen(name, rate, x, up)
  })

/** Polls each channel under its own label, and passes the signal on. */
function poll(signal: Tree, trig: Tree, label: Text, trigId: Tree): Tree {
  const [triggers, ids] = [flatten(trig), flatten(trigId)]
  flatten(signal).forEach((x, i) => {
    const given = triggers[i % triggers.length]
    const rate = rateOf(typeof given === 'number' ? x : given) === AUDIO ? AUDIO : CONTROL
    const auto = `${typeof x === 'number' ? x : labelOf(x)}${isGroup(signal) ? `[${i}]` : ''}`
    const text = typeof label === 'string' ? label : label[i % label.length]
    const trigger = typeof given === 'number' ? ugen('Impulse', rate, given) : given
    ugen('Poll', rate, trigger, x, text === '$auto' ? auto : text, ids[i % ids.length])
  })
  return signal
}

/** The methods of a GE that are built from other UGens. Their signatures and docs are in spec/operators.xml. */
export const METHODS: Record<MethodName, (receiver: Tree, ...args: never[]) => Tree> = {
  clip,
  fold,
  wrap,
  modDif,
  linLin,
  linExp,
  expLin,
  expExp,
  linCurve,
  curveLin,
  blend,
  mulAdd,
  lag: lag('Lag'),
  lag2: lag('Lag2'),
  lag3: lag('Lag3'),
  lagUD: smoothing((rate, x, up, down) => ugen('LagUD', rate, x, up, down)),
  varLag: smoothing((rate, x, time, curvature) =>
    time === 0 ? x : VarLag[rate === AUDIO ? 'ar' : 'kr'](x, time, curvature),
  ),
  poll,
  scope,
  range,
  expRange,
  unipolar: (x, top: Tree) => range(x, 0, top),
  bipolar: (x, top: Tree) => range(x, operate('neg', top), top),
  degreeToKey,
  minNyquist,
  if: ifElse,
  dup,
  reverse: (signal) => (isGroup(signal) ? signal.toReversed() : signal),
  rotate: (signal, places: number) => (isGroup(signal) ? rotated(signal, places) : signal),
  sum: sumChannels,
  flatten: (signal) => (isGroup(signal) ? flatten(signal) : signal),
}
