import type { RollNote } from '@typecollider/sound-files'
import type { PatternEvent } from '../context.ts'
import { notesOf } from './note.ts'
import { hasControl, isDef } from './plan.ts'

const PITCH_KEYS = [
  'degree',
  'note',
  'midinote',
  'freq',
  'octave',
  'root',
  'harmonic',
  'ctranspose',
  'gtranspose',
  'mtranspose',
]

/** The notes of an event that is played at `time`, as a piano roll shows them. They are named for their def. */
export function rollNotesOf(event: PatternEvent, time: number, secondsPerBeat: number): RollNote[] {
  const { instrument: def } = event
  if (!isDef(def)) return []
  const isPitched = hasControl(def, 'freq') && PITCH_KEYS.some((key) => event[key] !== undefined)
  const hasLevel = event.amp !== undefined || event.db !== undefined
  return notesOf(event, secondsPerBeat).map(({ offset, lag, sustainSeconds, midinote, amp }) => ({
    time: time + offset * secondsPerBeat + lag,
    duration: sustainSeconds,
    part: def.name,
    pitch: isPitched ? midinote : undefined,
    level: hasLevel ? amp : undefined,
  }))
}
