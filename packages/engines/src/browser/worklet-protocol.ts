import type { EngineSettings } from '@typecollider/host'
import type { EngineNews } from '../embedded/live-engine.ts'

export const PROCESSOR_NAME = 'typecollider'

export interface WorkletSetup {
  readonly settings: EngineSettings
  readonly wasm: ArrayBuffer
}

/** A packet, the state that the context has changed to, or the order to end. */
export type ToWorklet = Uint8Array | 'running' | 'suspended' | 'end'

export type FromWorklet = EngineNews | 'ended'
