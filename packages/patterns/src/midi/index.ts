export { type EncodeMidiOptions, encodeMidi } from './encode-pattern.ts'
export { type MidiFile, type MidiPatternOptions, readMidi } from './read.ts'
export type { MidiNote, MidiTempo, MidiTrack } from './song.ts'
