import type { Warning } from '@typecollider/common'
import type { BatchResult } from '../../batch.ts'

/** -100 dBFS, which is less than one step of a 16-bit file. */
const INAUDIBLE = 1e-5
const MOST_EXAMPLES = 5
const MOST_KINDS_OF_FAILURE = 8

/** Counts files, and keeps the names of the first few in the order of the jobs. */
export class Examples<Detail = undefined> {
  count = 0
  readonly #first: { readonly index: number; readonly path: string; readonly detail: Detail }[] = []

  get paths(): string[] {
    return this.#first.map(({ path }) => path)
  }

  /** What is known of the first file. */
  get detail(): Detail {
    return this.#first[0]?.detail
  }

  add(index: number, path: string, detail: Detail): void {
    this.count++
    this.#first.push({ index, path, detail })
    this.#first.sort((a, b) => a.index - b.index).splice(MOST_EXAMPLES)
  }
}

/** What came of a sweep, in a size that does not grow with it. */
export class SweepSummary {
  rendered = 0
  skipped = 0
  failed = 0
  /** The largest among all files. */
  peak = 0
  /** With the error of each, and grouped by its code. */
  readonly failures = new Map<unknown, Examples<unknown>>()
  /** With the cause, where one is known. */
  readonly silent = new Examples<string | undefined>()
  readonly notFinite = new Examples()
  readonly clipping = new Examples()
  /** The first warning of each code, and how many others had that code. */
  readonly warnings = new Map<string, { readonly first: Warning; others: number }>()

  add(result: BatchResult<{ readonly path: string }>): void {
    const { index, job } = result
    if (result.status === 'rejected') {
      this.failed++
      const code = result.reason?.code ?? result.reason?.name
      const kind = this.failures.has(code) || this.failures.size < MOST_KINDS_OF_FAILURE ? code : undefined
      const examples = this.failures.get(kind) ?? new Examples<unknown>()
      this.failures.set(kind, examples)
      examples.add(index, job.path, result.reason)
      return
    }
    if (result.skipped) this.skipped++
    else this.rendered++
    const { peak, clippedSamples, firstNotFinite } = result.value.levels
    this.peak = Math.max(this.peak, peak)
    if (firstNotFinite !== undefined) this.notFinite.add(index, job.path, undefined)
    else if (peak < INAUDIBLE) this.silent.add(index, job.path, result.value.whySilent)
    if (clippedSamples > 0) this.clipping.add(index, job.path, undefined)
  }

  hear(warning: Warning): void {
    const known = this.warnings.get(warning.code)
    if (known) known.others++
    else this.warnings.set(warning.code, { first: warning, others: 0 })
  }
}
