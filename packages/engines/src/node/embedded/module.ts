import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { TypeColliderError } from '@typecollider/common'
import { type EngineInstance, instanceOf } from '../../embedded/instance.ts'

export const EMBEDDED_ADVICE = 'Run: npm install --save-exact supersonic-scsynth-core@0.59.0'

let compiled: Promise<WebAssembly.Module> | undefined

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

/** A fresh instance of the WebAssembly scsynth, not yet started. The module is compiled once. Only a page needs its URL. */
export async function instantiate(_wasm?: string | URL): Promise<EngineInstance> {
  compiled ??= readFile(requireEmbedded()).then((bytes) => WebAssembly.compile(bytes))
  return instanceOf(await compiled, () => process.hrtime.bigint())
}
