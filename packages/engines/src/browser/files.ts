import { notInBrowser } from '@typecollider/common'
import type { Files } from '@typecollider/host'
import type { Audio } from '@typecollider/sound-files'
import { loadSound, nameOf } from './load-sound.ts'

/** The sounds that buffers are being made from. Their names stand where Node has paths. */
const held = new Map<string, Audio>()

function heldSound(path: string): Audio {
  const audio = held.get(path)
  if (audio) return audio
  throw notInBrowser(`open ${path} on a disk`, 'Read it whole with readBuffer.')
}

function cannotWrite(): never {
  throw notInBrowser('write a file', 'Take the samples with server.tap() or buffer.getData().')
}

export const files: Files = {
  absolutePath: (path) => path,
  async hold(source) {
    const audio = await loadSound(source)
    let path = nameOf(source)
    for (let count = 2; held.has(path); count++) path = `${nameOf(source)} (${count})`
    held.set(path, audio)
    return { path, release: () => void held.delete(path) }
  },
  probeSound(path) {
    const { channels, sampleRate } = heldSound(path)
    return { numFrames: channels[0].length, numChannels: channels.length, sampleRate }
  },
  async readSound(path, { startFrame = 0, numFrames = Infinity }) {
    const { channels, sampleRate } = heldSound(path)
    return { channels: channels.map((samples) => samples.subarray(startFrame, startFrame + numFrames)), sampleRate }
  },
  stage: cannotWrite,
  withTemporaryFile: cannotWrite,
  plotWaveform: cannotWrite,
}
