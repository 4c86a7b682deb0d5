// An AudioWorklet that guards the ears. Below the ceiling it changes no sample.

declare const sampleRate: number
declare class AudioWorkletProcessor {
  readonly port: MessagePort
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void

/** -2 dBFS. */
const CEILING = 0.8
const RELEASE_SECONDS = 0.2
/** Louder samples count as this loud, so that the level comes back soon after a filter has blown up. */
const LOUDEST = 100

const tamed = (sample = 0): number => (Number.isFinite(sample) ? Math.max(-LOUDEST, Math.min(LOUDEST, sample)) : 0)

class Limiter extends AudioWorkletProcessor {
  readonly #decay = Math.exp(-1 / (RELEASE_SECONDS * sampleRate))
  #peak = 0
  #limiting = false

  process([input]: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    for (let i = 0; i < left.length; i++) {
      const a = tamed(input[0]?.[i])
      const b = tamed(input[1]?.[i])
      this.#peak = Math.max(Math.abs(a), Math.abs(b), this.#peak * this.#decay)
      const gain = CEILING / Math.max(CEILING, this.#peak)
      left[i] = a * gain
      right[i] = b * gain
    }
    if (this.#limiting !== this.#peak > CEILING) {
      this.#limiting = !this.#limiting
      this.port.postMessage(this.#limiting)
    }
    return true
  }
}

registerProcessor('limiter', Limiter)

export {}
