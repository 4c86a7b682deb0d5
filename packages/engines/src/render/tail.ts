/** A sound has died away when it stays this far below its peak: 80 dB. */
const FAINT = 1e-4
/** One cycle of the lowest tone that can be heard. */
const WINDOW_SECONDS = 0.05

/**
 * Finds where a sound dies away, as its samples pass. It measures how far each channel swings within a window, so a
 * constant offset counts as silence.
 */
export class TailMeter {
  readonly #windowFrames: number
  readonly #lows: Float32Array
  readonly #highs: Float32Array
  /** For each window so far, the widest swing in any channel. */
  readonly #swings: number[] = []
  #framesInWindow = 0

  constructor(channels: number, sampleRate: number) {
    this.#windowFrames = Math.ceil(WINDOW_SECONDS * sampleRate)
    this.#lows = new Float32Array(channels).fill(Infinity)
    this.#highs = new Float32Array(channels).fill(-Infinity)
  }

  add(interleaved: Float32Array): void {
    const [lows, highs] = [this.#lows, this.#highs]
    for (let at = 0; at < interleaved.length; ) {
      for (let channel = 0; channel < lows.length; channel++) {
        const sample = interleaved[at++]
        if (sample < lows[channel]) lows[channel] = sample
        if (sample > highs[channel]) highs[channel] = sample
      }
      if (++this.#framesInWindow === this.#windowFrames) this.#endWindow()
    }
  }

  /** The frames up to the end of the last window that can be heard, and whether any window came after that one. */
  result(): { frames: number; diedAway: boolean } {
    const widest = this.#swings.reduce((a, b) => Math.max(a, b), 0)
    const heard = this.#swings.findLastIndex((swing) => swing > widest * FAINT) + 1
    return { frames: heard * this.#windowFrames, diedAway: heard < this.#swings.length }
  }

  #endWindow(): void {
    const swing = this.#highs.reduce((most, high, channel) => Math.max(most, high - this.#lows[channel]), 0)
    this.#swings.push(Number.isFinite(swing) ? swing : 0)
    this.#lows.fill(Infinity)
    this.#highs.fill(-Infinity)
    this.#framesInWindow = 0
  }
}
