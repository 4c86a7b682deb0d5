import type { Frame, Page } from 'playwright-core'

/** Runs in each frame before its own scripts, and records the left channel of all that reaches the speakers. */
export function installListener() {
  const script = `registerProcessor('listener', class extends AudioWorkletProcessor {
    process([[left]]) { this.port.postMessage(left ?? new Float32Array(128)); return true }
  })`
  const connect = AudioNode.prototype.connect
  globalThis.heard = { blocks: [], sampleRate: 0 }
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const { context } = this
      context.audioWorklet.addModule(`data:text/javascript,${encodeURIComponent(script)}`).then(() => {
        const listener = new AudioWorkletNode(context, 'listener', { numberOfOutputs: 0 })
        globalThis.heard.sampleRate = context.sampleRate
        listener.port.onmessage = ({ data }) => globalThis.heard.blocks.push(data)
        connect.call(this, listener)
      })
    }
    return connect.call(this, target, ...rest)
  }
}

export const playerOf = (page: Page): Frame => page.mainFrame().childFrames().at(-1)

/** Waits for a sound, and gives that many seconds from its first sample. `fresh` forgets what was heard until now. */
export async function listen(page: Page, seconds: number, { fresh = false } = {}) {
  return playerOf(page).evaluate(
    async ([seconds, fresh]) => {
      const { heard } = globalThis
      if (fresh) heard.blocks = []
      for (;;) {
        const first = heard.blocks.findIndex((block) => block.some((x) => Math.abs(x) > 1e-3))
        const count = Math.ceil((seconds * heard.sampleRate) / 128)
        if (first >= 0 && heard.blocks.length >= first + count) {
          const samples = heard.blocks.slice(first, first + count).flatMap((block) => [...block])
          return { samples, sampleRate: heard.sampleRate }
        }
        await new Promise((resolve) => setTimeout(resolve, 20))
      }
    },
    [seconds, fresh],
  )
}

export const peakOf = ({ samples }) => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0)

/** In hertz, from the rises through zero. */
export function pitchOf({ samples, sampleRate }) {
  const rises = samples.flatMap((x, i) => (x > 0 && samples[i - 1] <= 0 ? [i - x / (x - samples[i - 1])] : []))
  return ((rises.length - 1) * sampleRate) / (rises.at(-1) - rises[0])
}

/** The time and the height of each click. */
export const clicksOf = ({ samples, sampleRate }) =>
  samples.flatMap((height, i) => (height > 0.01 ? [{ time: i / sampleRate, height }] : []))
