import { readSync } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import { badManifest, type Entry, entryOf, FORMAT, isCutOff, notAManifest, parsed } from './entry.ts'

const NEWLINE = 10
const CHUNK_BYTES = 2 ** 16
const MOST_LINE_BYTES = 2 ** 24

export interface Line {
  /** Where in the file it begins. */
  readonly offset: number
  /** With its line break, if it has one. */
  readonly bytes: Buffer
  /** A last line that a kill cut off has none. */
  readonly entry: Entry | undefined
}

/** Trimming takes off a byte-order mark too. */
const textOf = (bytes: Buffer): string => bytes.toString().trim()

/** Whether the first line was meant as one of a manifest, in one of the forms that we cannot read. */
function refuseOtherForms(path: string, bytes: Buffer): void {
  if (bytes.includes(FORMAT, 0, 'utf16le'))
    throw badManifest(path, 'is in UTF-16, but a manifest is in UTF-8', 'Save it as UTF-8.')
  if (/\}\r\{/.test(bytes.toString()) && bytes.includes(FORMAT))
    throw badManifest(path, 'ends its lines with carriage returns alone', 'Save it with line feeds.')
}

/** The lines of a manifest that are not blank, each of them checked. */
export async function* linesOf(file: FileHandle, path: string): AsyncGenerator<Line, void> {
  let rest = Buffer.alloc(0)
  let offset = 0
  let number = 0
  let isFirst = true
  for (let atEnd = false; !atEnd; ) {
    const chunk = Buffer.allocUnsafe(Math.max(CHUNK_BYTES, rest.length))
    const { bytesRead } = await file.read(chunk, 0, chunk.length, offset + rest.length)
    atEnd = bytesRead === 0
    rest = Buffer.concat([rest, chunk.subarray(0, bytesRead)])
    while (rest.length > 0) {
      const end = rest.indexOf(NEWLINE) + 1
      if (end === 0 && !atEnd) break
      const bytes = rest.subarray(0, end || rest.length)
      const text = textOf(bytes)
      number++
      if (text !== '') {
        const value = parsed(text)
        if (value === undefined && isFirst) refuseOtherForms(path, bytes)
        // A file of nothing but zero bytes may be anything.
        const cutOff = end === 0 && value === undefined && isCutOff(text) && !(isFirst && text[0] === '\0')
        const isOurs = !isFirst || text.startsWith(`{"format":"${FORMAT}"`)
        yield { offset, bytes, entry: cutOff ? undefined : entryOf(value, path, number, !isOurs) }
        isFirst = false
      }
      offset += bytes.length
      rest = rest.subarray(bytes.length)
    }
    if (rest.length > MOST_LINE_BYTES) throw notAManifest(path)
  }
}

/** The entry of the line that begins at `offset`, which `linesOf` has checked. */
export function entryAt(file: FileHandle, offset: number): Entry | undefined {
  for (let size = 2048; ; size *= 8) {
    const buffer = Buffer.allocUnsafe(size)
    const bytes = buffer.subarray(0, readSync(file.fd, buffer, 0, size, offset))
    const end = bytes.indexOf(NEWLINE)
    if (end >= 0 || bytes.length < size) return parsed(textOf(end < 0 ? bytes : bytes.subarray(0, end))) as Entry
  }
}
