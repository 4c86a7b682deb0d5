import { AUDIO, SCALAR, SynthDef } from '@typecollider/ge-core'
import { BRANCH_CONTROL_PREFIX } from '@typecollider/host'
import { encode, type InputRecord, type RateCode, type SynthDefRecord } from '@typecollider/scsyndef'
import type { Scope } from './sections.ts'

/**
 * Something whose number a synth of a patch gets through a control when it starts: a bus, or the group of the patch or
 * of a branch. Parts that share a need share the object.
 */
export type Need = BusNeed | { readonly kind: 'patch' | 'branch'; readonly scope: Scope }

export interface BusNeed {
  readonly kind: 'audio' | 'control'
  readonly channels: number
  /** Whether it keeps a value from one block to the next. Such a control bus starts at 0. */
  readonly lasts?: boolean
}

/** One synth of a patch, under construction. */
export class Part {
  /** The name of the whole def. */
  readonly owner: string
  readonly record: SynthDefRecord
  /** Its needs, by the name of the control that gets each. */
  readonly needs = new Map<string, Need>()
  readonly #controls = new Map<Need, InputRecord>()

  /** The first section keeps the name and the controls of the whole. */
  constructor(whole: SynthDefRecord, section: number) {
    const { parameters = [], parameterNames = [] } = section === 0 ? whole : {}
    this.owner = whole.name
    this.record = {
      // The name is cut to leave room for the number of the section.
      name: section === 0 ? whole.name : `${[...whole.name].slice(0, 30).join('')}:${section}`,
      constants: [],
      parameters: [...parameters],
      parameterNames: [...parameterNames],
      ugens: [],
      variants: [],
    }
  }

  constant(value: number): InputRecord {
    return { ugen: -1, index: this.record.constants.push(value) - 1 }
  }

  /** Adds a UGen, and returns its first output. */
  add(name: string, rate: RateCode, inputs: (InputRecord | number)[], outputs = 1, specialIndex = 0): InputRecord {
    const wired = inputs.map((input) => (typeof input === 'number' ? this.constant(input) : input))
    const { ugens } = this.record
    ugens.push({ name, rate, specialIndex, inputs: wired, outputs: new Array(outputs).fill(rate) })
    return { ugen: ugens.length - 1, index: 0 }
  }

  rateOf({ ugen }: InputRecord): RateCode {
    return ugen < 0 ? SCALAR : this.record.ugens[ugen].rate
  }

  toAudio(input: InputRecord): InputRecord {
    const rate = this.rateOf(input)
    return rate === AUDIO ? input : this.add(rate === SCALAR ? 'DC' : 'K2A', AUDIO, [input])
  }

  /** The control that gets the number of a bus or group. It is added at its first use. */
  controlFor(need: Need): InputRecord {
    if (!this.#controls.has(need)) {
      const { parameters, parameterNames } = this.record
      const prefix = need.kind === 'branch' ? BRANCH_CONTROL_PREFIX : `studio:${need.kind}:`
      const name = prefix + this.needs.size
      const index = parameters.length
      parameters.push(-1)
      parameterNames.push({ name, index })
      this.needs.set(name, need)
      this.#controls.set(need, this.add('Control', SCALAR, [], 1, index))
    }
    return this.#controls.get(need) as InputRecord
  }

  toDef(): SynthDef {
    return SynthDef.fromBytes(encode([this.record]))[0].optimized()
  }
}
