import type { ArgRule, Rate } from '@typecollider/common'
import type { EFFECTS } from '../xml/dialect.ts'
import type { XmlPosition } from '../xml/error.ts'

export type { Rate }

export interface Named {
  readonly name: string
  readonly at: XmlPosition
}

/** What the run time knows of an argument. It is written out as ge-core's `ArgSpec`; `undefined` is left out. */
export interface ArgFacts {
  readonly name: string
  readonly type?: string
  readonly default?: number | string
  readonly rate?: string
  readonly at?: { readonly [R in Rate]?: Pick<ArgFacts, 'default' | 'rate'> & { readonly defaultFrom?: string } }
  readonly demand?: true
  readonly init?: true
  readonly audioWith?: string
  readonly setup?: string
  readonly shapes?: true
  readonly perBlock?: true
  readonly unshared?: true
  readonly since?: string
  readonly channels?: number | { readonly from: string }
  readonly monoWithout?: string
  readonly speakers?: string
  readonly rules?: readonly ArgRule[]
  readonly variadic?: true
  readonly prependSize?: true
  readonly ugenIn?: true
  readonly tuple?: number
  readonly size?: number
  readonly bare?: true
  readonly derived?: { readonly from: string; readonly times?: number; readonly plus?: number; readonly sizes?: true }
}

export interface Arg extends Named {
  readonly facts: ArgFacts
  readonly doc: string
  readonly tsType?: string
  /** sclang's names and defaults for it, where they are not ours. */
  readonly sclang?: { readonly names: readonly string[]; readonly defaults: readonly number[] }
}

export interface SclangParam {
  readonly name: string
  /** Our argument that it gives. */
  readonly arg?: string
  readonly default?: number
}

/** How sclang's class is called. */
export interface SclangCall {
  readonly methods: readonly string[]
  /** It does more than pass its parameters on to our arguments. */
  readonly custom?: true
  readonly params: readonly SclangParam[]
}

/** Written out as ge-core's `UGenSpec`, with the arguments' facts. */
export interface UGenFacts {
  readonly name: string
  readonly plugin: string
  readonly thirdParty?: true
  readonly rates: readonly Rate[]
  readonly plainCall?: true
  readonly internal?: true
  readonly args: readonly ArgFacts[]
  readonly inputs?: readonly string[]
  readonly outputs: number | { readonly from: string }
  readonly fftOutput?: true
  readonly effects?: readonly (typeof EFFECTS)[number][]
  readonly doneFlag?: true
  readonly clearsOutputs?: true
  readonly pulses?: true
  readonly immediate?: true
  readonly starts?: string
  readonly overwrites?: true
  readonly mayCrash?: string
  readonly safeAfter?: string
  readonly liveOnly?: true
  readonly ownWires?: true
  readonly since?: string
  readonly role?: string
  readonly gives?: string
  readonly sclangOrder?: readonly string[]
  readonly range?: string
}

/** Its `name` is that of the binding, and `facts.name` is the server's. */
export interface UGen extends Named {
  /** Further ways to call it, each a method's name or `apply` for a plain call, with the rate that it gives. */
  readonly aliases: readonly { readonly method: string; readonly rate: Rate }[]
  readonly facts: UGenFacts
  /** In the order of the call. */
  readonly args: readonly Arg[]
  /** Paragraphs. */
  readonly doc: readonly string[]
  readonly outputNames: readonly string[]
  /** It has an `<output>` or `<no-outputs>`, and not just one output by default. */
  readonly statesOutputs: boolean
  /** Only helper elements and the compiler make it, so it gets no binding. */
  readonly internal: boolean
  readonly sclangCalls: readonly SclangCall[]
  /** The range that sclang assumes, where that is not the true one. */
  readonly sclangRange?: string
}

export interface UGenFile {
  readonly ugens: readonly UGen[]
  /** Elements that ScalaCollider writes by hand, and that the XML therefore does not describe in full. */
  readonly passedOver: readonly Named[]
}

export interface Operator extends Named {
  readonly facts: {
    readonly name: string
    readonly arity: 1 | 2
    readonly index: number
    readonly sclang: string
    readonly random?: true
    readonly range?: string
  }
  readonly doc: readonly string[]
}

/** A method of signals that is built from other UGens. */
export interface Method extends Named {
  readonly args: readonly Arg[]
  readonly doc: readonly string[]
  /** The result has the receiver's rate, and not the fastest of all. */
  readonly followsReceiver: boolean
  /** It is a function on numbers too. */
  readonly numbers: boolean
}

export interface OperatorFile {
  readonly operators: readonly Operator[]
  readonly methods: readonly Method[]
}

/** One way to call a helper element. The plain call is named `call`. */
export interface HelperCall extends Named {
  readonly args: readonly Arg[]
  readonly doc: readonly string[]
  readonly typeParams?: string
  readonly returns: string
}

export interface Helper extends Named {
  /** The name, without an ending, of its XML file and so of the module that implements it. */
  readonly module: string
  readonly calls: readonly HelperCall[]
  readonly doc: readonly string[]
}
