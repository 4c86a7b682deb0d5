// Generated from XML. Do not edit: change the XML and generate again.

import type { GE, GEIn, RateOf } from '../ge/ge.ts'
import { defineHelper } from '../ge/define.ts'
import * as channelsImpl from '../helpers/channels.ts'
import * as ioImpl from '../helpers/io.ts'
import * as mixImpl from '../helpers/mix.ts'

interface RepeatChannelsCalls {
  /**
   * Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`.
   *
   * @param a The channels to repeat.
   * @param num How often each appears.
   */
  <T extends GEIn>(a: T, num: number): GE<RateOf<T>>
  /** Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`. */
  <T extends GEIn>(named: {
    /** The channels to repeat. */
    readonly a: T
    /** How often each appears. */
    readonly num: number
  }): GE<RateOf<T>>
  /**
   * Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`.
   *
   * @param a The channels to repeat.
   */
  <T extends GEIn>(a: T, named: {
    /** How often each appears. */
    readonly num: number
  }): GE<RateOf<T>>
}
/** Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`. */
export const RepeatChannels: RepeatChannelsCalls = /* @__PURE__ */ defineHelper('RepeatChannels', {
  call: [{ name: 'a' }, { name: 'num', type: 'int' }],
}, channelsImpl.RepeatChannels)

interface FlattenCalls {
  /**
   * Puts nested channels into one flat list.
   *
   * @param elem The nested channels.
   */
  <T extends GEIn>(elem: T): GE<RateOf<T>>
  /** Puts nested channels into one flat list. */
  <T extends GEIn>(named: {
    /** The nested channels. */
    readonly elem: T
  }): GE<RateOf<T>>
}
/** Puts nested channels into one flat list. */
export const Flatten: FlattenCalls = /* @__PURE__ */ defineHelper('Flatten', {
  call: [{ name: 'elem' }],
}, channelsImpl.Flatten)

interface WrapOutCalls {
  /**
   * Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it
   * fades out and frees the synth.
   *
   * @param input The signal to write.
   * @param fadeTime The seconds that each fade takes; a negative number leaves out the fades and the gate. Default:
   * 0.02.
   */
  (input: GEIn, fadeTime?: GEIn): void
  /**
   * Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it
   * fades out and frees the synth.
   */
  (named: {
    /** The signal to write. */
    readonly in: GEIn
    /** The seconds that each fade takes; a negative number leaves out the fades and the gate. Default: 0.02. */
    readonly fadeTime?: GEIn
  }): void
  /**
   * Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it
   * fades out and frees the synth.
   *
   * @param input The signal to write.
   */
  (input: GEIn, named: {
    /** The seconds that each fade takes; a negative number leaves out the fades and the gate. Default: 0.02. */
    readonly fadeTime?: GEIn
  }): void
}
/**
 * Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it
 * fades out and frees the synth.
 */
export const WrapOut: WrapOutCalls = /* @__PURE__ */ defineHelper('WrapOut', {
  call: [{ name: 'in' }, { name: 'fadeTime', default: 0.02 }],
}, ioImpl.WrapOut)

interface MixCalls {
  /**
   * Adds channels together. Only the top level is summed, so several stereo pairs give one pair.
   *
   * @param elem The channels to add.
   */
  <T extends GEIn>(elem: T): GE<RateOf<T>>
  /** Adds channels together. Only the top level is summed, so several stereo pairs give one pair. */
  <T extends GEIn>(named: {
    /** The channels to add. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * Calls a function several times and adds the results together.
   *
   * @param n How many signals to make.
   * @param fn Makes the signal for each index from 0.
   */
  fill<T extends GEIn>(n: number, fn: (i: number) => T): GE<RateOf<T>>
  /** Calls a function several times and adds the results together. */
  fill<T extends GEIn>(named: {
    /** How many signals to make. */
    readonly n: number
    /** Makes the signal for each index from 0. */
    readonly fn: (i: number) => T
  }): GE<RateOf<T>>
  /**
   * Calls a function several times and adds the results together.
   *
   * @param n How many signals to make.
   */
  fill<T extends GEIn>(n: number, named: {
    /** Makes the signal for each index from 0. */
    readonly fn: (i: number) => T
  }): GE<RateOf<T>>
  /**
   * Adds all channels, however nested, into one.
   *
   * @param elem The channels to add.
   */
  mono<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** Adds all channels, however nested, into one. */
  mono<T extends GEIn>(named: {
    /** The channels to add. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * Passes a signal through a function several times in a row.
   *
   * @param elem The signal to start from.
   * @param n How many stages there are.
   * @param fn Makes a stage from the output of the one before and its index from 0.
   */
  fold<T extends GEIn>(elem: GEIn, n: number, fn: (x: GE, i: number) => T): GE<RateOf<T>>
  /** Passes a signal through a function several times in a row. */
  fold<T extends GEIn>(named: {
    /** The signal to start from. */
    readonly elem: GEIn
    /** How many stages there are. */
    readonly n: number
    /** Makes a stage from the output of the one before and its index from 0. */
    readonly fn: (x: GE, i: number) => T
  }): GE<RateOf<T>>
  /**
   * Passes a signal through a function several times in a row.
   *
   * @param elem The signal to start from.
   */
  fold<T extends GEIn>(elem: GEIn, named: {
    /** How many stages there are. */
    readonly n: number
    /** Makes a stage from the output of the one before and its index from 0. */
    readonly fn: (x: GE, i: number) => T
  }): GE<RateOf<T>>
  /**
   * Passes a signal through a function several times in a row.
   *
   * @param elem The signal to start from.
   * @param n How many stages there are.
   */
  fold<T extends GEIn>(elem: GEIn, n: number, named: {
    /** Makes a stage from the output of the one before and its index from 0. */
    readonly fn: (x: GE, i: number) => T
  }): GE<RateOf<T>>
}
/** Adds channels together. Only the top level is summed, so several stereo pairs give one pair. */
export const Mix: MixCalls = /* @__PURE__ */ defineHelper('Mix', {
  call: [{ name: 'elem' }],
  fill: [{ name: 'n', type: 'int' }, { name: 'fn', type: 'function' }],
  mono: [{ name: 'elem' }],
  fold: [{ name: 'elem' }, { name: 'n', type: 'int' }, { name: 'fn', type: 'function' }],
}, mixImpl.Mix)

export {}
