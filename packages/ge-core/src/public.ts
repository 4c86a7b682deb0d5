export {
  type ErrorCode,
  onWarning,
  silenceWarnings,
  TypeColliderError,
  type Warning,
  type WarningCode,
} from '@typecollider/common'
export {
  type ControlDeclaration,
  type ControlDeclarations,
  type ControlOptions,
  type ControlSignals,
  type ControlValues,
  control,
  NamedControl,
  trigger,
} from './def/controls.ts'
export { SynthDef } from './def/exported-synth-def.js'
export { type SynthDefOptions, synthDef } from './def/synth-def.ts'
export { DoneAction } from './env/done-action.ts'
export { type Curve, type Curves, Env } from './env/env.ts'
export type { Advice, MayHoldArgument, NamedArguments, NeedsArgument, RateUpTo } from './ge/argument-types.ts'
export { defineUGen } from './ge/define.ts'
export type { OfEitherRate } from './ge/either-rate.ts'
export { type Faster, GE, type GEIn, ge, type RateOf, type SignalUGen, type WithNamed } from './ge/ge.ts'
export { type RawUGenOptions, rawUGen } from './ge/raw-ugen.ts'
export type { AtMost } from './ge/slower-rates.ts'
export * from './generated/helpers.ts'
export * from './generated/number-functions.ts'
export * from './generated/ugens.ts'
export type { ControlInfo } from './graph/vertex.ts'
export { type UGenInfo, ugenInfo, ugenNames } from './spec/info.ts'
export type { ArgSpec, Rate, UGenSpec } from './spec/types.ts'
