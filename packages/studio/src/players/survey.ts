import { CONTROL, DoneAction } from '@typecollider/ge-core'
import { decode } from '@typecollider/scsyndef'
import type { BranchingDef } from '../branches/branching-def.ts'
import { constantAction, controlAt, factsOf } from '../branches/records.ts'

interface Survey {
  /** Whether a UGen in the def can free the patch. */
  endsItself: boolean
  /** The controls that the def gives to In.kr as the number of a bus. */
  readonly controlReaders: Set<string | undefined>
}

const surveys = new WeakMap<BranchingDef, Survey>()

/** What a patch must know of the UGens in its def. */
export function surveyOf(def: BranchingDef): Survey {
  const known = surveys.get(def)
  if (known) return known
  const survey: Survey = { endsItself: false, controlReaders: new Set() }
  for (const record of def.defs.flatMap((part) => decode(part.toBytes()))) {
    for (const { name, rate, inputs } of record.ugens) {
      const action = inputs[factsOf(name).doneActionIndex]
      const freesGroup = constantAction(record, action) === DoneAction.freeGroup
      if (name === 'Free' || freesGroup) survey.endsItself = true
      if (name === 'In' && rate === CONTROL) survey.controlReaders.add(controlAt(record, inputs[0]))
    }
  }
  surveys.set(def, survey)
  return survey
}
