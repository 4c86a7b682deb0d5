import { checkOptions, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import { RENDER_OPTIONS } from '@typecollider/engines'

export interface BatchOptions {
  /** How many jobs run at once on this machine. The default is the number of cores. */
  readonly concurrency?: number
  /** Stops the batch. Each job that is not finished is rejected with the signal's reason, and leaves no file. */
  readonly signal?: AbortSignal
  /** A JSON Lines file that gets a line for each job. The jobs that it shows to be done are not rendered again. */
  readonly manifest?: string
  /** How many jobs an iterable will give, by which the progress bar can tell the time left. */
  readonly total?: number
  /** The URL of a Redis server, from which workers take the jobs. It needs `store`. */
  readonly queue?: string
  /** The folder or S3 URL that this machine shares with the workers of `queue`. */
  readonly store?: string
}

const MOST_AT_ONCE = 1024

export function checkBatchOptions(owner: string, options: BatchOptions): void {
  const ofJob = Object.keys(options ?? {}).find(
    (key) => key !== 'signal' && (RENDER_OPTIONS.includes(key) || key === 'bpm'),
  )
  if (ofJob !== undefined)
    throw new TypeColliderError('unknown-option', `${owner} has no option "${ofJob}". Give it to each job instead.`)
  checkOptions(owner, options, ['concurrency', 'signal', 'manifest', 'total', 'queue', 'store'])
  const { concurrency, signal, manifest, total, queue, store } = options
  const refuse = (problem: string): never => {
    throw new TypeColliderError('bad-option', `${owner}: ${problem}`)
  }
  if (concurrency !== undefined) checkWhole(`${owner}: concurrency`, concurrency, 1, MOST_AT_ONCE)
  if (total !== undefined) checkWhole(`${owner}: total`, total, 0)
  if (signal !== undefined && !(signal instanceof AbortSignal))
    refuse(`signal must be an AbortSignal, but got ${describeValue(signal)}.`)
  if (manifest !== undefined && (typeof manifest !== 'string' || manifest === ''))
    refuse(`manifest must be the name of a file, but got ${describeValue(manifest)}.`)
  if (manifest !== undefined && /\.[ct]sv$/i.test(manifest))
    refuse(`a manifest holds a line of JSON for each job, and ${manifest} would be no table. End its name in .jsonl.`)
  if ((queue === undefined) !== (store === undefined)) refuse('queue and store go together. Give both, or neither.')
}
