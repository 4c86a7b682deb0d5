/** `String.fromCharCode` takes its codes as arguments, and so only this many at a time. */
const BYTES_PER_CALL = 8192

export function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_PER_CALL))
  }
  return btoa(text)
}

/** The base64 of little-endian 32-bit floats. */
export const floatsToBase64 = ({ buffer, byteOffset, byteLength }: Float32Array): string =>
  toBase64(new Uint8Array(buffer, byteOffset, byteLength))

export const floatsFromBase64 = (base64: string): Float32Array => new Float32Array(fromBase64(base64).buffer)

export function fromBase64(base64: string): Uint8Array {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
  return bytes
}
