export type { Note, NoteFunction } from '../events/note.ts'
export { Rest } from '../events/rest.ts'
export { Scale, type ScaleName, Tuning, type TuningName } from '../events/scales.ts'
export { type EventsIn, Pbind, Pbindf } from './bind.ts'
