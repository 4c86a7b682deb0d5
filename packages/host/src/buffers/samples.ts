import { describeValue, TypeColliderError } from '@typecollider/common'
import { type Env, Envelope } from '@typecollider/ge-core'

/**
 * The form that Osc, VOsc and Shaper read, with two values for each sample. A power of two of samples is one period,
 * whose end leads back to its start. With one sample more, that last one is where it ends.
 */
export function toWavetable(samples: Float32Array): Float32Array {
  const size = [samples.length, samples.length - 1].find((length) => length >= 2 && Number.isInteger(Math.log2(length)))
  if (size === undefined) {
    throw new TypeColliderError(
      'bad-argument',
      `A wavetable needs a power of two of samples (or one more, for a transfer function), but got ${samples.length}.`,
    )
  }
  const table = new Float32Array(2 * size)
  for (let i = 0; i < size; i++) {
    const next = samples[(i + 1) % samples.length]
    table[2 * i] = 2 * samples[i] - next
    table[2 * i + 1] = next - samples[i]
  }
  return table
}

/** `frames` values that run through an envelope from its start to its end, as a wavetable if asked. */
export function envSamples(env: Env, frames: number, wavetable: boolean): Float32Array {
  // Naming the base class keeps Env out of the bundle of a program that makes no envelope.
  if (!(env instanceof Envelope)) {
    throw new TypeColliderError('bad-argument', `A buffer is filled from an Env, but got ${describeValue(env)}.`)
  }
  if (wavetable && !(frames >= 4 && Number.isInteger(Math.log2(frames)))) {
    throw new TypeColliderError('bad-argument', `A wavetable needs a power of two of frames, but got ${frames}.`)
  }
  const count = wavetable ? frames / 2 + 1 : frames
  const step = env.duration / Math.max(1, count - 1)
  const samples = new Float32Array(count).map((_, i) => env.at(i * step))
  return wavetable ? toWavetable(samples) : samples
}
