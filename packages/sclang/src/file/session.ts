import { describeValue, isPlainObject, TypeColliderError } from '@typecollider/common'
import { run } from '../runtime/state.ts'
import { Dict, Opaque, Str, type Value } from '../runtime/values.ts'

// What a running sclang would supply to a file: `~variables` that were set elsewhere, and the server's sample rate.

/** The value of a `~variable`. A string that begins with a backslash is a symbol. */
export type ScdGlobal = number | string | boolean | null | readonly ScdGlobal[] | { readonly [key: string]: ScdGlobal }

const MOST_LEVELS = 32

/** Stands for an object of a running session, such as `~dirt`. Its keys are its methods, and it has others unknown. */
export class SuppliedObject extends Dict {
  readonly #path: string
  readonly #supplied: ReadonlyMap<string, Value>

  constructor(path: string, supplied: ReadonlyMap<string, Value>) {
    super()
    this.#path = path
    this.#supplied = supplied
    for (const [key, value] of supplied) this.set(key, value)
  }

  supplies(key: string): boolean {
    return this.#supplied.has(key)
  }

  override get(key: Value): Value {
    const value = super.get(key)
    if (typeof key !== 'string') return value
    if (this.supplies(key)) return value === this.unknown ? (this.#supplied.get(key) as Value) : value
    return value ?? new Opaque(`${this.#path}.${key}`)
  }
}

function toValue(owner: string, path: string, given: unknown, level: number): Value {
  if (typeof given === 'number') return (given | 0) === given ? BigInt(given) : given
  if (typeof given === 'string') return given.startsWith('\\') ? given.slice(1) : new Str(given)
  if (typeof given === 'boolean' || given === null) return given
  if (Array.isArray(given) && level < MOST_LEVELS)
    return Array.from(given, (item, i) => toValue(owner, `${path}[${i}]`, item, level + 1))
  if (isPlainObject(given) && level < MOST_LEVELS) {
    const entries = Object.entries(given).map(([key, item]) => [key, toValue(owner, `${path}.${key}`, item, level + 1)])
    return new SuppliedObject(path, new Map(entries as [string, Value][]))
  }
  throw new TypeColliderError(
    'bad-option',
    `${owner}: globals holds numbers, strings, booleans, null, arrays and plain objects, at most ${MOST_LEVELS} deep, but ${path} is ${describeValue(given)}.`,
  )
}

/** The option `globals` as values of sclang. `owner` is the function that was given it. */
export function globalsOf(owner: string, globals: unknown): Map<string, Value> {
  if (!isPlainObject(globals)) {
    const message = `${owner}: globals must be an object such as { dirt: { numChannels: 2 } }, but got ${describeValue(globals)}.`
    throw new TypeColliderError('bad-option', message)
  }
  const entries = Object.entries(globals).map(([key, given]): [string, Value] => {
    const name = key.replace(/^~/, '')
    if (/^[a-z]\w*$/.test(name)) return [name, toValue(owner, `~${name}`, given, 0)]
    const message = `${owner}: the name of a ~variable begins with a small letter, but globals has ${describeValue(key)}.`
    throw new TypeColliderError('bad-option', message)
  })
  return new Map(entries)
}

/** What a server answers, if the options tell. A server, its class and its options all stand for the one server. */
export function askServer(receiver: Opaque, selector: string): Value | undefined {
  if (receiver.what !== 'the server' && receiver.what !== 'a Server') return undefined
  if (/^(default|local|internal|options)$/.test(selector)) return receiver
  if (selector !== 'sampleRate' && selector !== 'actualSampleRate') return undefined
  return run.sampleRate ?? new Opaque("the server's sample rate (the option sampleRate, or --sample-rate)")
}

/** The environment after `ProxySpace.push`, in which every `~variable` is a node proxy, whatever it is given. */
class ProxyEnvironment extends Dict {
  readonly outer = run.environment

  override set(): this {
    return this
  }
}

/** Follows `push` and `pop` of a ProxySpace. */
export function followProxySpace(receiver: Opaque, selector: string): void {
  if (receiver.what !== 'a ProxySpace') return
  if (selector === 'pop' && run.environment instanceof ProxyEnvironment) run.environment = run.environment.outer
  if (selector !== 'push' || run.environment instanceof ProxyEnvironment) return
  run.environment = new ProxyEnvironment('Environment')
  run.environment.forget(new Opaque('a node proxy'))
}
