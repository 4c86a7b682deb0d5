import type { TypeColliderError } from '@typecollider/common'
import { type Audio, memorySource, probeSound, readSound } from '@typecollider/sound-files'
import { timers } from './clock.ts'

/** For a format whose header we cannot read, such as AAC. The browser resamples it to this rate. */
const USUAL_RATE = 48000
const LEFT_TO_BROWSER = ['not-in-browser', 'unsupported-sound-file']

const nextTurn = (): Promise<void> => new Promise((resolve) => timers.nextTurn(resolve))

/** WAV, AIFF and FLAC give the same samples as in Node. The browser decodes the rest, at the file's own rate. */
export async function decodeFile(name: string, bytes: ArrayBuffer): Promise<Audio | AudioBuffer> {
  const source = memorySource(name, new Uint8Array(bytes))
  let sampleRate = USUAL_RATE
  try {
    sampleRate = probeSound(source).sampleRate
    return await readSound(source, {}, nextTurn)
  } catch (error) {
    if (!LEFT_TO_BROWSER.includes((error as TypeColliderError).code) || !globalThis.OfflineAudioContext) throw error
    return new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(bytes).catch(() => Promise.reject(error))
  }
}
