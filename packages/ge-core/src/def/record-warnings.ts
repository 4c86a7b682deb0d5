import type { Warning } from '@typecollider/common'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { warnOfAllBlockReads } from '../graph/block-reads.ts'
import type { Graph } from '../graph/vertex.ts'
import { withLocator } from '../graph/warnings.ts'
import { inspectCompiled } from '../mistakes/inspect.ts'
import { warnOfBrokenRules } from '../rules/of-record.ts'
import { graphOf } from './from-record.ts'

/** The checks of a compiled def. Each adds what it finds with `graphWarning`, and leaves the graph as it is. */
const RECORD_CHECKS: readonly ((graph: Graph) => void)[] = [warnOfAllBlockReads, warnOfBrokenRules, inspectCompiled]

/** The likely mistakes that can be seen in a compiled def, where no line of source is known. */
export function warningsOfRecord(record: SynthDefRecord): readonly Warning[] {
  const graph = graphOf(record)
  for (const check of RECORD_CHECKS)
    withLocator(
      () => undefined,
      () => check(graph),
    )
  return graph.warnings
}
