import { TypeColliderError } from '@typecollider/common'

const ADVICE =
  'Serve node_modules/supersonic-scsynth-core/wasm/scsynth-nrt.wasm with your page, and give its URL as the option wasm.'
const WASM_MAGIC = [0, 0x61, 0x73, 0x6d]

const notFound = (why: string, cause?: unknown): TypeColliderError =>
  new TypeColliderError('engine-not-found', `The engine's file was not found: ${why}. ${ADVICE}`, { cause })

/** The engine's package lies beside ours. Vite sees this expression and copies the file; esbuild leaves it. */
function installedUrl(): URL {
  try {
    return new URL('../../../supersonic-scsynth-core/wasm/scsynth-nrt.wasm', import.meta.url)
  } catch (cause) {
    throw notFound('this bundle does not know its own URL', cause)
  }
}

async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url).catch((cause) => {
    throw notFound(`${url} could not be fetched`, cause)
  })
  if (!response.ok) throw notFound(`${url} gave status ${response.status}`)
  const bytes = await response.arrayBuffer()
  const start = new Uint8Array(bytes)
  // Many servers answer every unknown path with their front page.
  if (WASM_MAGIC.some((byte, i) => start[i] !== byte)) throw notFound(`${url} is not WebAssembly`)
  return bytes
}

const downloads = new Map<string, Promise<ArrayBuffer>>()

/** The bytes of the engine, from the option `wasm` or else from where it is installed. Each URL is fetched once. */
export async function fetchEngine(wasm: string | URL = installedUrl()): Promise<ArrayBuffer> {
  const url = String(wasm)
  const bytes = downloads.get(url) ?? download(url)
  downloads.set(url, bytes)
  bytes.catch(() => downloads.delete(url))
  return bytes
}
