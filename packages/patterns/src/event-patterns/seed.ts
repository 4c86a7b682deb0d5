import { asPattern, Pattern, type PatternIn, streamOf } from '../pattern.ts'
import { Random } from '../random.ts'
import { badArgument, preferWhole, toIndex } from '../values/arguments.ts'
import { checkProgress } from '../values/progress.ts'

/**
 * Plays a pattern once for each seed, with a random generator of its own. A plain number repeats the same values for
 * ever, and `Pn(seed, 1)` gives them once.
 */
export function Pseed<T>(seed: PatternIn<number>, pattern: Iterable<T> | (() => Iterable<T>)): Pattern<T> {
  const source = asPattern<T>(pattern)
  if (!source) throw badArgument('The second argument of Pseed', 'a pattern', pattern)
  if (!asPattern(seed)) toIndex('The seed of Pseed', seed)
  return new Pattern(
    function* (context, progress) {
      let emptyTurns = 0
      for (const each of streamOf(preferWhole(seed), context)) {
        checkProgress('Pseed', emptyTurns++)
        const own = new Random(toIndex('The seed of Pseed', each))
        let outer = context.random
        context.random = own
        try {
          for (const value of source.embed(context, progress)) {
            emptyTurns = 0
            context.random = outer
            try {
              yield value
            } finally {
              outer = context.random
            }
            context.random = own
          }
        } finally {
          context.random = outer
        }
      }
    },
    [source],
  ).named('Pseed')
}
