import { TypeColliderError } from '@typecollider/common'
import { FORMAT, planOf, VERSION } from '../description/read.ts'
import type { HidDescription } from '../description/types.ts'
import { HidProtocol } from '../protocols/hid.ts'
import { descriptorAt, type Field, parseDescriptor } from './descriptor.ts'
import { HAT_SIDES } from './reports.ts'
import { HAT_SWITCH, LAST_KEYBOARD_ERROR, PAGE, usageName } from './usages.ts'

/** An array may claim every usage of its page. Only so many of them become elements. */
const MOST_OF_ARRAY = 1024

function isWanted({ page, usage, array, least }: Field): boolean {
  if (page === PAGE.keyboard && usage <= LAST_KEYBOARD_ERROR) return false
  return !array || array.code - least < MOST_OF_ARRAY
}

function elementOf(field: Field, hidIndex: number): object {
  const { page, usage, direction, array, least, most, relative } = field
  const address = { hidUsagePage: page, hidUsage: usage, ...(hidIndex > 0 && { hidIndex }) }
  if (direction === 'out') return { type: page === PAGE.led ? 'led' : 'output', direction, ...address }
  if (page === PAGE.desktop && usage === HAT_SWITCH && !array)
    return { type: 'button', ...address, elements: Object.fromEntries(HAT_SIDES.map((hat) => [hat, { hat }])) }
  if (array || (least === 0 && most === 1 && !relative)) return { type: 'button', ...address }
  return { type: 'axis', ...address, ...(relative && { relative }) }
}

function elementsOf(fields: readonly Field[]): Record<string, object> {
  const top: Record<string, object> = {}
  const groups = new Map<string, Record<string, object>>()
  const counts = new Map<string, number>()
  for (const field of fields) {
    const { direction, page, usage } = field
    const key = `${direction} ${page} ${usage}`
    const hidIndex = counts.get(key) ?? 0
    counts.set(key, hidIndex + 1)
    if (!isWanted(field)) continue
    const [group, name] = usageName(page, usage)
    const elements = group === undefined ? top : (groups.get(group) ?? {})
    if (group !== undefined) {
      groups.set(group, elements)
      top[group] = { elements }
    }
    // An input and an output may have one usage. The lights are outputs as a rule, and all else is an input.
    const suffix = (direction === 'out') === (page === PAGE.led) ? '' : `-${direction}`
    elements[`${name}${suffix}${hidIndex > 0 ? `-${hidIndex + 1}` : ''}`] = elementOf(field, hidIndex)
  }
  return top
}

/**
 * A description of all the inputs and outputs of a HID device, made from its report descriptor: the one that is given
 * as `descriptor`, or else the one that the system has for the connected device. It is ready for `JSON.stringify`.
 */
export async function describeHid(
  device: Omit<HidDescription, 'protocol'> & { readonly protocol?: 'hid' },
): Promise<HidDescription> {
  const given = { protocol: 'hid', ...device, elements: undefined, groups: undefined } as const
  const { name, protocol } = planOf(given)
  if (!(protocol instanceof HidProtocol))
    throw new TypeColliderError('bad-argument', `${name}: describeHid takes a HID device. For others, use explore.`)
  const bytes =
    given.descriptor === undefined ? await protocol.systemDescriptor() : descriptorAt('descriptor', given.descriptor)
  const { elements: _elements, groups: _groups, ...kept } = given
  return {
    format: FORMAT,
    ...kept,
    version: VERSION,
    descriptor: Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' '),
    elements: elementsOf(parseDescriptor(bytes).fields),
  }
}
