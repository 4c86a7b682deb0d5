import type { Server } from '@typecollider/engines'
import { type Status, type Switcher, watchStatus } from '@typecollider/studio'
import { printAround } from '../print-around.ts'

const CLEAR_LINE = '\r\x1b[K'
const METER = { cells: 10, lowestDb: -60 }

function meter(peak: number, cells: number): string {
  const db = 20 * Math.log10(peak)
  const lit = Math.round(cells * Math.min(1, Math.max(0, 1 - db / METER.lowestDb)))
  const figure = Number.isNaN(db) ? 'NaN' : peak > 1 ? 'CLIP' : db < -99 ? '-inf' : String(Math.round(db))
  return `${cells > 0 ? `[${'#'.repeat(lit).padEnd(cells)}]` : ''}${figure.padStart(4)}`
}

function statusLine({ place, peaks, load, synths }: Status): string {
  const time = place ? `bar ${place.bar + 1}.${Math.floor(place.beatInBar) + 1}  ${+place.bpm.toFixed(1)} bpm  ` : ''
  const levels = peaks.map((peak) => meter(peak, peaks.length > 2 ? 0 : METER.cells)).join(' ')
  return `${time}load ${Math.round(load)}%  synths ${synths}  ${levels} dB`
}

/** Keeps the bar, the levels and the server's load on the last line of the terminal, until the abort. */
export async function showStatus(
  server: Server,
  switcher: Switcher,
  channels: number,
  signal: AbortSignal,
): Promise<void> {
  const { stdout } = process
  let line = ''
  const clear = (): void => {
    if (line !== '') stdout.write(CLEAR_LINE)
    line = ''
  }
  printAround((print) => {
    clear()
    print()
  })
  signal.addEventListener('abort', clear)
  try {
    for await (const status of watchStatus(server, channels, () => switcher.clock)) {
      if (signal.aborted) return
      line = statusLine(status).slice(0, (stdout.columns || 80) - 1)
      stdout.write(CLEAR_LINE + line)
    }
  } catch (error) {
    if (!signal.aborted) throw error
  }
}
