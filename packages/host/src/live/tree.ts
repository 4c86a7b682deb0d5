import { TypeColliderError } from '@typecollider/common'
import { queryTree } from '../commands/nodes.ts'
import { withoutDefSuffix } from '../issuing/def-table.ts'
import type { Connection } from './connection.ts'

/** A node as the server has it. */
export interface TreeNode {
  readonly id: number
  /** The nodes of a group, in the order in which they run. */
  readonly children?: readonly TreeNode[]
  /** The name of a synth's def. */
  readonly def?: string
  /** A synth's values by name, or by slot where a slot has no name. A mapped one shows its bus, as `c3` or `a16`. */
  readonly controls?: Readonly<Record<string, number | string>>
}

export async function askTree(connection: Connection, withControls: boolean): Promise<TreeNode> {
  const { address, args } = await connection.request(queryTree(0, withControls), '/g_queryTree.reply')
  if (address === '/fail') {
    throw new TypeColliderError(
      'tree-too-large',
      `The node tree does not fit into the server's reply ("${String(args[1]).trim()}"). ${withControls ? 'Leave out the controls.' : 'Use status() for counts.'}`,
    )
  }
  const top: TreeNode[] = []
  const open = [{ children: top, left: 1 }]
  let at = 1
  while (at < args.length) {
    while (open[open.length - 1].left === 0) open.pop()
    const parent = open[open.length - 1]
    const [id, count] = [args[at++], args[at++]] as number[]
    parent.left--
    if (count >= 0) {
      const children: TreeNode[] = []
      parent.children.push({ id, children })
      open.push({ children, left: count })
      continue
    }
    const def = withoutDefSuffix(args[at++] as string)
    const pairs = Array.from({ length: withControls ? (args[at++] as number) : 0 }, () => [args[at++], args[at++]])
    parent.children.push(withControls ? { id, def, controls: Object.fromEntries(pairs) } : { id, def })
  }
  return top[0]
}
