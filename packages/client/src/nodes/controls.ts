import {
  type ControlInfo,
  describeValue,
  didYouMean,
  isPlainObject,
  type SynthDef,
  TypeColliderError,
} from '@typecollider/ge-core'

const tables = new WeakMap<SynthDef, Map<string, ControlInfo>>()

export function controlsByName(def: SynthDef): Map<string, ControlInfo> {
  let table = tables.get(def)
  if (!table) {
    table = new Map(def.controls.map((control) => [control.name, control]))
    tables.set(def, table)
  }
  return table
}

function unknownControl(def: SynthDef, name: string): TypeColliderError {
  const names = def.controls.map((control) => control.name)
  const remedy = didYouMean(name, names) || (names.length ? ` It has ${names.join(', ')}.` : ' It has no controls.')
  return new TypeColliderError('unknown-control', `${def.name}: there is no control "${name}".${remedy}`)
}

const badValue = (def: SynthDef, name: string, wanted: string, value: unknown): TypeColliderError =>
  new TypeColliderError(
    'bad-control-value',
    `${def.name}: the control "${name}" takes ${wanted}, but got ${describeValue(value)}.`,
  )

function numberFor(def: SynthDef, name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(Math.fround(value))) return value
  throw badValue(def, name, 'finite numbers that fit a 32-bit float', value)
}

/** Checks values by name, and gives them as control slots and values by turns. */
export function slotValues(def: SynthDef, controls: unknown, when: 'start' | 'running'): number[] {
  if (!isPlainObject(controls)) {
    throw new TypeColliderError(
      'bad-argument',
      `${def.name}: controls are given as an object such as { freq: 440 }, but got ${describeValue(controls)}.`,
    )
  }
  const table = controlsByName(def)
  const values: number[] = []
  for (const name of Object.keys(controls)) {
    const control = table.get(name)
    if (!control) throw unknownControl(def, name)
    const value = controls[name]
    if (value === undefined) continue
    if (when === 'running' && control.rate === 'scalar') {
      throw new TypeColliderError(
        'scalar-control',
        `${def.name}: the control "${name}" is read only when the synth starts. Give it to synth(), or declare it at control rate.`,
      )
    }
    const size = control.defaults.length
    if ((Array.isArray(value) ? value.length : 1) !== size) {
      throw badValue(def, name, size === 1 ? 'one number' : `an array of ${size} numbers`, value)
    }
    if (!Array.isArray(value)) values.push(control.index, numberFor(def, name, value))
    else for (let i = 0; i < size; i++) values.push(control.index + i, numberFor(def, name, value[i]))
  }
  return values
}
