import { tellWarning } from './warnings.ts'

function decoded(bytes: Uint8Array): { text: string; guessed: boolean } {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return { text: new TextDecoder('utf-16le').decode(bytes), guessed: false }
  if (first === 0xfe && second === 0xff) return { text: new TextDecoder('utf-16be').decode(bytes), guessed: false }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), guessed: false }
  } catch {
    // UTF-8 with a stray byte is no Latin-1, and would be garbled as that.
    const lossy = new TextDecoder().decode(bytes)
    const guessed = !/[^\p{ASCII}\uFFFD]/u.test(lossy)
    return { text: guessed ? new TextDecoder('latin1').decode(bytes) : lossy, guessed }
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
