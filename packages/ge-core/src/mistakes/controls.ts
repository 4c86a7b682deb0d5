import type { SourceLocation } from '@typecollider/common'
import { OBSERVABLE } from '../graph/kind.ts'
import type { ControlRate, Graph } from '../graph/vertex.ts'
import { graphWarning, withLocator } from '../graph/warnings.ts'
import { isControl } from './setup-values.ts'

/** The rate that each prefix gives a control in sclang, in words and as it is declared here. */
const PREFIXES: Readonly<Record<string, readonly [string, string]>> = {
  t_: ['a trigger', 'trigger()'],
  i_: ['scalar', "control(value, { rate: 'scalar' })"],
  a_: ['audio rate', "control(value, { rate: 'audio' })"],
}

/** Whether a plain control has a name that would give it another rate in sclang. */
export const hasIdlePrefix = (name: string, rate: ControlRate): boolean =>
  rate === 'control' && name[1] === '_' && Object.hasOwn(PREFIXES, name.slice(0, 2))

/** Warns of the controls for which `placeOf` has an entry, or without it of all, if their prefix does nothing. */
export function checkPrefixes(graph: Graph, placeOf?: ReadonlyMap<string, SourceLocation | undefined>): void {
  for (const { name, rate } of graph.controls) {
    if (!hasIdlePrefix(name, rate) || placeOf?.has(name) === false) continue
    // In `a_freq` beside `b_freq`, the letters only tell two things apart.
    if (name[0] === 'a' && graph.controls.some((other) => other.name.startsWith('b_'))) continue
    const [meaning, declaration] = PREFIXES[name.slice(0, 2)]
    const message = `the control "${name}" is a plain control, although in sclang its prefix would make it ${meaning}. Declare it as ${declaration}, or rename it.`
    withLocator(
      () => placeOf?.get(name),
      () => graphWarning(graph, 'control-prefix', message),
    )
  }
}

/** Whether anything that can be noticed from outside the synth depends on the control values from `from` up to `to`. */
function hasEffect({ vertices }: Graph, from: number, to: number): boolean {
  const needed = new Uint8Array(vertices.length)
  for (let i = vertices.length - 1; i >= 0; i--) {
    const { inputs, effects } = vertices[i]
    if (needed[i] === 0 && (effects & OBSERVABLE) === 0) continue
    for (const input of inputs) {
      if (typeof input === 'number') continue
      const slot = input.vertex.special + input.output
      if (isControl(input) && slot >= from && slot < to) return true
      needed[input.vertex.index] = 1
    }
  }
  return false
}

/** `release` only sets the control `gate`, so it does nothing to a synth that ignores that control. */
export function checkGate(graph: Graph): void {
  const gate = graph.controls.find(({ name }) => name === 'gate')
  if (gate === undefined || hasEffect(graph, gate.index, gate.index + gate.defaults.length)) return
  graphWarning(
    graph,
    'unused-gate',
    'nothing reads the control "gate", so releasing the synth does nothing. Pass it to the envelope as its gate, or remove it.',
  )
}
