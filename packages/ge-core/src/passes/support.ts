import type { Unit } from '../graph/unit.ts'

/** For a few dozen numbers a plain array is far cheaper to make than a typed one. */
export function zeros(length: number): number[] {
  const list = new Array<number>(length)
  for (let i = 0; i < length; i++) list[i] = 0
  return list
}

/** Every effect that any of the UGens has. */
export function allEffects(units: readonly Unit[]): number {
  let effects = 0
  for (let i = 0; i < units.length; i++) effects |= units[i].effects
  return effects
}
