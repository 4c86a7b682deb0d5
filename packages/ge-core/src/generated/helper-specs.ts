// Generated from XML. Do not edit: change the XML and generate again.

import type { ArgSpec } from '../spec/types.ts'

export const HELPER_SPECS: Record<string, Record<string, readonly ArgSpec[]>> = {
  LinLin: {
    call: [{ name: 'in' }, { name: 'srcLo', default: 0 }, { name: 'srcHi', default: 1 }, { name: 'dstLo', default: 0 }, { name: 'dstHi', default: 1 }],
  },
  MulAdd: {
    call: [{ name: 'in' }, { name: 'mul' }, { name: 'add' }],
  },
  Sum3: {
    call: [{ name: 'in0' }, { name: 'in1' }, { name: 'in2' }],
  },
  Sum4: {
    call: [{ name: 'in0' }, { name: 'in1' }, { name: 'in2' }, { name: 'in3' }],
  },
  Nyquist: {
    call: [],
  },
  Reduce: {
    add: [{ name: 'elem' }],
    mul: [{ name: 'elem' }],
    min: [{ name: 'elem' }],
    max: [{ name: 'elem' }],
    bitAnd: [{ name: 'elem' }],
    bitOr: [{ name: 'elem' }],
    bitXor: [{ name: 'elem' }],
  },
  KlangSpec: {
    call: [{ name: 'freq' }, { name: 'amp', default: 1 }, { name: 'phase', default: 0 }],
  },
  KlankSpec: {
    call: [{ name: 'freq' }, { name: 'amp', default: 1 }, { name: 'decay', default: 1 }],
  },
  DynKlang: {
    ar: [{ name: 'specs' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }],
    kr: [{ name: 'specs' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }],
  },
  DynKlank: {
    ar: [{ name: 'specs' }, { name: 'in' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }, { name: 'decayScale', default: 1 }],
    kr: [{ name: 'specs' }, { name: 'in' }, { name: 'freqScale', default: 1 }, { name: 'freqOffset', default: 0 }, { name: 'decayScale', default: 1 }],
  },
  PMOsc: {
    ar: [{ name: 'carfreq' }, { name: 'modfreq' }, { name: 'pmindex', default: 0 }, { name: 'modphase', default: 0 }],
    kr: [{ name: 'carfreq' }, { name: 'modfreq' }, { name: 'pmindex', default: 0 }, { name: 'modphase', default: 0 }],
  },
  LocalTable: {
    call: [{ name: 'values' }],
  },
  Tap: {
    ar: [{ name: 'bufnum', type: 'buf' }, { name: 'numChannels', type: 'int', default: 1 }, { name: 'delaytime', default: 0.2 }],
  },
  RepeatChannels: {
    call: [{ name: 'a' }, { name: 'num', type: 'int' }],
  },
  Flatten: {
    call: [{ name: 'elem' }],
  },
  NumChannels: {
    call: [{ name: 'in' }],
  },
  ChannelIndices: {
    call: [{ name: 'in' }],
  },
  Pad: {
    call: [{ name: 'in' }, { name: 'to' }],
  },
  Zip: {
    call: [{ name: 'elems', variadic: true }],
  },
  Silent: {
    ar: [{ name: 'numChannels', type: 'int', default: 1 }],
  },
  SelectX: {
    ar: [{ name: 'which' }, { name: 'array' }],
    kr: [{ name: 'which' }, { name: 'array' }],
  },
  LinSelectX: {
    ar: [{ name: 'which' }, { name: 'array' }],
    kr: [{ name: 'which' }, { name: 'array' }],
  },
  SelectXFocus: {
    ar: [{ name: 'which' }, { name: 'array' }, { name: 'focus', default: 1 }, { name: 'wrap', type: 'switch', default: 0 }],
    kr: [{ name: 'which' }, { name: 'array' }, { name: 'focus', default: 1 }, { name: 'wrap', type: 'switch', default: 0 }],
  },
  TChoose: {
    ar: [{ name: 'trig' }, { name: 'array' }],
    kr: [{ name: 'trig' }, { name: 'array' }],
  },
  TWChoose: {
    ar: [{ name: 'trig' }, { name: 'array' }, { name: 'weights' }, { name: 'normalize', type: 'switch', default: 0 }],
    kr: [{ name: 'trig' }, { name: 'array' }, { name: 'weights' }, { name: 'normalize', type: 'switch', default: 0 }],
  },
  WrapOut: {
    call: [{ name: 'in' }, { name: 'fadeTime', default: 0.02 }],
  },
  Mix: {
    call: [{ name: 'elem' }],
    fill: [{ name: 'n', type: 'int' }, { name: 'fn', type: 'function' }],
    mono: [{ name: 'elem' }],
    fold: [{ name: 'elem' }, { name: 'n', type: 'int' }, { name: 'fn', type: 'function' }],
  },
  Panner: {
    stereo: [{ name: 'in' }, { name: 'position', default: 0 }],
    surround: [{ name: 'in' }, { name: 'layout', type: 'string' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }],
    ambisonic: [{ name: 'in' }, { name: 'order', type: 'int' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 0 }],
  },
  PhysicalIn: {
    ar: [{ name: 'indices', default: 0 }, { name: 'numChannels', default: 1 }],
  },
  SoundIn: {
    ar: [{ name: 'bus', default: 0 }],
  },
  PhysicalOut: {
    ar: [{ name: 'indices', default: 0 }, { name: 'in' }],
  },
  Changed: {
    ar: [{ name: 'input' }, { name: 'threshold', default: 0 }],
    kr: [{ name: 'input' }, { name: 'threshold', default: 0 }],
  },
  VarLag: {
    ar: [{ name: 'in' }, { name: 'time', default: 0.1 }, { name: 'curvature', default: 0 }],
    kr: [{ name: 'in' }, { name: 'time', default: 0.1 }, { name: 'curvature', default: 0 }],
  },
  BLowPass4: {
    ar: [{ name: 'in' }, { name: 'freq', default: 1200 }, { name: 'rq', default: 1 }],
  },
  BHiPass4: {
    ar: [{ name: 'in' }, { name: 'freq', default: 1200 }, { name: 'rq', default: 1 }],
  },
  CompanderD: {
    ar: [{ name: 'in' }, { name: 'thresh', default: 0.5 }, { name: 'slopeBelow', default: 1 }, { name: 'slopeAbove', default: 1 }, { name: 'clampTime', default: 0.01 }, { name: 'relaxTime', default: 0.01 }],
  },
  UnpackFFT: {
    call: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }],
  },
  PV_Calc: {
    call: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'fn', type: 'function' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }, { name: 'clear', type: 'switch', default: 0 }],
  },
  PV_Calc2: {
    call: [{ name: 'chainA', type: 'fft' }, { name: 'chainB', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'fn', type: 'function' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }, { name: 'clear', type: 'switch', default: 0 }],
  },
  PV_Collect: {
    call: [{ name: 'chain', type: 'fft' }, { name: 'fftSize', type: 'int' }, { name: 'fn', type: 'function' }, { name: 'from', type: 'int', default: 0 }, { name: 'to', type: 'int', default: -1 }, { name: 'clear', type: 'switch', default: 0 }],
  },
  Splay: {
    ar: [{ name: 'inArray' }, { name: 'spread', default: 1 }, { name: 'level', default: 1 }, { name: 'center', default: 0 }, { name: 'levelComp', type: 'switch', default: 1 }],
    kr: [{ name: 'inArray' }, { name: 'spread', default: 1 }, { name: 'level', default: 1 }, { name: 'center', default: 0 }, { name: 'levelComp', type: 'switch', default: 1 }],
  },
  SplayAz: {
    ar: [{ name: 'numChannels', type: 'int' }, { name: 'in' }, { name: 'spread', default: 1 }, { name: 'center', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }, { name: 'orient', default: 0 }],
    kr: [{ name: 'numChannels', type: 'int' }, { name: 'in' }, { name: 'spread', default: 1 }, { name: 'center', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }, { name: 'orient', default: 0 }],
  },
}
