// Generated from XML. Do not edit: change the XML and generate again.

import type { ArgSpec } from '../spec/types.ts'

type Calls = Record<string, readonly ArgSpec[]>

export const LinLin_CALLS: Calls = {
  call: [{ name: 'in' }, { name: 'srcLo', default: 0 }, { name: 'srcHi', default: 1 }, { name: 'dstLo', default: 0 }, { name: 'dstHi', default: 1 }],
}

export const MulAdd_CALLS: Calls = {
  call: [{ name: 'in' }, { name: 'mul' }, { name: 'add' }],
}

export const Sum3_CALLS: Calls = {
  call: [{ name: 'in0' }, { name: 'in1' }, { name: 'in2' }],
}

export const Sum4_CALLS: Calls = {
  call: [{ name: 'in0' }, { name: 'in1' }, { name: 'in2' }, { name: 'in3' }],
}

export const Nyquist_CALLS: Calls = {
  call: [],
}

export const Reduce_CALLS: Calls = {
  add: [{ name: 'elem' }],
  mul: [{ name: 'elem' }],
  min: [{ name: 'elem' }],
  max: [{ name: 'elem' }],
  bitAnd: [{ name: 'elem' }],
  bitOr: [{ name: 'elem' }],
  bitXor: [{ name: 'elem' }],
}

export const KlangSpec_CALLS: Calls = {
  call: [{ name: 'freq' }, { name: 'amp', default: 1 }, { name: 'phase', default: 0 }],
}

export const KlankSpec_CALLS: Calls = {
  call: [{ name: 'freq' }, { name: 'amp', default: 1 }, { name: 'decay', default: 1 }],
}

export const DynKlang_CALLS: Calls = {
  ar: [{ name: 'specs' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }],
  kr: [{ name: 'specs' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }],
}

export const DynKlank_CALLS: Calls = {
  ar: [{ name: 'specs' }, { name: 'in' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }, { name: 'decayScale', default: 1 }],
  kr: [{ name: 'specs' }, { name: 'in' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }, { name: 'decayScale', default: 1 }],
}

export const PMOsc_CALLS: Calls = {
  ar: [{ name: 'carfreq' }, { name: 'modfreq' }, { name: 'pmindex', default: 0 }, { name: 'modphase', default: 0 }],
  kr: [{ name: 'carfreq' }, { name: 'modfreq' }, { name: 'pmindex', default: 0 }, { name: 'modphase', default: 0 }],
}

export const LocalTable_CALLS: Calls = {
  call: [{ name: 'values' }],
}

export const Tap_CALLS: Calls = {
  ar: [{ name: 'bufnum', type: 'buf' }, { name: 'numChannels', type: 'int', default: 1 }, { name: 'delaytime', default: 0.2 }],
}

export const RepeatChannels_CALLS: Calls = {
  call: [{ name: 'a' }, { name: 'num', type: 'int' }],
}

export const Flatten_CALLS: Calls = {
  call: [{ name: 'elem' }],
}

export const NumChannels_CALLS: Calls = {
  call: [{ name: 'in' }],
}

export const ChannelIndices_CALLS: Calls = {
  call: [{ name: 'in' }],
}

export const Pad_CALLS: Calls = {
  call: [{ name: 'in' }, { name: 'to' }],
}

export const Zip_CALLS: Calls = {
  call: [{ name: 'elems', variadic: true }],
}

export const Silent_CALLS: Calls = {
  ar: [{ name: 'numChannels', type: 'int', default: 1 }],
}

export const SelectX_CALLS: Calls = {
  ar: [{ name: 'which' }, { name: 'array' }],
  kr: [{ name: 'which' }, { name: 'array' }],
}

export const LinSelectX_CALLS: Calls = {
  ar: [{ name: 'which' }, { name: 'array' }],
  kr: [{ name: 'which' }, { name: 'array' }],
}

export const SelectXFocus_CALLS: Calls = {
  ar: [{ name: 'which' }, { name: 'array' }, { name: 'focus', default: 1 }, { name: 'wrap', type: 'switch', default: 0 }],
  kr: [{ name: 'which' }, { name: 'array' }, { name: 'focus', default: 1 }, { name: 'wrap', type: 'switch', default: 0 }],
}

export const TChoose_CALLS: Calls = {
  ar: [{ name: 'trig' }, { name: 'array' }],
  kr: [{ name: 'trig' }, { name: 'array' }],
}

export const TWChoose_CALLS: Calls = {
  ar: [{ name: 'trig' }, { name: 'array' }, { name: 'weights' }, { name: 'normalize', type: 'switch', default: 0 }],
  kr: [{ name: 'trig' }, { name: 'array' }, { name: 'weights' }, { name: 'normalize', type: 'switch', default: 0 }],
}

export const WrapOut_CALLS: Calls = {
  call: [{ name: 'in' }, { name: 'fadeTime', default: 0.02 }],
}

export const Mix_CALLS: Calls = {
  call: [{ name: 'elem' }],
  fill: [{ name: 'n', type: 'int' }, { name: 'fn', type: 'function' }],
  mono: [{ name: 'elem' }],
  fold: [{ name: 'elem' }, { name: 'n', type: 'int' }, { name: 'fn', type: 'function' }],
}

export const Panner_CALLS: Calls = {
  stereo: [{ name: 'in' }, { name: 'position', default: 0 }],
  surround: [{ name: 'in' }, { name: 'layout', type: 'string' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }],
  ambisonic: [{ name: 'in' }, { name: 'order', type: 'int' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }],
}

export const PhysicalIn_CALLS: Calls = {
  ar: [{ name: 'indices', default: 0 }, { name: 'numChannels', default: 1 }],
}

export const SoundIn_CALLS: Calls = {
  ar: [{ name: 'bus', default: 0 }],
}

export const PhysicalOut_CALLS: Calls = {
  ar: [{ name: 'indices', default: 0 }, { name: 'in' }],
}

export const Changed_CALLS: Calls = {
  ar: [{ name: 'input' }, { name: 'threshold', default: 0 }],
  kr: [{ name: 'input' }, { name: 'threshold', default: 0 }],
}

export const VarLag_CALLS: Calls = {
  ar: [{ name: 'in' }, { name: 'time', default: 0.1 }, { name: 'curvature', default: 0 }],
  kr: [{ name: 'in' }, { name: 'time', default: 0.1 }, { name: 'curvature', default: 0 }],
}

export const BLowPass4_CALLS: Calls = {
  ar: [{ name: 'in' }, { name: 'freq', default: 1200 }, { name: 'rq', default: 1 }],
}

export const BHiPass4_CALLS: Calls = {
  ar: [{ name: 'in' }, { name: 'freq', default: 1200 }, { name: 'rq', default: 1 }],
}

export const CompanderD_CALLS: Calls = {
  ar: [{ name: 'in' }, { name: 'thresh', default: 0.5 }, { name: 'slopeBelow', default: 1 }, { name: 'slopeAbove', default: 1 }, { name: 'clampTime', default: 0.01 }, { name: 'relaxTime', default: 0.01 }],
}

export const UnpackFFT_CALLS: Calls = {
  call: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }],
}

export const PV_Calc_CALLS: Calls = {
  call: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'fn', type: 'function' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }, { name: 'clear', type: 'switch', default: 0 }],
}

export const PV_Calc2_CALLS: Calls = {
  call: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'fn', type: 'function' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }, { name: 'clear', type: 'switch', default: 0 }],
}

export const PV_Collect_CALLS: Calls = {
  call: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'fn', type: 'function' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }, { name: 'clear', type: 'switch', default: 0 }],
}

export const Splay_CALLS: Calls = {
  ar: [{ name: 'inArray' }, { name: 'spread', default: 1 }, { name: 'level', default: 1 }, { name: 'center', default: 0 }, { name: 'levelComp', type: 'switch', default: 1 }],
  kr: [{ name: 'inArray' }, { name: 'spread', default: 1 }, { name: 'level', default: 1 }, { name: 'center', default: 0 }, { name: 'levelComp', type: 'switch', default: 1 }],
}

export const SplayAz_CALLS: Calls = {
  ar: [{ name: 'numChannels', type: 'int' }, { name: 'in' }, { name: 'spread', default: 1 }, { name: 'center', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }, { name: 'orient', default: 0 }],
  kr: [{ name: 'numChannels', type: 'int' }, { name: 'in' }, { name: 'spread', default: 1 }, { name: 'center', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }, { name: 'orient', default: 0 }],
}

export const HELPER_SPECS: Record<string, Calls> = {
  LinLin: LinLin_CALLS,
  MulAdd: MulAdd_CALLS,
  Sum3: Sum3_CALLS,
  Sum4: Sum4_CALLS,
  Nyquist: Nyquist_CALLS,
  Reduce: Reduce_CALLS,
  KlangSpec: KlangSpec_CALLS,
  KlankSpec: KlankSpec_CALLS,
  DynKlang: DynKlang_CALLS,
  DynKlank: DynKlank_CALLS,
  PMOsc: PMOsc_CALLS,
  LocalTable: LocalTable_CALLS,
  Tap: Tap_CALLS,
  RepeatChannels: RepeatChannels_CALLS,
  Flatten: Flatten_CALLS,
  NumChannels: NumChannels_CALLS,
  ChannelIndices: ChannelIndices_CALLS,
  Pad: Pad_CALLS,
  Zip: Zip_CALLS,
  Silent: Silent_CALLS,
  SelectX: SelectX_CALLS,
  LinSelectX: LinSelectX_CALLS,
  SelectXFocus: SelectXFocus_CALLS,
  TChoose: TChoose_CALLS,
  TWChoose: TWChoose_CALLS,
  WrapOut: WrapOut_CALLS,
  Mix: Mix_CALLS,
  Panner: Panner_CALLS,
  PhysicalIn: PhysicalIn_CALLS,
  SoundIn: SoundIn_CALLS,
  PhysicalOut: PhysicalOut_CALLS,
  Changed: Changed_CALLS,
  VarLag: VarLag_CALLS,
  BLowPass4: BLowPass4_CALLS,
  BHiPass4: BHiPass4_CALLS,
  CompanderD: CompanderD_CALLS,
  UnpackFFT: UnpackFFT_CALLS,
  PV_Calc: PV_Calc_CALLS,
  PV_Calc2: PV_Calc2_CALLS,
  PV_Collect: PV_Collect_CALLS,
  Splay: Splay_CALLS,
  SplayAz: SplayAz_CALLS,
}
