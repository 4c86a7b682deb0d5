import { Pattern } from '../pattern.ts'

/** A long list or a deep pattern is told from others by this many of its values. */
const MOST_VALUES = 2000
/** A clock that is given new parts for weeks forgets the oldest kinds beyond this many. */
const MOST_KINDS = 10_000

/** The 32-bit FNV-1a hash of a text, continued from `seed`. */
export function mixed(seed: number, text: string): number {
  let hash = Math.imul(seed ^ 0x811c9dc5, 0x01000193)
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash ^ (hash >>> 15)
}

/**
 * A number that follows from what a source is made of: its defs, keys and values. It does not depend on where the source
 * stands in the program, nor on how a tool has rewritten the text of its functions.
 */
function fingerprintOf(source: unknown): number {
  let hash = 0
  let left = MOST_VALUES
  const add = (value: unknown, depth: number): void => {
    if (left-- <= 0 || depth > 32) return
    if (typeof value === 'function') hash = mixed(hash, depth === 0 ? outlineOf(value) : 'function')
    else if (typeof value !== 'object' || value === null) hash = mixed(hash, String(value))
    else if (value instanceof Pattern) add(value.parts, depth + 1)
    else if (Array.isArray(value)) for (let i = 0; i < value.length && left > 0; i++) add(value[i], depth + 1)
    else if (Object.getPrototypeOf(value) === Object.prototype) add(Object.entries(value), depth + 1)
    // Of a def or a scale this is the name. A bus or a buffer adds nothing, since its number differs from host to host.
    else add((value as { name?: unknown }).name, depth + 1)
  }
  add(source, 0)
  return hash
}

/** What a compiler leaves alone in a routine's text: the values of its numbers, and how often it yields. */
function outlineOf(routine: object): string {
  const code = withoutParts(String(routine).replace(/\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/|\/\/.*/g, ''))
  const numbers = code.match(/(?<![\w$.])\.?\d[\d_.]*(?:e-?\d+)?/g) ?? []
  return `${numbers.map((text) => Number(text.replaceAll('_', '')))} ${code.match(/\byield\b/g)?.length}`
}

/** The code without the arguments of its calls of `play`, so that a routine keeps its seed when it gets another part. */
function withoutParts(code: string): string {
  let depth = 0
  const kept = code.split(/(\.play\(|[()])/).filter((piece) => {
    if (piece === '.play(' || (depth > 0 && piece === '(')) depth++
    else if (depth > 0 && piece === ')') depth--
    return depth === 0
  })
  return kept.join('')
}

/** Hands out the seeds of parts that have no name. Only parts that are made of the same things are told apart by order. */
export class Seeds {
  readonly #base: number
  readonly #counts = new Map<number, number>()

  constructor(base: number) {
    this.#base = base
  }

  next(source: unknown): number {
    const kind = mixed(this.#base, String(fingerprintOf(source)))
    const count = this.#counts.get(kind) ?? 0
    this.#counts.set(kind, count + 1)
    if (this.#counts.size > MOST_KINDS) this.#counts.delete(this.#counts.keys().next().value as number)
    return mixed(kind, String(count))
  }
}
