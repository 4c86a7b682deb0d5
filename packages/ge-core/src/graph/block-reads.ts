// Warnings for audio-rate signals at inputs that the server reads only at the start of each block.
import { rateRule } from './input-rates.ts'
import { RANDOM, SIDE_EFFECT } from './kind.ts'
import { AUDIO, CONTROL, RATE_METHODS } from './rate.ts'
import { inputsNamed, type Span, spansOf } from './signature.ts'
import { changesWithTrigger, isPulsesWithinBlocks, takesTriggers, triggerInputs } from './triggers.ts'
import { type Graph, type Input, rateOf, type Vertex } from './vertex.ts'
import { graphWarning } from './warnings.ts'

/** An envelope begins with four inputs about the whole, and has four for each segment. */
const FIRST_SEGMENT = [4, 8]

const isAudio = (input: Input): boolean => rateOf(input) === AUDIO

/** The inputs of an argument that are read when the trigger fires. An envelope's later segments are read later. */
function readAtTrigger({ inputs }: Vertex, { arg, from, to }: Span): Input[] {
  const all = inputs.slice(from, to)
  return arg.type === 'env' ? all.slice(...FIRST_SEGMENT) : all
}

/** Whether `vertex` has done all its work at its first trigger, which a steady clock gives on the synth's first sample. */
function needsOnlyFirstPulse({ inputs, effects }: Vertex): boolean {
  const [trigger] = inputs
  if (inputs.length > 1 || (effects & SIDE_EFFECT) === 0 || typeof trigger === 'number') return false
  const source = trigger.vertex
  return source.kind.spec?.pulses === true && (source.effects & RANDOM) === 0 && triggerInputs(source).length === 0
}

/** Warns where `vertex` misses audio-rate triggers, or misses a value that changes together with its trigger. */
export function warnOfBlockReads(vertex: Vertex): void {
  if ((vertex.rate !== AUDIO && vertex.rate !== CONTROL) || !vertex.inputs.some(isAudio)) return
  for (const span of spansOf(vertex)) {
    const { arg } = span
    if (!arg.perBlock && !takesTriggers(arg)) continue
    const signals = readAtTrigger(vertex, span).filter(isAudio)
    if (signals.length === 0) continue
    const isReadWithLeader = vertex.rate === AUDIO && arg.audioWith && inputsNamed(vertex, arg.audioWith).some(isAudio)
    if (isReadWithLeader) continue
    const input = `${vertex.kind.name}.${RATE_METHODS[vertex.rate]} ${arg.name}`
    if (takesTriggers(arg)) {
      if (!rateRule(arg, vertex.rate).missesPulses || !signals.some(isPulsesWithinBlocks)) continue
      if (needsOnlyFirstPulse(vertex)) continue
      graphWarning(
        vertex.graph,
        'lost-trigger',
        `${input} is read once a block, so most of its audio-rate triggers are lost. Pass them through T2K.kr, or make them at control rate.`,
      )
    } else if (changesWithTrigger(signals, triggerInputs(vertex))) {
      graphWarning(
        vertex.graph,
        'late-value',
        `${input} is read once a block, but changes on the very sample of the audio-rate trigger, so each trigger gets the value from before it. Make the trigger and the value at control rate, or delay this UGen's trigger by one block with TDelay.ar.`,
      )
    }
  }
}

export function warnOfAllBlockReads(graph: Graph): void {
  for (const vertex of graph.vertices) warnOfBlockReads(vertex)
}
