import { checkFunction, checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import type { TempoClock } from './clock/tempo-clock.ts'
import type { ProxySpace } from './space.ts'

/** How a piece starts, unless whoever plays it says otherwise. */
export interface PieceOptions {
  /** Beats per minute. The default is 60. */
  readonly bpm?: number
  /** A whole number that makes the piece's random values repeat. */
  readonly seed?: number
}

/** Sets up a piece's effects, buses and buffers, and starts its parts on the clock. A pattern that it returns is played. */
export type PieceSetUp = (host: Host, clock: TempoClock, space: ProxySpace) => unknown

/** Music that can be played on a server or rendered, any number of times. It is made with `piece`. */
export class Piece {
  /** @internal */
  readonly setUp: PieceSetUp
  /** @internal */
  readonly options: PieceOptions

  /** @internal */
  constructor(setUp: PieceSetUp, options: PieceOptions) {
    this.setUp = setUp
    this.options = options
  }
}

export function checkPieceOptions(name: string, { bpm, seed }: PieceOptions): void {
  const refuse = (option: string, wanted: string, value: unknown): never => {
    throw new TypeColliderError('bad-option', `${name}: ${option} must be ${wanted}, but got ${describeValue(value)}.`)
  }
  if (bpm !== undefined && !(Number.isFinite(bpm) && bpm > 0)) refuse('bpm', 'a number above 0', bpm)
  if (seed !== undefined && !Number.isSafeInteger(seed)) refuse('seed', 'a whole number', seed)
}

/** A piece, which the command line plays and renders when it is the default export of a module. */
export function piece(setUp: PieceSetUp, options: PieceOptions = {}): Piece {
  checkFunction('piece', setUp)
  if (/GeneratorFunction/.test(Object.prototype.toString.call(setUp))) {
    const message = 'piece takes a plain or async function, and not a generator. Give that to clock.play inside it.'
    throw new TypeColliderError('bad-argument', message)
  }
  checkOptions('piece', options, ['bpm', 'seed'])
  checkPieceOptions('piece', options)
  return new Piece(setUp, { ...options })
}
