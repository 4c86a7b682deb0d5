import { type ArgRule, type Bound, plural } from '@typecollider/common'
import type { SlotReader } from './formula.ts'
import type { BufferInput } from './wiring.ts'

/** A buffer as a UGen will find it. */
export interface BufferFacts {
  /** Such as `buffer 3 ("buf")`. */
  readonly label: () => string
  readonly channels: number
  readonly frames: number
  readonly speakers?: number
}

/** A way in which a buffer does not fit the input that it is given to. */
export interface Misfit {
  readonly code: 'buffer-channels' | 'buffer-size'
  readonly message: string
  /** It would crash the server or read stray memory. */
  readonly fatal: boolean
}

function channelMisfit(input: BufferInput, buffer: BufferFacts, read: SlotReader): Misfit | undefined {
  const { ugen, arg } = input
  if (arg.channels === undefined) return undefined
  const from = typeof arg.channels === 'object' ? arg.channels.from : undefined
  const needed = from === undefined ? (arg.channels as number) : input.argument(from).value(read)
  if (!(needed > 0) || needed === buffer.channels) return undefined
  const remedy =
    from !== undefined
      ? `Give it ${plural(buffer.channels, 'channel')} in ${from}, or a buffer of ${plural(needed, 'channel')}.`
      : needed === 1
        ? 'Give each channel a buffer of its own, as with readBuffer(path, { channels: [0] }).'
        : `Give it a buffer of ${plural(needed, 'channel')}.`
  const message = `${ugen} needs a buffer of ${plural(needed, 'channel')} as ${arg.name}, but ${buffer.label()} has ${plural(buffer.channels, 'channel')}, so sound is lost or wrong. ${remedy}`
  return { code: 'buffer-channels', message, fatal: false }
}

function interpolationMisfit(input: BufferInput, buffer: BufferFacts, read: SlotReader): Misfit | undefined {
  const name = input.arg.monoWithout
  if (name === undefined || buffer.channels === 1 || !(input.argument(name).value(read) < 2)) return undefined
  const message = `${input.ugen} reads only 1 channel rightly without interpolation, but ${buffer.label()} has ${buffer.channels} channels, so the pitch is too low. Set ${name} to 2 or 4.`
  return { code: 'buffer-channels', message, fatal: false }
}

function speakerMisfit(input: BufferInput, buffer: BufferFacts, read: SlotReader): Misfit | undefined {
  const { speakers } = buffer
  if (input.arg.speakers === undefined || speakers === undefined) return undefined
  const channels = input.argument(input.arg.speakers).value(read)
  if (!(channels > 0) || channels === speakers) return undefined
  const fatal = channels < speakers
  const outcome = fatal ? 'it would write to stray memory' : 'the other channels get no speaker'
  const message = `${input.ugen} has ${plural(channels, 'channel')}, but ${buffer.label()} describes ${plural(speakers, 'speaker')}, so ${outcome}. Set ${input.arg.speakers} to ${speakers}.`
  return { code: 'buffer-channels', message, fatal }
}

/** The first condition of a rule that a buffer of so many samples breaks, in words. An unknown bound breaks none. */
function brokenCondition(rule: ArgRule, samples: number, boundOf: (bound?: Bound) => number): string | undefined {
  const [min, max, above, below, equals] = [rule.min, rule.max, rule.above, rule.below, rule.equals].map(boundOf)
  if (samples < min) return `at least ${min} samples`
  if (samples > max) return `at most ${max} samples`
  if (samples <= above) return `more than ${above} samples`
  if (samples >= below) return `fewer than ${below} samples`
  if (rule.modulo === undefined) {
    if (samples < equals || samples > equals) return `exactly ${equals} samples`
  } else if ((samples - equals) % rule.modulo) return `${equals} samples plus a multiple of ${rule.modulo}`
  if (rule.powerOfTwo && !Number.isInteger(Math.log2(samples))) return 'a number of samples that is a power of two'
  return undefined
}

function sizeMisfit(input: BufferInput, buffer: BufferFacts, read: SlotReader): Misfit | undefined {
  const { ugen, arg, local } = input
  // The compiler has checked a LocalBuf of constant size.
  if (local && local.channels.slots.length + local.frames.slots.length === 0) return undefined
  const samples = buffer.channels * buffer.frames
  const boundOf = (bound: Bound = Number.NaN): number =>
    typeof bound === 'number'
      ? bound
      : bound.terms.reduce((total, { arg: name, of, times = 1 }) => {
          const isKnown = of === undefined || of === 'count'
          return total + times * (isKnown ? input.argument(name).value(read) : Number.NaN)
        }, bound.plus ?? 0)
  for (const rule of arg.rules ?? []) {
    if (rule.of !== 'samples' || rule.rates?.includes(input.rate) === false) continue
    if (rule.when !== undefined && !input.argument(rule.when).value(read)) continue
    if (rule.unlessZero !== undefined && !input.argument(rule.unlessZero).value(read)) continue
    const needed = brokenCondition(rule, samples, boundOf)
    if (needed === undefined) continue
    const fatal = rule.otherwise !== 'silence' && rule.otherwise !== 'wrong-sound'
    const usual = rule.otherwise === 'silence' ? 'it is silent' : fatal ? 'it is not safe to run' : 'it sounds wrong'
    const message = `${ugen} needs ${needed} in ${arg.name}, but ${buffer.label()} has ${samples}, so ${rule.so ?? usual}. ${rule.remedy ?? 'Give it a buffer of such a size.'}`
    return { code: 'buffer-size', message, fatal }
  }
  return undefined
}

/** Compares a buffer with what the spec demands of it. */
export function misfitOf(input: BufferInput, buffer: BufferFacts, read: SlotReader): Misfit | undefined {
  if (!(buffer.channels > 0)) return undefined
  const size = buffer.frames > 0 ? sizeMisfit(input, buffer, read) : undefined
  if (size?.fatal) return size
  return (
    channelMisfit(input, buffer, read) ??
    interpolationMisfit(input, buffer, read) ??
    speakerMisfit(input, buffer, read) ??
    size
  )
}
