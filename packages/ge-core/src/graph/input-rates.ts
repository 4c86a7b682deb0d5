import type { RateCode } from '@typecollider/scsyndef'
import type { ArgSpec, InputRate } from '../spec/types.ts'
import { addVertex, graphError, isStrict } from './builder.ts'
import { describeTree } from './describe.ts'
import { kindNamed, TRIG_CONTROL } from './kind.ts'
import { AUDIO, CONTROL, DEMAND, RATE_NAMES, SCALAR } from './rate.ts'
import { isPulsesWithinBlocks, takesTriggers } from './triggers.ts'
import { type Input, rateOf } from './vertex.ts'

/** The rates that one input of a UGen accepts without conversion. */
export interface RateRule {
  /** The server reads a whole block of samples from this input, and would read stray memory from a slower signal. */
  readonly needsAudio: boolean
  /** The fastest rate, other than demand rate, at which the UGen sees every value of this input. */
  readonly fastest: RateCode
  /** The UGen pulls this input, so it may be a stream. */
  readonly takesDemand: boolean
  readonly trigger: boolean
  /** It takes triggers or a gate, and the UGen looks only at the first sample of each block. */
  readonly missesPulses: boolean
}

/** The rule for the argument `arg` of a UGen that runs at `ugenRate`. */
export function rateRule(arg: ArgSpec, ugenRate: RateCode): RateRule {
  const declared = arg.at?.[RATE_NAMES[ugenRate]]?.rate ?? arg.rate
  const trigger = arg.type === 'trig'
  const wantsAudio = declared === 'audio' || (declared === 'ugen' && ugenRate === AUDIO)
  const controlRateRead = ugenRate === CONTROL && declared !== 'audio' && declared !== 'any'
  const audioRateRead = ugenRate === AUDIO && (arg.perBlock === true || declared === 'control')
  return {
    needsAudio: wantsAudio && arg.audioWith === undefined,
    fastest: fastestAccepted(declared, trigger, ugenRate),
    takesDemand: ugenRate === DEMAND || arg.demand === true,
    trigger,
    missesPulses: takesTriggers(arg) && (controlRateRead || audioRateRead),
  }
}

function fastestAccepted(declared: InputRate | undefined, trigger: boolean, ugenRate: RateCode): RateCode {
  if (declared === 'control') return CONTROL
  if (declared === 'ugen' && ugenRate !== DEMAND) return ugenRate
  // A control-rate UGen looks at one sample of each block, and so would miss most audio-rate triggers.
  if (declared === undefined && trigger && ugenRate === CONTROL) return CONTROL
  return AUDIO
}

/** `input`, which is no stream, at audio rate. `trigger` says that it goes to an input that takes triggers. */
function toAudioRate(input: Input, trigger: boolean): Input {
  if (typeof input === 'number' || input.rate === SCALAR) return addVertex(kindNamed('DC'), AUDIO, [input])
  if (input.rate === AUDIO) return input
  // K2A would ramp up to a trigger, and so make it late and spread its height. T2A makes it one sample.
  if (trigger || input.vertex.kind === TRIG_CONTROL) return addVertex(kindNamed('T2A'), AUDIO, [input, 0])
  return addVertex(kindNamed('K2A'), AUDIO, [input])
}

/**
 * An audio-rate `input` as a UGen that reads it once a block can follow it. A gate is left alone unless it is made of
 * pulses, since T2K would take away its negative values.
 */
function withPulsesKept(input: Input, { trigger }: RateRule): Input {
  return trigger || isPulsesWithinBlocks(input) ? addVertex(kindNamed('T2K'), CONTROL, [input]) : input
}

/** Whether the rate that `arg` needs depends on the rates of other inputs. */
export const followsOthers = (arg: ArgSpec): boolean => arg.rate === 'shared' || arg.audioWith !== undefined

/** Whether the server reads a whole block from `arg` as soon as `leader` is audio rate. */
const follows = (arg: ArgSpec, leader: ArgSpec): boolean =>
  arg.audioWith === leader.name || (arg.rate === 'shared' && leader.rate === 'shared')

/**
 * Some audio-rate UGens read an input at audio rate only when another input has that rate. Such inputs are converted
 * in place. `owners` holds the argument of each input.
 */
export function shareRate(inputs: Input[], owners: readonly { readonly arg: ArgSpec }[]): void {
  const leaders = owners.filter((_, at) => rateOf(inputs[at]) === AUDIO)
  for (const [at, input] of inputs.entries()) {
    const { arg } = owners[at]
    if (rateOf(input) === DEMAND || !leaders.some((leader) => follows(arg, leader.arg))) continue
    inputs[at] = toAudioRate(input, arg.type === 'trig')
  }
}

/**
 * `input` at a rate that `rule` allows. A signal that is too slow is converted. One that is too fast, or a stream that
 * would not be pulled, is refused with an error that names the argument `arg` of `call`.
 */
export function matchRate(input: Input, rule: RateRule, call: string, arg: string): Input {
  const rate = rateOf(input)
  if (rate !== DEMAND && rule.needsAudio) return toAudioRate(input, rule.trigger)
  const accepted = rate === DEMAND ? rule.takesDemand : rate <= rule.fastest
  if (accepted) return rate === AUDIO && rule.missesPulses && isStrict() ? withPulsesKept(input, rule) : input
  // sclang source keeps its wrong rates, unless the server would read stray memory.
  if (!isStrict() && !rule.needsAudio) return input
  const got = `but got ${describeTree(input)}`
  if (rate === DEMAND) {
    throw graphError(
      'rate-mismatch',
      `${call} ${arg} cannot pull a stream, ${got}. Read the stream with Demand or Duty.`,
    )
  }
  throw graphError(
    'rate-mismatch',
    `${call} ${arg} must be at most ${RATE_NAMES[rule.fastest]} rate, ${got}. ${remedyForTooFast(rule)}`,
  )
}

function remedyForTooFast({ fastest, trigger }: RateRule): string {
  if (fastest === SCALAR) return 'Use a faster rate of this UGen.'
  if (trigger) return 'Pass it through T2K.kr, or triggers between blocks would be lost.'
  return 'Use the audio rate of this UGen if it has one, or slow the input down with A2K.kr.'
}
