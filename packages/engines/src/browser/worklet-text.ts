// A worklet has no TextEncoder or TextDecoder, so the browser build gives these to the script of worklet.ts.

export class TextEncoder {
  encode(text: string): Uint8Array {
    const bytes = unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')))
    return Uint8Array.from(bytes, (each) => each.charCodeAt(0))
  }

  encodeInto(text: string, target: Uint8Array): { written: number } {
    const bytes = this.encode(text)
    target.set(bytes)
    return { written: bytes.length }
  }
}

export class TextDecoder {
  readonly #fatal: boolean

  constructor(_encoding?: string, { fatal = false } = {}) {
    this.#fatal = fatal
  }

  /** Of bytes that are not UTF-8, only ASCII is kept. */
  decode(bytes: Uint8Array): string {
    let text = ''
    for (const byte of bytes) text += String.fromCharCode(byte)
    try {
      return decodeURIComponent(escape(text))
    } catch (error) {
      if (this.#fatal) throw error
      return text.replace(/[\x80-\xff]/g, '\ufffd')
    }
  }
}
