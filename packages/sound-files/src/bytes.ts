/** One byte for each character, as the ids in a file's header are stored. */
export const bytesOfId = (id: string): Uint8Array => Uint8Array.from(id, (character) => character.charCodeAt(0))

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let at = 0
  for (const part of parts) {
    joined.set(part, at)
    at += part.length
  }
  return joined
}

/** An id such as `'RIFF'`, a whole number with its width in bytes, or bytes to take as they are. */
export type Field = string | readonly [value: number, width: number] | Uint8Array

function bytesOfField(field: Field, littleEndian: boolean): Uint8Array {
  if (typeof field === 'string') return bytesOfId(field)
  if (field instanceof Uint8Array) return field
  const [value, width] = field
  const bytes = Uint8Array.from({ length: width }, (_, i) => Math.floor(value / 256 ** i) % 256)
  return littleEndian ? bytes : bytes.reverse()
}

export const packLittleEndian = (...fields: Field[]): Uint8Array =>
  concatBytes(fields.map((field) => bytesOfField(field, true)))

export const packBigEndian = (...fields: Field[]): Uint8Array =>
  concatBytes(fields.map((field) => bytesOfField(field, false)))
