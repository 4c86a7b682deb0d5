import type { Warning } from '@typecollider/common'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { withLocator } from '../graph/warnings.ts'
import { graphOf } from './from-record.ts'

/** The likely mistakes that can be seen in a compiled def, where no line of source is known. */
export function warningsOfRecord(record: SynthDefRecord): readonly Warning[] {
  return withLocator(
    () => undefined,
    () => graphOf(record).warnings,
  )
}
