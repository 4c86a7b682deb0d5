import type { RateCode } from '@typecollider/scsyndef'
import { UGEN_SPECS } from '../generated/ugen-specs.ts'
import type { ArgSpec } from '../spec/types.ts'
import { activeBuilder, addVertex, graphError } from './builder.ts'
import { describeTree } from './describe.ts'
import { kindOfSpec, TRIG_CONTROL } from './kind.ts'
import { AUDIO, CONTROL, DEMAND, RATE_NAMES, SCALAR } from './rate.ts'
import { type Input, rateOf } from './vertex.ts'

/** The rates that one input takes as they are. */
export interface RateRule {
  /** The server reads a whole block here, and would read stray memory from a slower input. */
  readonly needsAudio: boolean
  /** The fastest rate, demand aside, of which the UGen misses nothing. */
  readonly fastest: RateCode
  readonly takesDemand: boolean
  readonly trigger: boolean
}

export function rateRule(arg: ArgSpec, ugenRate: RateCode): RateRule {
  const rate = arg.at?.[RATE_NAMES[ugenRate]]?.rate ?? arg.rate
  const trigger = arg.type === 'trig'
  const needsAudio = rate === 'audio' || (rate === 'ugen' && ugenRate === AUDIO)
  const ownRate = ugenRate !== DEMAND && (rate === 'ugen' || (rate === undefined && trigger && ugenRate === CONTROL))
  return {
    needsAudio,
    fastest: rate === 'control' ? CONTROL : ownRate ? ugenRate : AUDIO,
    takesDemand: ugenRate === DEMAND || arg.demand === true,
    trigger,
  }
}

function toAudioRate(input: Input, trigger = false): Input {
  const rate = rateOf(input)
  if (rate === AUDIO) return input
  // K2A would ramp up to a trigger, and so make it late and spread its height.
  const pulses = rate === CONTROL && (trigger || (typeof input !== 'number' && input.vertex.kind === TRIG_CONTROL))
  const spec = rate === SCALAR ? UGEN_SPECS.DC : pulses ? UGEN_SPECS.T2A : UGEN_SPECS.K2A
  return addVertex(kindOfSpec(spec), AUDIO, spec === UGEN_SPECS.T2A ? [input, 0] : [input])
}

/** Takes all the inputs that `shares` picks to audio rate if one of them is. */
export function shareRate(inputs: Input[], shares: (at: number) => boolean): void {
  if (!inputs.some((input, at) => shares(at) && rateOf(input) === AUDIO)) return
  for (let at = 0; at < inputs.length; at++)
    if (shares(at) && rateOf(inputs[at]) < AUDIO) inputs[at] = toAudioRate(inputs[at])
}

/** `input` at a rate that the rule allows: converted where the meaning is plain, and refused otherwise. */
export function matchRate(input: Input, rule: RateRule, call: string, arg: string): Input {
  const rate = rateOf(input)
  if (rate !== DEMAND && rule.needsAudio) return toAudioRate(input, rule.trigger)
  if (rate === DEMAND ? rule.takesDemand : rate <= rule.fastest) return input
  if (activeBuilder()?.strict === false && !rule.needsAudio) return input
  const got = `but got ${describeTree(input)}`
  if (rate === DEMAND) {
    throw graphError(
      'rate-mismatch',
      `${call} ${arg} cannot pull a stream, ${got}. Read the stream with Demand or Duty.`,
    )
  }
  const remedy =
    rule.fastest === SCALAR
      ? 'Use a faster rate of this UGen.'
      : rule.trigger
        ? 'Pass it through T2K.kr, or triggers between blocks would be lost.'
        : 'Use the audio rate of this UGen if it has one, or slow the input down with A2K.kr.'
  throw graphError(
    'rate-mismatch',
    `${call} ${arg} must be at most ${RATE_NAMES[rule.fastest]} rate, ${got}. ${remedy}`,
  )
}
