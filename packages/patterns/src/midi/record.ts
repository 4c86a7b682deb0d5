import { TypeColliderError } from '@typecollider/common'
import type { TempoClock } from '../clock/tempo-clock.ts'
import { encodeSong } from './encode-song.ts'
import { Transcript } from './transcript.ts'

/**
 * Notes the events that a clock of a score plays from now on. The function that it returns makes a MIDI file of them
 * that lasts `seconds`. With `cut`, notes that are held then end there.
 */
export function recordMidi(clock: TempoClock): (seconds: number, cut: boolean) => Promise<Uint8Array> {
  const transcript = new Transcript(clock.bpm, 1, undefined)
  clock.onEvent(({ event, beat, secondsPerBeat }) => {
    transcript.setTempo(beat, 60 / secondsPerBeat)
    transcript.add(beat, event)
  })
  return (seconds, cut) => {
    const { tempo } = clock.timeline
    const { tracks, beats } = transcript.song(tempo.beatAt(seconds), cut)
    if (tracks.length === 0) {
      const message =
        "The piece plays no note that a MIDI file can hold. Only the events of patterns on the piece's clock are written."
      throw new TypeColliderError('bad-argument', message)
    }
    // A routine can change the tempo between two events, which only the clock knows.
    return encodeSong({ tracks, beats, tempos: tempo.changes.filter(({ beat }) => beat === 0 || beat < beats) })
  }
}
