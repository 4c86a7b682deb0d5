/** Carries OSC packets to a server and back, whole and in order. */
export interface Transport {
  /** The size up to which messages may be gathered into one packet. */
  readonly gatherBytes: number
  send(packet: Uint8Array): void
  /** A packet is valid only during the call. `onClose` is called once, however the connection ends. */
  listen(onPacket: (packet: Uint8Array) => void, onClose: (cause?: Error) => void): void
  close(): void
}

/** A running server, however it was started or reached. */
export interface LiveEngine {
  readonly transport: Transport
  readonly pid: number | undefined
  readonly blockSize: number
  /** Resolves with the cause when the engine is gone. */
  readonly lost: Promise<Error>
  /** Hands over each line that the engine prints. */
  onOutput(listener: (line: string) => void): void
  /** Ends all that was started for it. */
  stop(askedToQuit: boolean): Promise<void>
}
