import * as specs from '../generated/ugen-specs.ts'

/** The UGens that the compiler and the methods of signals make by name. Every bundle that compiles holds them. */
export const BUILT_IN_SPECS = {
  A2K: specs.A2K_SPEC,
  BufFrames: specs.BufFrames_SPEC,
  Clip: specs.Clip_SPEC,
  DC: specs.DC_SPEC,
  DegreeToKey: specs.DegreeToKey_SPEC,
  Dseq: specs.Dseq_SPEC,
  Fold: specs.Fold_SPEC,
  Impulse: specs.Impulse_SPEC,
  K2A: specs.K2A_SPEC,
  Lag: specs.Lag_SPEC,
  Lag2: specs.Lag2_SPEC,
  Lag2UD: specs.Lag2UD_SPEC,
  Lag3: specs.Lag3_SPEC,
  Lag3UD: specs.Lag3UD_SPEC,
  LagUD: specs.LagUD_SPEC,
  Latch: specs.Latch_SPEC,
  LinExp: specs.LinExp_SPEC,
  LocalBuf: specs.LocalBuf_SPEC,
  ModDif: specs.ModDif_SPEC,
  PV_Copy: specs.PV_Copy_SPEC,
  Poll: specs.Poll_SPEC,
  SampleRate: specs.SampleRate_SPEC,
  Select: specs.Select_SPEC,
  SetBuf: specs.SetBuf_SPEC,
  T2A: specs.T2A_SPEC,
  T2K: specs.T2K_SPEC,
  Wrap: specs.Wrap_SPEC,
}

export type BuiltInName = keyof typeof BUILT_IN_SPECS
