// The types of a proxy space. The studio builds it; they stand here because a piece's function is given one.
import type { ControlDeclarations, ControlSignals, ControlValues, GE, GEIn, SynthDef } from '@typecollider/ge-core'
import type { Bus, Host, ServerBuffer } from '@typecollider/host'
import type { QuantOptions } from './clock/meter.ts'
import type { PartSource } from './clock/routine.ts'
import type { TempoClock } from './clock/tempo-clock.ts'
import type { PatternEvent } from './context.ts'
import type { Pattern } from './pattern.ts'

/** When a change to a node begins, and how long it takes. */
export interface ChangeOptions extends QuantOptions {
  /** The seconds of the fade. The default is the space's `fadeTime`. */
  readonly fadeTime?: number
}

export interface SourceOptions extends ChangeOptions {
  /** The node's number of channels. The default is that of its source, and 2 for a pattern. */
  readonly channels?: number
}

export interface NodePlayOptions extends ChangeOptions {
  /** The first output, or an audio bus. The default is 0. */
  readonly out?: number | Bus
  /** How many outputs it fills, by repeating its own channels. The default is all of its own, and at least 2 outputs. */
  readonly channels?: number
  /** The gain on the way to the outputs. Nodes that read it are not affected. The default is 1. */
  readonly amp?: number
}

/** A graph function, a def, a constant, or a pattern of events. */
export type NodeSource = (() => GEIn) | SynthDef | number | readonly number[] | Iterable<PatternEvent> | PartSource

/** A node as the value of a control, whatever its own controls are. */
export type FollowedNode = Pick<NodeProxy, 'name' | 'ar' | 'kr'>

/** Values for some of a node's controls. A node has the control follow it, and `null` brings back the default. */
export type NodeValues<C> = {
  readonly [K in keyof C]?: ControlValues<C, number | Bus | ServerBuffer>[K] | FollowedNode | null
}

/** A named signal whose source can be changed while it sounds. `C` is the type of its controls. */
export interface NodeProxy<C extends ControlDeclarations = ControlDeclarations> {
  readonly name: string
  /** Undefined until it has a source. */
  readonly rate: 'audio' | 'control' | undefined
  /** Undefined until it has a source. */
  readonly numChannels: number | undefined
  /** Whether `play` was called last, and not `stop` or `clear`. */
  readonly playing: boolean
  /** The names of its filters, in the order in which they run. */
  readonly filters: string[]
  /** Its signal, inside the function of a node or a filter. With `channels`, its own are repeated or left out to fit. */
  ar(channels?: number): GE<'audio'>
  /** Like `ar`, at control rate. */
  kr(channels?: number): GE<'control'>
  /** Changes controls of its source and its filters. They keep these values when the source changes. */
  set(values: NodeValues<C>, options?: QuantOptions): this
  /** Adds a filter after those that it has, or cross-fades the one of this name. `null` takes that one out. */
  filter(name: string, fn: ((input: GE) => GEIn) | null, options?: ChangeOptions): this
  /** Adds or changes a filter that has controls. */
  filter<F extends ControlDeclarations>(
    name: string,
    controls: F,
    fn: (input: GE, controls: ControlSignals<F>) => GEIn,
    options?: ChangeOptions,
  ): NodeProxy<C & F>
  /** Fades it in on the outputs. */
  play(options?: NodePlayOptions): this
  /** Fades it out of the outputs. It runs on, and other nodes still read it. */
  stop(options?: ChangeOptions): this
  /** Fades it out, and forgets its source, filters and values. */
  clear(options?: ChangeOptions): void
}

/** A named pattern whose source can be changed while it plays. */
export interface PatternProxy {
  readonly name: string
  /** Whether `play` was called last, and not `stop` or `clear`. */
  readonly playing: boolean
  /** For use inside other patterns, where it follows the changes of source too. */
  readonly pattern: Pattern<PatternEvent>
  /** Starts it on its quant. One that is playing plays on. */
  play(options?: QuantOptions): this
  /** Ends it and releases its notes: at once, or on the quant that is given. */
  stop(options?: QuantOptions): this
  /** Stops it, and forgets its source. */
  clear(options?: QuantOptions): void
}

/** Named nodes and patterns that are redefined while they sound, on a `Server` or in a `Score`. */
export interface ProxySpace {
  readonly host: Host
  readonly clock: TempoClock
  /** The seconds of each fade that is given no `fadeTime` of its own. */
  fadeTime: number
  /** The names of the nodes and the patterns that have a source. */
  readonly names: string[]
  /** The node of this name. It need not have a source yet. */
  node<C extends ControlDeclarations = ControlDeclarations>(name: string): NodeProxy<C>
  /** Cross-fades the node of this name to a def. */
  node<C extends ControlDeclarations>(name: string, def: SynthDef<C>, options?: SourceOptions): NodeProxy<C>
  /** Cross-fades the node of this name to a new source. */
  node(name: string, source: NodeSource, options?: SourceOptions): NodeProxy
  /** Cross-fades the node of this name to a graph function that has controls. */
  node<C extends ControlDeclarations>(
    name: string,
    controls: C,
    fn: (controls: ControlSignals<C>) => GEIn,
    options?: SourceOptions,
  ): NodeProxy<C>
  /** The pattern of this name. A new source takes over on the quant, which is kept for later changes, and is 1 at first. */
  pattern(name: string, source?: PartSource, options?: QuantOptions): PatternProxy
  /** Clears all its nodes and patterns. */
  clear(options?: ChangeOptions): void
  /** Clears the node and the pattern of this name. */
  clear(name: string, options?: ChangeOptions): void
  /** Resolves when the changes that wait for no beat have been sent. Rejects with the first of them that fails. */
  settled(): Promise<void>
  /** @internal The names of its audio nodes and its patterns, if not one of them is playing. */
  readonly unplayed: string[]
  /** @internal Starts all its nodes again, on a server that has lost them. Their buses are taken anew. */
  restart(): void
}
