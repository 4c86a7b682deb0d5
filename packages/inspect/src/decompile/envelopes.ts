import { CURVED, type Input, NO_NODE, SHAPE_NUMBERS } from '@typecollider/ge-core'
import { type EnvelopeLayout, readEnvelope } from '../envelope-inputs.ts'
import { call, type Entry, type Expression, list, options, signal, text } from './syntax.ts'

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

/** The entry of an option, or none if its value is the default. */
const unlessDefault = (key: string, value: Expression, defaultValue: unknown): Entry[] =>
  isLiteral(value, defaultValue) ? [] : [[key, value]]

/** The curvature that `Env.perc`, `Env.asr` and `Env.adsr` have by default. */
const DEFAULT_CURVATURE = -4

/**
 * Candidates for writing an envelope, the most readable first. A named shape such as `Env.perc` is offered whenever the
 * number of segments fits, and `chooseForms` finds out whether it gives the same inputs.
 */
export function envelopeForms(layout: EnvelopeLayout, inputs: readonly Input[]): Expression[] {
  const envelope = readEnvelope(layout, inputs)
  if (envelope === undefined || envelope.segments.length === 0) return []
  const { firstLevel, segments, releaseNode, loopNode, offset } = envelope
  const levels = [firstLevel, ...segments.map(({ level }) => level)].map((level) => signal(level, 'level'))
  const times = segments.map(({ time }) => signal(time, 'time'))
  const curves = segments.map(({ shape, curvature }) => curveOf(shape, curvature))
  const curve = curves.every((each) => isSame(each, curves[0])) ? curves[0] : list(curves)

  const peakAndCurve = (peakName: string, defaultCurve: unknown): Expression[] =>
    options([...unlessDefault(peakName, levels[1], 1), ...unlessDefault('curve', curve, defaultCurve)])
  const forms: Expression[] = []
  if (times.length === 2) {
    const [attack, release] = times
    forms.push(call('Env.perc', attack, release, ...peakAndCurve('level', DEFAULT_CURVATURE)))
    forms.push(
      call('Env.asr', attack, levels[1], release, ...options(unlessDefault('curve', curve, DEFAULT_CURVATURE))),
    )
  } else if (times.length === 3) {
    const [attack, decay, release] = times
    forms.push(call('Env.linen', ...times, ...peakAndCurve('level', 'lin')))
    forms.push(call('Env.adsr', attack, decay, levels[2], release, ...peakAndCurve('peakLevel', DEFAULT_CURVATURE)))
  }
  const named = [
    ...unlessDefault('curves', curve, 'lin'),
    ...unlessDefault('releaseNode', signal(releaseNode), NO_NODE),
    ...unlessDefault('loopNode', signal(loopNode), NO_NODE),
    ...unlessDefault('offset', signal(offset), 0),
  ]
  return [...forms, { type: 'new', path: ['Env'], items: [list(levels), list(times), ...options(named)] }]
}
