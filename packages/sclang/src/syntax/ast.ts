import type { Fault } from '../error.ts'

/** A constant. An Integer is a bigint, a Float a number, a Symbol a string, and nil is null. */
export type Constant = bigint | number | string | boolean | null

export interface Parameter {
  readonly name: string
  readonly value: Node | undefined
}

export interface Keyword {
  readonly at: number
  readonly name: string
  readonly value: Node
}

export interface Arguments {
  readonly args: Node[]
  readonly keywords: Keyword[]
  /** The array after `*`. */
  spread?: Node
}

/** Every operator, index and call is a message to a receiver. */
export interface Send extends Arguments {
  readonly kind: 'send'
  readonly receiver: Node
  readonly selector: string
  readonly adverb?: Node
}

export interface FunctionNode {
  readonly kind: 'function'
  readonly parameters: readonly Parameter[]
  readonly rest: string | undefined
  readonly body: readonly Node[]
}

type Shape =
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'string' | 'char'; readonly text: string }
  /** `literal` arrays are written with `#`. */
  | { readonly kind: 'array'; readonly items: readonly Node[]; readonly literal: boolean }
  /** Keys and values by turns. */
  | { readonly kind: 'event'; readonly items: readonly Node[] }
  | { readonly kind: 'variable' | 'environment' | 'class'; readonly name: string }
  /** A value from JavaScript, in a template. */
  | { readonly kind: 'given'; readonly index: number }
  | { readonly kind: 'hole' }
  | { readonly kind: 'ref'; readonly value: Node }
  | { readonly kind: 'var'; readonly declared: readonly Parameter[] }
  | { readonly kind: 'block'; readonly body: readonly Node[] }
  | { readonly kind: 'assign'; readonly target: Variable; readonly value: Node }
  | {
      readonly kind: 'unpack'
      readonly targets: readonly Variable[]
      readonly rest: Variable | undefined
      readonly value: Node
    }
  | { readonly kind: 'unsupported'; readonly what: string }
  /** Text that cannot be parsed. `attempts` is what it seems to do to the variables around it. */
  | { readonly kind: 'broken'; readonly fault: Fault; readonly attempts: readonly Node[] }
  | FunctionNode
  | Send

/** `at` is the offset in the source. */
export type Node = Shape & { readonly at: number }

export interface Variable {
  readonly kind: 'variable' | 'environment'
  readonly name: string
  readonly at: number
}

export function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'array':
    case 'event':
      return node.items
    case 'ref':
    case 'assign':
    case 'unpack':
      return [node.value]
    case 'var':
      return node.declared.map(({ value }) => value)
    case 'broken':
      return node.attempts
    case 'block':
      return node.body
    case 'function':
      return [...node.parameters.map(({ value }) => value), ...node.body]
    case 'send':
      return [node.receiver, ...node.args, ...node.keywords.map(({ value }) => value), node.spread, node.adverb]
    default:
      return []
  }
}

/** A node and all that is in it. */
export function nodesIn(root: Node): Node[] {
  const all = [root]
  for (const node of all) for (const child of childrenOf(node)) if (child !== undefined) all.push(child)
  return all
}
