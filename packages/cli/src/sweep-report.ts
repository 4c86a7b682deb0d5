import type { Examples, SweepSummary } from '@typecollider/batches'
import { describeWarning, plural } from '@typecollider/common'
import { describeFailure } from './failure.ts'
import { decibels, type Remedies } from './sound-report.ts'

function listed({ count, paths }: Examples<unknown>): string {
  return paths.join(', ') + (count > paths.length ? ` and ${count - paths.length} more` : '')
}

/** Prints what came of a sweep: one line for all files, and a few for each kind of fault. */
export function reportSweep(template: string, summary: SweepSummary, remedies: Remedies, manifest?: string): void {
  const { rendered, skipped, failed, peak, silent, notFinite, clipping } = summary
  const counts = [
    `${plural(rendered, 'file')} rendered`,
    skipped > 0 && `${skipped} done before`,
    failed > 0 && `${failed} failed`,
    peak > 0 && `peak ${decibels(peak)}`,
  ]
  console.log(`${template}: ${counts.filter(Boolean).join(', ')}`)
  if (manifest !== undefined) console.log(`${manifest}: a line for each file`)

  for (const { first, others } of summary.warnings.values())
    console.warn(describeWarning(first) + (others > 0 ? `, and ${others} more of this kind` : ''))
  const warn = (files: Examples<unknown>, one: string, many: string, remedy: string): void => {
    if (files.count > 0)
      console.warn(
        `warning: ${plural(files.count, 'file')} ${files.count === 1 ? one : many}: ${listed(files)}\n  ${remedy}`,
      )
  }
  warn(notFinite, 'holds NaN or infinity', 'hold NaN or infinity', remedies.notFinite)
  warn(silent, 'is silent', 'are silent', remedies.silent(silent.detail))
  warn(clipping, 'clips', 'clip', remedies.clips(peak))
  for (const files of summary.failures.values()) {
    const cause = describeFailure(files.detail).replace(/^error: /, '')
    console.error(
      `error: ${plural(files.count, 'file')} failed: ${listed(files)}\n  ${files.count > 1 ? 'The first: ' : ''}${cause}`,
    )
  }
}

/** Says how far a sweep has come when it is stopped, and how to go on. */
export function reportInterrupt(done: number, total: number, manifest?: string): void {
  const remedy =
    manifest === undefined
      ? 'The same command would start from the beginning. A sweep with --manifest FILE.jsonl goes on where it stopped.'
      : 'Run the same command again to go on.'
  console.error(`Stopped after ${done} of ${plural(total, 'file')}. ${remedy}`)
}
