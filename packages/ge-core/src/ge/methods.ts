import type { MethodName } from '../generated/operator-specs.ts'
import { mulAdd } from '../graph/arithmetic.ts'
import { labelOf } from '../graph/describe.ts'
import { expand, flatten } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import type { Text } from '../graph/lists.ts'
import { AUDIO, CONTROL, SCALAR } from '../graph/rate.ts'
import { isGroup, rateOf, type Tree } from '../graph/vertex.ts'
import { blend, degreeToKey, dup, expRange, minNyquist, range, sumChannels } from './conveniences.ts'
import { clip, expExp, expLin, fold, linExp, linLin, modDif, wrap } from './mappings.ts'

function lag(name: 'Lag' | 'Lag2' | 'Lag3'): (x: Tree, up: Tree, down: Tree) => Tree {
  return (...args) =>
    expand(args, ([x, up, down]) => {
      if (rateOf(x) === SCALAR) return x
      const rate = rateOf(x) === AUDIO ? AUDIO : CONTROL
      if (typeof down !== 'number' || down >= 0) return ugen(`${name}UD`, rate, x, up, down)
      return up === 0 ? x : ugen(name, rate, x, up)
    })
}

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
  mulAdd,
  lag: lag('Lag'),
  lag2: lag('Lag2'),
  lag3: lag('Lag3'),
  poll,
  range,
  expRange,
  degreeToKey,
  minNyquist,
  if: blend,
  dup,
  sum: sumChannels,
  flatten: (signal) => (isGroup(signal) ? flatten(signal) : signal),
}
