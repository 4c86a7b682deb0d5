import { TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { installAdvice } from './find.ts'
import type { Diagnosis } from './log.ts'

/** A longer name ends the whole server. */
const SUPERNOVA_NAME_BYTES = 127
const SCSYNTH_CONTROL_BYTES = 31

/** Refuses a def that the engine would refuse without a word, or die of. */
export function checkFits(
  def: SynthDef,
  engine: 'scsynth' | 'supernova' | 'embedded',
  numWireBufs: number | undefined,
): void {
  const longest = engine === 'supernova' ? SUPERNOVA_NAME_BYTES : SCSYNTH_CONTROL_BYTES
  const names = [...def.controls.map(({ name }) => name), ...(engine === 'supernova' ? [def.name] : [])]
  const long = names.find((name) => Buffer.byteLength(name) > longest)
  if (long !== undefined) {
    throw new TypeColliderError(
      'name-too-long',
      `${def.name}: the name "${long}" is past the ${longest} bytes that ${engine} takes. Shorten it.`,
    )
  }
  // The studio gives a control such a name if it holds the group of a branch.
  if (engine === 'supernova' && names.some((name) => name.startsWith('studio:branch:'))) {
    throw new TypeColliderError(
      'bad-branch',
      `${def.name}: supernova would start every branch of an If at once, without its inputs. Use scsynth or the embedded engine, or Select in place of If.`,
    )
  }
  const wires = engine === 'supernova' ? 0 : def.numWires
  if (numWireBufs === undefined || wires <= numWireBufs) return
  throw new TypeColliderError(
    'too-many-wires',
    `${def.name}: the graph needs ${wires} wire buffers, but the server has ${numWireBufs}. Raise the server option numWireBufs (scsynth -w).`,
  )
}

/** The message of a fault on the embedded engine, where the usual remedy may not apply. */
export function embeddedLacks({ code, message }: Diagnosis): string {
  if (code === 'ugen-not-installed') {
    return `The embedded engine lacks the UGen ${/UGen (\S+)/.exec(message)?.[1]}. ${installAdvice('scsynth')} Some UGens need sc3-plugins too.`
  }
  return code.endsWith('-memory')
    ? `${message} The embedded engine has about 70 MiB in all; for more, install SuperCollider.`
    : message
}
