// UGens and rates that are chosen while the program runs.
import {
  BLowPass,
  Blip,
  BPF,
  CombC,
  Dust,
  type Env,
  EnvGen,
  Formant,
  type GE,
  type GEIn,
  Impulse,
  In,
  Lag,
  Latch,
  LFCub,
  LFPar,
  LFPulse,
  LFTri,
  LPF,
  MoogFF,
  Out,
  Pan2,
  Pulse,
  Resonz,
  Ringz,
  RLPF,
  Saw,
  SinOsc,
  SinOscFB,
  SyncSaw,
  VarSaw,
} from 'typecollider'

const WAVES = { Saw, Pulse, SinOsc, LFTri, VarSaw, Blip, LFPar, LFCub, Formant, LFPulse, SinOscFB, SyncSaw, Impulse }
const FILTERS = { LPF, RLPF, MoogFF, BPF, Resonz, Ringz, CombC, BLowPass, Lag }

export const voice = (wave: keyof typeof WAVES, filter: keyof typeof FILTERS) =>
  FILTERS[filter].ar(WAVES[wave].ar(440), 300)
export const withWidth: { ar(freq?: GEIn, width?: GEIn): GE }[] = [Saw, Pulse]
export const makers: ((freq: GEIn) => GE)[] = [Saw.ar, Pulse.ar, SinOsc.kr]

export function atRate(rate: 'ar' | 'kr', env: Env) {
  const held = Latch[rate](LPF[rate](SinOsc[rate](3)), Dust[rate](2))
  Out[rate](0, Pan2[rate](held.mul(EnvGen[rate](env, Impulse[rate](1))), In[rate](0)))
  Out[rate](0, LPF[rate](SinOsc[rate]({ freq: 3 }), { freq: 2 }).mul(EnvGen[rate](env, { doneAction: 2 })))
}
