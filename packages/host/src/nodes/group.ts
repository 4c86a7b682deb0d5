import { TypeColliderError } from '@typecollider/common'
import type { Allocation } from '../buses/bus.ts'
import { freeChildren, newGroup } from '../commands/nodes.ts'
import { labelOf } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { checkControlsObject, controlsByName, unknownControl } from './controls.ts'
import { ServerNode } from './node.ts'
import { newNode, type Placement, resolvePlacement } from './placement.ts'
import { Synth } from './synth.ts'
import { descendantsOf } from './tree.ts'

/** Nodes that are placed, paused, set and freed together. */
export class Group extends ServerNode {
  /** @internal */
  static start(issuer: Issuer, parallel: boolean, placement?: Placement): Group {
    issuer.backend.checkOpen()
    const where = resolvePlacement(placement, issuer)
    const node = newNode(issuer, where)
    const message = newGroup(node.id, where.action, where.target?.id ?? issuer.backend.defaultGroup, parallel)
    issuer.send({ message, node, target: where.target, role: 'start' })
    return new Group(node, issuer)
  }

  /** Changes the controls of these names in every synth in it that has them. A name that none has is an error. */
  set(controls: { readonly [name: string]: number | Allocation | readonly (number | Allocation)[] | undefined }): void {
    checkControlsObject(labelOf(this.state), controls)
    const synths = this.#synths('set')
    const names = [...new Set(synths.flatMap(({ def }) => [...controlsByName(def).keys()]))]
    const unknown = Object.keys(controls).find((name) => !names.includes(name))
    if (unknown !== undefined && synths.length > 0) throw unknownControl(labelOf(this.state), unknown, names)
    this.issuer.together(this.issuer.time, () => {
      for (const synth of synths) {
        synth.set(Object.fromEntries(Object.entries(controls).filter(([name]) => controlsByName(synth.def).has(name))))
      }
    })
  }

  /** Releases every synth in it that has a `gate`. The group stays. */
  release(seconds?: number): void {
    const synths = this.#synths('release')
    const gated = synths.filter(({ def }) => controlsByName(def).has('gate'))
    if (gated.length === 0 && synths.length > 0) {
      throw new TypeColliderError('no-gate', `${labelOf(this.state)}: none of its synths has a "gate". Call freeAll().`)
    }
    this.issuer.together(this.issuer.time, () => {
      for (const synth of gated) synth.release(seconds)
    })
  }

  /** Frees all nodes in it. The group stays, and so do nodes that are placed at a later time. */
  freeAll(): void {
    this.command('freeAll', freeChildren(this.id))
    for (const node of descendantsOf(this.state, this.#time())) this.issuer.markFreed(node)
  }

  #time(): number {
    return Math.max(this.issuer.time ?? this.issuer.backend.now(), this.state.startTime ?? -Infinity)
  }

  #synths(verb: string): Synth[] {
    this.checkUsable(verb)
    return descendantsOf(this.state, this.#time())
      .flatMap((node) => (node.slot ? new Synth(node.slot.def, node, this.issuer) : []))
      .filter((synth) => synth.alive)
  }
}
