import { badEntry, hintAmong, objectAt, textAt } from '@typecollider/common'
import { type Range, rangeAt } from '../protocols/protocol.ts'

export type Specs = ReadonlyMap<string, Range>

const BUILT_IN: Readonly<Record<string, Range>> = {
  unipolar: [0, 1],
  bipolar: [-1, 1],
  midi: [0, 127],
  midi14: [0, 16383],
  byte: [0, 255],
  signedByte: [-128, 127],
  word: [0, 65535],
  signedWord: [-32768, 32767],
}

/** The named ranges of a description: its own `specs`, and the built-in ones that those do not replace. */
export const specsOf = (own: unknown): Specs =>
  new Map(
    Object.entries({ ...BUILT_IN, ...objectAt('specs', own) }).map(([name, range]) => [
      name,
      rangeAt(`specs.${name}`, range),
    ]),
  )

export function specAt(where: string, name: unknown, specs: Specs): Range {
  const range = specs.get(textAt(where, name))
  if (range) return range
  throw badEntry(where, `is ${JSON.stringify(name)}, but there is no such spec.${hintAmong(name, [...specs.keys()])}`)
}
