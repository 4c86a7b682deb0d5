import { A2K, type GE, ge, In, InFeedback, K2A, Out, ReplaceOut } from '@typecollider/ge-core'
import type { Bus, Host } from '@typecollider/host'

export type SignalRate = 'audio' | 'control'

/** The rate and the width of a node's signal. */
export interface Shape {
  readonly rate: SignalRate
  readonly channels: number
}

export const MOST_CHANNELS = 256

export const sameShape = (a: Shape | undefined, b: Shape | undefined): boolean =>
  a?.rate === b?.rate && a?.channels === b?.channels

export const busFor = (host: Host, { rate, channels }: Shape): Bus =>
  rate === 'audio' ? host.audioBus(channels) : host.controlBus(channels)

/** The signal at another rate and width. Channels are repeated in turn, or left out. */
export function fit(signal: GE, { rate, channels }: Shape): GE {
  const converted = [...signal].map((channel): GE => {
    if (rate === 'audio') return channel.rate === 'audio' ? channel : K2A.ar(channel)
    return channel.rate === 'audio' ? A2K.kr(channel) : channel
  })
  return channels === 1 ? converted[0] : ge(Array.from({ length: channels }, (_, i) => converted[i % converted.length]))
}

export const readBus = (bus: GE<'control'>, { rate, channels }: Shape): GE =>
  rate === 'audio' ? In.ar(bus, channels) : In.kr(bus, channels)

/** InFeedback gives this block of a node that has run already, and the block before of one that has not. */
export const readNodeBus = (bus: GE<'control'>, shape: Shape): GE =>
  shape.rate === 'audio' ? InFeedback.ar(bus, shape.channels) : readBus(bus, shape)

export function addToBus(bus: GE<'control'>, signal: GE, shape: Shape): void {
  if (shape.rate === 'audio') Out.ar(bus, fit(signal, shape))
  else Out.kr(bus, fit(signal, shape))
}

export function replaceBus(bus: GE<'control'> | number, signal: GE, shape: Shape): void {
  if (shape.rate === 'audio') ReplaceOut.ar(bus, fit(signal, shape))
  else ReplaceOut.kr(bus, fit(signal, shape))
}
