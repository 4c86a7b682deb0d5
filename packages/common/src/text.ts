import { tellWarning } from './warnings.ts'

/** The text that bytes stand for in this encoding. With `fatal`, bytes that do not fit it throw. */
export function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal })
  // Unless it streams, Node 20 reads Windows-1252's quotes and dashes as control characters.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function decoded(bytes: Uint8Array): { text: string; guessed: boolean } {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return { text: decodeAs('utf-16le', bytes), guessed: false }
  if (first === 0xfe && second === 0xff) return { text: decodeAs('utf-16be', bytes), guessed: false }
  try {
    return { text: decodeAs('utf-8', bytes, true), guessed: false }
  } catch {
    // UTF-8 with a stray byte is no Latin-1, and would be garbled as that.
    const lossy = decodeAs('utf-8', bytes)
    const guessed = !/[^\p{ASCII}\uFFFD]/u.test(lossy)
    return { text: guessed ? decodeAs('windows-1252', bytes) : lossy, guessed }
  }
}

/** The text of a file with no byte-order mark: UTF-16 if it is marked so, else UTF-8, and Latin-1 if it is not that. */
export const decodeText = (bytes: Uint8Array): string => decoded(bytes).text

/** As `decodeText`, for a file of names and labels. Nothing tells Latin-1 from other code pages, so that gets a warning. */
export function decodeSettings(bytes: Uint8Array, file: string): string {
  const { text, guessed } = decoded(bytes)
  const word = guessed ? /\w{0,20}\P{ASCII}[\w\P{ASCII}]{0,20}/u.exec(text) : null
  if (word === null) return text
  const lines = text.slice(0, word.index).split(/\r\n|[\r\n]/)
  tellWarning({
    code: 'guessed-encoding',
    message: `The file is not UTF-8, so it is read as Latin-1, which gives ${JSON.stringify(word[0])}. Save it as UTF-8.`,
    file,
    line: lines.length,
    column: lines[lines.length - 1].length + 1,
  })
  return text
}
