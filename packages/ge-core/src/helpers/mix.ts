import { GE, type GEIn } from '../ge/ge.ts'
import { lower } from '../ge/lower.ts'
import { sum } from '../graph/arithmetic.ts'
import { channelsOf, flatten } from '../graph/expand.ts'
import type { Tree } from '../graph/vertex.ts'
import { checkCount } from './count.ts'

export const Mix = {
  call: (signal: Tree): Tree => sum(channelsOf(signal)),

  mono: (signal: Tree): Tree => sum(flatten(signal)),

  fill(n: number, fn: (i: number) => GEIn): Tree {
    checkCount('Mix.fill n', n, 0)
    const terms: Tree[] = []
    for (let i = 0; i < n; i++) terms.push(lower(fn(i), 'Mix.fill', "function's result"))
    return sum(terms)
  },

  fold(signal: Tree, n: number, fn: (x: GE, i: number) => GEIn): Tree {
    checkCount('Mix.fold n', n, 0)
    let result = signal
    for (let i = 0; i < n; i++) result = lower(fn(new GE(result), i), 'Mix.fold', "function's result")
    return result
  },
}
