// Generated from XML. Do not edit: change the XML and generate again.

import type { UGenSpec } from '../spec/types.ts'

export type UGenName =
  | 'SampleRate'
  | 'BufRateScale'
  | 'PlayBuf'
  | 'DelayN'
  | 'CombC'
  | 'AllpassC'
  | 'Dseq'
  | 'Demand'
  | 'Duty'
  | 'LPF'
  | 'HPF'
  | 'BPF'
  | 'RLPF'
  | 'Ringz'
  | 'LeakDC'
  | 'Decay2'
  | 'Lag'
  | 'LagUD'
  | 'Lag2'
  | 'Lag2UD'
  | 'Lag3'
  | 'Lag3UD'
  | 'Limiter'
  | 'DetectSilence'
  | 'In'
  | 'Out'
  | 'OffsetOut'
  | 'ReplaceOut'
  | 'LFSaw'
  | 'LFPulse'
  | 'LFTri'
  | 'VarSaw'
  | 'Impulse'
  | 'Clip'
  | 'Fold'
  | 'Wrap'
  | 'ModDif'
  | 'LinExp'
  | 'Line'
  | 'XLine'
  | 'EnvGen'
  | 'Linen'
  | 'DC'
  | 'K2A'
  | 'A2K'
  | 'T2A'
  | 'T2K'
  | 'WhiteNoise'
  | 'PinkNoise'
  | 'Dust'
  | 'LFNoise0'
  | 'LFNoise1'
  | 'LFNoise2'
  | 'Rand'
  | 'RandSeed'
  | 'RandID'
  | 'SinOsc'
  | 'Saw'
  | 'Pulse'
  | 'Select'
  | 'Pan2'
  | 'PanAz'
  | 'FreeVerb'
  | 'FreeVerb2'
  | 'Poll'
  | 'FreeSelf'
  | 'VBAP'

export const UGEN_SPECS: Record<UGenName, UGenSpec> = {
  SampleRate: { name: 'SampleRate', plugin: 'DelayUGens', rates: ['scalar'], args: [], outputs: 1 },
  BufRateScale: { name: 'BufRateScale', plugin: 'DelayUGens', rates: ['control', 'scalar'], args: [{ name: 'buf', type: 'buf' }], outputs: 1, effects: ['reads-buf'] },
  PlayBuf: { name: 'PlayBuf', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'buf', type: 'buf' }, { name: 'speed', default: 1 }, { name: 'trig', type: 'trig', default: 1 }, { name: 'offset', default: 0 }, { name: 'loop', type: 'switch', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf'], doneFlag: true },
  DelayN: { name: 'DelayN', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }], outputs: 1 },
  CombC: { name: 'CombC', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  AllpassC: { name: 'AllpassC', plugin: 'DelayUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'maxDelayTime', default: 0.2, init: true }, { name: 'delayTime', default: 0.2 }, { name: 'decayTime', default: 1 }], outputs: 1 },
  Dseq: { name: 'Dseq', plugin: 'DemandUGens', rates: ['demand'], plainCall: true, args: [{ name: 'seq', variadic: true }, { name: 'repeats', default: 1 }], inputs: ['repeats', 'seq'], outputs: 1, effects: ['indiv'] },
  Demand: { name: 'Demand', plugin: 'DemandUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'in', demand: true, variadic: true }, { name: 'reset', type: 'trig', default: 0 }], inputs: ['trig', 'reset', 'in'], outputs: { from: 'in' }, doneFlag: true },
  Duty: { name: 'Duty', plugin: 'DemandUGens', rates: ['audio', 'control'], args: [{ name: 'dur', default: 1, demand: true }, { name: 'level', demand: true }, { name: 'reset', type: 'trig', default: 0, demand: true }, { name: 'doneAction', type: 'action', default: 0 }], inputs: ['dur', 'reset', 'doneAction', 'level'], outputs: 1 },
  LPF: { name: 'LPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }], outputs: 1 },
  HPF: { name: 'HPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }], outputs: 1 },
  BPF: { name: 'BPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  RLPF: { name: 'RLPF', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'rq', default: 1 }], outputs: 1 },
  Ringz: { name: 'Ringz', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'freq', default: 440 }, { name: 'decay', default: 1 }], outputs: 1 },
  LeakDC: { name: 'LeakDC', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'coeff', at: { audio: { default: 0.995 }, control: { default: 0.9 } } }], outputs: 1 },
  Decay2: { name: 'Decay2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'attack', default: 0.01 }, { name: 'release', default: 1 }], outputs: 1 },
  Lag: { name: 'Lag', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }], outputs: 1 },
  LagUD: { name: 'LagUD', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'timeUp', default: 0.1 }, { name: 'timeDown', default: 0.1 }], outputs: 1 },
  Lag2: { name: 'Lag2', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }], outputs: 1 },
  Lag2UD: { name: 'Lag2UD', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'timeUp', default: 0.1 }, { name: 'timeDown', default: 0.1 }], outputs: 1 },
  Lag3: { name: 'Lag3', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'time', default: 0.1 }], outputs: 1 },
  Lag3UD: { name: 'Lag3UD', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'timeUp', default: 0.1 }, { name: 'timeDown', default: 0.1 }], outputs: 1 },
  Limiter: { name: 'Limiter', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'level', default: 1 }, { name: 'dur', default: 0.01, init: true }], outputs: 1 },
  DetectSilence: { name: 'DetectSilence', plugin: 'FilterUGens', rates: ['audio', 'control'], args: [{ name: 'in', rate: 'ugen' }, { name: 'amp', default: 0.0001, init: true }, { name: 'dur', default: 0.1, init: true }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1 },
  In: { name: 'In', plugin: 'IOUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'bus', type: 'bus' }, { name: 'numChannels', type: 'int', default: 1 }], outputs: { from: 'numChannels' }, effects: ['reads-bus'] },
  Out: { name: 'Out', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', rate: 'ugen', variadic: true }], outputs: 0, effects: ['writes-bus'] },
  OffsetOut: { name: 'OffsetOut', plugin: 'IOUGens', rates: ['audio'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', rate: 'ugen', variadic: true }], outputs: 0, effects: ['writes-bus'] },
  ReplaceOut: { name: 'ReplaceOut', plugin: 'IOUGens', rates: ['audio', 'control'], args: [{ name: 'bus', type: 'bus' }, { name: 'in', rate: 'ugen', variadic: true }], outputs: 0, effects: ['writes-bus'] },
  LFSaw: { name: 'LFSaw', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  LFPulse: { name: 'LFPulse', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }, { name: 'width', default: 0.5 }], outputs: 1, range: 'unipolar' },
  LFTri: { name: 'LFTri', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }], outputs: 1 },
  VarSaw: { name: 'VarSaw', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'iphase', default: 0, init: true }, { name: 'width', default: 0.5 }], outputs: 1 },
  Impulse: { name: 'Impulse', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1, range: 'unipolar' },
  Clip: { name: 'Clip', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1 },
  Fold: { name: 'Fold', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1 },
  Wrap: { name: 'Wrap', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1 },
  ModDif: { name: 'ModDif', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'x', default: 0, at: { audio: { rate: 'ugen' } } }, { name: 'y', default: 0 }, { name: 'mod', default: 1 }], outputs: 1 },
  LinExp: { name: 'LinExp', plugin: 'LFUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'in', rate: 'ugen' }, { name: 'srcLo', default: 0 }, { name: 'srcHi', default: 1 }, { name: 'dstLo', default: 1 }, { name: 'dstHi', default: 2 }], outputs: 1 },
  Line: { name: 'Line', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'start', default: 0, init: true }, { name: 'end', default: 1, init: true }, { name: 'dur', default: 1, init: true }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, doneFlag: true },
  XLine: { name: 'XLine', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'start', default: 1, init: true }, { name: 'end', default: 2, init: true }, { name: 'dur', default: 1, init: true }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, doneFlag: true },
  EnvGen: { name: 'EnvGen', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'envelope', type: 'env' }, { name: 'gate', type: 'gate', default: 1 }, { name: 'levelScale', default: 1 }, { name: 'levelBias', default: 0 }, { name: 'timeScale', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], inputs: ['gate', 'levelScale', 'levelBias', 'timeScale', 'doneAction', 'envelope'], outputs: 1, doneFlag: true },
  Linen: { name: 'Linen', plugin: 'LFUGens', rates: ['control'], args: [{ name: 'gate', type: 'gate', default: 1 }, { name: 'attack', default: 0.01 }, { name: 'sustain', default: 1 }, { name: 'release', default: 1 }, { name: 'doneAction', type: 'action', default: 0 }], outputs: 1, doneFlag: true },
  DC: { name: 'DC', plugin: 'LFUGens', rates: ['audio', 'control'], args: [{ name: 'in', init: true }], outputs: 1 },
  K2A: { name: 'K2A', plugin: 'LFUGens', rates: ['audio'], args: [{ name: 'in' }], outputs: 1 },
  A2K: { name: 'A2K', plugin: 'LFUGens', rates: ['control'], args: [{ name: 'in' }], outputs: 1 },
  T2A: { name: 'T2A', plugin: 'LFUGens', rates: ['audio'], args: [{ name: 'in', type: 'trig', rate: 'control' }, { name: 'offset', type: 'ge-int', default: 0 }], outputs: 1 },
  T2K: { name: 'T2K', plugin: 'LFUGens', rates: ['control'], args: [{ name: 'in', type: 'trig', rate: 'audio' }], outputs: 1 },
  WhiteNoise: { name: 'WhiteNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  PinkNoise: { name: 'PinkNoise', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'mul', type: 'mul', default: 1 }], outputs: 1, effects: ['random'] },
  Dust: { name: 'Dust', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'density', default: 1 }], outputs: 1, effects: ['random'], range: 'unipolar' },
  LFNoise0: { name: 'LFNoise0', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFNoise1: { name: 'LFNoise1', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  LFNoise2: { name: 'LFNoise2', plugin: 'NoiseUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 500 }], outputs: 1, effects: ['random'] },
  Rand: { name: 'Rand', plugin: 'NoiseUGens', rates: ['scalar'], plainCall: true, args: [{ name: 'lo', default: 0 }, { name: 'hi', default: 1 }], outputs: 1, effects: ['random'] },
  RandSeed: { name: 'RandSeed', plugin: 'NoiseUGens', rates: ['control', 'scalar'], args: [{ name: 'trig', type: 'trig', default: 1 }, { name: 'seed', type: 'ge-int', default: 56789 }], outputs: 1, effects: ['side-effect'] },
  RandID: { name: 'RandID', plugin: 'NoiseUGens', rates: ['control', 'scalar'], args: [{ name: 'id', type: 'ge-int', default: 0 }], outputs: 1, effects: ['side-effect'] },
  SinOsc: { name: 'SinOsc', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'phase', default: 0 }], outputs: 1 },
  Saw: { name: 'Saw', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }], outputs: 1 },
  Pulse: { name: 'Pulse', plugin: 'OscUGens', rates: ['audio', 'control'], args: [{ name: 'freq', default: 440 }, { name: 'width', default: 0.5 }], outputs: 1 },
  Select: { name: 'Select', plugin: 'OscUGens', rates: ['audio', 'control', 'scalar'], args: [{ name: 'index', type: 'ge-int' }, { name: 'in', at: { audio: { rate: 'ugen' } }, variadic: true }], outputs: 1 },
  Pan2: { name: 'Pan2', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }], outputs: 2 },
  PanAz: { name: 'PanAz', plugin: 'PanUGens', rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'in', at: { audio: { rate: 'ugen' } } }, { name: 'pos', default: 0 }, { name: 'level', default: 1 }, { name: 'width', default: 2 }, { name: 'orient', default: 0 }], outputs: { from: 'numChannels' } },
  FreeVerb: { name: 'FreeVerb', plugin: 'ReverbUGens', rates: ['audio'], args: [{ name: 'in', rate: 'ugen' }, { name: 'mix', default: 0.33 }, { name: 'room', default: 0.5 }, { name: 'damp', default: 0.5 }], outputs: 1 },
  FreeVerb2: { name: 'FreeVerb2', plugin: 'ReverbUGens', rates: ['audio'], args: [{ name: 'inL', rate: 'ugen' }, { name: 'inR', rate: 'ugen' }, { name: 'mix', default: 0.33 }, { name: 'room', default: 0.5 }, { name: 'damp', default: 0.5 }], outputs: 2 },
  Poll: { name: 'Poll', plugin: 'TriggerUGens', rates: ['audio', 'control'], args: [{ name: 'trig', type: 'trig', rate: 'ugen' }, { name: 'in' }, { name: 'label', type: 'string', default: 'poll' }, { name: 'trigId', type: 'ge-int', default: -1 }], inputs: ['trig', 'in', 'trigId', 'label'], outputs: 1, effects: ['side-effect'] },
  FreeSelf: { name: 'FreeSelf', plugin: 'TriggerUGens', rates: ['control'], args: [{ name: 'trig', type: 'trig' }], outputs: 1, effects: ['side-effect'] },
  VBAP: { name: 'VBAP', plugin: 'VBAP', thirdParty: true, rates: ['audio', 'control'], args: [{ name: 'numChannels', type: 'int' }, { name: 'in', rate: 'ugen' }, { name: 'buf', type: 'buf' }, { name: 'azimuth', default: 0 }, { name: 'elevation', default: 1 }, { name: 'spread', default: 0 }], outputs: { from: 'numChannels' }, effects: ['reads-buf'] },
}
