import { describeValue, didYouMean, type ErrorCode, isPlainObject, TypeColliderError } from '@typecollider/common'
import type { VariantRecord } from '@typecollider/scsyndef'
import { numbersOf } from '../graph/controls.ts'
import { checkName } from '../graph/names.ts'
import type { Graph } from '../graph/vertex.ts'

/** For each variant by name, the controls whose defaults differ there. */
export type Variants = { readonly [variant: string]: { readonly [control: string]: number | readonly number[] } }

/** The file format counts them in a signed 16-bit number. */
const MAX_VARIANTS = 32_767
/** The server refuses a def if `def.variant` is longer. */
const MAX_VARIANT_NAME_BYTES = 31

/** Checks variants against the controls of a graph, and gives each its full name and a value for every slot. */
export function variantRecords({ name, controls, parameters }: Graph, variants: unknown): VariantRecord[] {
  const refusal = (code: ErrorCode, message: string) => new TypeColliderError(code, `${name}: ${message}`)
  const entriesOf = (value: unknown, what: string): [string, unknown][] => {
    if (isPlainObject(value)) return Object.entries(value)
    throw refusal('bad-option', `${what}, but got ${describeValue(value)}.`)
  }
  const all = entriesOf(variants, 'variants must be an object such as { bright: { cutoff: 4000 } }')
  if (all.length > MAX_VARIANTS) {
    throw refusal('bad-option', `there are ${all.length} variants, but the limit is ${MAX_VARIANTS}.`)
  }
  const byName = new Map(controls.map((control) => [control.name, control]))
  return all.map(([variant, given]) => {
    const owner = `the variant ${JSON.stringify(variant)}`
    const record = { name: `${name}.${variant}`, parameters: parameters.slice() }
    checkName('variant', record.name, MAX_VARIANT_NAME_BYTES)
    for (const [key, value] of entriesOf(given, `${owner} must be an object of control values`)) {
      const [control, quoted] = [byName.get(key), JSON.stringify(key)]
      if (control === undefined) {
        const remedy = didYouMean(key, [...byName.keys()]) || ' Declare it, or leave it out.'
        throw refusal('unknown-control', `${owner} sets the control ${quoted}, which is not declared.${remedy}`)
      }
      const values = numbersOf(value, `${name}: ${quoted} in ${owner}`)
      const size = control.defaults.length
      if (values.length > size) {
        throw refusal('bad-control', `${owner} gives ${values.length} values for ${quoted}, which holds ${size}.`)
      }
      for (let i = 0; i < values.length; i++) record.parameters[control.index + i] = values[i]
    }
    return record
  })
}
