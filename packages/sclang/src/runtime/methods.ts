import { didYouMean } from '@typecollider/common'
import { builderFor, graphWarning } from '@typecollider/ge-core'
import { unsupported } from '../error.ts'
import { run } from './state.ts'
import type { Keywords, Value } from './values.ts'

export interface Parameters {
  readonly names: readonly string[]
  readonly defaults: readonly Value[]
  /** Further arguments are passed on too. */
  readonly rest: boolean
}

/** `call` is the method's name as errors show it. */
export type Method<T = Value> = (self: T, args: readonly Value[], keywords: Keywords, call: string) => Value

export type Table<T = Value> = Map<string, Method<T>>

/**
 * sclang warns of a keyword that a method lacks, and goes on. That is done here too, inside a def, where our list of
 * the parameters is sure to be whole: for a function of the source, for a class, and for an envelope's `ar` and `kr`.
 */
function passOverKeyword(call: string, name: string, names: readonly string[], rest: boolean): void {
  const remedy =
    didYouMean(name, names) || (names.length === 0 ? ' It takes none.' : ` Its arguments are ${names.join(', ')}.`)
  const isWhole = (!rest || names.length > 0) && /^[A-Z]|^[ak]r$/.test(call)
  if (!run.inGraph || !isWhole) throw unsupported(`${call} has no argument "${name}" here.${remedy}`)
  graphWarning(
    builderFor(call).graph,
    'unknown-keyword',
    `${call} has no argument "${name}", so it is ignored.${remedy}`,
  )
}

/** One value for each parameter. As in sclang, surplus arguments are dropped. */
export function bind(
  call: string,
  { names, defaults, rest }: Parameters,
  args: readonly Value[],
  keywords: Keywords,
): Value[] {
  const values = names.map((_, i) => (i < args.length ? args[i] : defaults[i]) ?? null)
  for (const [name, value] of keywords) {
    const at = names.indexOf(name)
    if (at < 0) passOverKeyword(call, name, names, rest)
    else values[at] = value
  }
  return rest ? values.concat(args.slice(names.length)) : values
}

function defaultOf(text: string | undefined): Value {
  if (text === undefined) return null
  if (text === 'true' || text === 'false') return text === 'true'
  return /^-?\d+$/.test(text) ? BigInt(text) : /^-?[\d.]/.test(text) ? Number(text) : text
}

function parametersOf(words: readonly string[]): Parameters {
  const pairs = words.filter((word) => word !== '...').map((word) => word.split('='))
  return {
    names: pairs.map(([name]) => name),
    defaults: pairs.map(([, text]) => defaultOf(text)),
    rest: words.includes('...'),
  }
}

/**
 * A table from signatures such as `'clip|clamp lo=0.0 hi=1 mode=minmax ...'`: the names of the method, and then its
 * parameters with Integer, Float, Boolean or Symbol defaults. `...` passes further arguments on.
 */
export function methods<T>(
  definitions: Record<string, (self: T, ...args: Value[]) => Value>,
  table: Table<T> = new Map(),
): Table<T> {
  for (const [signature, work] of Object.entries(definitions)) {
    const [selectors, ...words] = signature.split(' ')
    let parameters: Parameters | undefined
    const method: Method<T> = (self, args, keywords, call) => {
      parameters ??= parametersOf(words)
      return work(self, ...bind(call, parameters, args, keywords))
    }
    for (const selector of /^\w/.test(selectors) ? selectors.split('|') : [selectors]) table.set(selector, method)
  }
  return table
}
