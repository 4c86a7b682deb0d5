import * as core from 'typecollider'
import * as plugins from 'typecollider/plugins'

/** Runs decompiled source and gives its defs. `options` are added to those of each def. */
export function defsOfSource(source: string, options = {}): core.SynthDef[] {
  const synthDef = (...args) => {
    const given = typeof args.at(-1) === 'function' ? {} : args.pop()
    return core.synthDef(...args, { ...given, ...options })
  }
  const modules = { typecollider: { ...core, synthDef }, 'typecollider/plugins': plugins }
  const script = source
    .replace(/^import (\{[^}]*\}) from ('.*')$/gm, (_, names, from) => {
      return `const ${names.replace('type GE,', '')} = modules[${from}];`
    })
    .replace('signals: GE[]', 'signals')
    .replace(/^export const (\S+) =/gm, 'const $1 = defs[defs.length] =')
  const defs = []
  new Function('modules', 'defs', `'use strict';${script}`)(modules, defs)
  return defs
}

/** The controls and variants of a def as its file has them, without the numbers of their slots. */
export function interfaceOf(given: core.SynthDef) {
  const [def] = core.SynthDef.fromBytes(given.toBytes())
  const valuesIn = (parameters) =>
    def.controls.map(({ index, defaults }) => parameters.slice(index, index + defaults.length))
  return {
    name: def.name,
    controls: def.controls.map(({ index, ...control }) => control),
    variants: def.record.variants.map(({ name, parameters }) => [name, valuesIn(parameters)]),
  }
}

/** The largest difference between two sounds, as a share of the first one's peak. */
export function difference(a: readonly Float32Array[], b: readonly Float32Array[]): number {
  let [peak, most] = [1e-9, 0]
  a.forEach((samples, channel) => {
    for (let i = 0; i < samples.length; i++) {
      if (Number.isFinite(samples[i])) peak = Math.max(peak, Math.abs(samples[i]))
      if (!Object.is(samples[i], b[channel][i])) most = Math.max(most, Math.abs(samples[i] - b[channel][i]))
    }
  })
  return most / peak
}
