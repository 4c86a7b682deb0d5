import type { SynthDef } from '@typecollider/ge-core'
import { Pattern } from '../pattern.ts'
import { isDef } from './plan.ts'

/** Among the parts of a pattern, the defs that it needs but that play no notes. */
export class EffectDefs {
  readonly defs: readonly SynthDef[]

  constructor(defs: readonly SynthDef[]) {
    this.defs = defs
  }
}

/** A pattern, and the objects that it is made of at any depth. */
export function allParts(pattern: unknown): unknown[] {
  const seen = new Set<unknown>([pattern])
  for (const each of seen) {
    const parts: readonly unknown[] = each instanceof Pattern ? each.parts : Array.isArray(each) ? each : []
    for (const part of parts) if (typeof part === 'object') seen.add(part)
  }
  return [...seen]
}

/** The defs that are known to play the notes of a pattern. */
export const instrumentsOf = (pattern: unknown): SynthDef[] => allParts(pattern).filter(isDef)

/** The defs that a pattern is known to use before it runs. Those that a function or a generator makes up are not. */
export const defsOf = (pattern: unknown): SynthDef[] => [
  ...new Set(allParts(pattern).flatMap((part) => (part instanceof EffectDefs ? part.defs : isDef(part) ? part : []))),
]
