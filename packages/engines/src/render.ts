import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import { checkDef, type SynthValues } from '@typecollider/host'
import { checkRenderOptions, type RenderOptions } from './render/options.ts'
import type { Rendered } from './render/plan.ts'
import { loadInput } from './runtime.ts'
import { scoreFor } from './score.ts'

/** Renders one synth of `def`, started with `controls`, to samples and perhaps to a file. */
export async function render<C extends ControlDeclarations>(
  def: SynthDef<C>,
  options: RenderOptions & { readonly controls?: NoInfer<SynthValues<C>> },
): Promise<Rendered> {
  checkDef('render', def)
  if (loadInput) options = await loadInput(options)
  checkRenderOptions(options, ['controls'])
  const { controls, ...rest } = options
  const score = scoreFor(rest)
  score.synth(def, controls)
  return score.renderWith(rest, { title: def.name })
}
