import { ENGINES, type Engine, type EngineName } from '../abilities.ts'
import { findProgram } from './native/find.ts'
/** The engine of this name. `'auto'` is scsynth when it is installed, and otherwise the embedded engine. */
export function chooseEngine(name: EngineName = 'auto'): Engine {
  if (name !== 'auto') return ENGINES[name]
  return findProgram('scsynth') ? ENGINES.scsynth : ENGINES.embedded
}
