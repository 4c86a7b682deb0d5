import { PlayBuf, ReplaceOut, synthDef } from '@typecollider/ge-core'
import { type EngineSettings, eventsWithDefs, type OscMessage, type ScoreEvent } from '@typecollider/host'

/** It lies below the nodes of a score. */
const PLAYER_ID = 997

/**
 * For an engine that does not hear the input file of a render: the events with a synth that plays the file at `path`
 * onto the input buses, ahead of all other nodes. It takes the engine's last buffer.
 */
export function withInputPlayer(events: readonly ScoreEvent[], path: string, settings: EngineSettings): ScoreEvent[] {
  const { channels, inputs = 1 } = settings
  const buffer = settings.numBuffers - 1
  const def = synthDef('typecollider-input', () => ReplaceOut.ar(channels, PlayBuf.ar(inputs, buffer, 1, { loop: 0 })))
  const messages: OscMessage[] = [
    { address: '/b_allocRead', types: 'is', args: [buffer, path] },
    { address: '/s_new', types: 'siii', args: [def.name, PLAYER_ID, 0, 0] },
  ]
  const player = eventsWithDefs({ defs: [{ name: def.name, bytes: def.toBytes() }], events: [{ time: 0, messages }] })
  return [...events.filter(({ time }) => time === 0), ...player, ...events.filter(({ time }) => time > 0)]
}
