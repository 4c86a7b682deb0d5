import { DoneAction } from '@typecollider/ge-core'
import { decode } from '@typecollider/scsyndef'
import type { BranchingDef } from '../branches/branching-def.ts'
import { CONTROL, controlAt, factsOf } from '../branches/records.ts'

interface Survey {
  /** Whether something in it can free the patch. */
  ends: boolean
  /** The controls that name a control bus which it reads. */
  readonly controlReaders: Set<string | undefined>
}

const surveys = new WeakMap<BranchingDef, Survey>()

/** What a patch must know of the UGens in its def. */
export function surveyOf(def: BranchingDef): Survey {
  const known = surveys.get(def)
  if (known) return known
  const survey: Survey = { ends: false, controlReaders: new Set() }
  for (const record of def.defs.flatMap((part) => decode(part.toBytes()))) {
    for (const { name, rate, inputs } of record.ugens) {
      const action = inputs[factsOf(name).leading.findIndex(({ type }) => type === 'action')]
      if (name === 'Free' || (action?.ugen === -1 && record.constants[action.index] === DoneAction.freeGroup))
        survey.ends = true
      if (name === 'In' && rate === CONTROL) survey.controlReaders.add(controlAt(record, inputs[0]))
    }
  }
  surveys.set(def, survey)
  return survey
}
