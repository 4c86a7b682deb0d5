import type { NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'

/** The nodes in a group, at every depth, that have started by `time`. */
export function descendantsOf(node: NodeState, time = Infinity): NodeState[] {
  const all = [node]
  for (let i = 0; i < all.length; i++) {
    for (const child of all[i].children ?? []) if ((child.startTime ?? -Infinity) <= time) all.push(child)
  }
  return all.slice(1)
}

export function markTreeFreed(issuer: Issuer, node: NodeState): void {
  issuer.markFreed(node)
  if (node.children) for (const child of descendantsOf(node)) issuer.markFreed(child)
}
