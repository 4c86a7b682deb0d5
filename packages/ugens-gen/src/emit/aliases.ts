import { RATE_METHODS } from '../model/sclang.ts'
import type { Rate, UGen } from '../model/types.ts'
import { quote } from './text.ts'

/**
 * The statement that exports a binding, with the further calls that its XML names.
 *
 * @param type The type of the binding without those calls.
 * @param value The expression that makes it.
 * @param callType Gives the type of its call at a rate.
 */
export function exportBinding(
  { name, aliases, facts }: UGen,
  type: string,
  value: string,
  callType: (rate: Rate) => string,
): string {
  if (aliases.length === 0) return `export const ${name}: ${type} = ${value}`
  const callAt = (rate: Rate): string => (facts.plainCall ? 'ugen' : `ugen.${RATE_METHODS[rate]}`)
  const plain = aliases.find(({ method }) => method === 'apply')
  const methods = aliases.filter((alias) => alias !== plain)
  const types = [
    type,
    ...(plain ? [callType(plain.rate)] : []),
    ...methods.map(({ method, rate }) => `{ readonly ${quote(method)}: ${callType(rate)} }`),
  ]
  const target = plain ? `${callAt(plain.rate)}.bind(undefined), ugen` : 'ugen'
  const added = methods.map(({ method, rate }) => `, { ${method}: ${callAt(rate)} }`).join('')
  // Through globalThis, because a UGen may be named Object.
  const extend = `((ugen: ${type}) => globalThis.Object.assign(${target}${added}))`
  return `export const ${name}: ${types.join(' & ')} = /* @__PURE__ */ ${extend}(${value})`
}
