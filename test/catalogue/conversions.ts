// Finds the conversions to audio rate that the server does without.
import { needsAudio } from './catalogue.ts'
import { renderProbes, same } from './engine.ts'
import { probeDef } from './probe.ts'

/** NaN shows in any arithmetic, and the others fire a trigger or win a comparison. */
const STRAYS = [Number.NaN, 0.7, -3]

/** A probe for each converted input of these cases, which gets a control-rate signal as it is. */
export const unconvertedProbes = (cases) =>
  cases.flatMap((each) =>
    each.facts.args
      .filter((arg) => needsAudio(arg, each.rate))
      .map((arg) => {
        const args = each.facts.args.map((other) =>
          other === arg ? { ...arg, rate: undefined, at: undefined } : other,
        )
        return { id: `${each.id} ${arg.name}`, def: probeDef({ ...each, facts: { ...each.facts, args } }) }
      }),
  )

/** The probes that neither crash nor sound different, whatever memory lies behind their control-rate signals. */
export function unharmed(probes) {
  return STRAYS.reduce((left, stray) => {
    const rendered = renderProbes(left.flatMap(({ def }) => [{ def }, { def, stray }]))
    return left.filter((_, i) => {
      const [a, b] = rendered.slice(2 * i, 2 * i + 2)
      return a && b && same(a.sound, b.sound) && same(a.bufferChange, b.bufferChange)
    })
  }, probes)
}
