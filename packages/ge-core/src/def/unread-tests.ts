import { BINARY_OP } from '../graph/kind.ts'
import { operatorIndex, operatorOf } from '../graph/operators.ts'
import type { Graph, Vertex } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'

const FIRST = operatorIndex('eq')
const LAST = operatorIndex('ge')

/** JavaScript does not tell a signal that `if` or `&&` has tested it. The only trace is a comparison that nothing reads. */
export function warnOfUnreadTests(graph: Graph): void {
  let unread: Set<Vertex> | undefined
  for (const vertex of graph.vertices) {
    if (unread?.size) for (const input of vertex.inputs) if (typeof input !== 'number') unread.delete(input.vertex)
    if (vertex.kind !== BINARY_OP || vertex.special < FIRST || vertex.special > LAST) continue
    unread ??= new Set()
    unread.add(vertex)
  }
  const [first] = unread ?? []
  if (first === undefined) return
  graphWarning(
    graph,
    'unused-comparison',
    `the result of .${operatorOf(first)?.name} is never used. To JavaScript's if, ?: and && a signal is always true; choose with test.if(a, b), or Select.`,
  )
}
