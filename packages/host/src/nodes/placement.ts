import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { ADD_ACTIONS } from '../commands/nodes.ts'
import type { NodeState } from '../issuing/command.ts'
import type { DefSlot } from '../issuing/def-table.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { ServerNode } from './node.ts'
import { markTreeFreed } from './tree.ts'

/** Where a node goes. Nodes run from head to tail, so an effect belongs after its source. */
export interface Placement {
  /** At the `head` (the default) or `tail` of a group, or `before`, `after` or in place of (`replace`) any node. */
  readonly addAction?: 'head' | 'tail' | 'before' | 'after' | 'replace'
  /** The default is the group that holds all of this client's nodes. */
  readonly target?: ServerNode
}

/** A placement that has been checked, in the terms of the protocol. */
export interface ResolvedPlacement {
  /** The index of the add action. */
  readonly action: number
  /** Undefined for the default group. */
  readonly target: NodeState | undefined
  readonly parent: NodeState | undefined
}

/** Seconds after its time for which a timed node may still be waiting in the server. */
const START_UNCERTAINTY = 0.05
const [BEFORE, REPLACE] = [2, 4]
const DEFAULT_PLACEMENT: ResolvedPlacement = { action: 0, target: undefined, parent: undefined }

export const badPlacement = (message: string): TypeColliderError => new TypeColliderError('bad-placement', message)

export function resolvePlacement(placement: Placement | undefined, issuer: Issuer): ResolvedPlacement {
  if (placement === undefined) return DEFAULT_PLACEMENT
  if (typeof placement === 'object' && placement !== null && 'state' in placement) {
    throw badPlacement('A placement is an object of options, and not a node. Write { target: node }.')
  }
  checkOptions('A placement', placement, ['addAction', 'target'])
  const { addAction = 'head', target } = placement
  const action = ADD_ACTIONS.indexOf(addAction)
  if (action < 0) {
    throw badPlacement(`addAction must be one of ${ADD_ACTIONS.join(', ')}, but got ${describeValue(addAction)}.`)
  }
  if (action < BEFORE && target === undefined) return { ...DEFAULT_PLACEMENT, action }
  if (target?.issuer !== issuer || target.state === undefined) {
    throw badPlacement(
      `addAction "${addAction}" needs a target on the same server or score, but got ${describeValue(target)}.`,
    )
  }
  if (action < BEFORE && (!target.state.children || target.state.label !== undefined)) {
    throw badPlacement(`A synth has no ${addAction}. Name a group, or set addAction to before, after or replace.`)
  }
  target.checkUsable('its use as a target')
  return { action, target: target.state, parent: action < BEFORE ? target.state : target.state.parent }
}

/** The state of a node that is about to start at this placement: a synth of `slot`, or a group. */
export function newNode(issuer: Issuer, { action, target, parent }: ResolvedPlacement, slot?: DefSlot): NodeState {
  // A node cannot start before its target. So an untimed node waits for a timed target that may not have started yet.
  const waits =
    issuer.time === undefined &&
    target?.startTime !== undefined &&
    target.startTime > issuer.backend.now() - START_UNCERTAINTY
  const node: NodeState = {
    id: issuer.backend.ids.nextNode(slot === undefined),
    slot,
    startTime: waits ? target.startTime : issuer.time,
    freeTime: parent?.freeTime ?? Infinity,
    outcome: undefined,
    parent,
    children: slot ? undefined : new Set(),
    onMessage: undefined,
  }
  parent?.children?.add(node)
  if (action === REPLACE && target) markTreeFreed(issuer, target)
  return node
}
