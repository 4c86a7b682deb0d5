import { didYouMean } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import { type Binding, bindingOf, EFFECTS, type MarkedEvent, MONO, ORIGIN } from './event.ts'
import { EVENT_KEYS, isHelperKey, LEVEL_KEYS, overriderOf, PITCH_KEYS, remedyForKey } from './keys.ts'
import { DERIVED, hasControl, type Plan } from './plan.ts'
import type { Stage } from './stage.ts'

/** Why a def can do nothing with a key, with the remedy. Undefined if it can. */
function whyUnheard(def: SynthDef, key: string): string | undefined {
  if (key === 'gate') return 'the event opens and closes the gate itself. Use legato or sustain.'
  if (hasControl(def, key)) return undefined
  if ([...DERIVED].some(([name, { keys }]) => keys.includes(key) && hasControl(def, name))) return undefined
  const lacks = (name: string): string => `the def has no control "${name}". Declare one, or leave the key out.`
  if (PITCH_KEYS.includes(key)) return lacks('freq')
  if (LEVEL_KEYS.includes(key)) return lacks('amp')
  if (key === 'out') return lacks('out')
  if (key === 'legato' || key === 'sustain') {
    return hasControl(def, 'gate') ? undefined : lacks('gate" or "sustain')
  }
  if (EVENT_KEYS.includes(key)) return undefined
  const hint = didYouMean(key, [...def.controls.map(({ name }) => name), ...EVENT_KEYS])
  return `the def has no such control.${remedyForKey(key, hint)}`
}

/** Warns of each key of an event that can have no effect. */
export function reportIdleKeys({ def, keys }: Plan, event: MarkedEvent, stage: Stage): void {
  const bindings: Binding[] = []
  for (let origin = event[ORIGIN]; origin; origin = origin.earlier) bindings.push(origin.binding)
  // A key that is laid over several instruments is of use if one of them hears it.
  const others = bindings.flatMap(({ defs }) => defs)
  for (const key of keys) {
    if (isHelperKey(key) || bindings.some(({ reads }) => reads.has(key))) continue
    if (key === 'out' && event[EFFECTS]) continue
    if (event[MONO] && (key === 'legato' || key === 'sustain')) continue
    const binding = bindingOf(event, key)
    const overrider = hasControl(def, key) ? undefined : overriderOf(key, keys)
    const audience = binding?.keys.includes('instrument') ? binding.defs : others
    let why: string | undefined
    if (overrider && (audience.length <= 1 || bindingOf(event, overrider) === binding)) {
      why = `"${overrider}" takes its place. Leave one of them out.`
    } else if (audience.includes(def) && audience.every((each) => whyUnheard(each, key))) why = whyUnheard(def, key)
    else if (!binding) why = whyUnheard(def, key)
    if (why) stage.warn('unused-key', `${def.name}: the key "${key}" has no effect, because ${why}`, binding?.location)
  }
}
