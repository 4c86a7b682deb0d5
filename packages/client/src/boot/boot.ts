import { findProgram } from '../engines/find.ts'
import type { LiveEngine } from '../live/engine.ts'
import { bootNative } from './native.ts'
import type { BootOptions } from './options.ts'

export async function bootEngine(options: BootOptions): Promise<LiveEngine> {
  const { engine = 'auto' } = options
  const name = engine !== 'auto' ? engine : findProgram('scsynth') ? 'scsynth' : 'embedded'
  if (name !== 'embedded') return bootNative(name, options)
  const { bootEmbedded } = await import('./embedded.ts')
  return bootEmbedded(options)
}
