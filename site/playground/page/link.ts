import type { Program } from '../messages.ts'

const MOST_BYTES = 1_000_000

/** The part of a link after the `#`, which browsers send to no server: the language, and the deflated source in base64url. */
export async function fragmentOf({ language, source }: Program): Promise<string> {
  const packed = new Blob([source]).stream().pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `#v1.${language}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** The program in a link, if it holds one. It rejects if the link is damaged or too large. */
export async function programIn(fragment: string): Promise<Program | undefined> {
  const [, language, text] = /^#v1\.(ts|scd)=(.*)$/.exec(fragment) ?? []
  if (language !== 'ts' && language !== 'scd') return undefined
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0))
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length
      if (size > MOST_BYTES) throw new RangeError('The link holds too much.')
      stream.enqueue(chunk)
    },
  })
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit)
  return { language, source: await new Response(unpacked).text() }
}
