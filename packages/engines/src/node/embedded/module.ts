import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { TypeColliderError } from '@typecollider/common'

export const EMBEDDED_ADVICE = 'Run: npm install --save-exact supersonic-scsynth-core@0.59.0'

/** The part of WebAssembly that we use; its types come only with the DOM's. */
interface WasmApi {
  compile(bytes: Uint8Array): Promise<object>
  instantiate(module: object, imports: object): Promise<{ exports: unknown }>
  Module: { imports(module: object): { module: string; name: string; kind: string }[] }
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => { buffer: SharedArrayBuffer }
}

export interface EngineExports {
  _initialize(): void
  get_ring_buffer_base(): number
  get_buffer_layout(): number
  get_audio_input_bus(): number
  get_audio_output_bus(): number
  init_memory(sampleRate: number): void
  process_audio(seconds: number, outputs: number, inputs: number): number
}

/** The module links against exactly this much memory. */
const PAGES = 1280

let compiled: Promise<object> | undefined

export function findEmbedded(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve('supersonic-scsynth-core/wasm/scsynth-nrt.wasm')
  } catch {
    return undefined
  }
}

export function requireEmbedded(): string {
  const path = findEmbedded()
  if (path !== undefined) return path
  throw new TypeColliderError(
    'engine-not-found',
    `The embedded engine, an optional dependency, is not installed. Install SuperCollider, or add the engine. ${EMBEDDED_ADVICE}`,
  )
}

/** A fresh instance of the WebAssembly scsynth, not yet started. The module is compiled once. */
export async function instantiate(): Promise<{ exports: EngineExports; memory: SharedArrayBuffer }> {
  const wasm = (globalThis as unknown as { WebAssembly: WasmApi }).WebAssembly
  compiled ??= readFile(requireEmbedded()).then((bytes) => wasm.compile(bytes))
  const module = await compiled
  const memory = new wasm.Memory({ initial: PAGES, maximum: PAGES, shared: true })
  const imports: Record<string, Record<string, unknown>> = { env: { memory }, wasi_snapshot_preview1: {} }
  for (const each of wasm.Module.imports(module)) {
    if (each.kind === 'function') imports[each.module][each.name] = () => 0
  }
  // The engine seeds its noise from this clock.
  imports.wasi_snapshot_preview1.clock_time_get = (_id: number, _precision: bigint, pointer: number) => {
    new DataView(memory.buffer).setBigUint64(pointer, process.hrtime.bigint(), true)
    return 0
  }
  const exports = (await wasm.instantiate(module, imports)).exports as EngineExports
  // It starts without this, but lacks the tables of the polar FFT UGens, which are then nearly silent.
  exports._initialize()
  return { exports, memory: memory.buffer }
}
