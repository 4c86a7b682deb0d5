import { TypeColliderError } from '@typecollider/common'
import type { HidChoice } from './hid-ports.ts'
import type { Absence } from './protocol.ts'

/** An optional package, or an error that says how to get it. */
export async function library<T>(purpose: string, name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load()
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test((cause as { code?: string }).code ?? '')) throw cause
    throw new TypeColliderError('package-missing', `${purpose} needs the package ${name}. Run: npm install ${name}@3`, {
      cause,
    })
  }
}

/** The absence that follows when a library cannot reach the system's devices at all. */
export function unavailable(purpose: string, error: unknown): Absence {
  if (error instanceof TypeColliderError) throw error
  return { reason: `${purpose} is not available on this machine (${(error as Error).message})`, final: true }
}

export const fits = (name: string, wanted: string): boolean => name.toLowerCase().includes(wanted.toLowerCase())

export function notAmong(wanted: string, index: number, names: readonly string[]): Absence {
  const others =
    names.length === 0
      ? 'there is none at all'
      : `there are ${[...new Set(names)].map((name) => JSON.stringify(name)).join(', ')}`
  return { reason: `no ${wanted}${index > 0 ? ` with the index ${index}` : ''} is connected (${others})` }
}

const indexed = (names: readonly string[]): { device: string; index: number }[] =>
  names.map((device, i) => ({ device, index: names.slice(0, i).filter((name) => fits(name, device)).length }))

/** The devices that have ports of these names. An input and an output of one name are one device. */
export const midiDevicesOf = (inputs: string[], outputs: string[]): { device: string; index: number }[] => [
  ...indexed(inputs),
  ...indexed(outputs).filter(({ device }) => !inputs.includes(device)),
]

export const wantedHid = ({ device, vendorId, productId, page, usages }: HidChoice): string =>
  `HID device ${JSON.stringify(device ?? { vendorId, productId, hidUsagePage: page, hidUsage: usages })}`
