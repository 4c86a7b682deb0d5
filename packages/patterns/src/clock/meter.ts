import { describeValue, TypeColliderError } from '@typecollider/common'

/** Beats that lie closer together than this count as one, so that ten tenths of a beat end on the beat. */
export const SAME_BEAT = 2 ** -24
/** Seconds that lie closer together than this count as one time. */
export const SAME_TIME = 1e-9

/** When a change takes effect. */
export interface QuantOptions {
  /** It waits for the next multiple of this many beats. 0 does not wait. A pair is `[quant, phase]`, as in sclang. */
  readonly quant?: number | readonly [quant: number, phase: number]
  /** Moves the grid by this many beats: with a quant of 4, a phase of 1 is the second beat and -1 is the last. */
  readonly phase?: number
}

export interface Grid {
  readonly quant: number
  readonly phase: number
}

export const AT_ONCE: Grid = { quant: 0, phase: 0 }

/** The grid that the options ask for. They fall back on `usual` if they give no quant. */
export function gridOf(owner: string, options: QuantOptions, usual = AT_ONCE): Grid {
  const given = options.quant ?? [usual.quant, usual.phase]
  const [quant, pairedPhase = 0] = Array.isArray(given) && given.length <= 2 ? given : [given]
  const { phase = pairedPhase } = options
  if (!(Number.isFinite(quant) && quant >= 0)) {
    const message = `${owner}: quant must be a number of beats from 0, or [quant, phase], but got ${describeValue(given)}.`
    throw new TypeColliderError('bad-option', message)
  }
  if (!Number.isFinite(phase) || (quant === 0 && phase < 0)) {
    const message = `${owner}: phase must be a number of beats, below 0 only with a quant, but got ${describeValue(phase)}.`
    throw new TypeColliderError('bad-option', message)
  }
  return { quant, phase }
}

interface Section {
  readonly beat: number
  readonly bar: number
  readonly beatsPerBar: number
}

/** The bar lines of a clock. Bars and grids are counted from the last change of the bar's length. */
export class Meter {
  #sections: Section[]

  constructor(beatsPerBar: number) {
    this.#sections = [{ beat: 0, bar: 0, beatsPerBar }]
  }

  beatsPerBarAt(beat: number): number {
    return this.#sectionAt(beat).beatsPerBar
  }

  /** The number of the bar, from 0, and the beats since its start. */
  placeOf(beat: number): { bar: number; beatInBar: number } {
    const from = this.#sectionAt(beat)
    const bars = Math.floor((beat - from.beat + SAME_BEAT) / from.beatsPerBar)
    return { bar: from.bar + bars, beatInBar: Math.max(0, beat - from.beat - bars * from.beatsPerBar) }
  }

  /** The first beat of the grid that is not before `beat`. */
  nextOnGrid(beat: number, { quant, phase }: Grid): number {
    if (quant === 0) return beat + phase
    const start = this.#sectionAt(beat).beat + (phase % quant)
    const wholeQuants = phase > 0 ? phase - (phase % quant) : 0
    return start + Math.ceil((beat - start - SAME_BEAT) / quant) * quant + wholeQuants
  }

  nextBar(beat: number): number {
    return this.nextOnGrid(beat, { quant: this.beatsPerBarAt(beat), phase: 0 })
  }

  /** Bars have this length from the first bar line that is not before `beat`. */
  change(beat: number, beatsPerBar: number): void {
    const line = this.nextBar(beat)
    const section = { beat: line, bar: this.placeOf(line).bar, beatsPerBar }
    this.#sections = [...this.#sections.filter((earlier) => earlier.beat < line), section]
  }

  forgetBefore(beat: number): void {
    this.#sections.splice(0, this.#sections.indexOf(this.#sectionAt(beat)))
  }

  #sectionAt(beat: number): Section {
    return this.#sections.findLast((section) => section.beat <= beat + SAME_BEAT) ?? this.#sections[0]
  }
}
