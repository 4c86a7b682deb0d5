// Defaults that depend on the other arguments of a call.
import type { RateCode } from '@typecollider/scsyndef'
import { activeBuilder } from '../graph/builder.ts'
import { expand } from '../graph/expand.ts'
import { HOLDS_CONTROLS } from '../graph/kind.ts'
import type { ArgValue } from '../graph/lists.ts'
import { RATE_NAMES } from '../graph/rate.ts'
import { inputsNamed } from '../graph/signature.ts'
import type { Input, Tree, Vertex } from '../graph/vertex.ts'
import type { ArgSpec } from '../spec/types.ts'
import { soleArgument } from './conditions.ts'
import { constantOf } from './signals.ts'

/** The default at the position `at` of a call is the argument at `from`, or with `grows` is at least that. */
export interface DependentDefault {
  readonly at: number
  readonly from: number
  readonly grows: boolean
}

export function dependentDefaults(args: readonly ArgSpec[], rate: RateCode): DependentDefault[] {
  const positionOf = (name: string | undefined): number => args.findIndex((arg) => arg.name === name)
  return args
    .flatMap((arg, i) => [
      { at: i, from: positionOf(arg.at?.[RATE_NAMES[rate]]?.defaultFrom), grows: false },
      ...(arg.rules ?? []).flatMap(({ grows, max }) =>
        grows ? { at: positionOf(soleArgument(max)), from: i, grows } : [],
      ),
    ])
    .filter(({ at, from }) => at >= 0 && from >= 0)
}

/** The value of a constant, or the default of a control. NaN for any other signal. */
export function startingValue(input: Input): number {
  if (typeof input === 'number') return input
  for (const { vertex, output, defaults } of activeBuilder()?.controls.values() ?? []) {
    const value = vertex === input.vertex ? defaults[input.output - output] : undefined
    if (value !== undefined) return value
  }
  return constantOf(input)
}

/** Changes the plain defaults in `values`, at the positions that the caller `leftOut`. */
export function settleDefaults(
  defaults: readonly DependentDefault[],
  values: ArgValue[],
  leftOut: readonly number[],
): void {
  for (const { at, from, grows } of defaults) {
    if (!leftOut.includes(at)) continue
    values[at] = grows ? expand([values[at], values[from]] as Tree[], grown) : values[from]
  }
}

function grown([maximum, input]: Input[]): Input {
  const needed = startingValue(input)
  return typeof maximum === 'number' && Number.isFinite(needed) && Math.fround(needed) > Math.fround(maximum)
    ? needed
    : maximum
}

/** Whether `arg` of a compiled UGen must be written out, though it has its plain default, to give the same UGen. */
export function defaultWouldDiffer(vertex: Vertex, arg: ArgSpec): boolean {
  const args = vertex.kind.spec?.args ?? []
  return dependentDefaults(args, vertex.rate).some(({ at, from, grows }) => {
    if (args[at] !== arg) return false
    const [own, other] = [at, from].map((position) => inputsNamed(vertex, args[position].name)[0])
    if (!grows) return own !== other
    const isControl = typeof other !== 'number' && (other.vertex.effects & HOLDS_CONTROLS) !== 0
    const needed = isControl ? vertex.graph.parameters[other.vertex.special + other.output] : constantOf(other)
    return needed > (own as number)
  })
}
