export type OscArg = number | string | Uint8Array | bigint | boolean | null

export interface OscMessage {
  readonly address: string
  /** The type tags, without the comma. `[` and `]` take no argument; every other tag takes one. */
  readonly types: string
  readonly args: readonly OscArg[]
  /** Further arguments of type `f`, kept apart because there may be millions. A decoded message has none. */
  readonly floats?: Float32Array
}

export const wholeNumbers = (address: string, ...args: number[]): OscMessage => ({
  address,
  types: 'i'.repeat(args.length),
  args,
})

/** Seconds from the start of 1900, where time tags begin, to the start of 1970. */
export const NTP_TO_UNIX = 2208988800
