import { TypeColliderError } from '@typecollider/ge-core'
import type { SynthDefRecord } from '@typecollider/scsyndef'
import { installAdvice } from '../engines/find.ts'
import { type Diagnosis, diagnose, isAboutFreedNode } from '../engines/log.ts'
import { pollMatcher } from '../engines/poll.ts'
import type { EngineSettings } from '../engines/settings.ts'
import type { RenderPlan } from './job.ts'

const CHATTER =
  /^\s*$|^start time |^nextOSCPacket |^Found \d+ LADSPA|^\s*Next OSC bundle|^Performing non-rt|^Non-rt synthesis finished|^Peak summary|^ +Channel \d+: |^Supernova |^\[NodeTree\] Mirror full|^LATE: /

/** The most audio signals that the def holds at one time. */
function wiresOf({ ugens }: SynthDefRecord): number {
  const lastUse = ugens.map(({ outputs }, at) => outputs.map(() => at + 1))
  for (const [at, { inputs }] of ugens.entries()) {
    for (const { ugen, index } of inputs) if (ugen >= 0) lastUse[ugen][index] = at
  }
  const freed = new Uint32Array(ugens.length + 1)
  let held = 0
  let most = 0
  for (const [at, { outputs }] of ugens.entries()) {
    held -= freed[at]
    for (const [index, rate] of outputs.entries()) {
      if (rate !== 2) continue
      held++
      freed[lastUse[at][index]]++
    }
    most = Math.max(most, held)
  }
  return most
}

const hasLongControlName = ({ parameterNames }: SynthDefRecord): boolean =>
  parameterNames.some(({ name }) => Buffer.byteLength(name) > 31)

/** The engines seldom say which def is at fault, and the embedded one does not say why it refuses a def. */
function blame(
  line: string,
  found: Diagnosis,
  records: readonly SynthDefRecord[],
  { numWireBufs }: EngineSettings,
): [Diagnosis, readonly SynthDefRecord[]] {
  if (['def-refused', 'too-many-wires', 'name-too-long'].includes(found.code) || line.includes('/d_recv unknown')) {
    const wide = records.filter((record) => wiresOf(record) > numWireBufs)
    if (wide.length > 0) return [diagnose('exceeded number of interconnect buffers') ?? found, wide]
    const wordy = records.filter(hasLongControlName)
    if (wordy.length > 0) return [diagnose('name too long') ?? found, wordy]
  }
  const words = new Set([...line.split(/\W+/), ...line.split(/[\W_]+/)])
  const named = records.filter(({ ugens }) => ugens.some(({ name }) => words.has(name)))
  return [found, named.length > 0 || found.code === 'def-not-found' ? named : records]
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
  settings: EngineSettings,
): (line: string) => void {
  const isPoll = pollMatcher(records)
  return (line) => {
    if (isPoll(line)) return void process.stdout.write(`${line}\n`)
    if (CHATTER.test(line) || isAboutFreedNode(line)) return
    const found = diagnose(line)
    if (found === undefined) return void process.stderr.write(`${engine}: ${line}\n`)
    let [{ code, message }, culprits] = blame(line, found, records, settings)
    if (engine === 'embedded' && code === 'ugen-not-installed') {
      message = `The embedded engine lacks the UGen ${/'(.+)'/.exec(line)?.[1]}. ${installAdvice('scsynth')} Some UGens need sc3-plugins too.`
    } else if (engine === 'embedded' && code.endsWith('-memory')) {
      message += ' The embedded engine has about 70 MiB in all; for more, install SuperCollider.'
    }
    throw new TypeColliderError(code, listNames(culprits) + message)
  }
}
