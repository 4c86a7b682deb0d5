export type {
  ChangeOptions,
  NodePlayOptions,
  NodeProxy,
  NodeSource,
  NodeValues,
  PatternProxy,
  SourceOptions,
} from '@typecollider/patterns'
export { ProxySpace, type ProxySpaceOptions } from '@typecollider/proxies'
export { type BranchingDef, branchingDef } from './branches/branching-def.ts'
export { If, type IfWithoutElse } from './branches/if.ts'
export { BlockInput } from './mixer/block-input.ts'
export type { AddOptions } from './mixer/edits.ts'
export type { Channel, Inlet, Outlet, Unit } from './mixer/items.ts'
export type { Stage } from './mixer/layout.ts'
export { Mixer, type MixerOptions, type MixOptions, type Track } from './mixer/mixer.ts'
export type { ChoiceParameter, RangeParameter } from './mixer/parameters.ts'
export { defineProcessor, type Processor } from './mixer/processor.ts'
export {
  Compressor,
  Converter,
  Delay,
  Distortion,
  Equalizer,
  Gain,
  Polarity,
  StereoPanner,
} from './mixer/processors.ts'
export type { Offset, Query } from './mixer/query.ts'
export { ConvolutionReverb, impulseResponse, Reverb } from './mixer/reverbs.ts'
export type { Block, MixerStream, MixerStreamOptions } from './mixer/stream.ts'
export { type PlayingPiece, type PlayPieceOptions, playPiece } from './pieces/play.ts'
export { type RenderPieceOptions, renderPiece, type SavePieceOptions, savePiece } from './pieces/render.ts'
export type { PieceSource } from './pieces/start.ts'
export type { Kit } from './players/kit.ts'
export { Patch, type PatchInput, type SetInputOptions } from './players/patch.ts'
export {
  type ControlPlayerOptions,
  Player,
  type PlayerOptions,
  type PlayerRecordOptions,
  type PlayerStatus,
} from './players/player.ts'
export type { Run } from './players/run.ts'
export { SoundFilePlayer } from './players/sound-file.ts'
export { VBAPPlayer } from './players/vbap.ts'
