/** What a render measured, over all its channels. */
export interface Levels {
  /** The largest magnitude among the finite samples; 1 is full scale. */
  readonly peak: number
  /** How many finite samples lie beyond full scale. */
  readonly clippedSamples: number
  /** In seconds: when NaN or infinity first appears. */
  readonly firstNotFinite: number | undefined
}

/** Measures sound as it passes, in constant memory. */
export class LevelMeter {
  readonly #channels: number
  readonly #sampleRate: number
  #samples = 0
  #peak = 0
  #clipped = 0
  #firstNotFinite: number | undefined

  constructor(channels: number, sampleRate: number) {
    this.#channels = channels
    this.#sampleRate = sampleRate
  }

  add(interleaved: Float32Array): void {
    let peak = this.#peak
    let ordinary = Math.min(peak, 1)
    for (let i = 0; i < interleaved.length; i++) {
      const size = Math.abs(interleaved[i])
      if (size <= ordinary) continue
      if (Number.isFinite(size)) {
        if (size > 1) this.#clipped++
        peak = Math.max(peak, size)
        ordinary = Math.min(peak, 1)
      } else {
        this.#firstNotFinite ??= Math.floor((this.#samples + i) / this.#channels) / this.#sampleRate
      }
    }
    this.#peak = peak
    this.#samples += interleaved.length
  }

  result(): Levels {
    return { peak: this.#peak, clippedSamples: this.#clipped, firstNotFinite: this.#firstNotFinite }
  }
}
