import type { Server } from '@typecollider/engines'
import type { TempoClock } from '@typecollider/patterns'

/** What a performer keeps an eye on. */
export interface Status {
  /** Bars and beats count from 0. There is no place while no clock plays. */
  readonly place: Pick<TempoClock, 'bar' | 'beatInBar' | 'bpm'> | undefined
  /** Of each output, the highest level since the status before. */
  readonly peaks: readonly number[]
  /** The server's average load, in percent. */
  readonly load: number
  readonly synths: number
}

const SECONDS_BETWEEN = 0.1

/** Gives a status ten times a second, until the loop is left or the server quits. */
export async function* watchStatus(
  server: Server,
  channels: number,
  presentClock: () => TempoClock | undefined,
): AsyncGenerator<Status> {
  let peaks = new Array<number>(channels).fill(0)
  let due = server.now
  for await (const chunk of server.tap(0, { channels })) {
    peaks = chunk.channels.map((samples, i) => samples.reduce((peak, x) => Math.max(peak, Math.abs(x)), peaks[i]))
    if (server.now < due) continue
    due = server.now + SECONDS_BETWEEN
    const { averageCpu, numSynths } = await server.status()
    const clock = presentClock()
    const place = clock && { bar: clock.bar, beatInBar: clock.beatInBar, bpm: clock.bpm }
    yield { place, peaks, load: averageCpu, synths: numSynths }
    peaks = peaks.map(() => 0)
  }
}
