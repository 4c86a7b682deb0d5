import { SynthDef } from '@typecollider/ge-core'
import { BRANCH_CONTROL_PREFIX } from '@typecollider/host'
import { encode, type InputRecord, type RateCode, type SynthDefRecord } from '@typecollider/scsyndef'
import { AUDIO, SCALAR } from './records.ts'

/** What a run gives a synth of a patch: a bus of that width, a control bus that starts at 0, or the group of the patch or of a branch. */
export type Need =
  | { readonly kind: 'audio' | 'control'; readonly channels: number }
  | { readonly kind: 'flag' }
  | { readonly kind: 'patch' | 'branch'; readonly scope: object }

/** One synth of a patch, under construction. */
export class Part {
  /** The name of the whole def. */
  readonly owner: string
  readonly record: SynthDefRecord
  /** By the name of the control that gets each. */
  readonly needs = new Map<string, Need>()
  readonly #given = new Map<Need, InputRecord>()

  /** The first section keeps the name and the controls of the whole. */
  constructor(whole: SynthDefRecord, section: number) {
    const { parameters = [], parameterNames = [] } = section === 0 ? whole : {}
    this.owner = whole.name
    this.record = {
      // The name is cut to leave room for the number.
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

  add(name: string, rate: RateCode, inputs: (InputRecord | number)[], outputs = 1, specialIndex = 0): InputRecord {
    const wired = inputs.map((input) => (typeof input === 'number' ? this.constant(input) : input))
    return {
      ugen:
        this.record.ugens.push({ name, rate, specialIndex, inputs: wired, outputs: new Array(outputs).fill(rate) }) - 1,
      index: 0,
    }
  }

  rateOf({ ugen }: InputRecord): RateCode {
    return ugen < 0 ? SCALAR : this.record.ugens[ugen].rate
  }

  toAudio(input: InputRecord): InputRecord {
    const rate = this.rateOf(input)
    return rate === AUDIO ? input : this.add(rate === SCALAR ? 'DC' : 'K2A', AUDIO, [input])
  }

  /** The number of a bus or group, as a control of this synth. */
  given(need: Need): InputRecord {
    if (!this.#given.has(need)) {
      const { parameters, parameterNames } = this.record
      const prefix = need.kind === 'branch' ? BRANCH_CONTROL_PREFIX : `studio:${need.kind}:`
      const [name, index] = [prefix + this.needs.size, parameters.push(-1) - 1]
      parameterNames.push({ name, index })
      this.needs.set(name, need)
      this.#given.set(need, this.add('Control', SCALAR, [], 1, index))
    }
    return this.#given.get(need) as InputRecord
  }

  build(): SynthDef {
    return SynthDef.fromBytes(encode([this.record]))[0].optimized()
  }
}
