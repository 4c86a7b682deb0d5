import { freeNode } from '../commands/nodes.ts'
import type { Channel } from '../host/channel.ts'
import type { NodeState } from '../host/port.ts'
import { markTreeFreed } from './tree.ts'

/** Frees those of the nodes that are in none of the others. One that is yet to start is freed as it starts. */
export function freeNodes(channel: Channel, nodes: readonly NodeState[]): void {
  const all = new Set(nodes)
  for (const node of nodes) {
    if (node.outcome || channel.isFreed(node) || (node.parent && all.has(node.parent))) continue
    channel.send({ message: freeNode(node.id), node })
    markTreeFreed(channel, node)
  }
}
