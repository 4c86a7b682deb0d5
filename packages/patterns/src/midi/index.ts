export { type MidiFile, type MidiPatternOptions, readMidi } from './read.ts'
export type { MidiNote, MidiTempo, MidiTrack } from './song.ts'
export { type WriteMidiOptions, writeMidi } from './write.ts'
