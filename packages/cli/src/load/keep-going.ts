import { plural, TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { branchingOf } from '@typecollider/host'
import { loadDef, loadDefs } from './defs.ts'

/** The flags that choose among the defs of files. */
export interface Choice {
  readonly def?: string
  readonly keepGoing?: boolean
}

/** The defs that a file can hold. A branching def is left out with a warning, or refused if there is no other. */
function withoutBranching(defs: readonly SynthDef[], fail: (error: Error) => void): SynthDef[] {
  const plain = defs.filter((def) => !branchingOf(def))
  for (const { name } of defs.filter(branchingOf)) {
    const reason = `${name} is a branching def: several synths, which cannot be written as one def.`
    if (plain.length > 0) console.warn(`warning: ${reason} It is left out.`)
    else fail(new TypeColliderError('bad-file', `${reason} Play or render it, or use Select in place of If.`))
  }
  return plain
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
  const found = def === undefined ? await loadDefs(files, keepGoing ? fail : undefined) : [await loadDef(files, def)]
  const defs = withoutBranching(found, fail)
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
