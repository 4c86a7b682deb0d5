import type { SynthDef } from '@typecollider/ge-core'
import { Pattern } from '../pattern.ts'
import { isDef } from './plan.ts'

/** The defs that a pattern is known to use before it runs. Those that a function or a generator makes up are not. */
export function defsOf(pattern: unknown): SynthDef[] {
  const seen = new Set<unknown>([pattern])
  for (const each of seen) {
    const parts: readonly unknown[] = each instanceof Pattern ? each.parts : Array.isArray(each) ? each : []
    for (const part of parts) if (typeof part === 'object') seen.add(part)
  }
  return [...seen].filter(isDef)
}
