import { checkOptions, describeValue, TypeColliderError } from '@typecollider/ge-core'
import { ADD_ACTIONS } from '../commands/nodes.ts'
import type { Port } from '../host/port.ts'
import { ServerNode } from './node.ts'

/** Where a new node goes. Nodes run from head to tail, so an effect belongs after its source. */
export interface Placement {
  /** `head` (the default) or `tail` of all synths, or `before`, `after` or in place of (`replace`) the target. */
  readonly addAction?: 'head' | 'tail' | 'before' | 'after' | 'replace'
  /** The node that `before`, `after` and `replace` refer to. */
  readonly target?: ServerNode
}

const refuse = (message: string): TypeColliderError => new TypeColliderError('bad-placement', message)

export function resolvePlacement(
  placement: Placement | undefined,
  port: Port,
  defaultGroup: number,
): { action: number; target: number } {
  if (placement === undefined) return { action: 0, target: defaultGroup }
  checkOptions('A placement', placement, ['addAction', 'target'])
  const { addAction = 'head', target } = placement
  const action = ADD_ACTIONS.indexOf(addAction)
  if (action < 0)
    throw refuse(`addAction must be one of ${ADD_ACTIONS.join(', ')}, but got ${describeValue(addAction)}.`)
  if (addAction === 'head' || addAction === 'tail') {
    if (target === undefined) return { action, target: defaultGroup }
    throw refuse(`A synth has no ${addAction}. With a target, set addAction to before, after or replace.`)
  }
  if (!(target instanceof ServerNode) || target.port !== port) {
    throw refuse(
      `addAction "${addAction}" needs a target on the same server or score, but got ${describeValue(target)}.`,
    )
  }
  target.checkUsable(`placing a synth ${addAction === 'replace' ? 'instead of' : addAction} it`)
  return { action, target: target.id }
}
