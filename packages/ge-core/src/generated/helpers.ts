// Generated from XML. Do not edit: change the XML and generate again.

import type { Faster, GE, GEIn, RateOf, RateOfChannels } from '../ge/ge.ts'
import { defineHelper } from '../ge/define.ts'
import * as specs from './helper-specs.ts'
import * as arithmeticImpl from '../helpers/arithmetic.ts'
import * as banksImpl from '../helpers/banks.ts'
import * as buffersImpl from '../helpers/buffers.ts'
import * as channelsImpl from '../helpers/channels.ts'
import * as choiceImpl from '../helpers/choice.ts'
import * as ioImpl from '../helpers/io.ts'
import * as mixImpl from '../helpers/mix.ts'
import * as pannerImpl from '../helpers/panner.ts'
import * as physicalImpl from '../helpers/physical.ts'
import * as processorsImpl from '../helpers/processors.ts'
import * as spectrumImpl from '../helpers/spectrum.ts'
import * as spreadImpl from '../helpers/spread.ts'

interface LinLinCalls {
  /**
   * Maps one linear range to another. Values outside the range are not clipped.
   *
   * @param input The signal to map.
   * @param srcLo The input that gives `dstLo`. Default: 0.
   * @param srcHi The input that gives `dstHi`. Default: 1.
   * @param dstLo One end of the output range. Default: 0.
   * @param dstHi The other end. Default: 1.
   */
  <T extends GEIn>(input: T, srcLo?: GEIn, srcHi?: GEIn, dstLo?: GEIn, dstHi?: GEIn): GE<RateOf<T>>
  /** Maps one linear range to another. Values outside the range are not clipped. */
  <T extends GEIn>(named: {
    /** The signal to map. */
    readonly in: T
    /** The input that gives `dstLo`. Default: 0. */
    readonly srcLo?: GEIn | undefined
    /** The input that gives `dstHi`. Default: 1. */
    readonly srcHi?: GEIn | undefined
    /** One end of the output range. Default: 0. */
    readonly dstLo?: GEIn | undefined
    /** The other end. Default: 1. */
    readonly dstHi?: GEIn | undefined
  }): GE<RateOf<T>>
  /**
   * Maps one linear range to another. Values outside the range are not clipped.
   *
   * @param input The signal to map.
   */
  <T extends GEIn>(input: T, named: {
    /** The input that gives `dstLo`. Default: 0. */
    readonly srcLo?: GEIn | undefined
    /** The input that gives `dstHi`. Default: 1. */
    readonly srcHi?: GEIn | undefined
    /** One end of the output range. Default: 0. */
    readonly dstLo?: GEIn | undefined
    /** The other end. Default: 1. */
    readonly dstHi?: GEIn | undefined
  }): GE<RateOf<T>>
  /**
   * Maps one linear range to another. Values outside the range are not clipped.
   *
   * @param input The signal to map.
   * @param srcLo The input that gives `dstLo`. Default: 0.
   */
  <T extends GEIn>(input: T, srcLo: GEIn | undefined, named: {
    /** The input that gives `dstHi`. Default: 1. */
    readonly srcHi?: GEIn | undefined
    /** One end of the output range. Default: 0. */
    readonly dstLo?: GEIn | undefined
    /** The other end. Default: 1. */
    readonly dstHi?: GEIn | undefined
  }): GE<RateOf<T>>
  /**
   * Maps one linear range to another. Values outside the range are not clipped.
   *
   * @param input The signal to map.
   * @param srcLo The input that gives `dstLo`. Default: 0.
   * @param srcHi The input that gives `dstHi`. Default: 1.
   */
  <T extends GEIn>(input: T, srcLo: GEIn | undefined, srcHi: GEIn | undefined, named: {
    /** One end of the output range. Default: 0. */
    readonly dstLo?: GEIn | undefined
    /** The other end. Default: 1. */
    readonly dstHi?: GEIn | undefined
  }): GE<RateOf<T>>
  /**
   * Maps one linear range to another. Values outside the range are not clipped.
   *
   * @param input The signal to map.
   * @param srcLo The input that gives `dstLo`. Default: 0.
   * @param srcHi The input that gives `dstHi`. Default: 1.
   * @param dstLo One end of the output range. Default: 0.
   */
  <T extends GEIn>(input: T, srcLo: GEIn | undefined, srcHi: GEIn | undefined, dstLo: GEIn | undefined, named: {
    /** The other end. Default: 1. */
    readonly dstHi?: GEIn | undefined
  }): GE<RateOf<T>>
}
/** Maps one linear range to another. Values outside the range are not clipped. */
export const LinLin: LinLinCalls = /* @__PURE__ */ defineHelper('LinLin', specs.LinLin_CALLS, arithmeticImpl.LinLin)

interface MulAddCalls {
  /**
   * `in * mul + add`.
   *
   * @param input The signal.
   * @param mul The factor.
   * @param add What is added to the product.
   */
  (input: GEIn, mul: GEIn, add: GEIn): GE
  /** `in * mul + add`. */
  (named: {
    /** The signal. */
    readonly in: GEIn
    /** The factor. */
    readonly mul: GEIn
    /** What is added to the product. */
    readonly add: GEIn
  }): GE
  /**
   * `in * mul + add`.
   *
   * @param input The signal.
   */
  (input: GEIn, named: {
    /** The factor. */
    readonly mul: GEIn
    /** What is added to the product. */
    readonly add: GEIn
  }): GE
  /**
   * `in * mul + add`.
   *
   * @param input The signal.
   * @param mul The factor.
   */
  (input: GEIn, mul: GEIn, named: {
    /** What is added to the product. */
    readonly add: GEIn
  }): GE
}
/** `in * mul + add`. */
export const MulAdd: MulAddCalls = /* @__PURE__ */ defineHelper('MulAdd', specs.MulAdd_CALLS, arithmeticImpl.MulAdd)

interface Sum3Calls {
  /**
   * Adds three signals.
   *
   * @param in0 A term.
   * @param in1 A term.
   * @param in2 A term.
   */
  (in0: GEIn, in1: GEIn, in2: GEIn): GE
  /** Adds three signals. */
  (named: {
    /** A term. */
    readonly in0: GEIn
    /** A term. */
    readonly in1: GEIn
    /** A term. */
    readonly in2: GEIn
  }): GE
  /**
   * Adds three signals.
   *
   * @param in0 A term.
   */
  (in0: GEIn, named: {
    /** A term. */
    readonly in1: GEIn
    /** A term. */
    readonly in2: GEIn
  }): GE
  /**
   * Adds three signals.
   *
   * @param in0 A term.
   * @param in1 A term.
   */
  (in0: GEIn, in1: GEIn, named: {
    /** A term. */
    readonly in2: GEIn
  }): GE
}
/** Adds three signals. */
export const Sum3: Sum3Calls = /* @__PURE__ */ defineHelper('Sum3', specs.Sum3_CALLS, arithmeticImpl.Sum3)

interface Sum4Calls {
  /**
   * Adds four signals.
   *
   * @param in0 A term.
   * @param in1 A term.
   * @param in2 A term.
   * @param in3 A term.
   */
  (in0: GEIn, in1: GEIn, in2: GEIn, in3: GEIn): GE
  /** Adds four signals. */
  (named: {
    /** A term. */
    readonly in0: GEIn
    /** A term. */
    readonly in1: GEIn
    /** A term. */
    readonly in2: GEIn
    /** A term. */
    readonly in3: GEIn
  }): GE
  /**
   * Adds four signals.
   *
   * @param in0 A term.
   */
  (in0: GEIn, named: {
    /** A term. */
    readonly in1: GEIn
    /** A term. */
    readonly in2: GEIn
    /** A term. */
    readonly in3: GEIn
  }): GE
  /**
   * Adds four signals.
   *
   * @param in0 A term.
   * @param in1 A term.
   */
  (in0: GEIn, in1: GEIn, named: {
    /** A term. */
    readonly in2: GEIn
    /** A term. */
    readonly in3: GEIn
  }): GE
  /**
   * Adds four signals.
   *
   * @param in0 A term.
   * @param in1 A term.
   * @param in2 A term.
   */
  (in0: GEIn, in1: GEIn, in2: GEIn, named: {
    /** A term. */
    readonly in3: GEIn
  }): GE
}
/** Adds four signals. */
export const Sum4: Sum4Calls = /* @__PURE__ */ defineHelper('Sum4', specs.Sum4_CALLS, arithmeticImpl.Sum4)

interface NyquistCalls {
  /** Half the sample rate, in Hz. */
  (): GE<'scalar'>
}
/** Half the sample rate, in Hz. */
export const Nyquist: NyquistCalls = /* @__PURE__ */ defineHelper('Nyquist', specs.Nyquist_CALLS, arithmeticImpl.Nyquist)

interface ReduceCalls {
  /**
   * The sum of the channels.
   *
   * @param elem The channels to combine.
   */
  add<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The sum of the channels. */
  add<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * The product of the channels.
   *
   * @param elem The channels to combine.
   */
  mul<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The product of the channels. */
  mul<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * The lowest of the channels.
   *
   * @param elem The channels to combine.
   */
  min<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The lowest of the channels. */
  min<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * The highest of the channels.
   *
   * @param elem The channels to combine.
   */
  max<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The highest of the channels. */
  max<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * The bits that all channels have.
   *
   * @param elem The channels to combine.
   */
  bitAnd<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The bits that all channels have. */
  bitAnd<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * The bits that any channel has.
   *
   * @param elem The channels to combine.
   */
  bitOr<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The bits that any channel has. */
  bitOr<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
  /**
   * The bits that an odd number of channels have.
   *
   * @param elem The channels to combine.
   */
  bitXor<T extends GEIn>(elem: T): GE<RateOf<T>>
  /** The bits that an odd number of channels have. */
  bitXor<T extends GEIn>(named: {
    /** The channels to combine. */
    readonly elem: T
  }): GE<RateOf<T>>
}
/** Combines the top-level channels of a signal into one with an operator. */
export const Reduce: ReduceCalls = /* @__PURE__ */ defineHelper('Reduce', specs.Reduce_CALLS, arithmeticImpl.Reduce)

interface KlangSpecCalls {
  /**
   * The partials of Klang or DynKlang, from a list of each property. Shorter lists repeat.
   *
   * @param freq The frequencies in Hz.
   * @param amp The amplitudes. Default: 1.
   * @param phase The starting phases in radians. Default: 0.
   */
  (freq: GEIn, amp?: GEIn, phase?: GEIn): GE
  /** The partials of Klang or DynKlang, from a list of each property. Shorter lists repeat. */
  (named: {
    /** The frequencies in Hz. */
    readonly freq: GEIn
    /** The amplitudes. Default: 1. */
    readonly amp?: GEIn | undefined
    /** The starting phases in radians. Default: 0. */
    readonly phase?: GEIn | undefined
  }): GE
  /**
   * The partials of Klang or DynKlang, from a list of each property. Shorter lists repeat.
   *
   * @param freq The frequencies in Hz.
   */
  (freq: GEIn, named: {
    /** The amplitudes. Default: 1. */
    readonly amp?: GEIn | undefined
    /** The starting phases in radians. Default: 0. */
    readonly phase?: GEIn | undefined
  }): GE
  /**
   * The partials of Klang or DynKlang, from a list of each property. Shorter lists repeat.
   *
   * @param freq The frequencies in Hz.
   * @param amp The amplitudes. Default: 1.
   */
  (freq: GEIn, amp: GEIn | undefined, named: {
    /** The starting phases in radians. Default: 0. */
    readonly phase?: GEIn | undefined
  }): GE
}
/** The partials of Klang or DynKlang, from a list of each property. Shorter lists repeat. */
export const KlangSpec: KlangSpecCalls = /* @__PURE__ */ defineHelper('KlangSpec', specs.KlangSpec_CALLS, banksImpl.KlangSpec)

interface KlankSpecCalls {
  /**
   * The resonances of Klank or DynKlank, from a list of each property. Shorter lists repeat.
   *
   * @param freq The frequencies in Hz.
   * @param amp The amplitudes. Default: 1.
   * @param decay The seconds that each takes to fall by 60 dB. Default: 1.
   */
  (freq: GEIn, amp?: GEIn, decay?: GEIn): GE
  /** The resonances of Klank or DynKlank, from a list of each property. Shorter lists repeat. */
  (named: {
    /** The frequencies in Hz. */
    readonly freq: GEIn
    /** The amplitudes. Default: 1. */
    readonly amp?: GEIn | undefined
    /** The seconds that each takes to fall by 60 dB. Default: 1. */
    readonly decay?: GEIn | undefined
  }): GE
  /**
   * The resonances of Klank or DynKlank, from a list of each property. Shorter lists repeat.
   *
   * @param freq The frequencies in Hz.
   */
  (freq: GEIn, named: {
    /** The amplitudes. Default: 1. */
    readonly amp?: GEIn | undefined
    /** The seconds that each takes to fall by 60 dB. Default: 1. */
    readonly decay?: GEIn | undefined
  }): GE
  /**
   * The resonances of Klank or DynKlank, from a list of each property. Shorter lists repeat.
   *
   * @param freq The frequencies in Hz.
   * @param amp The amplitudes. Default: 1.
   */
  (freq: GEIn, amp: GEIn | undefined, named: {
    /** The seconds that each takes to fall by 60 dB. Default: 1. */
    readonly decay?: GEIn | undefined
  }): GE
}
/** The resonances of Klank or DynKlank, from a list of each property. Shorter lists repeat. */
export const KlankSpec: KlankSpecCalls = /* @__PURE__ */ defineHelper('KlankSpec', specs.KlankSpec_CALLS, banksImpl.KlankSpec)

interface DynKlangCalls {
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, phase]` for each partial, or a KlangSpec.
   * @param freqScale Multiplies every frequency. Default: 1.
   * @param freqOffset Hz added to every frequency. Default: 0.
   */
  ar(specs: GEIn, freqScale?: GEIn, freqOffset?: GEIn): GE<'audio'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   */
  ar(named: {
    /** `[freq, amp, phase]` for each partial, or a KlangSpec. */
    readonly specs: GEIn
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, phase]` for each partial, or a KlangSpec.
   */
  ar(specs: GEIn, named: {
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, phase]` for each partial, or a KlangSpec.
   * @param freqScale Multiplies every frequency. Default: 1.
   */
  ar(specs: GEIn, freqScale: GEIn | undefined, named: {
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, phase]` for each partial, or a KlangSpec.
   * @param freqScale Multiplies every frequency. Default: 1.
   * @param freqOffset Hz added to every frequency. Default: 0.
   */
  kr(specs: GEIn, freqScale?: GEIn, freqOffset?: GEIn): GE<'control'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   */
  kr(named: {
    /** `[freq, amp, phase]` for each partial, or a KlangSpec. */
    readonly specs: GEIn
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
  }): GE<'control'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, phase]` for each partial, or a KlangSpec.
   */
  kr(specs: GEIn, named: {
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
  }): GE<'control'>
  /**
   * A bank of sine oscillators, like Klang, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, phase]` for each partial, or a KlangSpec.
   * @param freqScale Multiplies every frequency. Default: 1.
   */
  kr(specs: GEIn, freqScale: GEIn | undefined, named: {
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
  }): GE<'control'>
}
/**
 * A bank of sine oscillators, like Klang, whose values may change while it plays.
 *
 * Unlike sclang: `specs` has a triple for each partial, and not three lists.
 */
export const DynKlang: DynKlangCalls = /* @__PURE__ */ defineHelper('DynKlang', specs.DynKlang_CALLS, banksImpl.DynKlang)

interface DynKlankCalls {
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   * @param freqScale Multiplies every frequency. Default: 1.
   * @param freqOffset Hz added to every frequency. Default: 0.
   * @param decayScale Multiplies every decay time. Default: 1.
   */
  ar(specs: GEIn, input: GEIn, freqScale?: GEIn, freqOffset?: GEIn, decayScale?: GEIn): GE<'audio'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   */
  ar(named: {
    /** `[freq, amp, decay]` for each resonance, or a KlankSpec. */
    readonly specs: GEIn
    /** The signal that excites them. */
    readonly in: GEIn
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   */
  ar(specs: GEIn, named: {
    /** The signal that excites them. */
    readonly in: GEIn
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   */
  ar(specs: GEIn, input: GEIn, named: {
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   * @param freqScale Multiplies every frequency. Default: 1.
   */
  ar(specs: GEIn, input: GEIn, freqScale: GEIn | undefined, named: {
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   * @param freqScale Multiplies every frequency. Default: 1.
   * @param freqOffset Hz added to every frequency. Default: 0.
   */
  ar(specs: GEIn, input: GEIn, freqScale: GEIn | undefined, freqOffset: GEIn | undefined, named: {
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   * @param freqScale Multiplies every frequency. Default: 1.
   * @param freqOffset Hz added to every frequency. Default: 0.
   * @param decayScale Multiplies every decay time. Default: 1.
   */
  kr(specs: GEIn, input: GEIn, freqScale?: GEIn, freqOffset?: GEIn, decayScale?: GEIn): GE<'control'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   */
  kr(named: {
    /** `[freq, amp, decay]` for each resonance, or a KlankSpec. */
    readonly specs: GEIn
    /** The signal that excites them. */
    readonly in: GEIn
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'control'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   */
  kr(specs: GEIn, named: {
    /** The signal that excites them. */
    readonly in: GEIn
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'control'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   */
  kr(specs: GEIn, input: GEIn, named: {
    /** Multiplies every frequency. Default: 1. */
    readonly freqScale?: GEIn | undefined
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'control'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   * @param freqScale Multiplies every frequency. Default: 1.
   */
  kr(specs: GEIn, input: GEIn, freqScale: GEIn | undefined, named: {
    /** Hz added to every frequency. Default: 0. */
    readonly freqOffset?: GEIn | undefined
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'control'>
  /**
   * A bank of resonators, like Klank, whose values may change while it plays.
   *
   * Unlike sclang: `specs` has a triple for each partial, and not three lists.
   *
   * @param specs `[freq, amp, decay]` for each resonance, or a KlankSpec.
   * @param input The signal that excites them.
   * @param freqScale Multiplies every frequency. Default: 1.
   * @param freqOffset Hz added to every frequency. Default: 0.
   */
  kr(specs: GEIn, input: GEIn, freqScale: GEIn | undefined, freqOffset: GEIn | undefined, named: {
    /** Multiplies every decay time. Default: 1. */
    readonly decayScale?: GEIn | undefined
  }): GE<'control'>
}
/**
 * A bank of resonators, like Klank, whose values may change while it plays.
 *
 * Unlike sclang: `specs` has a triple for each partial, and not three lists.
 */
export const DynKlank: DynKlankCalls = /* @__PURE__ */ defineHelper('DynKlank', specs.DynKlank_CALLS, banksImpl.DynKlank)

interface PMOscCalls {
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   * @param modfreq The frequency of the modulator in Hz.
   * @param pmindex The depth of the modulation in radians. Default: 0.
   * @param modphase The phase of the modulator in radians. Default: 0.
   */
  ar(carfreq: GEIn, modfreq: GEIn, pmindex?: GEIn, modphase?: GEIn): GE<'audio'>
  /** A sine whose phase is modulated by another sine. */
  ar(named: {
    /** The frequency of the carrier in Hz. */
    readonly carfreq: GEIn
    /** The frequency of the modulator in Hz. */
    readonly modfreq: GEIn
    /** The depth of the modulation in radians. Default: 0. */
    readonly pmindex?: GEIn | undefined
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   */
  ar(carfreq: GEIn, named: {
    /** The frequency of the modulator in Hz. */
    readonly modfreq: GEIn
    /** The depth of the modulation in radians. Default: 0. */
    readonly pmindex?: GEIn | undefined
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   * @param modfreq The frequency of the modulator in Hz.
   */
  ar(carfreq: GEIn, modfreq: GEIn, named: {
    /** The depth of the modulation in radians. Default: 0. */
    readonly pmindex?: GEIn | undefined
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   * @param modfreq The frequency of the modulator in Hz.
   * @param pmindex The depth of the modulation in radians. Default: 0.
   */
  ar(carfreq: GEIn, modfreq: GEIn, pmindex: GEIn | undefined, named: {
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   * @param modfreq The frequency of the modulator in Hz.
   * @param pmindex The depth of the modulation in radians. Default: 0.
   * @param modphase The phase of the modulator in radians. Default: 0.
   */
  kr(carfreq: GEIn, modfreq: GEIn, pmindex?: GEIn, modphase?: GEIn): GE<'control'>
  /** A sine whose phase is modulated by another sine. */
  kr(named: {
    /** The frequency of the carrier in Hz. */
    readonly carfreq: GEIn
    /** The frequency of the modulator in Hz. */
    readonly modfreq: GEIn
    /** The depth of the modulation in radians. Default: 0. */
    readonly pmindex?: GEIn | undefined
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'control'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   */
  kr(carfreq: GEIn, named: {
    /** The frequency of the modulator in Hz. */
    readonly modfreq: GEIn
    /** The depth of the modulation in radians. Default: 0. */
    readonly pmindex?: GEIn | undefined
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'control'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   * @param modfreq The frequency of the modulator in Hz.
   */
  kr(carfreq: GEIn, modfreq: GEIn, named: {
    /** The depth of the modulation in radians. Default: 0. */
    readonly pmindex?: GEIn | undefined
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'control'>
  /**
   * A sine whose phase is modulated by another sine.
   *
   * @param carfreq The frequency of the carrier in Hz.
   * @param modfreq The frequency of the modulator in Hz.
   * @param pmindex The depth of the modulation in radians. Default: 0.
   */
  kr(carfreq: GEIn, modfreq: GEIn, pmindex: GEIn | undefined, named: {
    /** The phase of the modulator in radians. Default: 0. */
    readonly modphase?: GEIn | undefined
  }): GE<'control'>
}
/** A sine whose phase is modulated by another sine. */
export const PMOsc: PMOscCalls = /* @__PURE__ */ defineHelper('PMOsc', specs.PMOsc_CALLS, banksImpl.PMOsc)

interface LocalTableCalls {
  /**
   * A LocalBuf that is filled with values when the synth starts.
   *
   * Unlike sclang: It is `LocalBuf.newFrom`.
   *
   * @param values The samples, or a list of frames for several channels.
   */
  (values: GEIn): GE<'scalar'>
  /**
   * A LocalBuf that is filled with values when the synth starts.
   *
   * Unlike sclang: It is `LocalBuf.newFrom`.
   */
  (named: {
    /** The samples, or a list of frames for several channels. */
    readonly values: GEIn
  }): GE<'scalar'>
}
/**
 * A LocalBuf that is filled with values when the synth starts.
 *
 * Unlike sclang: It is `LocalBuf.newFrom`.
 */
export const LocalTable: LocalTableCalls = /* @__PURE__ */ defineHelper('LocalTable', specs.LocalTable_CALLS, buffersImpl.LocalTable)

interface TapCalls {
  /**
   * Reads a delayed copy from a buffer that a looping RecordBuf of the same synth fills.
   *
   * @param bufnum The buffer.
   * @param numChannels Its number of channels. Default: 1.
   * @param delaytime The delay in seconds, read when the synth starts. Default: 0.2.
   */
  ar(bufnum: GEIn, numChannels?: number, delaytime?: GEIn): GE<'audio'>
  /** Reads a delayed copy from a buffer that a looping RecordBuf of the same synth fills. */
  ar(named: {
    /** The buffer. */
    readonly bufnum: GEIn
    /** Its number of channels. Default: 1. */
    readonly numChannels?: number | undefined
    /** The delay in seconds, read when the synth starts. Default: 0.2. */
    readonly delaytime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Reads a delayed copy from a buffer that a looping RecordBuf of the same synth fills.
   *
   * @param bufnum The buffer.
   */
  ar(bufnum: GEIn, named: {
    /** Its number of channels. Default: 1. */
    readonly numChannels?: number | undefined
    /** The delay in seconds, read when the synth starts. Default: 0.2. */
    readonly delaytime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Reads a delayed copy from a buffer that a looping RecordBuf of the same synth fills.
   *
   * @param bufnum The buffer.
   * @param numChannels Its number of channels. Default: 1.
   */
  ar(bufnum: GEIn, numChannels: number | undefined, named: {
    /** The delay in seconds, read when the synth starts. Default: 0.2. */
    readonly delaytime?: GEIn | undefined
  }): GE<'audio'>
}
/** Reads a delayed copy from a buffer that a looping RecordBuf of the same synth fills. */
export const Tap: TapCalls = /* @__PURE__ */ defineHelper('Tap', specs.Tap_CALLS, buffersImpl.Tap)

interface RepeatChannelsCalls {
  /**
   * Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`.
   *
   * @param a The channels to repeat.
   * @param num How often each appears.
   */
  <T extends GEIn>(a: T, num: number): GE<RateOfChannels<T>>
  /** Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`. */
  <T extends GEIn>(named: {
    /** The channels to repeat. */
    readonly a: T
    /** How often each appears. */
    readonly num: number
  }): GE<RateOfChannels<T>>
  /**
   * Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`.
   *
   * @param a The channels to repeat.
   */
  <T extends GEIn>(a: T, named: {
    /** How often each appears. */
    readonly num: number
  }): GE<RateOfChannels<T>>
}
/** Repeats each channel in place: `[a, b]` twice gives `[a, a, b, b]`. */
export const RepeatChannels: RepeatChannelsCalls = /* @__PURE__ */ defineHelper('RepeatChannels', specs.RepeatChannels_CALLS, channelsImpl.RepeatChannels)

interface FlattenCalls {
  /**
   * Puts nested channels into one flat list.
   *
   * @param elem The nested channels.
   */
  <T extends GEIn>(elem: T): GE<RateOfChannels<T>>
  /** Puts nested channels into one flat list. */
  <T extends GEIn>(named: {
    /** The nested channels. */
    readonly elem: T
  }): GE<RateOfChannels<T>>
}
/** Puts nested channels into one flat list. */
export const Flatten: FlattenCalls = /* @__PURE__ */ defineHelper('Flatten', specs.Flatten_CALLS, channelsImpl.Flatten)

interface NumChannelsCalls {
  /**
   * The number of channels of a signal, as a constant.
   *
   * @param input The signal to count; it is not heard.
   */
  (input: GEIn): GE<'scalar'>
  /** The number of channels of a signal, as a constant. */
  (named: {
    /** The signal to count; it is not heard. */
    readonly in: GEIn
  }): GE<'scalar'>
}
/** The number of channels of a signal, as a constant. */
export const NumChannels: NumChannelsCalls = /* @__PURE__ */ defineHelper('NumChannels', specs.NumChannels_CALLS, channelsImpl.NumChannels)

interface ChannelIndicesCalls {
  /**
   * The constants 0, 1, 2 and so on, one for each channel of a signal.
   *
   * @param input The signal to count; it is not heard.
   */
  (input: GEIn): GE<'scalar'>
  /** The constants 0, 1, 2 and so on, one for each channel of a signal. */
  (named: {
    /** The signal to count; it is not heard. */
    readonly in: GEIn
  }): GE<'scalar'>
}
/** The constants 0, 1, 2 and so on, one for each channel of a signal. */
export const ChannelIndices: ChannelIndicesCalls = /* @__PURE__ */ defineHelper('ChannelIndices', specs.ChannelIndices_CALLS, channelsImpl.ChannelIndices)

interface PadCalls {
  /**
   * Repeats the channels of a signal until it is as wide as another.
   *
   * @param input The signal to widen.
   * @param to The signal whose width to reach; it is not heard.
   */
  <T extends GEIn>(input: T, to: GEIn): GE<RateOfChannels<T>>
  /** Repeats the channels of a signal until it is as wide as another. */
  <T extends GEIn>(named: {
    /** The signal to widen. */
    readonly in: T
    /** The signal whose width to reach; it is not heard. */
    readonly to: GEIn
  }): GE<RateOfChannels<T>>
  /**
   * Repeats the channels of a signal until it is as wide as another.
   *
   * @param input The signal to widen.
   */
  <T extends GEIn>(input: T, named: {
    /** The signal whose width to reach; it is not heard. */
    readonly to: GEIn
  }): GE<RateOfChannels<T>>
}
/** Repeats the channels of a signal until it is as wide as another. */
export const Pad: PadCalls = /* @__PURE__ */ defineHelper('Pad', specs.Pad_CALLS, channelsImpl.Pad)

interface ZipCalls {
  /**
   * Interleaves channels: `Zip([a, b], [c, d])` gives `[a, c, b, d]`. It ends with the narrowest signal.
   *
   * @param elems The signals to interleave.
   */
  <T extends readonly GEIn[]>(...elems: T): GE<RateOfChannels<T>>
}
/** Interleaves channels: `Zip([a, b], [c, d])` gives `[a, c, b, d]`. It ends with the narrowest signal. */
export const Zip: ZipCalls = /* @__PURE__ */ defineHelper('Zip', specs.Zip_CALLS, channelsImpl.Zip)

interface SilentCalls {
  /**
   * Silence at audio rate.
   *
   * @param numChannels How many channels. Default: 1.
   */
  ar(numChannels?: number): GE<'audio'>
  /** Silence at audio rate. */
  ar(named: {
    /** How many channels. Default: 1. */
    readonly numChannels?: number | undefined
  }): GE<'audio'>
}
/** Silence at audio rate. */
export const Silent: SilentCalls = /* @__PURE__ */ defineHelper('Silent', specs.Silent_CALLS, channelsImpl.Silent)

interface SelectXCalls {
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades at equal power.
   *
   * @param which The index, from 0.
   * @param array The signals.
   */
  ar(which: GEIn, array: GEIn): GE<'audio'>
  /** Picks one of several signals by index, and between whole numbers cross-fades at equal power. */
  ar(named: {
    /** The index, from 0. */
    readonly which: GEIn
    /** The signals. */
    readonly array: GEIn
  }): GE<'audio'>
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades at equal power.
   *
   * @param which The index, from 0.
   */
  ar(which: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
  }): GE<'audio'>
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades at equal power.
   *
   * @param which The index, from 0.
   * @param array The signals.
   */
  kr(which: GEIn, array: GEIn): GE<'control'>
  /** Picks one of several signals by index, and between whole numbers cross-fades at equal power. */
  kr(named: {
    /** The index, from 0. */
    readonly which: GEIn
    /** The signals. */
    readonly array: GEIn
  }): GE<'control'>
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades at equal power.
   *
   * @param which The index, from 0.
   */
  kr(which: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
  }): GE<'control'>
}
/** Picks one of several signals by index, and between whole numbers cross-fades at equal power. */
export const SelectX: SelectXCalls = /* @__PURE__ */ defineHelper('SelectX', specs.SelectX_CALLS, choiceImpl.SelectX)

interface LinSelectXCalls {
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades linearly.
   *
   * @param which The index, from 0.
   * @param array The signals.
   */
  ar(which: GEIn, array: GEIn): GE<'audio'>
  /** Picks one of several signals by index, and between whole numbers cross-fades linearly. */
  ar(named: {
    /** The index, from 0. */
    readonly which: GEIn
    /** The signals. */
    readonly array: GEIn
  }): GE<'audio'>
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades linearly.
   *
   * @param which The index, from 0.
   */
  ar(which: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
  }): GE<'audio'>
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades linearly.
   *
   * @param which The index, from 0.
   * @param array The signals.
   */
  kr(which: GEIn, array: GEIn): GE<'control'>
  /** Picks one of several signals by index, and between whole numbers cross-fades linearly. */
  kr(named: {
    /** The index, from 0. */
    readonly which: GEIn
    /** The signals. */
    readonly array: GEIn
  }): GE<'control'>
  /**
   * Picks one of several signals by index, and between whole numbers cross-fades linearly.
   *
   * @param which The index, from 0.
   */
  kr(which: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
  }): GE<'control'>
}
/** Picks one of several signals by index, and between whole numbers cross-fades linearly. */
export const LinSelectX: LinSelectXCalls = /* @__PURE__ */ defineHelper('LinSelectX', specs.LinSelectX_CALLS, choiceImpl.LinSelectX)

interface SelectXFocusCalls {
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   * @param array The signals.
   * @param focus How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1.
   * @param wrap Whether the last signal lies next to the first. Default: 0.
   */
  ar(which: GEIn, array: GEIn, focus?: GEIn, wrap?: boolean): GE<'audio'>
  /** Mixes the signals that lie near an index, each the louder the nearer. */
  ar(named: {
    /** The index, from 0. */
    readonly which: GEIn
    /** The signals. */
    readonly array: GEIn
    /** How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1. */
    readonly focus?: GEIn | undefined
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'audio'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   */
  ar(which: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
    /** How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1. */
    readonly focus?: GEIn | undefined
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'audio'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   * @param array The signals.
   */
  ar(which: GEIn, array: GEIn, named: {
    /** How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1. */
    readonly focus?: GEIn | undefined
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'audio'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   * @param array The signals.
   * @param focus How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1.
   */
  ar(which: GEIn, array: GEIn, focus: GEIn | undefined, named: {
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'audio'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   * @param array The signals.
   * @param focus How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1.
   * @param wrap Whether the last signal lies next to the first. Default: 0.
   */
  kr(which: GEIn, array: GEIn, focus?: GEIn, wrap?: boolean): GE<'control'>
  /** Mixes the signals that lie near an index, each the louder the nearer. */
  kr(named: {
    /** The index, from 0. */
    readonly which: GEIn
    /** The signals. */
    readonly array: GEIn
    /** How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1. */
    readonly focus?: GEIn | undefined
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'control'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   */
  kr(which: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
    /** How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1. */
    readonly focus?: GEIn | undefined
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'control'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   * @param array The signals.
   */
  kr(which: GEIn, array: GEIn, named: {
    /** How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1. */
    readonly focus?: GEIn | undefined
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'control'>
  /**
   * Mixes the signals that lie near an index, each the louder the nearer.
   *
   * @param which The index, from 0.
   * @param array The signals.
   * @param focus How fast the level falls with distance; at 1 it reaches zero one step away. Default: 1.
   */
  kr(which: GEIn, array: GEIn, focus: GEIn | undefined, named: {
    /** Whether the last signal lies next to the first. Default: 0. */
    readonly wrap?: boolean | undefined
  }): GE<'control'>
}
/** Mixes the signals that lie near an index, each the louder the nearer. */
export const SelectXFocus: SelectXFocusCalls = /* @__PURE__ */ defineHelper('SelectXFocus', specs.SelectXFocus_CALLS, choiceImpl.SelectXFocus)

interface TChooseCalls {
  /**
   * Picks one of several signals at random on each trigger.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   */
  ar(trig: GEIn, array: GEIn): GE<'audio'>
  /** Picks one of several signals at random on each trigger. */
  ar(named: {
    /** Picks anew each time it rises above 0. */
    readonly trig: GEIn
    /** The signals. */
    readonly array: GEIn
  }): GE<'audio'>
  /**
   * Picks one of several signals at random on each trigger.
   *
   * @param trig Picks anew each time it rises above 0.
   */
  ar(trig: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
  }): GE<'audio'>
  /**
   * Picks one of several signals at random on each trigger.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   */
  kr(trig: GEIn, array: GEIn): GE<'control'>
  /** Picks one of several signals at random on each trigger. */
  kr(named: {
    /** Picks anew each time it rises above 0. */
    readonly trig: GEIn
    /** The signals. */
    readonly array: GEIn
  }): GE<'control'>
  /**
   * Picks one of several signals at random on each trigger.
   *
   * @param trig Picks anew each time it rises above 0.
   */
  kr(trig: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
  }): GE<'control'>
}
/** Picks one of several signals at random on each trigger. */
export const TChoose: TChooseCalls = /* @__PURE__ */ defineHelper('TChoose', specs.TChoose_CALLS, choiceImpl.TChoose)

interface TWChooseCalls {
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   * @param weights The chance of each; they add up to 1 unless `normalize` is set.
   * @param normalize Whether to scale the weights so that they add up to 1. Default: 0.
   */
  ar(trig: GEIn, array: GEIn, weights: GEIn, normalize?: GEIn): GE<'audio'>
  /** Picks one of several signals on each trigger, by weighted chance. */
  ar(named: {
    /** Picks anew each time it rises above 0. */
    readonly trig: GEIn
    /** The signals. */
    readonly array: GEIn
    /** The chance of each; they add up to 1 unless `normalize` is set. */
    readonly weights: GEIn
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   */
  ar(trig: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
    /** The chance of each; they add up to 1 unless `normalize` is set. */
    readonly weights: GEIn
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   */
  ar(trig: GEIn, array: GEIn, named: {
    /** The chance of each; they add up to 1 unless `normalize` is set. */
    readonly weights: GEIn
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   * @param weights The chance of each; they add up to 1 unless `normalize` is set.
   */
  ar(trig: GEIn, array: GEIn, weights: GEIn, named: {
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   * @param weights The chance of each; they add up to 1 unless `normalize` is set.
   * @param normalize Whether to scale the weights so that they add up to 1. Default: 0.
   */
  kr(trig: GEIn, array: GEIn, weights: GEIn, normalize?: GEIn): GE<'control'>
  /** Picks one of several signals on each trigger, by weighted chance. */
  kr(named: {
    /** Picks anew each time it rises above 0. */
    readonly trig: GEIn
    /** The signals. */
    readonly array: GEIn
    /** The chance of each; they add up to 1 unless `normalize` is set. */
    readonly weights: GEIn
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'control'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   */
  kr(trig: GEIn, named: {
    /** The signals. */
    readonly array: GEIn
    /** The chance of each; they add up to 1 unless `normalize` is set. */
    readonly weights: GEIn
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'control'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   */
  kr(trig: GEIn, array: GEIn, named: {
    /** The chance of each; they add up to 1 unless `normalize` is set. */
    readonly weights: GEIn
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'control'>
  /**
   * Picks one of several signals on each trigger, by weighted chance.
   *
   * @param trig Picks anew each time it rises above 0.
   * @param array The signals.
   * @param weights The chance of each; they add up to 1 unless `normalize` is set.
   */
  kr(trig: GEIn, array: GEIn, weights: GEIn, named: {
    /** Whether to scale the weights so that they add up to 1. Default: 0. */
    readonly normalize?: GEIn | undefined
  }): GE<'control'>
}
/** Picks one of several signals on each trigger, by weighted chance. */
export const TWChoose: TWChooseCalls = /* @__PURE__ */ defineHelper('TWChoose', specs.TWChoose_CALLS, choiceImpl.TWChoose)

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
    readonly fadeTime?: GEIn | undefined
  }): void
  /**
   * Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it
   * fades out and frees the synth.
   *
   * @param input The signal to write.
   */
  (input: GEIn, named: {
    /** The seconds that each fade takes; a negative number leaves out the fades and the gate. Default: 0.02. */
    readonly fadeTime?: GEIn | undefined
  }): void
}
/**
 * Writes a signal to the bus that the control `out` names. It fades in, and when the control `gate` closes it
 * fades out and frees the synth.
 */
export const WrapOut: WrapOutCalls = /* @__PURE__ */ defineHelper('WrapOut', specs.WrapOut_CALLS, ioImpl.WrapOut)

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
export const Mix: MixCalls = /* @__PURE__ */ defineHelper('Mix', specs.Mix_CALLS, mixImpl.Mix)

interface PannerCalls {
  /**
   * Pans between left and right at constant power.
   *
   * @param input The signal to place.
   * @param position From -100 (left) to 100 (right). Values beyond stay at that side. Default: 0.
   */
  stereo<T extends GEIn, P extends GEIn = number>(input: T, position?: P): GE<Faster<RateOf<T>, RateOf<P>>>
  /** Pans between left and right at constant power. */
  stereo<T extends GEIn, P extends GEIn = number>(named: {
    /** The signal to place. */
    readonly in: T
    /** From -100 (left) to 100 (right). Values beyond stay at that side. Default: 0. */
    readonly position?: P | undefined
  }): GE<Faster<RateOf<T>, RateOf<P>>>
  /**
   * Pans between left and right at constant power.
   *
   * @param input The signal to place.
   */
  stereo<T extends GEIn, P extends GEIn = number>(input: T, named: {
    /** From -100 (left) to 100 (right). Values beyond stay at that side. Default: 0. */
    readonly position?: P | undefined
  }): GE<Faster<RateOf<T>, RateOf<P>>>
  /**
   * Pans between the two nearest speakers of a surround layout by VBAP, at constant power. The LFE channel is
   * silent.
   *
   * @param input The signal to place.
   * @param layout `'5.1'` gives L, R, C, LFE, Ls, Rs. `'7.1'` gives L, R, C, LFE, the side pair and the rear pair.
   * @param azimuth Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0.
   * @param elevation Degrees above the horizon. Towards 90 or -90 the sound spreads evenly over the speakers.
   * Default: 0.
   */
  surround<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, layout: '5.1' | '7.1', azimuth?: A, elevation?: E): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Pans between the two nearest speakers of a surround layout by VBAP, at constant power. The LFE channel is
   * silent.
   */
  surround<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(named: {
    /** The signal to place. */
    readonly in: T
    /** `'5.1'` gives L, R, C, LFE, Ls, Rs. `'7.1'` gives L, R, C, LFE, the side pair and the rear pair. */
    readonly layout: '5.1' | '7.1'
    /** Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0. */
    readonly azimuth?: A | undefined
    /** Degrees above the horizon. Towards 90 or -90 the sound spreads evenly over the speakers. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Pans between the two nearest speakers of a surround layout by VBAP, at constant power. The LFE channel is
   * silent.
   *
   * @param input The signal to place.
   */
  surround<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, named: {
    /** `'5.1'` gives L, R, C, LFE, Ls, Rs. `'7.1'` gives L, R, C, LFE, the side pair and the rear pair. */
    readonly layout: '5.1' | '7.1'
    /** Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0. */
    readonly azimuth?: A | undefined
    /** Degrees above the horizon. Towards 90 or -90 the sound spreads evenly over the speakers. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Pans between the two nearest speakers of a surround layout by VBAP, at constant power. The LFE channel is
   * silent.
   *
   * @param input The signal to place.
   * @param layout `'5.1'` gives L, R, C, LFE, Ls, Rs. `'7.1'` gives L, R, C, LFE, the side pair and the rear pair.
   */
  surround<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, layout: '5.1' | '7.1', named: {
    /** Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0. */
    readonly azimuth?: A | undefined
    /** Degrees above the horizon. Towards 90 or -90 the sound spreads evenly over the speakers. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Pans between the two nearest speakers of a surround layout by VBAP, at constant power. The LFE channel is
   * silent.
   *
   * @param input The signal to place.
   * @param layout `'5.1'` gives L, R, C, LFE, Ls, Rs. `'7.1'` gives L, R, C, LFE, the side pair and the rear pair.
   * @param azimuth Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0.
   */
  surround<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, layout: '5.1' | '7.1', azimuth: A | undefined, named: {
    /** Degrees above the horizon. Towards 90 or -90 the sound spreads evenly over the speakers. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Encodes to B-format in ACN order with SN3D weights (AmbiX).
   *
   * @param input The signal to place.
   * @param order 1, 2 or 3, for 4, 9 or 16 channels.
   * @param azimuth Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0.
   * @param elevation Degrees: 0 is the horizon, 90 above and -90 below. Default: 0.
   */
  ambisonic<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, order: number, azimuth?: A, elevation?: E): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /** Encodes to B-format in ACN order with SN3D weights (AmbiX). */
  ambisonic<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(named: {
    /** The signal to place. */
    readonly in: T
    /** 1, 2 or 3, for 4, 9 or 16 channels. */
    readonly order: number
    /** Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0. */
    readonly azimuth?: A | undefined
    /** Degrees: 0 is the horizon, 90 above and -90 below. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Encodes to B-format in ACN order with SN3D weights (AmbiX).
   *
   * @param input The signal to place.
   */
  ambisonic<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, named: {
    /** 1, 2 or 3, for 4, 9 or 16 channels. */
    readonly order: number
    /** Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0. */
    readonly azimuth?: A | undefined
    /** Degrees: 0 is the horizon, 90 above and -90 below. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Encodes to B-format in ACN order with SN3D weights (AmbiX).
   *
   * @param input The signal to place.
   * @param order 1, 2 or 3, for 4, 9 or 16 channels.
   */
  ambisonic<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, order: number, named: {
    /** Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0. */
    readonly azimuth?: A | undefined
    /** Degrees: 0 is the horizon, 90 above and -90 below. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
  /**
   * Encodes to B-format in ACN order with SN3D weights (AmbiX).
   *
   * @param input The signal to place.
   * @param order 1, 2 or 3, for 4, 9 or 16 channels.
   * @param azimuth Degrees: 0 is in front, 90 left, -90 right and 180 behind. Default: 0.
   */
  ambisonic<T extends GEIn, A extends GEIn = number, E extends GEIn = number>(input: T, order: number, azimuth: A | undefined, named: {
    /** Degrees: 0 is the horizon, 90 above and -90 below. Default: 0. */
    readonly elevation?: E | undefined
  }): GE<Faster<RateOf<T>, Faster<RateOf<A>, RateOf<E>>>>
}
/**
 * Places one channel in stereo, in surround or in an ambisonic field. It needs no plugin, and positions may move
 * at control or audio rate.
 */
export const Panner: PannerCalls = /* @__PURE__ */ defineHelper('Panner', specs.Panner_CALLS, pannerImpl.Panner)

interface PhysicalInCalls {
  /**
   * Reads the sound device's inputs.
   *
   * @param indices The first input of each run of inputs, counted from 0. Default: 0.
   * @param numChannels The length of each run; a shorter list repeats. Default: 1.
   */
  ar(indices?: GEIn, numChannels?: number | readonly number[]): GE<'audio'>
  /** Reads the sound device's inputs. */
  ar(named: {
    /** The first input of each run of inputs, counted from 0. Default: 0. */
    readonly indices?: GEIn | undefined
    /** The length of each run; a shorter list repeats. Default: 1. */
    readonly numChannels?: number | readonly number[] | undefined
  }): GE<'audio'>
  /**
   * Reads the sound device's inputs.
   *
   * @param indices The first input of each run of inputs, counted from 0. Default: 0.
   */
  ar(indices: GEIn | undefined, named: {
    /** The length of each run; a shorter list repeats. Default: 1. */
    readonly numChannels?: number | readonly number[] | undefined
  }): GE<'audio'>
}
/** Reads the sound device's inputs. */
export const PhysicalIn: PhysicalInCalls = /* @__PURE__ */ defineHelper('PhysicalIn', specs.PhysicalIn_CALLS, physicalImpl.PhysicalIn)

interface SoundInCalls {
  /**
   * Reads the sound device's inputs, one for each index.
   *
   * @param bus The input, counted from 0. Default: 0.
   */
  ar(bus?: GEIn): GE<'audio'>
  /** Reads the sound device's inputs, one for each index. */
  ar(named: {
    /** The input, counted from 0. Default: 0. */
    readonly bus?: GEIn | undefined
  }): GE<'audio'>
}
/** Reads the sound device's inputs, one for each index. */
export const SoundIn: SoundInCalls = /* @__PURE__ */ defineHelper('SoundIn', specs.SoundIn_CALLS, physicalImpl.SoundIn)

interface PhysicalOutCalls {
  /**
   * Writes each channel to the output of the sound device that its index names. Channels past the last index follow
   * it in a row.
   *
   * @param indices The outputs, counted from 0. Default: 0.
   * @param input The signal to write.
   */
  ar(indices: GEIn | undefined, input: GEIn): void
  /**
   * Writes each channel to the output of the sound device that its index names. Channels past the last index follow
   * it in a row.
   */
  ar(named: {
    /** The outputs, counted from 0. Default: 0. */
    readonly indices?: GEIn | undefined
    /** The signal to write. */
    readonly in: GEIn
  }): void
  /**
   * Writes each channel to the output of the sound device that its index names. Channels past the last index follow
   * it in a row.
   *
   * @param indices The outputs, counted from 0. Default: 0.
   */
  ar(indices: GEIn | undefined, named: {
    /** The signal to write. */
    readonly in: GEIn
  }): void
}
/**
 * Writes each channel to the output of the sound device that its index names. Channels past the last index follow
 * it in a row.
 */
export const PhysicalOut: PhysicalOutCalls = /* @__PURE__ */ defineHelper('PhysicalOut', specs.PhysicalOut_CALLS, physicalImpl.PhysicalOut)

interface ChangedCalls {
  /**
   * 1 while a signal changes, and 0 while it holds still.
   *
   * @param input The signal to watch.
   * @param threshold Half the step from one sample to the next must pass this. Default: 0.
   */
  ar(input: GEIn, threshold?: GEIn): GE<'audio'>
  /** 1 while a signal changes, and 0 while it holds still. */
  ar(named: {
    /** The signal to watch. */
    readonly input: GEIn
    /** Half the step from one sample to the next must pass this. Default: 0. */
    readonly threshold?: GEIn | undefined
  }): GE<'audio'>
  /**
   * 1 while a signal changes, and 0 while it holds still.
   *
   * @param input The signal to watch.
   */
  ar(input: GEIn, named: {
    /** Half the step from one sample to the next must pass this. Default: 0. */
    readonly threshold?: GEIn | undefined
  }): GE<'audio'>
  /**
   * 1 while a signal changes, and 0 while it holds still.
   *
   * @param input The signal to watch.
   * @param threshold Half the step from one sample to the next must pass this. Default: 0.
   */
  kr(input: GEIn, threshold?: GEIn): GE<'control'>
  /** 1 while a signal changes, and 0 while it holds still. */
  kr(named: {
    /** The signal to watch. */
    readonly input: GEIn
    /** Half the step from one sample to the next must pass this. Default: 0. */
    readonly threshold?: GEIn | undefined
  }): GE<'control'>
  /**
   * 1 while a signal changes, and 0 while it holds still.
   *
   * @param input The signal to watch.
   */
  kr(input: GEIn, named: {
    /** Half the step from one sample to the next must pass this. Default: 0. */
    readonly threshold?: GEIn | undefined
  }): GE<'control'>
}
/** 1 while a signal changes, and 0 while it holds still. */
export const Changed: ChangedCalls = /* @__PURE__ */ defineHelper('Changed', specs.Changed_CALLS, processorsImpl.Changed)

interface VarLagCalls {
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param input The signal to smooth.
   * @param time The seconds that each glide takes. Default: 0.1.
   * @param curvature 0 is a straight line, and below 0 it moves fast first. Default: 0.
   */
  ar(input: GEIn, time?: GEIn, curvature?: GEIn): GE<'audio'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   */
  ar(named: {
    /** The signal to smooth. */
    readonly in: GEIn
    /** The seconds that each glide takes. Default: 0.1. */
    readonly time?: GEIn | undefined
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param input The signal to smooth.
   */
  ar(input: GEIn, named: {
    /** The seconds that each glide takes. Default: 0.1. */
    readonly time?: GEIn | undefined
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param input The signal to smooth.
   * @param time The seconds that each glide takes. Default: 0.1.
   */
  ar(input: GEIn, time: GEIn | undefined, named: {
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param input The signal to smooth.
   * @param time The seconds that each glide takes. Default: 0.1.
   * @param curvature 0 is a straight line, and below 0 it moves fast first. Default: 0.
   */
  kr(input: GEIn, time?: GEIn, curvature?: GEIn): GE<'control'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   */
  kr(named: {
    /** The signal to smooth. */
    readonly in: GEIn
    /** The seconds that each glide takes. Default: 0.1. */
    readonly time?: GEIn | undefined
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<'control'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param input The signal to smooth.
   */
  kr(input: GEIn, named: {
    /** The seconds that each glide takes. Default: 0.1. */
    readonly time?: GEIn | undefined
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<'control'>
  /**
   * Glides to each new value in a fixed time.
   *
   * Unlike sclang: There is no `warp` or `start`.
   *
   * @param input The signal to smooth.
   * @param time The seconds that each glide takes. Default: 0.1.
   */
  kr(input: GEIn, time: GEIn | undefined, named: {
    /** 0 is a straight line, and below 0 it moves fast first. Default: 0. */
    readonly curvature?: GEIn | undefined
  }): GE<'control'>
}
/**
 * Glides to each new value in a fixed time.
 *
 * Unlike sclang: There is no `warp` or `start`.
 */
export const VarLag: VarLagCalls = /* @__PURE__ */ defineHelper('VarLag', specs.VarLag_CALLS, processorsImpl.VarLag)

interface BLowPass4Calls {
  /**
   * A resonant low-pass filter of 24 dB an octave.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 1200.
   * @param rq The reciprocal of Q; lower values resonate more. Default: 1.
   */
  ar(input: GEIn, freq?: GEIn, rq?: GEIn): GE<'audio'>
  /** A resonant low-pass filter of 24 dB an octave. */
  ar(named: {
    /** The signal to filter. */
    readonly in: GEIn
    /** The cutoff in Hz. Default: 1200. */
    readonly freq?: GEIn | undefined
    /** The reciprocal of Q; lower values resonate more. Default: 1. */
    readonly rq?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A resonant low-pass filter of 24 dB an octave.
   *
   * @param input The signal to filter.
   */
  ar(input: GEIn, named: {
    /** The cutoff in Hz. Default: 1200. */
    readonly freq?: GEIn | undefined
    /** The reciprocal of Q; lower values resonate more. Default: 1. */
    readonly rq?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A resonant low-pass filter of 24 dB an octave.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 1200.
   */
  ar(input: GEIn, freq: GEIn | undefined, named: {
    /** The reciprocal of Q; lower values resonate more. Default: 1. */
    readonly rq?: GEIn | undefined
  }): GE<'audio'>
}
/** A resonant low-pass filter of 24 dB an octave. */
export const BLowPass4: BLowPass4Calls = /* @__PURE__ */ defineHelper('BLowPass4', specs.BLowPass4_CALLS, processorsImpl.BLowPass4)

interface BHiPass4Calls {
  /**
   * A resonant high-pass filter of 24 dB an octave.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 1200.
   * @param rq The reciprocal of Q; lower values resonate more. Default: 1.
   */
  ar(input: GEIn, freq?: GEIn, rq?: GEIn): GE<'audio'>
  /** A resonant high-pass filter of 24 dB an octave. */
  ar(named: {
    /** The signal to filter. */
    readonly in: GEIn
    /** The cutoff in Hz. Default: 1200. */
    readonly freq?: GEIn | undefined
    /** The reciprocal of Q; lower values resonate more. Default: 1. */
    readonly rq?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A resonant high-pass filter of 24 dB an octave.
   *
   * @param input The signal to filter.
   */
  ar(input: GEIn, named: {
    /** The cutoff in Hz. Default: 1200. */
    readonly freq?: GEIn | undefined
    /** The reciprocal of Q; lower values resonate more. Default: 1. */
    readonly rq?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A resonant high-pass filter of 24 dB an octave.
   *
   * @param input The signal to filter.
   * @param freq The cutoff in Hz. Default: 1200.
   */
  ar(input: GEIn, freq: GEIn | undefined, named: {
    /** The reciprocal of Q; lower values resonate more. Default: 1. */
    readonly rq?: GEIn | undefined
  }): GE<'audio'>
}
/** A resonant high-pass filter of 24 dB an octave. */
export const BHiPass4: BHiPass4Calls = /* @__PURE__ */ defineHelper('BHiPass4', specs.BHiPass4_CALLS, processorsImpl.BHiPass4)

interface CompanderDCalls {
  /**
   * A compressor or expander that looks ahead by delaying its input for `clampTime`.
   *
   * @param input The signal to process.
   * @param thresh The amplitude at which the two slopes meet. Default: 0.5.
   * @param slopeBelow The slope below it; above 1 it gates. Default: 1.
   * @param slopeAbove The slope above it; below 1 it compresses. Default: 1.
   * @param clampTime The seconds that a change of gain takes to set in. Default: 0.01.
   * @param relaxTime The seconds that it takes to wear off. Default: 0.01.
   */
  ar(input: GEIn, thresh?: GEIn, slopeBelow?: GEIn, slopeAbove?: GEIn, clampTime?: GEIn, relaxTime?: GEIn): GE<'audio'>
  /** A compressor or expander that looks ahead by delaying its input for `clampTime`. */
  ar(named: {
    /** The signal to process. */
    readonly in: GEIn
    /** The amplitude at which the two slopes meet. Default: 0.5. */
    readonly thresh?: GEIn | undefined
    /** The slope below it; above 1 it gates. Default: 1. */
    readonly slopeBelow?: GEIn | undefined
    /** The slope above it; below 1 it compresses. Default: 1. */
    readonly slopeAbove?: GEIn | undefined
    /** The seconds that a change of gain takes to set in. Default: 0.01. */
    readonly clampTime?: GEIn | undefined
    /** The seconds that it takes to wear off. Default: 0.01. */
    readonly relaxTime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A compressor or expander that looks ahead by delaying its input for `clampTime`.
   *
   * @param input The signal to process.
   */
  ar(input: GEIn, named: {
    /** The amplitude at which the two slopes meet. Default: 0.5. */
    readonly thresh?: GEIn | undefined
    /** The slope below it; above 1 it gates. Default: 1. */
    readonly slopeBelow?: GEIn | undefined
    /** The slope above it; below 1 it compresses. Default: 1. */
    readonly slopeAbove?: GEIn | undefined
    /** The seconds that a change of gain takes to set in. Default: 0.01. */
    readonly clampTime?: GEIn | undefined
    /** The seconds that it takes to wear off. Default: 0.01. */
    readonly relaxTime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A compressor or expander that looks ahead by delaying its input for `clampTime`.
   *
   * @param input The signal to process.
   * @param thresh The amplitude at which the two slopes meet. Default: 0.5.
   */
  ar(input: GEIn, thresh: GEIn | undefined, named: {
    /** The slope below it; above 1 it gates. Default: 1. */
    readonly slopeBelow?: GEIn | undefined
    /** The slope above it; below 1 it compresses. Default: 1. */
    readonly slopeAbove?: GEIn | undefined
    /** The seconds that a change of gain takes to set in. Default: 0.01. */
    readonly clampTime?: GEIn | undefined
    /** The seconds that it takes to wear off. Default: 0.01. */
    readonly relaxTime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A compressor or expander that looks ahead by delaying its input for `clampTime`.
   *
   * @param input The signal to process.
   * @param thresh The amplitude at which the two slopes meet. Default: 0.5.
   * @param slopeBelow The slope below it; above 1 it gates. Default: 1.
   */
  ar(input: GEIn, thresh: GEIn | undefined, slopeBelow: GEIn | undefined, named: {
    /** The slope above it; below 1 it compresses. Default: 1. */
    readonly slopeAbove?: GEIn | undefined
    /** The seconds that a change of gain takes to set in. Default: 0.01. */
    readonly clampTime?: GEIn | undefined
    /** The seconds that it takes to wear off. Default: 0.01. */
    readonly relaxTime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A compressor or expander that looks ahead by delaying its input for `clampTime`.
   *
   * @param input The signal to process.
   * @param thresh The amplitude at which the two slopes meet. Default: 0.5.
   * @param slopeBelow The slope below it; above 1 it gates. Default: 1.
   * @param slopeAbove The slope above it; below 1 it compresses. Default: 1.
   */
  ar(input: GEIn, thresh: GEIn | undefined, slopeBelow: GEIn | undefined, slopeAbove: GEIn | undefined, named: {
    /** The seconds that a change of gain takes to set in. Default: 0.01. */
    readonly clampTime?: GEIn | undefined
    /** The seconds that it takes to wear off. Default: 0.01. */
    readonly relaxTime?: GEIn | undefined
  }): GE<'audio'>
  /**
   * A compressor or expander that looks ahead by delaying its input for `clampTime`.
   *
   * @param input The signal to process.
   * @param thresh The amplitude at which the two slopes meet. Default: 0.5.
   * @param slopeBelow The slope below it; above 1 it gates. Default: 1.
   * @param slopeAbove The slope above it; below 1 it compresses. Default: 1.
   * @param clampTime The seconds that a change of gain takes to set in. Default: 0.01.
   */
  ar(input: GEIn, thresh: GEIn | undefined, slopeBelow: GEIn | undefined, slopeAbove: GEIn | undefined, clampTime: GEIn | undefined, named: {
    /** The seconds that it takes to wear off. Default: 0.01. */
    readonly relaxTime?: GEIn | undefined
  }): GE<'audio'>
}
/** A compressor or expander that looks ahead by delaying its input for `clampTime`. */
export const CompanderD: CompanderDCalls = /* @__PURE__ */ defineHelper('CompanderD', specs.CompanderD_CALLS, processorsImpl.CompanderD)

interface UnpackFFTCalls {
  /**
   * The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.
   *
   * Unlike sclang: It gives two lists, and not one interleaved.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   */
  (chain: GEIn, fftSize: number, from?: number, to?: number): GE<'demand'>
  /**
   * The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.
   *
   * Unlike sclang: It gives two lists, and not one interleaved.
   */
  (named: {
    /** The FFT chain. */
    readonly chain: GEIn
    /** The size of its buffer. */
    readonly fftSize: number
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
  }): GE<'demand'>
  /**
   * The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.
   *
   * Unlike sclang: It gives two lists, and not one interleaved.
   *
   * @param chain The FFT chain.
   */
  (chain: GEIn, named: {
    /** The size of its buffer. */
    readonly fftSize: number
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
  }): GE<'demand'>
  /**
   * The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.
   *
   * Unlike sclang: It gives two lists, and not one interleaved.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   */
  (chain: GEIn, fftSize: number, named: {
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
  }): GE<'demand'>
  /**
   * The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.
   *
   * Unlike sclang: It gives two lists, and not one interleaved.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param from The first bin. Default: 0.
   */
  (chain: GEIn, fftSize: number, from: number | undefined, named: {
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
  }): GE<'demand'>
}
/**
 * The bins of a chain as streams: `const [mags, phases] = UnpackFFT(chain, 1024)`.
 *
 * Unlike sclang: It gives two lists, and not one interleaved.
 */
export const UnpackFFT: UnpackFFTCalls = /* @__PURE__ */ defineHelper('UnpackFFT', specs.UnpackFFT_CALLS, spectrumImpl.UnpackFFT)

interface PV_CalcCalls {
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   * @param clear Whether to silence the bins outside that range. Default: 0.
   */
  (chain: GEIn, fftSize: number, fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn, from?: number, to?: number, clear?: GEIn): GE<'control'>
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   */
  (named: {
    /** The FFT chain. */
    readonly chain: GEIn
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   *
   * @param chain The FFT chain.
   */
  (chain: GEIn, named: {
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   */
  (chain: GEIn, fftSize: number, named: {
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   */
  (chain: GEIn, fftSize: number, fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn, named: {
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   * @param from The first bin. Default: 0.
   */
  (chain: GEIn, fftSize: number, fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn, from: number | undefined, named: {
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from all magnitudes and phases of a chain.
   *
   * Unlike sclang: It is `pvcalc`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   */
  (chain: GEIn, fftSize: number, fn: (mags: GE<'demand'>[], phases: GE<'demand'>[]) => GEIn, from: number | undefined, to: number | undefined, named: {
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
}
/**
 * Computes a new spectrum from all magnitudes and phases of a chain.
 *
 * Unlike sclang: It is `pvcalc`.
 */
export const PV_Calc: PV_CalcCalls = /* @__PURE__ */ defineHelper('PV_Calc', specs.PV_Calc_CALLS, spectrumImpl.PV_Calc)

interface PV_Calc2Calls {
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   * @param chainB The second chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   * @param clear Whether to silence the bins outside that range. Default: 0.
   */
  (chainA: GEIn, chainB: GEIn, fftSize: number, fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn, from?: number, to?: number, clear?: GEIn): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   */
  (named: {
    /** The first chain. */
    readonly chainA: GEIn
    /** The second chain. */
    readonly chainB: GEIn
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   */
  (chainA: GEIn, named: {
    /** The second chain. */
    readonly chainB: GEIn
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   * @param chainB The second chain.
   */
  (chainA: GEIn, chainB: GEIn, named: {
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   * @param chainB The second chain.
   * @param fftSize The size of its buffer.
   */
  (chainA: GEIn, chainB: GEIn, fftSize: number, named: {
    /** Returns `[magnitudes, phases]`. */
    readonly fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   * @param chainB The second chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   */
  (chainA: GEIn, chainB: GEIn, fftSize: number, fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn, named: {
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   * @param chainB The second chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   * @param from The first bin. Default: 0.
   */
  (chainA: GEIn, chainB: GEIn, fftSize: number, fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn, from: number | undefined, named: {
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Computes a new spectrum from those of two chains, and puts it into the first.
   *
   * Unlike sclang: It is `pvcalc2`.
   *
   * @param chainA The first chain.
   * @param chainB The second chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns `[magnitudes, phases]`.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   */
  (chainA: GEIn, chainB: GEIn, fftSize: number, fn: (magsA: GE<'demand'>[], phasesA: GE<'demand'>[], magsB: GE<'demand'>[], phasesB: GE<'demand'>[]) => GEIn, from: number | undefined, to: number | undefined, named: {
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
}
/**
 * Computes a new spectrum from those of two chains, and puts it into the first.
 *
 * Unlike sclang: It is `pvcalc2`.
 */
export const PV_Calc2: PV_Calc2Calls = /* @__PURE__ */ defineHelper('PV_Calc2', specs.PV_Calc2_CALLS, spectrumImpl.PV_Calc2)

interface PV_CollectCalls {
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns the new magnitude, or `[magnitude, phase]`.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   * @param clear Whether to silence the bins outside that range. Default: 0.
   */
  (chain: GEIn, fftSize: number, fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn, from?: number, to?: number, clear?: GEIn): GE<'control'>
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   */
  (named: {
    /** The FFT chain. */
    readonly chain: GEIn
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns the new magnitude, or `[magnitude, phase]`. */
    readonly fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   *
   * @param chain The FFT chain.
   */
  (chain: GEIn, named: {
    /** The size of its buffer. */
    readonly fftSize: number
    /** Returns the new magnitude, or `[magnitude, phase]`. */
    readonly fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   */
  (chain: GEIn, fftSize: number, named: {
    /** Returns the new magnitude, or `[magnitude, phase]`. */
    readonly fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns the new magnitude, or `[magnitude, phase]`.
   */
  (chain: GEIn, fftSize: number, fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn, named: {
    /** The first bin. Default: 0. */
    readonly from?: number | undefined
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns the new magnitude, or `[magnitude, phase]`.
   * @param from The first bin. Default: 0.
   */
  (chain: GEIn, fftSize: number, fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn, from: number | undefined, named: {
    /** The last bin; -1 is the one at half the sample rate. Default: -1. */
    readonly to?: number | undefined
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
  /**
   * Changes each bin of a chain with a function.
   *
   * Unlike sclang: It is `pvcollect`.
   *
   * @param chain The FFT chain.
   * @param fftSize The size of its buffer.
   * @param fn Returns the new magnitude, or `[magnitude, phase]`.
   * @param from The first bin. Default: 0.
   * @param to The last bin; -1 is the one at half the sample rate. Default: -1.
   */
  (chain: GEIn, fftSize: number, fn: (mag: GE<'demand'>, phase: GE<'demand'>, bin: number) => GEIn, from: number | undefined, to: number | undefined, named: {
    /** Whether to silence the bins outside that range. Default: 0. */
    readonly clear?: GEIn | undefined
  }): GE<'control'>
}
/**
 * Changes each bin of a chain with a function.
 *
 * Unlike sclang: It is `pvcollect`.
 */
export const PV_Collect: PV_CollectCalls = /* @__PURE__ */ defineHelper('PV_Collect', specs.PV_Collect_CALLS, spectrumImpl.PV_Collect)

interface SplayCalls {
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   * @param level The gain. Default: 1.
   * @param center The middle of the spread, from -1 (left) to 1 (right). Default: 0.
   * @param levelComp Whether to lower the level as channels are added: by their square root at audio rate, and by
   * their number at control rate. Default: 1.
   */
  ar(inArray: GEIn, spread?: GEIn, level?: GEIn, center?: GEIn, levelComp?: GEIn): GE<'audio'>
  /** Spreads channels evenly across the stereo field, and mixes them. */
  ar(named: {
    /** The channels to spread. */
    readonly inArray: GEIn
    /** The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   */
  ar(inArray: GEIn, named: {
    /** The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   */
  ar(inArray: GEIn, spread: GEIn | undefined, named: {
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   * @param level The gain. Default: 1.
   */
  ar(inArray: GEIn, spread: GEIn | undefined, level: GEIn | undefined, named: {
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   * @param level The gain. Default: 1.
   * @param center The middle of the spread, from -1 (left) to 1 (right). Default: 0.
   */
  ar(inArray: GEIn, spread: GEIn | undefined, level: GEIn | undefined, center: GEIn | undefined, named: {
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   * @param level The gain. Default: 1.
   * @param center The middle of the spread, from -1 (left) to 1 (right). Default: 0.
   * @param levelComp Whether to lower the level as channels are added: by their square root at audio rate, and by
   * their number at control rate. Default: 1.
   */
  kr(inArray: GEIn, spread?: GEIn, level?: GEIn, center?: GEIn, levelComp?: GEIn): GE<'control'>
  /** Spreads channels evenly across the stereo field, and mixes them. */
  kr(named: {
    /** The channels to spread. */
    readonly inArray: GEIn
    /** The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   */
  kr(inArray: GEIn, named: {
    /** The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   */
  kr(inArray: GEIn, spread: GEIn | undefined, named: {
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   * @param level The gain. Default: 1.
   */
  kr(inArray: GEIn, spread: GEIn | undefined, level: GEIn | undefined, named: {
    /** The middle of the spread, from -1 (left) to 1 (right). Default: 0. */
    readonly center?: GEIn | undefined
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels evenly across the stereo field, and mixes them.
   *
   * @param inArray The channels to spread.
   * @param spread The width: 0 puts all at `center`, and 1 reaches from left to right. Default: 1.
   * @param level The gain. Default: 1.
   * @param center The middle of the spread, from -1 (left) to 1 (right). Default: 0.
   */
  kr(inArray: GEIn, spread: GEIn | undefined, level: GEIn | undefined, center: GEIn | undefined, named: {
    /**
     * Whether to lower the level as channels are added: by their square root at audio rate, and by their number at
     * control rate. Default: 1.
     */
    readonly levelComp?: GEIn | undefined
  }): GE<'control'>
}
/** Spreads channels evenly across the stereo field, and mixes them. */
export const Splay: SplayCalls = /* @__PURE__ */ defineHelper('Splay', specs.Splay_CALLS, spreadImpl.Splay)

interface SplayAzCalls {
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   * @param level The gain. Default: 1.
   * @param width The number of speakers that each channel covers. Default: 2.
   * @param orient 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0.
   */
  ar(numChannels: number, input: GEIn, spread?: GEIn, center?: GEIn, level?: GEIn, width?: GEIn, orient?: GEIn): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   */
  ar(named: {
    /** The number of speakers. */
    readonly numChannels: number
    /** The channels to spread. */
    readonly in: GEIn
    /** The share of the way from the first speaker to the last that the channels cover. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   */
  ar(numChannels: number, named: {
    /** The channels to spread. */
    readonly in: GEIn
    /** The share of the way from the first speaker to the last that the channels cover. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   */
  ar(numChannels: number, input: GEIn, named: {
    /** The share of the way from the first speaker to the last that the channels cover. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   */
  ar(numChannels: number, input: GEIn, spread: GEIn | undefined, named: {
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   */
  ar(numChannels: number, input: GEIn, spread: GEIn | undefined, center: GEIn | undefined, named: {
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   * @param level The gain. Default: 1.
   */
  ar(numChannels: number, input: GEIn, spread: GEIn | undefined, center: GEIn | undefined, level: GEIn | undefined, named: {
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   * @param level The gain. Default: 1.
   * @param width The number of speakers that each channel covers. Default: 2.
   */
  ar(numChannels: number, input: GEIn, spread: GEIn | undefined, center: GEIn | undefined, level: GEIn | undefined, width: GEIn | undefined, named: {
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'audio'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   * @param level The gain. Default: 1.
   * @param width The number of speakers that each channel covers. Default: 2.
   * @param orient 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0.
   */
  kr(numChannels: number, input: GEIn, spread?: GEIn, center?: GEIn, level?: GEIn, width?: GEIn, orient?: GEIn): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   */
  kr(named: {
    /** The number of speakers. */
    readonly numChannels: number
    /** The channels to spread. */
    readonly in: GEIn
    /** The share of the way from the first speaker to the last that the channels cover. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   */
  kr(numChannels: number, named: {
    /** The channels to spread. */
    readonly in: GEIn
    /** The share of the way from the first speaker to the last that the channels cover. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   */
  kr(numChannels: number, input: GEIn, named: {
    /** The share of the way from the first speaker to the last that the channels cover. Default: 1. */
    readonly spread?: GEIn | undefined
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   */
  kr(numChannels: number, input: GEIn, spread: GEIn | undefined, named: {
    /** The position of the first channel; 2 is once round the ring. Default: 0. */
    readonly center?: GEIn | undefined
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   */
  kr(numChannels: number, input: GEIn, spread: GEIn | undefined, center: GEIn | undefined, named: {
    /** The gain. Default: 1. */
    readonly level?: GEIn | undefined
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   * @param level The gain. Default: 1.
   */
  kr(numChannels: number, input: GEIn, spread: GEIn | undefined, center: GEIn | undefined, level: GEIn | undefined, named: {
    /** The number of speakers that each channel covers. Default: 2. */
    readonly width?: GEIn | undefined
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
  /**
   * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
   *
   * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
   * is 0, and the level is not lowered as channels are added.
   *
   * @param numChannels The number of speakers.
   * @param input The channels to spread.
   * @param spread The share of the way from the first speaker to the last that the channels cover. Default: 1.
   * @param center The position of the first channel; 2 is once round the ring. Default: 0.
   * @param level The gain. Default: 1.
   * @param width The number of speakers that each channel covers. Default: 2.
   */
  kr(numChannels: number, input: GEIn, spread: GEIn | undefined, center: GEIn | undefined, level: GEIn | undefined, width: GEIn | undefined, named: {
    /** 0 puts a speaker straight ahead, and 0.5 the gap between two. Default: 0. */
    readonly orient?: GEIn | undefined
  }): GE<'control'>
}
/**
 * Spreads channels around a ring of speakers, from the first speaker to the last, and mixes them.
 *
 * Unlike sclang: `level` comes after `center`, the first channel and not the middle one sits at `center`, `orient`
 * is 0, and the level is not lowered as channels are added.
 */
export const SplayAz: SplayAzCalls = /* @__PURE__ */ defineHelper('SplayAz', specs.SplayAz_CALLS, spreadImpl.SplayAz)

export {}
