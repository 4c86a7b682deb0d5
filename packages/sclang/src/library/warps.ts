import { expanded, wrongKind } from '../runtime/convert.ts'
import { methods, type Table } from '../runtime/methods.ts'
import type { ClassValue, Value } from '../runtime/values.ts'
import { asSpec, Spec, Warp, warpOf } from './specs.ts'

function warpFor(curve: Value, range: Value): Warp {
  const spec = asSpec(range)
  if (spec instanceof Spec) return new Warp(new Spec([spec.low, spec.high, curve]))
  throw wrongKind('a spec', spec)
}

export const WARPS = methods<Warp>({
  'map value': ({ spec }, value) => expanded([value], warpOf(spec)[0]),
  'unmap value': ({ spec }, value) => expanded([value], warpOf(spec)[1]),
  asSpecifier: ({ spec }) => spec.warp,
})

/** For numbers and symbols. */
export const AS_WARP = methods<Value>({ 'asWarp spec': warpFor })

const CURVES = { Linear: 'lin', Exponential: 'exp', Sine: 'sin', Cosine: 'cos', Fader: 'amp', DbFader: 'db' }

export const WARP_CLASSES: Record<string, Table<ClassValue>> = {
  CurveWarp: methods({ 'new spec curve=-2': (_, range, curve) => warpFor(curve, range) }),
  ...Object.fromEntries(
    Object.entries(CURVES).map(([name, curve]) => [
      `${name}Warp`,
      methods<ClassValue>({ 'new spec': (_, range) => warpFor(curve, range) }),
    ]),
  ),
}
