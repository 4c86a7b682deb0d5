import type { Locator, Page } from 'playwright-core'

/** Runs in each frame. It keeps the peak of all that reaches the speakers, on the audio thread, which misses no sample. */
const METER = `{
  const processor = \`registerProcessor('peak', class extends AudioWorkletProcessor {
    peak = 0
    process([input]) {
      const peak = Math.max(0, ...input.flatMap((channel) => [...channel].map(Math.abs)))
      if (peak > this.peak) this.port.postMessage((this.peak = peak))
      return true
    }
  })\`
  const { connect } = AudioNode.prototype
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      this.context.audioWorklet.addModule('data:text/javascript,' + encodeURIComponent(processor)).then(() => {
        const meter = new AudioWorkletNode(this.context, 'peak', { numberOfOutputs: 0 })
        meter.port.onmessage = ({ data }) => top.postMessage({ peak: data }, '*')
        connect.call(this, meter)
      })
    }
    return connect.call(this, target, ...rest)
  }
  addEventListener('message', ({ data }) => { if (data.peak) window.peak = data.peak })
}`

/** Call this before a page is loaded. */
export const addMeter = (page: Page) => page.addInitScript(METER)

export const AUDIBLE = 0.01

/** Presses an example's button by keyboard, and waits for its sound or its error. It is left playing. */
export async function listenTo(page: Page, example: Locator): Promise<{ peak: number; error: string }> {
  await page.evaluate('window.peak = 0')
  await example.locator('button').press('Enter')
  const status = await example.getByRole('status', { includeHidden: true }).elementHandle()
  const isOver = ([element, audible]) => window.peak > audible || element.textContent !== ''
  await page.waitForFunction(isOver, [status, AUDIBLE], { polling: 100, timeout: 45_000 })
  return { peak: await page.evaluate('window.peak'), error: await status.textContent() }
}
