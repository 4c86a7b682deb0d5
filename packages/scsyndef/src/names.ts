// The format gives names no encoding. UTF-8 is read as such. In any other name each high byte becomes the lone
// surrogate U+DC00 + byte, which no real text holds, so that the same bytes can be written back.
const ESCAPE = 0xdc00

export function nameFromBytes(bytes: Uint8Array): string {
  const latin = String.fromCharCode(...bytes)
  if (bytes.every((byte) => byte < 0x80)) return latin
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes))
  } catch {
    return latin.replace(/[\x80-\xff]/g, (char) => String.fromCharCode(ESCAPE + char.charCodeAt(0)))
  }
}

/** Undefined if the name holds half of a surrogate pair that stands for no byte. */
export function nameToBytes(name: string): number[] | undefined {
  const encoder = new TextEncoder()
  const bytes: number[] = []
  for (const char of name) {
    const code = char.codePointAt(0) as number
    if (code >= ESCAPE + 0x80 && code <= ESCAPE + 0xff) bytes.push(code - ESCAPE)
    else if (code >= 0xd800 && code <= 0xdfff) return undefined
    else bytes.push(...encoder.encode(char))
  }
  return bytes
}
