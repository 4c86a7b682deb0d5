import { TypeColliderError } from '@typecollider/common'
import { describedKind, type SynthDef } from '@typecollider/ge-core'
import type { EngineAbilities } from './abilities.ts'
import { BRANCH_CONTROL_PREFIX } from './branching.ts'

const utf8 = new TextEncoder()

/** Refuses a def that the engine would refuse without a word, or die of. `name` is the def's name in messages. */
export function checkDefFits(
  def: SynthDef,
  engine: EngineAbilities,
  numWireBufs: number | undefined,
  name = def.name,
): void {
  function checkLength(text: string, longest: number): void {
    if (utf8.encode(text).length <= longest) return
    throw new TypeColliderError(
      'name-too-long',
      `${name}: the name "${text}" is past the ${longest} bytes that ${engine.name} takes. Shorten it.`,
    )
  }
  for (const control of def.controls) checkLength(control.name, engine.longestControlName)
  checkLength(name, engine.longestDefName)
  if (!engine.runsBranches && def.controls.some((control) => control.name.startsWith(BRANCH_CONTROL_PREFIX))) {
    throw new TypeColliderError(
      'bad-branch',
      `${name}: ${engine.name} would start every branch of an If at once, without its inputs. Use scsynth or the embedded engine, or Select in place of If.`,
    )
  }
  if (!engine.limitsWires || numWireBufs === undefined || def.numWires <= numWireBufs) return
  throw new TypeColliderError(
    'too-many-wires',
    `${name}: the graph needs ${def.numWires} wire buffers, but the server has ${numWireBufs}. Raise the server option numWireBufs (scsynth -w).`,
  )
}

/** Refuses a def that would crash an offline server. */
export function checkRenders(def: SynthDef): void {
  const ugen = def.record.ugens.find(({ name }) => describedKind(name).spec?.liveOnly)
  if (ugen === undefined) return
  throw new TypeColliderError(
    'not-live',
    `${def.name}: ${ugen.name} needs a live server, and would crash a render. Leave it out of the def that you render.`,
  )
}
