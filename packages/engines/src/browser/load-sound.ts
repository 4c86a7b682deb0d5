import { describeValue, TypeColliderError } from '@typecollider/common'
import type { SoundSource } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'

export const nameOf = (source: SoundSource): string =>
  typeof source === 'string' || source instanceof URL
    ? String(source)
    : ((source as File)?.name ?? (source instanceof Blob ? 'the Blob' : 'the AudioBuffer'))

const audioOf = (buffer: AudioBuffer): Audio => ({
  channels: Array.from({ length: buffer.numberOfChannels }, (_, i) => buffer.getChannelData(i).slice()),
  sampleRate: buffer.sampleRate,
})

async function download(url: string): Promise<ArrayBuffer> {
  const missing = (why: string): TypeColliderError =>
    new TypeColliderError('file-not-found', `There is no sound file ${url}: the web server gave ${why}. Check the URL.`)
  try {
    const response = await fetch(url)
    if (!response.ok) throw missing(`status ${response.status}`)
    if (response.headers.get('content-type')?.startsWith('text/html')) throw missing('a page')
    return await response.arrayBuffer()
  } catch (cause) {
    if (cause instanceof TypeColliderError) throw cause
    const message = `Cannot read ${url} (${(cause as Error).message}). A file on another host needs CORS headers.`
    throw new TypeColliderError('cannot-read', message, { cause })
  }
}

/** The samples of a URL, a File, a Blob or an AudioBuffer. */
export async function loadSound(source: SoundSource): Promise<Audio> {
  if (typeof AudioBuffer !== 'undefined' && source instanceof AudioBuffer) return audioOf(source)
  const isUrl = (typeof source === 'string' && source !== '') || source instanceof URL
  if (!isUrl && !(source instanceof Blob)) {
    const message = `A sound must be a URL, a File or an AudioBuffer, but got ${describeValue(source)}.`
    throw new TypeColliderError('bad-argument', message)
  }
  const [bytes, { decodeFile }] = await Promise.all([
    source instanceof Blob ? source.arrayBuffer() : download(String(source)),
    import('./decode-file.ts'),
  ])
  const decoded = await decodeFile(nameOf(source), bytes)
  return 'channels' in decoded ? decoded : audioOf(decoded)
}
