import { CURVED, type Input, NO_NODE, SHAPE_NUMBERS } from '@typecollider/ge-core'
import { call, type Entry, type Expression, list, number, options, signal, text } from './syntax.ts'

export const chunks = <T>(items: readonly T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size))

function curveOf(shape: Input, curvature: Input): Expression {
  if (shape === CURVED) return signal(curvature, 'curve')
  const name = Object.entries(SHAPE_NUMBERS).find(([, each]) => each === shape)?.[0]
  if (name !== undefined) return text(name)
  return call('Env.shape', signal(shape, 'shape'), ...(curvature === 0 ? [] : [signal(curvature, 'curve')]))
}

const isLiteral = (expression: Expression, value: unknown): boolean =>
  expression.type === 'literal' && expression.value === value

function isSame(a: Expression, b: Expression): boolean {
  if (a.type === 'literal') return isLiteral(b, a.value)
  if (a.type === 'call' && b.type === 'call') {
    return a.items.length === b.items.length && a.items.every((item, i) => isSame(item, b.items[i]))
  }
  return a.type === 'reference' && b.type === 'reference' && a.vertex === b.vertex && a.output === b.output
}

/** Ways to write the inputs of an envelope, the most readable first. Not all need give those inputs. */
export function envelopeForms(type: 'env' | 'ienv', inputs: readonly Input[]): Expression[] {
  if (inputs.length < 8 || inputs.length % 4 !== 0) return []
  const [start, releaseNode, loopNode, offset] =
    type === 'env' ? [inputs[0], inputs[2], inputs[3], 0] : [inputs[1], NO_NODE, NO_NODE, inputs[0]]
  const segments = chunks(inputs.slice(4), 4).map((each) => (type === 'env' ? each : [each[3], ...each.slice(0, 3)]))
  const levels = [start, ...segments.map(([level]) => level)].map((level) => signal(level, 'level'))
  const times = segments.map(([, time]) => signal(time, 'time'))
  const curves = segments.map(([, , shape, curvature]) => curveOf(shape, curvature))
  const curve = curves.every((each) => isSame(each, curves[0])) ? curves[0] : list(curves)

  const unless = (key: string, value: Expression, usual: unknown): Entry[] =>
    isLiteral(value, usual) ? [] : [[key, value]]
  const shaped = (usual: unknown, peak = 'level') =>
    options([...unless(peak, levels[1], 1), ...unless('curve', curve, usual)])
  const forms: Expression[] = []
  if (times.length === 2) {
    forms.push(call('Env.perc', ...times, ...shaped(-4)))
    forms.push(call('Env.asr', times[0], levels[1], times[1], ...options(unless('curve', curve, -4))))
  } else if (times.length === 3) {
    forms.push(call('Env.linen', ...times, ...shaped('lin')))
    forms.push(call('Env.adsr', times[0], times[1], levels[2], times[2], ...shaped(-4, 'peakLevel')))
  }
  const named = [
    ...unless('curves', curve, 'lin'),
    ...unless('releaseNode', signal(releaseNode), NO_NODE),
    ...unless('loopNode', signal(loopNode), NO_NODE),
    ...unless('offset', offset === 0 ? number(0) : signal(offset), 0),
  ]
  return [...forms, { type: 'new', path: ['Env'], items: [list(levels), list(times), ...options(named)] }]
}
