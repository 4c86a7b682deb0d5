import type { Node } from './ast.ts'
import * as make from './build.ts'

/** What may follow a comma in `{: result, x <- list, var y = 1, guard, :: effect, :while test }`. */
export interface Clause {
  readonly kind: 'each' | 'var' | 'if' | 'effect' | 'while'
  readonly names: readonly string[]
  readonly value: Node
}

const functionOf = (at: number, names: readonly string[], body: Node): Node => ({
  kind: 'function',
  at,
  parameters: names.map((name) => ({ name, value: undefined })),
  rest: undefined,
  body: [body],
})

/** A series that is counted out only as far as it is read. Any other node stays as it is. */
export const lazily = (node: Node): Node =>
  node.kind === 'send' && node.selector === 'series' ? { ...node, selector: '.lazySeries' } : node

/**
 * A list comprehension as nested functions, which `library/comprehensions.ts` runs. Each gives the kind of its clause,
 * the clause's value, and the function for the next clause.
 */
export function comprehension(at: number, result: Node, clauses: readonly Clause[]): Node {
  const nested = clauses.reduceRight(
    (rest: Node, { kind, names, value }) =>
      make.list(at, [make.constant(at, kind), kind === 'each' ? lazily(value) : value, functionOf(at, names, rest)]),
    make.list(at, [make.constant(at, 'result'), result]),
  )
  return make.sendTo(at, functionOf(at, [], nested), '.comprehension')
}

/** `{; statement, ... }` is a comprehension that lets no result through, so that one `next` runs all of it. */
export function forEffect(at: number, statement: Node, clauses: readonly Clause[]): Node {
  const last: Clause[] = [
    { kind: 'effect', names: [], value: statement },
    { kind: 'if', names: [], value: make.constant(at, false) },
  ]
  return make.sendTo(at, comprehension(at, make.constant(at, null), [...clauses, ...last]), 'next')
}
