export { checkDef, finiteFloats } from './arguments.ts'
export { type BufferPlayOptions, type GenOptions, ServerBuffer } from './buffers/buffer.ts'
export type { BufferOptions, CueOptions, OpenOptions, Samples, TableOptions } from './buffers/create.ts'
export { begin as beginBuffer } from './buffers/create.ts'
export type { ReadOptions } from './buffers/files.ts'
export { keptRateAdapter } from './buffers/kept-rate.ts'
export { isRecorder, type Recording, type RecordOptions } from './buffers/recording.ts'
export type { ReadIntoOptions, WriteOptions } from './buffers/store.ts'
export { AudioBus, Bus, BusMapping, ControlBus } from './buses/bus.ts'
export { bufferWarningOf } from './checks/engine-lines.ts'
export { wiringOf } from './checks/wiring.ts'
export {
  allocBuffer,
  getSamples,
  READ_COMMANDS,
  SET_SAMPLE_RATE,
  setSampleRate,
  writeBuffer,
} from './commands/buffers.ts'
export { newGroup, runNode } from './commands/nodes.ts'
export type { EngineAbilities } from './engine/abilities.ts'
export {
  BRANCH_CONTROL_PREFIX,
  BRANCHING,
  type Branching,
  branchingOf,
  partsOf,
  registerParts,
  type StartedParts,
  standsFor,
} from './engine/branching.ts'
export { checkDefFits, checkRenders } from './engine/check-def.ts'
export { embeddedLimit, needsDecoding, withDecodedFile } from './engine/decoded-files.ts'
export { diagnoseFailure, diagnoseLine, type Fault, isAboutFreedNode } from './engine/diagnose.ts'
export type { LiveEngine, ServerSizes, Transport } from './engine/live-engine.ts'
export { pollMatcher } from './engine/poll.ts'
export { type EngineSettings, RANDOM_GENERATORS } from './engine/settings.ts'
export { errorPrinter } from './error-printer.ts'
export { Host, type NoteSource } from './host.ts'
export type { Command, NodeState, ResourceKind } from './issuing/command.ts'
export type { DefSlot } from './issuing/def-table.ts'
export { isOrphaned, NodeTiming } from './issuing/timing.ts'
export { needsAwait } from './issuing/unawaited.ts'
export { askStatus, type ServerStatus } from './live/greeting.ts'
export type { Reboot } from './live/reboot/reboots.ts'
export { briefly } from './live/reconnect.ts'
export { ServerClock } from './live/server-clock.ts'
export { Session } from './live/session.ts'
export { isTap, Tap, type TapChunk, type TapOptions } from './live/tap.ts'
export { askTree, type TreeNode } from './live/tree.ts'
export type { MappableValues, SynthValues } from './nodes/controls.ts'
export { freeNodes } from './nodes/free-nodes.ts'
export { Group } from './nodes/group.ts'
export { ServerNode } from './nodes/node.ts'
export type { Placement } from './nodes/placement.ts'
export { Synth } from './nodes/synth.ts'
export { decodePacket } from './osc/decode.ts'
export { encodeBundle, encodeMessage } from './osc/encode.ts'
export { NTP_TO_UNIX, type OscArg, type OscMessage, wholeNumbers } from './osc/message.ts'
export {
  type Clock,
  type Files,
  type OfPage,
  type Platform,
  type Printer,
  type SoundSource,
  type StagedFile,
  type Timers,
  wait,
} from './platform.ts'
export { eventsWithDefs, type ScoreContent, type ScoreEvent } from './score/content.ts'
export { type Playback, type PlaybackOptions, playScore } from './score/playback.ts'
export { encodeScoreFile } from './score/score-file.ts'
export { FIRST_PRIVATE_BUS } from './score/score-ids.ts'
export { ScoreLog } from './score/score-log.ts'
export { missingInputs, whySilent } from './score/silence.ts'
export { sendDefs } from './send-defs.ts'
export { WarningLog } from './warning-log.ts'
