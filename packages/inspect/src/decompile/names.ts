import { RESERVED_WORDS } from '@typecollider/common'

/** JavaScript's reserved words, and the lower-case names that a decompiled module uses itself. */
const RESERVED = [
  ...RESERVED_WORDS,
  ...'async control exports ge module rawUGen require signals synthDef trigger undefined'.split(' '),
]

/** Any text in camel case. It never starts with a capital, so it cannot hide a UGen. */
export function camelCase(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/^[^A-Za-z]+/, '')
    .replace(/[^A-Za-z0-9]+(.?)/gs, (_, next: string) => next.toUpperCase())
    .replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase())
}

/** `wish` as an identifier that is not reserved. `kind` says what is named: `def`, `value` or `signal`. */
function identifierFor(wish: string, kind: string): string {
  const plain = /^[a-z][\w$]*$/.test(wish) ? wish : camelCase(wish) || kind
  if (plain === 'in') return 'input'
  return RESERVED.includes(plain) ? camelCase(`${plain} ${kind}`) : plain
}

/** Hands out the identifiers of one scope. */
export class Scope {
  readonly #taken = new Set(RESERVED)
  readonly #counts = new Map<string, number>()

  /** An unused identifier as near to `wish` as can be. Repeats are numbered: `env`, `env2`, and `osc1`, `osc1_2`. */
  claim(wish: string, kind: string): string {
    const base = identifierFor(wish, kind)
    const separator = /\d$/.test(base) ? '_' : ''
    let name = base
    let count = this.#counts.get(base) ?? 1
    while (this.#taken.has(name)) {
      count++
      name = `${base}${separator}${count}`
    }
    this.#counts.set(base, count)
    this.#taken.add(name)
    return name
  }
}
