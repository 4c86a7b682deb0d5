import {
  type ControlDeclarations,
  type ControlValues,
  describeValue,
  type SynthDef,
  TypeColliderError,
} from '@typecollider/ge-core'
import { setNode } from '../commands/nodes.ts'
import type { NodeState, Port } from '../host/port.ts'
import { controlsByName, slotValues } from './controls.ts'
import { ServerNode } from './node.ts'

/** A running def, as `synth` and `play` return it. */
export class Synth<C extends ControlDeclarations = ControlDeclarations> extends ServerNode {
  /** The def that it plays. */
  readonly def: SynthDef<C>

  /** @internal */
  constructor(def: SynthDef<C>, state: NodeState, port: Port) {
    super(state, port)
    this.def = def
  }

  /** Changes controls, all in the same block. */
  set(controls: ControlValues<C>): void {
    this.#set('set', controls)
  }

  /** Closes the control `gate`, so that the envelope ends: in its own time, or in `seconds`. */
  release(seconds?: number): void {
    const { name } = this.def
    const gate = controlsByName(this.def).get('gate')
    if (!gate) {
      throw new TypeColliderError(
        'no-gate',
        `${name}: release needs a control named "gate". Declare gate: 1 and give it to the envelope, or call free().`,
      )
    }
    if (seconds !== undefined && !(Number.isFinite(seconds) && seconds >= 0)) {
      throw new TypeColliderError(
        'bad-argument',
        `${name}: release takes a time of 0 seconds or more, but got ${describeValue(seconds)}.`,
      )
    }
    // An envelope takes a gate below -1 as the time in which it must end.
    this.#set('release', { gate: gate.defaults.map(() => (seconds === undefined ? 0 : -1 - seconds)) })
  }

  #set(verb: string, controls: unknown): void {
    const values = slotValues(this.def, controls, 'running')
    this.checkUsable(verb)
    if (this.state.outcome || values.length === 0) return
    const { gate } = controls as { gate?: number | number[] }
    const closes = gate !== undefined && [gate].flat().some((value) => value <= 0)
    this.port.send(setNode(this.id, values), this.state, closes ? 'close-gate' : undefined)
  }
}
