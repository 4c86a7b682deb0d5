/** A stretch of one tempo, which lasts until the next begins. */
interface Stretch {
  beat: number
  seconds: number
  bpm: number
}

/** Turns beats into seconds and back. Each is reckoned from the last change of tempo, so that errors do not add up. */
export class TempoMap {
  readonly #stretches: Stretch[]

  /** Beat 0 is at `seconds`. */
  constructor(seconds: number, bpm: number) {
    this.#stretches = [{ beat: 0, seconds, bpm }]
  }

  /** Each tempo with the beat from which it holds. */
  get changes(): readonly Readonly<Stretch>[] {
    return this.#stretches
  }

  secondsAt(beat: number): number {
    const from = this.#stretches[this.#indexAt('beat', beat)]
    return from.seconds + ((beat - from.beat) * 60) / from.bpm
  }

  beatAt(seconds: number): number {
    const from = this.#stretches[this.#indexAt('seconds', seconds)]
    return from.beat + ((seconds - from.seconds) * from.bpm) / 60
  }

  bpmAt(seconds: number): number {
    return this.#stretches[this.#indexAt('seconds', seconds)].bpm
  }

  /** Changes that lie later keep their time in seconds, and so come to lie on other beats. */
  change(seconds: number, bpm: number, beat = this.beatAt(seconds)): void {
    const stretches = this.#stretches
    const index = this.#indexAt('seconds', seconds)
    if (stretches[index].seconds >= seconds) stretches[index].bpm = bpm
    else stretches.splice(index + 1, 0, { beat, seconds, bpm })
    for (let i = index + 1; i < stretches.length; i++) {
      const [before, stretch] = [stretches[i - 1], stretches[i]]
      if (stretch.seconds > seconds) stretch.beat = before.beat + ((stretch.seconds - before.seconds) * before.bpm) / 60
    }
  }

  /** Moves beat 0, and all that follows it, to `seconds`. */
  startAt(seconds: number): void {
    const shift = seconds - this.#stretches[0].seconds
    for (const stretch of this.#stretches) stretch.seconds += shift
  }

  forgetBefore(seconds: number): void {
    this.#stretches.splice(0, this.#indexAt('seconds', seconds))
  }

  /** The last stretch that has begun by then, or else the first. */
  #indexAt(unit: 'beat' | 'seconds', value: number): number {
    const stretches = this.#stretches
    let [low, high] = [0, stretches.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (stretches[middle][unit] <= value) low = middle
      else high = middle - 1
    }
    return low
  }
}
