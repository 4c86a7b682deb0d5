import { GE, type GEIn } from '../ge/ge.ts'
import { describeArg, lower } from '../ge/lower.ts'
import { PackFFT_SPEC, Unpack1FFT_SPEC } from '../generated/ugen-specs.ts'
import { graphError } from '../graph/builder.ts'
import { channelsOf, checkChannels, expand } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { CONTROL, DEMAND } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'

/** Magnitudes and phases, one of each for a bin. */
type Spectrum = readonly [mags: readonly Tree[], phases: readonly Tree[]]

/** The numbers of the bins. A `to` below 0 means the last. */
function binsOf(call: string, size: number, from: number, to: number): number[] {
  if (size < 2 || !Number.isInteger(Math.log2(size))) {
    throw graphError('bad-argument', `${call} fftSize must be a power of two, such as 1024, but got ${size}.`)
  }
  const last = to < 0 ? size / 2 : to
  if (from < 0 || from > last || last > size / 2) {
    throw graphError('bad-argument', `${call} got the bins ${from} to ${last}, but there are only 0 to ${size / 2}.`)
  }
  checkChannels(size)
  return Array.from({ length: last - from + 1 }, (_, i) => from + i)
}

function unpack(chain: Tree, size: number, bins: readonly number[]): Spectrum {
  const measure = (which: 0 | 1): Tree[] => bins.map((bin) => ugen(Unpack1FFT_SPEC, DEMAND, chain, size, bin, which))
  return [measure(0), measure(1)]
}

function pack(chain: Tree, size: number, bins: readonly number[], [mags, phases]: Spectrum, clear: Tree): Tree {
  const values = mags.flatMap((mag, i) => [mag, phases[i]])
  return ugen(PackFFT_SPEC, CONTROL, chain, size, values, bins[0], bins[bins.length - 1], clear)
}

const signals = (lists: readonly (readonly Tree[])[]): GE[][] => lists.map((list) => list.map((tree) => new GE(tree)))

function checkedSpectrum(call: string, result: unknown, count: number): Spectrum {
  const lists = channelsOf(lower(result, call, "function's result")).map(channelsOf)
  if (lists.length === 2 && lists.every((list) => list.length === count)) return [lists[0], lists[1]]
  throw graphError(
    'bad-argument',
    `${call}'s function must return [magnitudes, phases], with ${count} of each, but returned ${describeArg(result)}.`,
  )
}

export const UnpackFFT = {
  call: (chain: Tree, size: number, from: number, to: number): Tree =>
    expand([chain], ([each]) => unpack(each, size, binsOf('UnpackFFT', size, from, to))),
}

type Calculation = (...lists: GE[][]) => GEIn

function calculate(
  call: string,
  chains: Tree[],
  size: number,
  fn: Calculation,
  from: number,
  to: number,
  clear: Tree,
): Tree {
  const bins = binsOf(call, size, from, to)
  return expand(chains, (each) => {
    const result = fn(...signals(each.flatMap((chain) => unpack(chain, size, bins))))
    return pack(each[0], size, bins, checkedSpectrum(call, result, bins.length), clear)
  })
}

export const PV_Calc = {
  call: (chain: Tree, size: number, fn: Calculation, from: number, to: number, clear: Tree): Tree =>
    calculate('PV_Calc', [chain], size, fn, from, to, clear),
}

export const PV_Calc2 = {
  call: (a: Tree, b: Tree, size: number, fn: Calculation, from: number, to: number, clear: Tree): Tree =>
    calculate('PV_Calc2', [a, b], size, fn, from, to, clear),
}

export const PV_Collect = {
  call(
    chain: Tree,
    size: number,
    fn: (mag: GE, phase: GE, bin: number) => GEIn,
    from: number,
    to: number,
    clear: Tree,
  ): Tree {
    const eachBin: Calculation = (mags, phases) => {
      const pairs = mags.map((mag, i) =>
        channelsOf(lower(fn(mag, phases[i], from + i), 'PV_Collect', "function's result")),
      )
      if (pairs.some((pair) => pair.length > 2)) {
        throw graphError('bad-argument', "PV_Collect's function must return a magnitude, or [magnitude, phase].")
      }
      return signals([pairs.map((pair) => pair[0]), pairs.map((pair, i) => pair[1] ?? phases[i].tree)])
    }
    return calculate('PV_Collect', [chain], size, eachBin, from, to, clear)
  },
}
