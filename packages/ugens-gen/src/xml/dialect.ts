/** The versions of the dialect, one of which the root element of each of our files states. Each only adds to the last. */
export const VERSIONS = ['1', '2']

export const RATES = ['scalar', 'control', 'audio', 'demand'] as const

export const EFFECTS = [
  'reads-bus',
  'writes-bus',
  'reads-buf',
  'writes-buf',
  'reads-fft',
  'writes-fft',
  'random',
  'indiv',
  'side-effect',
] as const

/** Whether an effect keeps a UGen that nothing reads. */
export const isObservable = (effect: string): boolean => effect === 'side-effect' || effect.startsWith('writes-')

const SIGNAL_TYPES = ['ge', 'ge-int', 'bus', 'buf', 'fft', 'trig', 'gate', 'switch', 'mul', 'action', 'done-flag']
const UGEN_ARG_TYPES = [...SIGNAL_TYPES, 'int', 'ge-string', 'env', 'ienv']
const RANGES = ['unipolar', 'bipolar']
const INPUT_RATES = ['ugen', 'audio', 'control', 'any', 'shared']

/** The attributes of `<must>` that hold a number or a sum of arguments. */
export const BOUNDS = ['min', 'max', 'above', 'below', 'equals', 'other-than']
export const MEASURES = ['count', 'total', 'samples', 'frames', 'channels']
const OUTCOMES = [
  'crash',
  'hang',
  'nan',
  'stray-memory',
  'refused',
  'silence',
  'wrong-sound',
  'may-crash',
  'needs-memory',
]

/** What an attribute holds: one of a list of words, or a kind of text. */
export type ValueRule = 'text' | 'identifier' | 'count' | 'boolean' | readonly string[]

export interface ElementRule {
  readonly attributes?: Readonly<Record<string, ValueRule>>
  readonly required?: readonly string[]
  /** The rule for each child's tag. One tag can mean different things in different places. */
  readonly children?: Readonly<Record<string, string>>
  readonly text?: boolean
  /** Means something to ScalaCollider alone: accepted with whatever it holds. */
  readonly ignored?: boolean
}

const flags = (...names: string[]): Record<string, ValueRule> => Object.fromEntries(names.map((n) => [n, 'boolean']))

const documented = { children: { doc: 'doc' }, required: ['name'] }

const operator: ElementRule = {
  ...documented,
  attributes: { name: 'identifier', index: 'count', sclang: 'text', random: 'boolean', range: ['unipolar'] },
  required: ['name', 'index', 'sclang'],
}

const call = { children: { arg: 'callArg', doc: 'doc' } }

/** Every element and attribute of the dialect. docs/ugen-xml.md says what they mean. */
export const DIALECT: Readonly<Record<string, ElementRule>> = {
  ugens: {
    attributes: { version: 'text', revision: 'text', name: 'text', 'third-party': 'text' },
    children: { ugen: 'ugen', file: 'ignored', adjunct: 'ignored' },
  },
  ugen: {
    attributes: {
      // Hand-written elements have names such as Mix.Mono, so the model checks the others.
      name: 'text',
      elem: 'text',
      range: RANGES,
      'sclang-range': RANGES,
      role: ['local-buffer', 'feedback-in', 'feedback-out', 'seeds', 'copies-chain'],
      gives: ['triggers', 'motion'],
      ...flags('pulses', 'immediate', 'clears-outputs'),
      starts: ['late', 'low', 'high', 'as-input', 'from-inputs'],
      overwrites: 'boolean',
      'may-crash': 'text',
      'safe-after': 'text',
      'live-only': 'boolean',
      since: 'text',
      ...flags(...EFFECTS, 'done-flag', 'own-wires', 'internal', 'helper', 'sourcecode', 'fragment', 'optimized'),
    },
    required: ['name'],
    children: {
      rate: 'rate',
      arg: 'arg',
      output: 'output',
      'no-outputs': 'empty',
      'sclang-call': 'sclangCall',
      doc: 'doc',
      adjunct: 'ignored',
    },
  },
  sclangCall: {
    attributes: { methods: 'text', custom: 'boolean' },
    required: ['methods'],
    children: { param: 'param' },
  },
  param: { attributes: { name: 'identifier', arg: 'identifier', default: 'text' }, required: ['name'] },
  rate: {
    attributes: { name: RATES, implied: 'boolean', method: 'identifier', 'method-alias': 'identifier' },
    required: ['name'],
    children: { arg: 'rateArg' },
  },
  rateArg: {
    ...documented,
    attributes: { name: 'identifier', default: 'text', 'default-from': 'identifier', rate: INPUT_RATES },
  },
  arg: {
    ...documented,
    children: { doc: 'doc', must: 'must' },
    attributes: {
      name: 'identifier',
      type: UGEN_ARG_TYPES,
      default: 'text',
      rate: INPUT_RATES,
      pos: 'count',
      tuple: 'count',
      size: 'count',
      'count-of': 'identifier',
      times: 'count',
      plus: 'count',
      'sizes-of': 'identifier',
      'audio-with': 'identifier',
      setup: ['origin', 'event', 'ends', 'trigger', 'delay', 'first-value'],
      shapes: 'boolean',
      channels: 'text',
      'mono-without': 'identifier',
      speakers: 'identifier',
      since: 'text',
      ...flags('demand', 'init', 'per-block', 'variadic', 'prepend-size', 'ugen-in', 'bare', 'unshared'),
    },
  },
  must: {
    attributes: {
      of: MEASURES,
      ...Object.fromEntries(BOUNDS.map((bound) => [bound, 'text'])),
      ...flags('whole', 'not-zero', 'power-of-two', 'constant', 'not-local', 'if-positive', 'grows', 'spares-default'),
      'same-sign-as': 'identifier',
      modulo: 'count',
      when: 'identifier',
      'unless-zero': 'identifier',
      rates: 'text',
      otherwise: OUTCOMES,
      so: 'text',
      remedy: 'text',
      says: 'text',
    },
    required: ['otherwise'],
  },
  output: { ...documented, attributes: { name: 'text', type: ['fft'], variadic: 'identifier' }, required: [] },

  operators: { attributes: { version: 'text' }, children: { unary: 'operator', binary: 'operator', method: 'method' } },
  operator,
  method: {
    ...call,
    attributes: { name: 'identifier', rate: ['receiver', 'fastest'], numbers: 'boolean' },
    required: ['name'],
  },

  helpers: { attributes: { version: 'text' }, children: { helper: 'helper' } },
  helper: { ...documented, attributes: { name: 'identifier' }, children: { call: 'call', doc: 'doc' } },
  call: {
    ...call,
    attributes: { name: 'identifier', 'type-params': 'text', returns: 'text' },
    required: ['returns'],
  },
  callArg: {
    ...documented,
    attributes: {
      name: 'identifier',
      type: [...UGEN_ARG_TYPES, 'function'],
      default: 'text',
      'ts-type': 'text',
      variadic: 'boolean',
    },
  },

  doc: {
    attributes: flags('warn-pos'),
    children: { text: 'text', sclang: 'text', see: 'text', example: 'ignored' },
    text: true,
  },
  text: { text: true },
  empty: {},
  ignored: { ignored: true },
}
