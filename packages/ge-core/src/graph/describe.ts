import { plural } from '@typecollider/common'
import { activeBuilder } from './builder.ts'
import { operatorOf } from './operators.ts'
import { RATE_METHODS, RATE_NAMES } from './rate.ts'
import { isGroup, type Port, type Tree } from './vertex.ts'

/** The name of the control that `port` carries, while its def is being built. */
function controlNameOf({ vertex, output }: Port): string | undefined {
  for (const control of activeBuilder()?.controls.values() ?? []) {
    const offset = output - control.output
    if (control.vertex === vertex && offset >= 0 && offset < control.defaults.length) return control.name
  }
  return undefined
}

/** A short name for a signal, such as `SinOsc.ar`, `midiCps` or the name of a control. */
export function labelOf(port: Port): string {
  const { kind, rate } = port.vertex
  const name = controlNameOf(port) ?? operatorOf(port.vertex)?.name
  if (name !== undefined) return name
  const hasRateMethods = kind.spec !== undefined && !kind.spec.plainCall
  return hasRateMethods ? `${kind.name}.${RATE_METHODS[rate]}` : kind.name
}

/** A signal as an error message shows it. */
export function describeTree(tree: Tree): string {
  if (typeof tree === 'number') return String(tree)
  if (isGroup(tree)) return `a signal of ${plural(tree.length, 'channel')}`
  const control = controlNameOf(tree)
  if (control !== undefined) return `the control ${JSON.stringify(control)}`
  return `the ${RATE_NAMES[tree.rate]}-rate output of ${labelOf(tree)}`
}
