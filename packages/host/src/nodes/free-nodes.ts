import { freeNode } from '../commands/nodes.ts'
import type { NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import { markTreeFreed } from './tree.ts'

/** Frees those of the nodes that are in none of the others. One that is yet to start is freed as it starts. */
export function freeNodes(issuer: Issuer, nodes: readonly NodeState[]): void {
  const all = new Set(nodes)
  for (const node of nodes) {
    if (node.outcome || issuer.isFreed(node) || (node.parent && all.has(node.parent))) continue
    issuer.send({ message: freeNode(node.id), node })
    markTreeFreed(issuer, node)
  }
}
