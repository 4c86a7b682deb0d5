export type {
  AudioBus,
  BufferOptions,
  BufferPlayOptions,
  Bus,
  BusMapping,
  ControlBus,
  CueOptions,
  GenOptions,
  Group,
  Host,
  MappableValues,
  OpenOptions,
  OscArg,
  Placement,
  Playback,
  PlaybackOptions,
  ReadIntoOptions,
  ReadOptions,
  Reboot,
  Recording,
  RecordOptions,
  Samples,
  ServerBuffer,
  ServerNode,
  ServerStatus,
  SoundSource,
  Synth,
  SynthValues,
  TableOptions,
  Tap,
  TapChunk,
  TapOptions,
  TreeNode,
  WriteOptions,
} from '@typecollider/host'
export type { Audio, SampleFormat, SoundShape } from '@typecollider/sound-files'
export type { EngineName } from './abilities.ts'
export type { BootOptions } from './boot-options.ts'
export { type EncodeSoundFileOptions, encodeSoundFile } from './encode-sound-file.ts'
export type { RenderInput } from './render/input.ts'
export type { Levels } from './render/levels.ts'
export type { RenderOptions } from './render/options.ts'
export type { Rendered } from './render/plan.ts'
export { render } from './render.ts'
export {
  type ConnectOptions,
  probeSoundFile,
  readSoundFile,
  writeSoundFile,
} from './runtime.ts'
export { Score } from './score.ts'
export { Server, type ServerUsage } from './server.ts'
