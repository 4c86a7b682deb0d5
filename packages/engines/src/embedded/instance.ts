export interface EngineExports {
  readonly __indirect_function_table: WebAssembly.Table
  _initialize(): void
  get_ring_buffer_base(): number
  get_buffer_layout(): number
  get_audio_input_bus(): number
  get_audio_output_bus(): number
  init_memory(sampleRate: number): void
  process_audio(seconds: number, outputs: number, inputs: number): number
}

/** The WebAssembly scsynth, not yet started. */
export interface EngineInstance {
  readonly exports: EngineExports
  readonly memory: SharedArrayBuffer
}

/** The module links against exactly this much memory. */
const PAGES = 1280

/** A worklet has no finer clock than milliseconds, so chance fills the digits below them. */
const roughNanoseconds = (): bigint => BigInt(Date.now()) * 1_000_000n + BigInt(Math.floor(Math.random() * 1e6))

/** A fresh instance of the compiled engine. It seeds its noise from the clock `nanoseconds`. */
export async function instanceOf(module: WebAssembly.Module, nanoseconds = roughNanoseconds): Promise<EngineInstance> {
  const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES, shared: true })
  const imports: WebAssembly.Imports = { env: { memory }, wasi_snapshot_preview1: {} }
  for (const each of WebAssembly.Module.imports(module)) {
    if (each.kind === 'function') imports[each.module][each.name] = () => 0
  }
  imports.wasi_snapshot_preview1.clock_time_get = (_id: number, _precision: bigint, pointer: number) => {
    new DataView(memory.buffer).setBigUint64(pointer, nanoseconds(), true)
    return 0
  }
  const exports = (await WebAssembly.instantiate(module, imports)).exports as unknown as EngineExports
  // It starts without this, but lacks the tables of the polar FFT UGens, which are then nearly silent.
  exports._initialize()
  return { exports, memory: memory.buffer as unknown as SharedArrayBuffer }
}
