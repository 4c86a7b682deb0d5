import { plural } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { loadDef, loadDefs } from './defs.ts'

/** The flags that choose among the defs of files. */
export interface Choice {
  readonly def?: string
  readonly keepGoing?: boolean
}

/**
 * Hands `use` the defs that the flags choose, and a function for a fault that concerns one of them. With
 * `--keep-going` the faults are listed at the end and the command exits with 1. Without it, the first is thrown.
 */
export async function withDefs(
  files: readonly string[],
  { def, keepGoing }: Choice,
  use: (defs: SynthDef[], fail: (error: Error) => void) => Promise<void>,
): Promise<void> {
  const errors: Error[] = []
  const fail = (error: Error): void => {
    if (!keepGoing) throw error
    errors.push(error)
  }
  const defs = def === undefined ? await loadDefs(files, keepGoing ? fail : undefined) : [await loadDef(files, def)]
  try {
    if (defs.length > 0 || !keepGoing) await use(defs, fail)
  } finally {
    for (const error of errors) {
      const { defName } = error as { defName?: string }
      console.error(`error: ${defName === undefined ? '' : `def ${JSON.stringify(defName)}: `}${error.message}`)
    }
  }
  if (errors.length === 0) return
  console.error(`${plural(errors.length, 'error')}, and ${plural(defs.length, 'good def')}.`)
  process.exitCode = 1
}
