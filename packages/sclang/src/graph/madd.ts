import { mulAddTrees } from '@typecollider/ge-core'
import { add, mul } from '../library/arithmetic.ts'
import { expanded } from '../runtime/convert.ts'
import { isNumber, type Value } from '../runtime/values.ts'
import { asInput, fromTree, toTree } from './signals.ts'

export function madd(signal: Value, factor: Value, offset: Value): Value {
  if (Number(isNumber(factor) && factor) === 1 && isNumber(offset) && Number(offset) === 0) return signal
  return expanded([signal, asInput(factor), asInput(offset)], (...each) => {
    if (each.every(isNumber)) return add(mul(each[0], each[1]), each[2])
    const [x, a, b] = each.map((value, i) => toTree(value, ['The signal', 'mul', 'add'][i]))
    return fromTree(mulAddTrees(x, a, b))
  })
}
