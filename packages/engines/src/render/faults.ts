import { TypeColliderError } from '@typecollider/common'
import {
  bufferWarningOf,
  diagnoseFailure,
  diagnoseLine,
  type EngineAbilities,
  type Fault,
  isAboutFreedNode,
  type Printer,
  pollMatcher,
  type WarningLog,
} from '@typecollider/host'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import type { JobOptions } from './job.ts'
import type { Said } from './plan.ts'

const CHATTER =
  /^\s*$|^start time |^nextOSCPacket |^Found \d+ LADSPA|^\s*Next OSC bundle|^Performing non-rt|^Non-rt synthesis finished|^Peak summary|^ +Channel \d+: |^Supernova |^\[NodeTree\] Mirror full|^LATE: /

/** Whether an engine prints this line in the ordinary course of a render. */
export const isChatter = (line: string): boolean => CHATTER.test(line)

/** The most lines that are kept for telling repeats. */
const MOST_REMEMBERED = 10_000

/** The defs that a fault may be about. Engines seldom name the def, so we look for the UGens that they name. */
function culpritsOf(line: string, { code }: Fault, records: readonly SynthDefRecord[]): readonly SynthDefRecord[] {
  const words = new Set([...line.split(/\W+/), ...line.split(/[\W_]+/)])
  const named = records.filter(({ ugens }) => ugens.some(({ name }) => words.has(name)))
  return named.length > 0 || code === 'def-not-found' ? named : records
}

function listNames(records: readonly SynthDefRecord[]): string {
  const names = [...new Set(records.map(({ name }) => name))]
  if (names.length === 0) return ''
  return `${names.slice(0, 5).join(', ')}${names.length > 5 ? ` and ${names.length - 5} more` : ''}: `
}

/** Sorts what an engine says in a render: Poll is printed, a fault is thrown, and what is unknown goes to stderr once. */
export function outputListener(
  engine: EngineAbilities,
  records: readonly SynthDefRecord[],
  printer: Printer,
  warnings: WarningLog,
  job: Pick<JobOptions, 'warnings' | 'location'>,
): (said: Said) => void {
  const heard = new Set<string>()
  const isPoll = pollMatcher(records)
  const errorOf = (fault: Fault, text: string): TypeColliderError =>
    new TypeColliderError(fault.code, listNames(culpritsOf(text, fault, records)) + engine.explain(fault))
  return (said) => {
    if (typeof said !== 'string') {
      const fault = diagnoseFailure(said.command, said.reason)
      if (fault) throw errorOf(fault, said.reason)
    } else if (isPoll(said)) printer.poll(said)
    else if (!heard.has(said) && !isChatter(said) && !isAboutFreedNode(said)) {
      const fault = diagnoseLine(said)
      if (fault) throw errorOf(fault, said)
      if (heard.size > MOST_REMEMBERED) heard.clear()
      heard.add(said)
      const warning = bufferWarningOf(said, () => job.warnings ?? [])
      if (!warning) printer.engineLine(`${engine.name}: ${said}`)
      else if (warning.message) warnings.add(warning.code, warning.message, job.location ?? {})
    }
  }
}
