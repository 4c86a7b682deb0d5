import type { NoteSource } from '@typecollider/host'
import type { RollNote } from '@typecollider/sound-files'

/** A def that more parts than this play, as when a routine starts one for each phrase, has one colour for them all. */
const MOST_PARTS_APART = 4

/** The notes for a piano roll. Parts that would have the same name are numbered. */
export function rollOf(kept: readonly NoteSource[]): RollNote[] {
  const played = kept.flatMap(({ player, notes }) => notes().map((note) => ({ player, note })))
  const playersByName = new Map<string, Set<object>>()
  for (const { player, note } of played)
    playersByName.set(note.part, (playersByName.get(note.part) ?? new Set()).add(player))
  return played.map(({ player, note }) => {
    const players = playersByName.get(note.part) as Set<object>
    if (players.size === 1 || players.size > MOST_PARTS_APART) return note
    return { ...note, part: `${note.part} ${[...players].indexOf(player) + 1}` }
  })
}
