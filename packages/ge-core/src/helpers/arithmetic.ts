import { linLin } from '../ge/mappings.ts'
import { mulAdd, operate, sum } from '../graph/arithmetic.ts'
import { channelsOf } from '../graph/expand.ts'
import { nyquist } from '../graph/instantiate.ts'
import type { Tree } from '../graph/vertex.ts'

export const LinLin = { call: linLin }

export const MulAdd = { call: mulAdd }

export const Sum3 = { call: (...terms: Tree[]): Tree => sum(terms) }

export const Sum4 = Sum3

export const Nyquist = { call: nyquist }

const reducer =
  (operator: string) =>
  (signal: Tree): Tree =>
    channelsOf(signal).reduce((total, channel) => operate(operator, total, channel))

export const Reduce = {
  add: (signal: Tree): Tree => sum(channelsOf(signal)),
  mul: /* @__PURE__ */ reducer('mul'),
  min: /* @__PURE__ */ reducer('min'),
  max: /* @__PURE__ */ reducer('max'),
  bitAnd: /* @__PURE__ */ reducer('bitAnd'),
  bitOr: /* @__PURE__ */ reducer('bitOr'),
  bitXor: /* @__PURE__ */ reducer('bitXor'),
}
