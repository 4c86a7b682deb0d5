import type { MessagePort } from 'node:worker_threads'
import type { SampleFormat, SoundEncoder, SoundShape } from '@typecollider/sound-files'
import { soundEncoder } from './write-sound.ts'

/** Each names its file by a number. The thread answers `encode` and `finish`, in the order of asking. */
export type Request = { readonly file: number } & (
  | { readonly kind: 'open'; readonly path: string; readonly shape: SoundShape; readonly format?: SampleFormat }
  | { readonly kind: 'encode'; readonly chunk: Float32Array }
  | { readonly kind: 'finish' | 'forget' }
)

function run(port: MessagePort): void {
  const encoders = new Map<number, SoundEncoder>()
  port.on('message', (request: Request) => {
    const { file } = request
    if (request.kind === 'open') encoders.set(file, soundEncoder(request.path, request.shape, request.format))
    else if (request.kind === 'encode') port.postMessage(encoders.get(file)?.encode(request.chunk))
    else {
      if (request.kind === 'finish') port.postMessage(encoders.get(file)?.finish())
      encoders.delete(file)
    }
  })
}

/** What `spawnThread` needs. */
export const thread: { readonly url: string; readonly run: typeof run } = { url: import.meta.url, run }
