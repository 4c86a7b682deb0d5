import { Fault } from '../error.ts'
import { MAX_DEFS, MAX_STEPS } from '../limits.ts'
import { run } from '../runtime/state.ts'
import type { Node } from '../syntax/ast.ts'

// How `readScd` gets past a statement that would never end.

/** After a statement has used up the steps, the rest of the file gets a share of them again, at most this often. */
const MOST_REPRIEVES = 10
/** A loop that makes defs without end keeps this many, which leaves room for the rest of the file. */
const MOST_DEFS_OF_ENDLESS_LOOP = 1000
/** A routine that waits this often in one place, and makes no def of a new name meanwhile, is only playing. */
const MOST_IDLE_TURNS = 64

/** How many defs and faults there were before a statement. */
export interface Before {
  readonly defs: number
  readonly faults: number
}

/** Leaves a routine that only plays. It is an error only for a def that it has kept from being built. */
export class EndlessRoutine extends Fault {
  constructor(at: number) {
    super('scd-limit', `This routine waits more than ${MOST_IDLE_TURNS} times before it makes its next def.`, at)
  }
}

/** Counts a statement that is passed over, and says whether it is the `wait` of a routine that only plays. */
export function endlessAt(statement: Node): boolean {
  if (statement.kind !== 'send' || !/^(wait|yield)$/.test(statement.selector)) return false
  const last = run.waits.get(statement.at)
  const turns = last?.names === run.names.size ? last.turns + 1 : 1
  run.waits.set(statement.at, { turns, names: run.names.size })
  return turns > MOST_IDLE_TURNS
}

/** The last item of each key, in the order in which the keys first come. */
const lastOfEach = <T>(items: readonly T[], keyOf: (item: T) => unknown): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
]

/** After a statement that passed a limit, keeps one of each def and fault that it repeated, and grants more steps. */
export function reprieve(before: Before, faults: Fault[]): void {
  const most = run.defs.length < MAX_DEFS ? Infinity : MOST_DEFS_OF_ENDLESS_LOOP
  const made = run.defs.splice(before.defs)
  run.defs.push(...lastOfEach(made, (def) => (run.names.has(def.name) ? def.name : run.sites.get(def))).slice(0, most))
  faults.push(...lastOfEach(faults.splice(before.faults), ({ at }) => at))
  if (run.steps > MAX_STEPS && run.reprieves++ < MOST_REPRIEVES) run.steps = MAX_STEPS - MAX_STEPS / MOST_REPRIEVES
}
