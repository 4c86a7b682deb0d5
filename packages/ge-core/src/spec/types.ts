import type { ArgRule, Rate } from '@typecollider/common'

export type { Rate }

/** What a UGen does besides computing its outputs. Effects alone decide what may be dropped, merged or moved. */
export type Effect =
  | 'reads-bus'
  | 'writes-bus'
  | 'reads-buf'
  | 'writes-buf'
  | 'reads-fft'
  | 'writes-fft'
  /** Draws from the synth's random generator. */
  | 'random'
  /** Two equal ones are still two: never merged. */
  | 'indiv'
  /** Anything else that can be noticed from outside: never dropped, merged or moved past another effect. */
  | 'side-effect'

/** What an argument takes. All but the last five are signals. */
export type ArgType =
  | 'ge'
  | 'ge-int'
  | 'bus'
  | 'buf'
  | 'fft'
  | 'trig'
  | 'gate'
  | 'switch'
  /** No input: it multiplies the output, with one UGen for each of its channels. */
  | 'mul'
  /** A done action. Unless it is the constant 0, the UGen has a side effect. */
  | 'action'
  /** A UGen that sets a done flag. */
  | 'done-flag'
  /** A whole number known at build time. It is no input of the UGen unless `ugenIn` is set. */
  | 'int'
  /** Text, sent as its length and its UTF-8 bytes. */
  | 'string'
  /** An `Env`, laid out for EnvGen. */
  | 'env'
  /** An `Env`, laid out for IEnvGen. */
  | 'ienv'
  /** A function. Only helper elements take one. */
  | 'function'

/**
 * The rate that an input needs: the UGen's own (`ugen`), `audio`, at most `control`, `any`, which lets a
 * control-rate UGen take an audio-rate trigger, or `shared`: audio rate as soon as another such input has it.
 */
export type InputRate = 'ugen' | 'audio' | 'control' | 'any' | 'shared'

/**
 * What an argument has to do with a synth's setup, in which each UGen computes one value before the first block. The
 * UGen glides from its `origin`; reads an `event` argument then if its gate or trigger is high; runs the done action
 * that `ends` then if its gate is closed; waits for its `trigger`, or for a `delay` other than 0; or, as a stream, begins
 * with its `first-value`.
 */
export type SetupRole = 'origin' | 'event' | 'ends' | 'trigger' | 'delay' | 'first-value'

export interface ArgSpec {
  readonly name: string
  /** `ge` when left out. */
  readonly type?: ArgType
  /** A number; text for a `string`; or `'nyquist'` for half the sample rate. Without one the argument is required. */
  readonly default?: number | string
  readonly rate?: InputRate
  /** What differs at one of the UGen's rates. `defaultFrom` names an earlier argument whose value is the default. */
  readonly at?: { readonly [R in Rate]?: Pick<ArgSpec, 'default' | 'rate'> & { readonly defaultFrom?: string } }
  /** The UGen pulls this input, so a demand-rate stream may go here. True of every input of a demand-rate UGen. */
  readonly demand?: boolean
  /** Read only when the synth starts. */
  readonly init?: boolean
  /** The argument on whose rate this one's depends: it is converted to audio rate only where that one has it. */
  readonly audioWith?: string
  readonly setup?: SetupRole
  /** It takes the numbers of envelope shapes, all but that of `hold`. */
  readonly shapes?: boolean
  /** Read once a block, even when the UGen and the input are both audio rate. */
  readonly perBlock?: boolean
  /** The first server version that reads it, such as `3.14`. It is always sent, and earlier servers ignore it. */
  readonly since?: string
  /**
   * The channel count that this buffer must have: a number, or the argument that gives it, a variadic one by its
   * channels and any other by its value.
   */
  readonly channels?: number | { readonly from: string }
  /** Each channel of an expansion needs a buffer of its own here. */
  readonly unshared?: boolean
  /** This buffer is read rightly only if it is mono, or if the named argument asks for interpolation, with 2 or more. */
  readonly monoWithout?: string
  /** This buffer is a table of speakers, and the named argument must be their number. */
  readonly speakers?: string
  /** What it must be, where it is a constant. */
  readonly rules?: readonly ArgRule[]
  /** Each channel becomes an input of one UGen, instead of expanding to many UGens. */
  readonly variadic?: boolean
  /** The number of channels of a variadic argument goes before them. */
  readonly prependSize?: boolean
  /** The channels of a variadic argument come in groups of this many, and `prependSize` counts the groups. */
  readonly tuple?: number
  /** A variadic argument must have exactly this many values. */
  readonly size?: number
  /** Text is sent without its length. */
  readonly bare?: boolean
  /**
   * The caller does not give it. It is the count of another argument (its groups, channels, bytes or value), scaled
   * and offset, or with `sizes` the length of each of that argument's lists. Such arguments come last.
   */
  readonly derived?: {
    readonly from: string
    readonly times?: number
    readonly plus?: number
    readonly sizes?: boolean
  }
  /** An `int` is also an input. */
  readonly ugenIn?: boolean
}

/**
 * A part that the compiler must know a UGen to play: it makes a buffer inside the synth, reads or writes the feedback
 * path, reseeds the random generator, or copies its first FFT chain into its second.
 */
export type Role = 'local-buffer' | 'feedback-in' | 'feedback-out' | 'seeds' | 'copies-chain'

/** The facts about one UGen, as `typecollider gen` writes them. */
export interface UGenSpec {
  readonly name: string
  /** The server plugin that provides it, such as `OscUGens`. */
  readonly plugin?: string
  /** That plugin does not come with SuperCollider. */
  readonly thirdParty?: boolean
  readonly rates: readonly Rate[]
  /** It has one rate and is called directly, as `FFT(buf, x)` is. */
  readonly plainCall?: boolean
  /** It has no binding of its own: a helper element or the compiler makes it. */
  readonly internal?: boolean
  /** In the order of the call. */
  readonly args: readonly ArgSpec[]
  /** The arguments' names in the order in which the server reads them, where that is not the order of the call. */
  readonly inputs?: readonly string[]
  /** A fixed count, or the argument that gives it: an `int` by its value, a variadic one by its channels. */
  readonly outputs: number | { readonly from: string }
  /** Its output is an FFT chain. */
  readonly fftOutput?: boolean
  readonly effects?: readonly Effect[]
  /** The server does not let it write its outputs into the wire buffers of its inputs. */
  readonly ownWires?: boolean
  /** It sets a flag when it has finished, which Done and FreeSelfWhenDone read. */
  readonly doneFlag?: boolean
  /** It clears its outputs before it reads its inputs, although the server may give them the same wire buffers. */
  readonly clearsOutputs?: boolean
  /** Its output is single samples with 0 between them. */
  readonly pulses?: boolean
  /** Its output changes on the very sample of its trigger, or, if it takes none, on that of any input. */
  readonly immediate?: boolean
  /**
   * Its output during a synth's setup: 0 in place of its first value (`late`), a trigger that is `low` or `high`, that
   * of its first input (`as-input`), or computed `from-inputs`.
   */
  readonly starts?: 'late' | 'low' | 'high' | 'as-input' | 'from-inputs'
  /** What it writes takes the place of what was there, and is not added to it. */
  readonly overwrites?: boolean
  /** Why it can crash the server even if it keeps every rule, in whole sentences. Each use gets a warning. */
  readonly mayCrash?: string
  /** The UGen that takes away the risk of `mayCrash` by coming earlier in the graph. */
  readonly safeAfter?: string
  /** It crashes a server that renders offline. */
  readonly liveOnly?: boolean
  /** `unipolar` is 0 to 1. Left out, `range` takes the output to run from -1 to 1. */
  readonly range?: 'unipolar' | 'bipolar'
  readonly role?: Role
  /** Its output is triggers, or `motion`: a wave or a ramp, whose first value alone is of no use. */
  readonly gives?: 'triggers' | 'motion'
  /** The first server version that has it, such as `3.14`. */
  readonly since?: string
  /** The arguments in sclang's order, where that differs from ours. A parameter that we lack has sclang's name. */
  readonly sclangOrder?: readonly string[]
}

/** An operator that the server computes with a UnaryOpUGen or a BinaryOpUGen. */
export interface OperatorSpec {
  readonly name: string
  readonly arity: 1 | 2
  /** The UGen's special index. */
  readonly index: number
  /** sclang's selector. */
  readonly sclang: string
  readonly random?: boolean
  /** Its output is 0 or 1. */
  readonly range?: 'unipolar'
}

/** One way to call a helper element or a signal method that is built from other UGens. */
export interface CallSpec {
  /** As errors show it: `Mix`, `Mix.fill`, `SplayAz.ar`, `linLin`. */
  readonly name: string
  readonly args: readonly ArgSpec[]
}
