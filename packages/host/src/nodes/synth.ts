import { describeValue, plural, TypeColliderError } from '@typecollider/common'
import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import { Bus } from '../buses/bus.ts'
import { getControls, mapControls, newSynth, setNode, withMappings } from '../commands/nodes.ts'
import type { NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import {
  badValue,
  checkControlsObject,
  checkOwn,
  controlNamed,
  controlsByName,
  type MappableValues,
  SlotList,
} from './controls.ts'
import { ServerNode } from './node.ts'
import { newNode, type Placement, resolvePlacement } from './placement.ts'
import { listenTo } from './replies.ts'

const NO_VALUES: readonly number[] = []

/** What `get` gives for a control: an array for an array control, and otherwise a number. */
type ValueOf<Declared> = Declared extends readonly number[] | { value: readonly number[] }
  ? number[]
  : Declared extends number | { value: number }
    ? number
    : number | number[]

/** A running def, as `synth` and `play` return it. */
export class Synth<C extends ControlDeclarations = ControlDeclarations> extends ServerNode {
  /** The def that it plays. */
  declare readonly def: SynthDef<C>

  /** @internal */
  constructor(def: SynthDef<C>, state: NodeState, issuer: Issuer) {
    super(state, issuer)
    this.def = def
  }

  /** @internal */
  static start<C extends ControlDeclarations>(
    issuer: Issuer,
    def: SynthDef<C>,
    controls: unknown,
    placement?: Placement,
  ): Synth<C> {
    const slots = controls === undefined ? undefined : new SlotList(issuer, def, controls, 4, false)
    const where = resolvePlacement(placement, issuer)
    const slot = issuer.slotFor(def, true)
    const node = newNode(issuer, where, slot)
    const target = where.target?.id ?? issuer.backend.defaultGroup
    const plain = newSynth(slot.name, node.id, where.action, target, slots?.values ?? NO_VALUES)
    const message = slots?.maps ? withMappings(plain) : plain
    issuer.send({ message, node, target: where.target, role: 'start', uses: slots?.uses, groups: slots?.groups })
    return new Synth(def, node, issuer)
  }

  /** Changes controls, all in the same block. A control that was mapped to a bus no longer is. */
  set(controls: MappableValues<C>): void {
    this.#set('set', controls)
  }

  /** Reads a control back. Only a live server can tell. */
  get<K extends keyof C & string>(name: K): Promise<ValueOf<C[K]>> {
    return this.issuer.attempt(async () => {
      const { index, defaults } = controlNamed(this.def, name, false)
      this.checkUsable('get')
      const command = { message: getControls(this.id, index, defaults.length), node: this.state }
      const { args } = await this.issuer.perform(command, { address: '/n_setn', key: [this.id, index] })
      return (defaults.length === 1 ? args[3] : args.slice(3)) as ValueOf<C[K]>
    })
  }

  /** Has controls follow buses, each as wide as its control. `null` returns a control to its own value. */
  map(buses: { readonly [K in keyof C]?: Bus | null }): void {
    const { def, issuer } = this
    checkControlsObject(def.name, buses)
    this.checkUsable('map')
    issuer.together(issuer.time, () => {
      for (const [name, bus] of Object.entries<unknown>(buses)) {
        const { index, defaults } = controlNamed(def, name, true)
        const size = defaults.length
        if (bus === null) this.command('map', mapControls(this.id, index, -1, size, false))
        else if (bus instanceof Bus && bus.numChannels === size) {
          checkOwn(issuer, def, name, bus)
          const message = mapControls(this.id, index, bus.resource.id, size, bus.rate === 'audio')
          issuer.send({ message, node: this.state, uses: [{ at: 2, resource: bus.resource }] })
        } else if (bus !== undefined) throw badValue(def, name, `a bus of ${plural(size, 'channel')}`, bus)
      }
    })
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
    const value = seconds === undefined ? 0 : -1 - seconds
    // Every note of a pattern ends here, so the usual case goes without the work of laying out controls.
    if (seconds === undefined && gate.defaults.length === 1 && gate.rate !== 'scalar') {
      this.checkUsable('release')
      if (this.state.outcome) return
      this.issuer.send({ message: setNode(this.id, [gate.index, value]), node: this.state, role: 'close-gate' })
    } else this.#set('release', { gate: gate.defaults.map(() => value) })
  }

  /** Hears what this synth's SendReply and SendPeakRMS send to `address`. Returns a function that stops that. */
  onReply(address: string, listener: (values: number[], id: number) => void): () => void {
    return listenTo(this, address, listener, ([id, ...values]) => listener(values, id))
  }

  /** Hears what this synth's SendTrig sends. Returns a function that stops that. */
  onTrigger(listener: (value: number, id: number) => void): () => void {
    return listenTo(this, '/tr', listener, ([id, value]) => listener(value, id))
  }

  #set(verb: string, controls: unknown): void {
    const { values, uses, groups, maps } = new SlotList(this.issuer, this.def, controls, 1, true)
    this.checkUsable(verb)
    if (this.state.outcome || values.length === 0) return
    const { gate } = controls as { gate?: number | number[] }
    const closes = Array.isArray(gate) ? gate.some((value) => value <= 0) : gate !== undefined && gate <= 0
    this.issuer.send({
      message: maps ? withMappings(setNode(this.id, values)) : setNode(this.id, values),
      node: this.state,
      role: closes ? 'close-gate' : undefined,
      uses,
      groups,
    })
  }
}
