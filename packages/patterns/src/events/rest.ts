import { describeValue, TypeColliderError } from '@typecollider/common'

/** What `Rest()` returns. An event that has one under any key takes its time and makes no sound. */
export class RestValue {
  /** The number that it stands for, which matters under `dur`. */
  readonly value: number

  /** @internal */
  constructor(value: number) {
    this.value = value
  }

  valueOf(): number {
    return this.value
  }
}

export type Rest = RestValue

/** Makes its event silent, under any key. Under `dur`, `Rest(0.5)` is a silence of half a beat. */
export function Rest(value = 1): Rest {
  if (typeof value === 'number') return new RestValue(value)
  throw new TypeColliderError('bad-argument', `Rest takes a number of beats, but got ${describeValue(value)}.`)
}
