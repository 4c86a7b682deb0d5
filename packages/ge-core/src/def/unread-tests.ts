import { BINARY_OP } from '../graph/kind.ts'
import { operatorIndex, operatorOf } from '../graph/operators.ts'
import type { Graph, Unit } from '../graph/unit.ts'

const FIRST = operatorIndex('eq')
const LAST = operatorIndex('ge')

/** JavaScript does not tell a signal that `if` or `&&` has tested it. The only trace is a comparison that nothing reads. */
export function warnOfUnreadTests({ name, units }: Graph): void {
  let unread: Set<Unit> | undefined
  for (const unit of units) {
    if (unread?.size) for (const input of unit.inputs) if (typeof input !== 'number') unread.delete(input.unit)
    if (unit.kind !== BINARY_OP || unit.special < FIRST || unit.special > LAST) continue
    unread ??= new Set()
    unread.add(unit)
  }
  const [first] = unread ?? []
  if (first === undefined) return
  console.warn(
    `typecollider: ${name}: the result of .${operatorOf(first)?.name} is never used. To JavaScript's if, ?: and && a signal is always true; choose with test.if(a, b), or Select.`,
  )
}
