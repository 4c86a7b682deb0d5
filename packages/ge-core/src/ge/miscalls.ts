import { didYouMean } from '@typecollider/common'
import { METHOD_SPECS, OPERATOR_SPECS } from '../generated/operator-specs.ts'
import { graphError } from '../graph/builder.ts'

// Calls that sclang has taught, and that JavaScript answers with "is not a function".

/** The methods of each UGen and helper that has been bound. `call` stands for the plain call. */
export const CALL_FORMS = new Map<string, readonly string[]>()

const METHOD_NAMES = [...OPERATOR_SPECS.map(({ name }) => name), ...Object.keys(METHOD_SPECS)]

/** A signal's methods by their names in sclang. */
export const SCLANG_METHODS: ReadonlyMap<string, string> = new Map([
  ...METHOD_NAMES.map((name) => [name.toLowerCase(), name] as const),
  ...OPERATOR_SPECS.flatMap(({ name, sclang }) => (sclang && /^\w+$/.test(sclang) ? [[sclang, name] as const] : [])),
  ['madd', 'mulAdd'],
])

/** What to write for methods that sclang has on arrays of signals. */
const PLAIN_FORMS = new Map([
  ['collect', 'x.map(fn)'],
  ['mean', 'x.sum().div(x.numChannels)'],
  ['normalizeSum', 'x.div(x.sum())'],
])

function waysToCall(name: string): string {
  const forms = CALL_FORMS.get(name) ?? []
  return forms.map((form) => (form === 'call' ? `${name}(...)` : `${name}.${form}(...)`)).join(' or ')
}

// An error does not hold the value that lacked the method, only the source text that gave it.
const NUMBER_OR_ARRAY = /^(\(?-?[\d.]+\)?|\[.*\])$/
/** The result of `new`, an object literal, or text. */
const OTHER_OBJECT = /^(\(intermediate value\)$|[{"'`])/

const BUILT_INS = [Math, console, Set.prototype, Map.prototype, Array.prototype, String.prototype, Promise.prototype]

/** Whether the receiver or the method is one of JavaScript's own, so that the call may have nothing to do with sound. */
const isBuiltIn = (receiver: string, method: string): boolean =>
  (/^[A-Z]/.test(receiver) && receiver in globalThis) || BUILT_INS.some((each) => method in each)

function explain(message: string): string | undefined {
  if (/^Class constructor Env\d* cannot/.test(message)) return 'Env is a class. Write new Env(levels, times).'
  // A transpiler turns an imported name into `(0, module.name)`.
  const [, owner, name] = /(?:(\w*)\S*?\.)??(\w+)\)? is not a (?:function|constructor)/.exec(message) ?? []
  if (name === undefined) return undefined
  if (CALL_FORMS.has(name)) return `${name} cannot be called in that way. Write ${waysToCall(name)}.`
  if (owner === undefined) return undefined
  const last = /(\w+)\.\w+ is not/.exec(message)?.[1] ?? ''
  if (CALL_FORMS.has(last)) return `${last} has no method ${name}. Write ${waysToCall(last)}.`
  const shape = /\bEnv\d*\.(\w+)\.[ak]r is not/.exec(message)?.[1]
  if (shape) return `Env.${shape} needs its brackets. Write Env.${shape}().${name}(...).`
  if (/^[aki]r$/.test(name)) {
    const owners = name === 'ir' ? 'UGens' : 'UGens and envelopes'
    return `${message}: only ${owners} have .${name}. Use a control or a signal as it is, and play an Env with env.ar() or env.kr().`
  }
  const receiver = message.slice(0, message.lastIndexOf(`.${name}`))
  const isLiteral = NUMBER_OR_ARRAY.test(receiver)
  if (!isLiteral && (OTHER_OBJECT.test(receiver) || isBuiltIn(receiver, name))) return undefined
  const method = METHOD_NAMES.includes(name) ? name : SCLANG_METHODS.get(name)
  if (method) {
    const remedy = isLiteral ? 'Make a signal first' : 'If it is one of these, make a signal first'
    return `${message}: numbers and arrays have no operators. ${remedy}: ge(value).${method}(...).`
  }
  if (isLiteral) return undefined
  if (PLAIN_FORMS.has(name)) return `${message}. For a signal x, write ${PLAIN_FORMS.get(name)}.`
  const hint = didYouMean(name, METHOD_NAMES)
  return hint ? `${message}.${hint}` : undefined
}

/** What a graph function threw, with the remedy if it is one of these mistakes. The stack stays at the user's line. */
export function withRemedy(error: unknown): unknown {
  const message = error instanceof TypeError ? explain(error.message) : undefined
  if (message === undefined) return error
  const explained = graphError('bad-call', message)
  const { stack = '', message: old } = error as TypeError
  explained.stack = `${explained.name}: ${explained.message}${stack.slice(Math.max(stack.indexOf('\n', stack.indexOf(old)), 0))}`
  return explained
}
