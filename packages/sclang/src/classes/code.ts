import { asFault, Fault } from '../error.ts'
import type { Node } from '../syntax/ast.ts'
import { parse } from '../syntax/parser.ts'
import { type Code, withSemicolons } from './outline.ts'

const parsed = new WeakMap<Code, Node>()

/** Adds `offset` to the place of every node. */
function shift(root: object, offset: number): void {
  const parts = new Set<object>([root])
  for (const part of parts) {
    if ('at' in part && typeof part.at === 'number') part.at += offset
    for (const child of Object.values(part)) if (typeof child === 'object' && child !== null) parts.add(child)
  }
}

/** The expression that a method or an initial value is written as. */
export function nodeOf(code: Code): Node {
  const earlier = parsed.get(code)
  if (earlier) return earlier
  try {
    const [node] = parse(withSemicolons(code.text), false)
    if (node === undefined) throw new Fault('scd-syntax', 'Expected a value after "=".')
    shift(node, code.at)
    parsed.set(code, node)
    return node
  } catch (error) {
    const fault = asFault(error)
    const primitive = /[\s{|;](_[A-Za-z]\w*)/.exec(code.text)
    if (primitive)
      throw new Fault('scd-unsupported', `This method calls ${primitive[1]}, which is part of sclang itself.`, code.at)
    throw new Fault(fault.code, fault.reason, code.at + (fault.at ?? 0))
  }
}

/** Like `nodeOf`, but code that cannot be parsed gives undefined. */
export function nodeIfSound(code: Code): Node | undefined {
  try {
    return nodeOf(code)
  } catch (error) {
    asFault(error)
    return undefined
  }
}
