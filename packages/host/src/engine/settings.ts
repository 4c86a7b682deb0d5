/** The sizes that an engine is started with. */
export interface EngineSizes {
  readonly maxNodes: number
  readonly numBuffers: number
  readonly numAudioBuses: number
  readonly numControlBuses: number
  readonly numWireBufs: number
  /** Real-time memory in KiB. */
  readonly memorySize: number
  readonly blockSize: number
}

export interface EngineSettings extends EngineSizes {
  readonly maxDefs: number
  readonly sampleRate: number
  readonly channels: number
  /** Input channels, whose buses follow those of the outputs. The default is none. */
  readonly inputs?: number
}

export const RANDOM_GENERATORS = 64
