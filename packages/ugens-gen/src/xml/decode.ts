import { SpecError } from './error.ts'

/** The text of an XML file, with no byte-order mark and with every line ending in a line feed. */
export function decodeXml(bytes: Uint8Array, file: string): string {
  const text = new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n')
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    const at = { file, text, offset: text.indexOf('\uFFFD') }
    throw new SpecError('bad-encoding', at, 'The file is not UTF-8. Save it as UTF-8.')
  }
  return text
}
