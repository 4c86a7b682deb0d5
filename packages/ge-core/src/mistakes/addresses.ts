import { labelOf } from '../graph/describe.ts'
import { AUDIO } from '../graph/rate.ts'
import type { Span } from '../graph/signature.ts'
import type { Input } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'
import type { ArgSpec } from '../spec/types.ts'
import { isControl } from './setup-values.ts'
import type { Subject } from './subject.ts'

/** What an argument of each of these types names. */
const NAMED: Readonly<Record<string, string>> = {
  bus: 'the number of a bus',
  buf: 'the number of a buffer',
  fft: 'an FFT chain',
  action: 'a done action',
}

/** Whether `arg` names something, which the UGen looks up once a block. Granulators pick a buffer for each grain. */
export const isAddress = ({ type = 'ge', rate }: ArgSpec): boolean => Object.hasOwn(NAMED, type) && rate !== 'any'

/** Whether `input` is audio rate, and is neither a control nor a slower value that was only converted. */
function isSound(input: Input): boolean {
  if (typeof input === 'number' || input.rate !== AUDIO || isControl(input)) return false
  const { kind, inputs } = input.vertex
  return kind.spec?.starts !== 'as-input' || inputs.length !== 1
}

/** Warns of sound where a number belongs, which mostly comes from arguments that were swapped or left out. */
export function checkAddress({ graph, call, inputs }: Subject, { arg, from }: Span): void {
  const input = inputs[from]
  if (input === undefined || typeof input === 'number' || !isSound(input)) return
  graphWarning(
    graph,
    'audio-as-number',
    `${call} ${arg.name} takes ${NAMED[arg.type as string]}, but got the audio signal of ${labelOf(input)}, of which it reads one sample a block. Check the order of the arguments, or use a control-rate signal.`,
  )
}
