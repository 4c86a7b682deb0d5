import { TypeColliderError } from '@typecollider/common'
import type { LiveEngine } from '@typecollider/host'
import type { BootOptions } from '../boot-options.ts'
import { chooseEngine } from './choose-engine.ts'
import { bootNative } from './native/boot.ts'
import { requireProgram } from './native/find.ts'
export async function bootEngine(options: BootOptions): Promise<LiveEngine> {
  if (options.context !== undefined) {
    throw new TypeColliderError('only-in-browser', 'Server.boot: only a page can give a context. Leave it out.')
  }
  const engine = chooseEngine(options.engine)
  if (engine.program) return bootNative(engine, requireProgram(engine.program), options)
  const { bootEmbedded } = await import('./embedded/boot.ts')
  return bootEmbedded(options)
}
