import { arrayOf, listOf, num, resultOf, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { asSamples, int, type Value } from '../runtime/values.ts'

// sclang's class Signal: an array of 32-bit samples, as used for windows and wavetables.

const samplesOf = (items: readonly Value[]): Value[] => asSamples(items.map((item) => Math.fround(num(item ?? 0))))

/** Changes the samples in place. */
const changed = (samples: Value[], change: (x: number, i: number) => Value): Value[] =>
  Object.assign(samples, samplesOf(fill(samples.length, (i) => change(num(samples[i]), i))))

const peakOf = (samples: Value[]): number => samples.reduce<number>((most, x) => Math.max(most, Math.abs(num(x))), 0)

/** `shape` takes the phase, from 0 up to two pi. The last `pad` samples are silent. */
const windowOf = (shape: (phase: number) => number) => (size: Value, pad: Value) => {
  const length = num(size) - num(pad)
  return samplesOf(fill(num(size), (i) => (i < length ? shape((2 * Math.PI * i) / length) : 0)))
}

const addSine = (samples: Value[], harmonic: Value = 1, amplitude: Value = 1, phase: Value = 0): Value[] =>
  changed(
    samples,
    (x, i) => x + num(amplitude) * Math.sin((2 * Math.PI * num(harmonic) * i) / samples.length + num(phase)),
  )

export const SAMPLE_MAKERS = {
  'new maxSize=0': () => samplesOf([]),
  'newClear indexedSize=0': (size: Value) => samplesOf(fill(num(size), () => 0)),
  'newFrom aCollection': (items: Value) => samplesOf(arrayOf(items)),
  'with ...': (...items: Value[]) => samplesOf(items),
  'fill size function': (size: Value, fn: Value) => samplesOf(fill(num(size), (i) => resultOf(fn, int(i)))),
  'hanningWindow size pad=0': windowOf((phase) => 0.5 - 0.5 * Math.cos(phase)),
  'hammingWindow size pad=0': windowOf((phase) => 0.53836 - 0.46164 * Math.cos(phase)),
  'welchWindow size pad=0': windowOf((phase) => Math.sin(phase / 2)),
  'rectWindow size pad=0': windowOf(() => 1),
}

const PART = 'beginSamp=0 endSamp'

/** Changes the samples from one index to another, both included, in place. */
const inPart =
  (change: (part: Value[], ...args: Value[]) => Value[]) =>
  (samples: Value[], first: Value, last: Value, ...args: Value[]): Value[] => {
    const start = Math.max(0, whole(first))
    const part = change(samples.slice(start, last === null ? undefined : whole(last) + 1), ...args)
    return changed(samples, (x, i) => part[i - start] ?? x)
  }

export const SAMPLES = methods<Value[]>({
  peak: peakOf,
  [`normalize ${PART}`]: inPart((part) => {
    const peak = peakOf(part) || 1
    return part.map((x) => num(x) / peak)
  }),
  [`invert ${PART}`]: inPart((part) => part.map((x) => -num(x))),
  [`reverse ${PART}`]: inPart((part) => part.reverse()),
  [`fade ${PART} beginLevel=0.0 endLevel=1.0`]: inPart((part, from, to) =>
    part.map((x, i) => num(x) * (num(from) + ((num(to) - num(from)) * i) / part.length)),
  ),
  'rotate n=1': (samples, n) => samplesOf(arrayOf(send([...samples], 'rotate', n))),
  'scale scale': (samples, factor) => changed(samples, (x) => x * num(factor)),
  'offset offset': (samples, offset) => changed(samples, (x) => x + num(offset)),
  integral: (samples) => samples.reduce<number>((sum, x) => sum + num(x), 0),
  'copy|deepCopy': samplesOf,
  'waveFill function start=0.0 end=1.0': (samples, fn, start, end) =>
    changed(samples, (x, i) => resultOf(fn, num(start) + (i * (num(end) - num(start))) / samples.length, x, int(i))),
  'addSine harmonicNumber=1 amplitude=1.0 phase=0.0': addSine,
  'sineFill2 list': (samples, partials) =>
    arrayOf(partials).reduce<Value[]>((all, partial) => addSine(all, ...listOf(partial)), samples),
})
