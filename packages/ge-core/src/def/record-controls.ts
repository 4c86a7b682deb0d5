import type { SynthDefRecord } from '@typecollider/scsyndef'
import { AUDIO, SCALAR } from '../graph/rate.ts'
import type { ControlInfo, ControlRate } from '../graph/vertex.ts'

const HOLDER_RATES = new Map<string, ControlRate>([
  ['Control', 'control'],
  ['LagControl', 'control'],
  ['TrigControl', 'trigger'],
  ['AudioControl', 'audio'],
])

export const holdsControls = (ugenName: string): boolean => HOLDER_RATES.has(ugenName)

/** The controls of a decoded def. A file names only their first slots; rates and lags follow from its UGens. */
export function controlsOf({ parameters, parameterNames, ugens, constants }: SynthDefRecord): ControlInfo[] {
  const rates: (ControlRate | undefined)[] = []
  const lags: (number | undefined)[] = []
  for (const { name, rate, specialIndex, inputs, outputs } of ugens) {
    const held = HOLDER_RATES.get(name)
    if (held === undefined) continue
    outputs.forEach((_, i) => {
      rates[specialIndex + i] = rate === SCALAR ? 'scalar' : rate === AUDIO ? 'audio' : held
      if (inputs[i]?.ugen === -1) lags[specialIndex + i] = constants[inputs[i].index]
    })
  }
  const named = new Set(parameterNames.map(({ index }) => index))
  return parameterNames.map(({ name, index }) => {
    let end = index + 1
    while (end < parameters.length && !named.has(end)) end++
    const control = { name, rate: rates[index] ?? 'control', index, defaults: parameters.slice(index, end) }
    const times = control.defaults.map((_, i) => lags[index + i] ?? 0)
    return times.some((time) => time !== 0) ? { ...control, lags: times } : control
  })
}
