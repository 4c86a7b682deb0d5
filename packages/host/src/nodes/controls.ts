import { describeValue, didYouMean, isPlainObject, plural, TypeColliderError } from '@typecollider/common'
import type { ControlInfo, ControlValues, SynthDef } from '@typecollider/ge-core'
import { Allocation, BusMapping } from '../buses/bus.ts'
import type { Use } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { Group } from './group.ts'
import { ServerNode } from './node.ts'

/** Values for some of a def's controls. A buffer, a bus or a group gives its number. */
export type SynthValues<C> = ControlValues<C, number | Allocation | Group>

/** Values for some of a def's controls, where `bus.asMap()` has a control follow that bus. */
export type MappableValues<C> = {
  readonly [K in keyof C]?: ControlValues<C, number | Allocation | Group | BusMapping>[K] | BusMapping
}

const tables = new WeakMap<SynthDef, Map<string, ControlInfo>>()

export function controlsByName(def: SynthDef): Map<string, ControlInfo> {
  let table = tables.get(def)
  if (!table) {
    table = new Map(def.controls.map((control) => [control.name, control]))
    tables.set(def, table)
  }
  return table
}

export function unknownControl(owner: string, name: string, names: readonly string[]): TypeColliderError {
  const remedy =
    name === 'addAction' || name === 'target'
      ? ` A placement comes after the controls: synth(def, {}, { ${name} }).`
      : didYouMean(name, names) || (names.length ? ` It has ${names.join(', ')}.` : ' It has no controls.')
  return new TypeColliderError('unknown-control', `${owner}: there is no control "${name}".${remedy}`)
}

/** With `changes`, the control is about to be changed in a running synth. */
export function controlNamed(def: SynthDef, name: string, changes: boolean): ControlInfo {
  const table = controlsByName(def)
  const control = table.get(name)
  if (!control) throw unknownControl(def.name, String(name), [...table.keys()])
  if (!changes || control.rate !== 'scalar') return control
  throw new TypeColliderError(
    'scalar-control',
    `${def.name}: the control "${name}" is read only when the synth starts. Give it to synth(), or declare it at control rate.`,
  )
}

export const badValue = (def: SynthDef, name: string, wanted: string, value: unknown): TypeColliderError =>
  new TypeColliderError(
    'bad-control-value',
    `${def.name}: the control "${name}" takes ${wanted}, but got ${describeValue(value)}.`,
  )

export function checkControlsObject(owner: string, controls: unknown): asserts controls is Record<string, unknown> {
  if (isPlainObject(controls)) return
  throw new TypeColliderError(
    'bad-argument',
    `${owner}: controls are given as an object such as { freq: 440 }, but got ${describeValue(controls)}.`,
  )
}

export function checkOwn(issuer: Issuer, def: SynthDef, name: string, value: Allocation): void {
  if (value.issuer !== issuer) throw badValue(def, name, 'a buffer or bus of the same server or score', value)
  issuer.checkUsable(value.resource, `its use as "${name}" of ${def.name}`)
}

/** The user's control values, checked and laid out as index, value, index, value, behind `lead` other arguments. */
export class SlotList {
  readonly values: (number | string)[] = []
  /** Whether some value maps its control to a bus. */
  maps = false
  uses: Use[] | undefined
  groups: number[] | undefined

  constructor(issuer: Issuer, def: SynthDef, controls: unknown, lead: number, changes: boolean) {
    checkControlsObject(def.name, controls)
    for (const name in controls) {
      const value = controls[name]
      const { index, defaults } = controlNamed(def, name, changes && value !== undefined)
      if (value === undefined) continue
      const size = defaults.length
      if (value instanceof BusMapping) {
        this.#map(issuer, def, name, value, index, size, lead)
        continue
      }
      const list = Array.isArray(value) || value instanceof Float32Array ? value : undefined
      if ((list?.length ?? 1) !== size) {
        throw badValue(def, name, size === 1 ? 'one number' : `an array of ${size} numbers`, value)
      }
      for (let i = 0; i < size; i++) {
        const each: unknown = list ? list[i] : value
        if (typeof each === 'number' && Number.isFinite(Math.fround(each))) this.values.push(index + i, each)
        else if (each instanceof BusMapping) this.#map(issuer, def, name, each, index + i, 1, lead)
        else if (each instanceof Allocation) {
          checkOwn(issuer, def, name, each)
          this.values.push(index + i, each.resource.id)
          this.uses ??= []
          this.uses.push({ at: lead + this.values.length - 1, resource: each.resource })
        } else if (each instanceof ServerNode && !each.state.slot) {
          if (each.issuer !== issuer) throw badValue(def, name, 'a group of the same server or score', each)
          this.values.push(index + i, each.id)
          this.groups ??= []
          this.groups.push(lead + this.values.length - 1)
        } else {
          const wanted = each instanceof Promise ? 'a buffer that has been awaited' : 'finite numbers, buffers or buses'
          throw badValue(def, name, wanted, each)
        }
      }
    }
  }

  /** Has `size` slots from `index` on follow the channels of a bus. */
  #map(
    issuer: Issuer,
    def: SynthDef,
    name: string,
    { bus }: BusMapping,
    index: number,
    size: number,
    lead: number,
  ): void {
    if (bus.numChannels !== size) {
      const message = `${def.name}: the control "${name}" follows a bus of ${plural(size, 'channel')}, but got one of ${bus.numChannels}.`
      throw new TypeColliderError('bad-control-value', message)
    }
    checkOwn(issuer, def, name, bus)
    this.maps = true
    this.uses ??= []
    for (let i = 0; i < size; i++) {
      this.values.push(index + i, `${bus.rate === 'audio' ? 'a' : 'c'}${bus.resource.id + i}`)
      this.uses.push({ at: lead + this.values.length - 1, resource: bus.resource })
    }
  }
}
