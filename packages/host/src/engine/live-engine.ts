import type { Warning } from '@typecollider/common'
import type { Clock, OfPage } from '../platform.ts'
import type { EngineAbilities } from './abilities.ts'
/** Carries OSC packets to a server and back, whole and in order. */
export interface Transport {
  /** The size up to which messages may be gathered into one packet. */
  readonly gatherBytes: number
  /** The largest packet that arrives. */
  readonly maxBytes: number
  /** How much may be on its way before the server must confirm it. */
  readonly window: { readonly messages: number; readonly bytes: number }
  send(packet: Uint8Array): void
  /**
   * A packet is valid only during the call. `onClose` is called once, however the connection ends. A second call
   * replaces the listeners of the first.
   */
  listen(onPacket: (packet: Uint8Array) => void, onClose: (cause?: Error) => void): void
  close(): void
}

/** The sizes that a server was started with. Buffers and buses are divided evenly among its possible clients. */
export interface ServerSizes {
  readonly blockSize: number
  readonly numBuffers: number
  /** With the inputs and outputs. */
  readonly numAudioBuses: number
  readonly numControlBuses: number
  readonly numInputs: number
  readonly numOutputs: number
}

/** A running server, however it was started or reached. */
export interface LiveEngine {
  readonly abilities: EngineAbilities
  readonly transport: Transport
  readonly pid: number | undefined
  /** Absent for a server that someone else started, which is asked. */
  readonly sizes?: ServerSizes
  /** What the user was warned of while it started. */
  readonly warnings?: readonly Warning[]
  /** Resolves with the cause when the engine is gone. */
  readonly lost: Promise<Error>
  /** Hands over each line that the engine prints. Absent for a server that someone else started. */
  onOutput?(listener: (line: string) => void): void
  /** Ends all that was started for it. */
  stop(askedToQuit: boolean): Promise<void>
  /** It runs on this machine, so it can open the files that this program names. */
  readonly local: boolean
  /** Where it listens. The embedded engine listens nowhere. */
  readonly address?: { readonly host: string; readonly port: number }
  /** The number of clients that it takes, where its greeting does not say. The default is 1. */
  readonly maxLogins?: number
  /** Known only of a server that was started here. */
  readonly numWireBufs?: number
  /** The clock by which it reads time tags, where that is not the platform's. */
  readonly clock?: Clock
  /** In a page, the node that it runs in. */
  readonly audioNode?: OfPage<'AudioWorkletNode'>
  /** Makes a new connection, after one has dropped. */
  reconnect?(): Promise<Transport>
}
