import { decodeAs } from '@typecollider/common'
import { locate, SpecError, type SpecWarning } from './error.ts'

export const MAX_XML_BYTES = 2 * 1024 * 1024

export interface Decoded {
  /** With no byte-order mark, and with every line ending in a line feed. */
  readonly text: string
  /** Says which encoding was taken, where the file does not say or says wrongly. */
  readonly warnings: readonly SpecWarning[]
}

const tidy = (text: string): string => text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')

const textIn = (encoding: string, bytes: Uint8Array, fatal = false): string => tidy(decodeAs(encoding, bytes, fatal))

function exactly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return textIn(encoding, bytes, true)
  } catch {
    return undefined
  }
}

/** The encoding that the first bytes show: a byte-order mark, or the zero half of an ASCII character. */
function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8'
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? 'utf-16be' : undefined
}

/** The code page that the XML declaration names, if it names one. */
function declaredCodePage(text: string, file: string): string | undefined {
  const [, before, label] = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([^"']*)/.exec(text.slice(0, 200)) ?? []
  if (label === undefined || /^utf-?(8|16)/i.test(label)) return undefined
  try {
    return new TextDecoder(label.replace(/^latin[-_]1$/i, 'latin1')).encoding
  } catch {
    const message = `The encoding ${JSON.stringify(label)} is not known. Save the file as UTF-8, and declare that.`
    throw new SpecError('bad-encoding', { file, text, offset: before.length }, message)
  }
}

/** The text of an XML file, whatever editor saved it. */
export function decodeXml(source: Uint8Array | string, file: string): Decoded {
  const start = { file, text: '', offset: 0 }
  if (source.length > MAX_XML_BYTES) {
    throw new SpecError('too-large', start, `The file is larger than ${MAX_XML_BYTES / 2 ** 20} MiB. Split it.`)
  }
  if (typeof source === 'string') return { text: tidy(source), warnings: [] }
  if ([0, 2].some((i) => source[i] === 0 && source[i + 1] === 0)) {
    throw new SpecError('bad-encoding', start, 'The file is UTF-32, or is not text. Save it as UTF-8.')
  }
  const strictly = (encoding: string): Decoded => {
    const text = exactly(encoding, source)
    if (text !== undefined) return { text, warnings: [] }
    const lossy = textIn(encoding, source)
    const at = { file, text: lossy, offset: Math.max(0, lossy.indexOf('\uFFFD')) }
    throw new SpecError('bad-encoding', at, `The file is ${encoding}, but this character is not. Type it again.`)
  }
  const guessed = (text: string, message: string): Decoded => {
    const offset = text.search(/\P{ASCII}/u)
    return { text, warnings: offset < 0 ? [] : [locate('guessed-encoding', { file, text, offset }, message)] }
  }

  const marked = markedEncoding(source)
  if (marked !== undefined) return strictly(marked)
  const utf8 = exactly('utf-8', source)
  const western = textIn('windows-1252', source)
  const declared = declaredCodePage(western, file)
  if (declared === undefined) {
    if (utf8 !== undefined) return { text: utf8, warnings: [] }
    // UTF-8 with a stray byte is no Latin-1, and would be garbled as that.
    if (/[^\p{ASCII}\uFFFD]/u.test(textIn('utf-8', source))) return strictly('utf-8')
    return guessed(
      western,
      'The file is not UTF-8, so it is read as Latin-1. Save it as UTF-8, or declare its encoding.',
    )
  }
  // Western text is next to never valid UTF-8 by chance: an editor saved it anew and left the declaration.
  if (declared === 'windows-1252' && utf8 !== undefined) {
    return guessed(utf8, 'The file declares another encoding, but is read as the UTF-8 that it holds. Declare UTF-8.')
  }
  return strictly(declared)
}
