import { describeValue, TypeColliderError } from '@typecollider/common'
import type { ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import type { PatternEvent } from '../context.ts'
import { deltaOf, MONO, type Scope } from '../events/event.ts'
import { isDef } from '../events/plan.ts'
import { sustainOf } from '../events/voice.ts'
import { Pattern } from '../pattern.ts'
import { bind } from './bind.ts'
import type { EventKeys } from './key-types.ts'

function mono(
  owner: string,
  def: unknown,
  keys: unknown,
  endsPhrase: (event: PatternEvent) => boolean,
): Pattern<PatternEvent> {
  if (!isDef(def)) {
    throw new TypeColliderError(
      'bad-argument',
      `${owner} takes a def and then its keys, but got ${describeValue(def)}.`,
    )
  }
  return onOneSynth(bind(owner, def, keys ?? {}), endsPhrase).named(owner)
}

/** Events that share one synth, up to and including each one for which `endsPhrase` holds. */
export function onOneSynth(
  source: Pattern<PatternEvent>,
  endsPhrase: (event: PatternEvent) => boolean,
): Pattern<PatternEvent> {
  return new Pattern(
    function* (context) {
      let scope: Scope = { ended: false }
      try {
        for (const event of source.embed(context)) {
          const last = endsPhrase(event)
          yield { ...event, [MONO]: { scope, last } }
          if (last) scope = { ended: false }
        }
      } finally {
        scope.ended = true
      }
    },
    [source],
  )
}

/** Like Pbind, but the first event starts one synth and the others set its controls. It is released at the end. */
export function Pmono<C extends ControlDeclarations, K>(
  def: SynthDef<C>,
  keys?: EventKeys<NoInfer<C>, K>,
): Pattern<PatternEvent> {
  return mono('Pmono', def, keys, () => false)
}

/** Like Pmono, but an event whose sustain ends before the next event releases the synth. */
export function PmonoArtic<C extends ControlDeclarations, K>(
  def: SynthDef<C>,
  keys?: EventKeys<NoInfer<C>, K>,
): Pattern<PatternEvent> {
  return mono('PmonoArtic', def, keys, (event) => sustainOf(event, 0) < deltaOf(event))
}
