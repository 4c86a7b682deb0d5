/** The text of a file with no byte-order mark: UTF-16 if it is marked so, else UTF-8, and Latin-1 if it is not that. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le').decode(bytes)
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // UTF-8 with a stray byte is no Latin-1, and would be garbled as that.
    const lossy = new TextDecoder().decode(bytes)
    return /[^\p{ASCII}\uFFFD]/u.test(lossy) ? lossy : new TextDecoder('latin1').decode(bytes)
  }
}
