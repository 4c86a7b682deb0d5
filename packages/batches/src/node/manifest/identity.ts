import { createHash } from 'node:crypto'
import { type Stats, statSync } from 'node:fs'
import type { RenderJob } from '@typecollider/engines'
import type { Stamp } from './entry.ts'

const READS = new Set(['/b_allocRead', '/b_allocReadChannel', '/b_read', '/b_readChannel'])
const LOADS = new Set(['/d_load', '/d_loadDir'])
/** 128 bits. */
const HASH_DIGITS = 32

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const stampOf = (stats: Stats | undefined): Stamp | undefined =>
  stats && { bytes: stats.size, modified: Math.round(stats.mtimeMs) }

export interface Identity {
  /** Differs whenever the job would write something else. */
  readonly hash: string
  /** The files that the job writes besides its sound. */
  readonly otherFiles: readonly string[]
}

/** The files that a job reads count by their sizes and times, and what is only about messages does not count. */
export function identityOf(job: RenderJob): Identity {
  const { events, location, warnings, warn, whySilent, progress, wasm, ...rest } = job
  const hash = createHash('sha256').update(JSON.stringify(rest))
  const written = new Set<string>(job.plot && [job.plot.path])
  const read = new Set<string>(job.input && 'path' in job.input ? [job.input.path] : [])
  for (const { time, messages } of events) {
    hash.update(`@${time}`)
    for (const { address, types, args, floats = '' } of messages) {
      // Samples may be more than one text of JSON can hold.
      hash.update(JSON.stringify([address, types, args, floats.length])).update(floats)
      if (address === '/b_write' && time <= job.duration) written.add(String(args[1]))
      else if (READS.has(address) && !written.has(String(args[1]))) read.add(String(args[1]))
      else if (LOADS.has(address)) read.add(String(args[0]))
    }
  }
  for (const path of read) hash.update(JSON.stringify(stampOf(statsOf(path)) ?? null))
  return { hash: hash.digest('hex').slice(0, HASH_DIGITS), otherFiles: [...written] }
}
