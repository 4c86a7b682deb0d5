// The rules for a UGen's arguments, as the generator reads them from XML and the compiler checks them.

/** How often a signal is computed: once, once a block, once a sample, or when it is asked for. */
export type Rate = 'scalar' | 'control' | 'audio' | 'demand'

/** What is measured of an argument other than its value: its channels, their sum, or the size of its buffer. */
export type Measure = 'count' | 'total' | 'samples' | 'frames' | 'channels'

/** One part of a sum: an argument's value or measure, times a factor. */
export interface Term {
  readonly arg: string
  readonly of?: Measure
  /** 1 when left out. */
  readonly times?: number
}

/** A number, or a sum that depends on other arguments. */
export type Bound = number | { readonly terms: readonly Term[]; readonly plus?: number }

/** What follows when a rule is broken. The first five make it an error, and the others a warning. */
export type Outcome =
  'crash' | 'hang' | 'nan' | 'stray-memory' | 'refused' | 'silence' | 'wrong-sound' | 'may-crash' | 'needs-memory'

/** What an argument must be, where it is a constant. All the conditions that are given must hold. */
export interface ArgRule {
  /** The conditions are about this measure of the argument, and not about each of its values. */
  readonly of?: Measure
  readonly min?: Bound
  readonly max?: Bound
  readonly above?: Bound
  readonly below?: Bound
  readonly equals?: Bound
  /** `equals` may be missed by any multiple of this. */
  readonly modulo?: number
  readonly otherThan?: Bound
  /** It may not be a signal. */
  readonly constant?: boolean
  /** It may not be a LocalBuf, or an FFT chain that lives in one. */
  readonly notLocal?: boolean
  readonly whole?: boolean
  readonly notZero?: boolean
  readonly powerOfTwo?: boolean
  /** It must not be positive while that argument is negative, or the reverse. */
  readonly sameSignAs?: string
  /** The rule holds only where that argument is a constant other than 0. */
  readonly when?: string
  /** The rule does not hold where that argument is the constant 0. */
  readonly unlessZero?: string
  /** The rule holds only for values above 0. */
  readonly ifPositive?: boolean
  /** The argument's own default never breaks the rule. */
  readonly sparesDefault?: boolean
  /** The rule holds only at these rates of the UGen. */
  readonly rates?: readonly Rate[]
  /** The argument that `max` names grows to fit, if the caller left it out. */
  readonly grows?: boolean
  readonly otherwise: Outcome
  /** The outcome in words that follow "so", such as `the delay is cut short`. */
  readonly so?: string
  /** A sentence that says what to do. */
  readonly remedy?: string
  /** The whole message after the name of the call, with numbers to fill in such as `{value}` and `{count(list)}`. */
  readonly says?: string
}
