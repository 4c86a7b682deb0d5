/**
 * Script for a page. `await listen(node)` records the first channel of a node in a worklet of its own. Its
 * `until(seconds)` resolves with all samples from the context's time 0 up to that time, each at the index of its frame.
 */
export const LISTEN = `
const EAR = \`registerProcessor('ear', class extends AudioWorkletProcessor {
  frame = -Infinity
  process([[samples]]) {
    this.frame = Math.max(this.frame + 128, currentFrame)
    this.port.postMessage([this.frame, samples ?? new Float32Array(128)])
    return true
  }
})\`
globalThis.listen = async (node) => {
  const { context } = node
  context.ear ??= context.audioWorklet.addModule(URL.createObjectURL(new Blob([EAR], { type: 'text/javascript' })))
  await context.ear
  const ear = node.connect(new AudioWorkletNode(context, 'ear'))
  const blocks = []
  let heard = () => {}
  ear.port.onmessage = ({ data }) => { blocks.push(data); heard() }
  const reach = (frame) => new Promise((resolve) => (heard = () => blocks.at(-1)[0] >= frame && resolve()))
  await reach(0)
  return {
    async until(seconds) {
      await reach(seconds * context.sampleRate)
      ear.port.onmessage = null
      const all = new Float32Array(blocks.at(-1)[0] + 128)
      for (const [frame, samples] of blocks) all.set(samples, frame)
      return all
    },
    /** The samples of a stretch that begins a little after now. */
    async next(seconds) {
      const from = context.currentTime + 0.1
      return (await this.until(from + seconds)).slice(from * context.sampleRate).slice(0, seconds * context.sampleRate)
    },
  }
}`
