import { callerLocation, describeValue, didYouMean, isPlainObject, TypeColliderError } from '@typecollider/common'
import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import type { MappableValues } from '@typecollider/host'
import type { PatternEvent } from '../context.ts'
import { defsOfEffect } from '../events/effects.ts'
import { checkEvent, EFFECTS, type EffectScope } from '../events/event.ts'
import { EffectDefs, instrumentsOf } from '../events/known-defs.ts'
import { hasControl, isDef } from '../events/plan.ts'
import { Pattern } from '../pattern.ts'
import { type EventsIn, eventsOf } from './bind.ts'

/** Pfx without its checks, since an effect in `.scd` source needs no control `out`. */
export function throughEffect(pattern: EventsIn, def: SynthDef, controls: PatternEvent): Pattern<PatternEvent> {
  const source = eventsOf('Pfx', pattern)
  const sources = instrumentsOf(source)
  const location = callerLocation()
  return new Pattern(
    function* (context) {
      const scope: EffectScope = { ended: false, def, controls, sources, location }
      try {
        for (const event of source.embed(context)) {
          checkEvent('Pfx', event)
          yield { ...event, [EFFECTS]: [scope, ...(event[EFFECTS] ?? [])] }
        }
      } finally {
        scope.ended = true
      }
    },
    [source, new EffectDefs(defsOfEffect(def, sources))],
  )
}

/**
 * Plays a pattern through an effect that hears nothing else, and lets its tail ring when the pattern ends. The effect
 * reads the bus of its control `in` and writes to that of `out`. If it has no `in`, it changes the bus of `out` in place.
 */
export function Pfx<C extends ControlDeclarations>(
  pattern: EventsIn,
  effect: SynthDef<C>,
  controls: NoInfer<MappableValues<C>> = {},
): Pattern<PatternEvent> {
  if (!isDef(effect) || !isPlainObject(controls)) {
    const got = `${describeValue(effect)} and ${describeValue(controls)}`
    throw new TypeColliderError('bad-argument', `Pfx takes a pattern, a def and an object of controls, but got ${got}.`)
  }
  if (!hasControl(effect, 'out')) {
    throw new TypeColliderError(
      'no-output',
      `Pfx: ${effect.name} needs a control "out". Read In.ar(out, 2), and write with ReplaceOut.ar(out, ...).`,
    )
  }
  const names = effect.controls.map(({ name }) => name)
  for (const [key, value] of Object.entries(controls)) {
    if (!names.includes(key)) {
      const remedy = didYouMean(key, names) || ` It has ${names.join(', ')}.`
      throw new TypeColliderError('unknown-control', `Pfx: ${effect.name} has no control "${key}".${remedy}`)
    }
    if (key === 'in') throw new TypeColliderError('bad-argument', 'Pfx sets the control "in" itself. Leave it out.')
    if (value instanceof Pattern || typeof value === 'function') {
      const message = `Pfx: "${key}" is set once, so it takes no pattern or function. Give it bus.asMap() to move it.`
      throw new TypeColliderError('bad-control-value', message)
    }
  }
  return throughEffect(pattern, effect, { ...controls })
}
