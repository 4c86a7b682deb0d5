import { TypeColliderError } from '@typecollider/common'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { embeddedLacks } from '../engines/fits.ts'
import { type Diagnosis, diagnose, isAboutFreedNode } from '../engines/log.ts'
import { pollMatcher } from '../engines/poll.ts'
import type { RenderPlan } from './job.ts'

const CHATTER =
  /^\s*$|^start time |^nextOSCPacket |^Found \d+ LADSPA|^\s*Next OSC bundle|^Performing non-rt|^Non-rt synthesis finished|^Peak summary|^ +Channel \d+: |^Supernova |^\[NodeTree\] Mirror full|^LATE: /

/** The engines seldom say which def is at fault. */
function culpritsOf(line: string, { code }: Diagnosis, records: readonly SynthDefRecord[]): readonly SynthDefRecord[] {
  const words = new Set([...line.split(/\W+/), ...line.split(/[\W_]+/)])
  const named = records.filter(({ ugens }) => ugens.some(({ name }) => words.has(name)))
  return named.length > 0 || code === 'def-not-found' ? named : records
}

function listNames(records: readonly SynthDefRecord[]): string {
  const names = [...new Set(records.map(({ name }) => name))]
  if (names.length === 0) return ''
  return `${names.slice(0, 5).join(', ')}${names.length > 5 ? ` and ${names.length - 5} more` : ''}: `
}

/** Sorts what an engine prints: Poll goes to stdout, a fault is thrown, and what is unknown goes to stderr. */
export function outputListener(
  engine: RenderPlan['engine'],
  records: readonly SynthDefRecord[],
): (line: string) => void {
  const isPoll = pollMatcher(records)
  return (line) => {
    if (isPoll(line)) return void process.stdout.write(`${line}\n`)
    if (CHATTER.test(line) || isAboutFreedNode(line)) return
    const found = diagnose(line)
    if (found === undefined) return void process.stderr.write(`${engine}: ${line}\n`)
    const message = engine === 'embedded' ? embeddedLacks(found) : found.message
    throw new TypeColliderError(found.code, listNames(culpritsOf(line, found, records)) + message)
  }
}
