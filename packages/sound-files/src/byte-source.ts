/** The bytes of a sound file, which a decoder reads a piece at a time and in any order. */
export interface ByteSource {
  /** What error messages call the file, such as its path. */
  readonly name: string
  readonly size: number
  /**
   * Decoders ask only for bytes within `size`, and may keep the result but never change it. It is shorter than
   * `length` only if the file has shrunk.
   */
  read(at: number, length: number): Uint8Array
}

/** A sound file that is already in memory. */
export function memorySource(name: string, bytes: Uint8Array): ByteSource {
  return { name, size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) }
}
