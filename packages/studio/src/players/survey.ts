import { AUDIO, CONTROL, DoneAction, SynthDef, WRITERS } from '@typecollider/ge-core'
import { PRIVATE_BUS } from '@typecollider/proxies'
import { encode } from '@typecollider/scsyndef'
import { BranchingDef, type Section } from '../branches/branching-def.ts'
import { constantAction, controlAt, factsOf } from '../branches/records.ts'
import type { Scope } from '../branches/sections.ts'
import type { BusRate } from './run.ts'

/** The channels that a def reads from a bus, or writes to it. */
export interface BusUse {
  readonly rate: BusRate
  readonly channels: number
}

/** A def in the form in which a patch runs it, with what the patch must know of its UGens. */
export interface Survey {
  readonly root: Scope
  /** A plain def is one section. */
  readonly sections: readonly (Section | undefined)[]
  /** What it writes to the bus `out`. */
  readonly output: BusUse | undefined
  /** The controls that name a bus which it reads. */
  readonly readers: ReadonlyMap<string, BusUse>
  /** Whether a UGen in the def can free the patch. */
  readonly endsItself: boolean
}

/** The wider of two uses of a bus. Audio counts before control. */
function wider(known: BusUse | undefined, use: BusUse): BusUse {
  if (known === undefined) return use
  if (known.rate !== use.rate) return known.rate === 'audio' ? known : use
  return known.channels > use.channels ? known : use
}

function busUsesOf({ record }: SynthDef): Pick<Survey, 'output' | 'readers'> {
  let output: BusUse | undefined
  const readers = new Map<string, BusUse>()
  for (const { name, rate: code, inputs, outputs } of record.ugens) {
    const control = code === AUDIO || code === CONTROL ? controlAt(record, inputs[0]) : undefined
    if (control === undefined) continue
    const rate = code === AUDIO ? 'audio' : 'control'
    const inputsBeforeChannels = WRITERS.get(name)
    if (control === 'out' && inputsBeforeChannels !== undefined)
      output = wider(output, { rate, channels: inputs.length - inputsBeforeChannels })
    else if (/^(In|InFeedback|LagIn)$/.test(name))
      readers.set(control, wider(readers.get(control), { rate, channels: outputs.length }))
  }
  return { output, readers }
}

/** A copy of a def whose `out` is no output unless it is given one. */
function withPrivateOut({ record, controls }: SynthDef): SynthDef {
  const out = controls.find(({ name }) => name === 'out')?.index
  const parameters = record.parameters.map((value, i) => (i === out ? PRIVATE_BUS : value))
  return SynthDef.fromBytes(encode([{ ...record, parameters }]))[0]
}

const freesItsGroup = ({ record }: SynthDef): boolean =>
  record.ugens.some(
    ({ name, inputs }) =>
      name === 'Free' || constantAction(record, inputs[factsOf(name).doneActionIndex]) === DoneAction.freeGroup,
  )

const surveys = new WeakMap<SynthDef, Survey>()

export function surveyOf(def: SynthDef): Survey {
  const known = surveys.get(def)
  if (known) return known
  const { root, sections, defs } = def instanceof BranchingDef ? def : new BranchingDef(def)
  const survey: Survey = {
    root,
    sections: sections.map((each) => each && { ...each, def: withPrivateOut(each.def) }),
    ...busUsesOf(def),
    endsItself: defs.some(freesItsGroup),
  }
  surveys.set(def, survey)
  return survey
}
