import type { WarningCode } from '@typecollider/common'
import { isObservable } from '../xml/dialect.ts'
import { locate, type SpecWarning, type XmlPosition } from '../xml/error.ts'
import type { UGen } from './types.ts'

const MAX_WARNINGS = 100

const CHANNEL_COUNT = /^(n|num|number)_?(of)?_?(chan(nel)?s?|out(put)?s|speakers)$/i

type Doubt = readonly [code: WarningCode, at: XmlPosition, message: string]

function* doubtsAbout({ name, at, args, facts, statesOutputs }: UGen): Generator<Doubt> {
  const counter = typeof facts.outputs === 'number' ? undefined : facts.outputs.from
  const effects = facts.effects ?? []
  for (const arg of args) {
    const { type, ugenIn, init } = arg.facts
    const drive = `<output variadic="${arg.name}"/>`
    if (type === 'int' && !ugenIn && arg.name !== counter) {
      const remedy = `Add ${drive} if it counts the outputs, or ugen-in="true" if the server reads it.`
      yield ['unused-argument', arg.at, `${name} does nothing with ${arg.name}. ${remedy}`]
    } else if (type !== 'int' && !init && !statesOutputs && CHANNEL_COUNT.test(arg.name)) {
      const what = `${arg.name} looks like a channel count, but is sent as an input, and ${name} has one output.`
      yield ['channel-count', arg.at, `${what} Give it type="int" and add ${drive}; or add <output/> if this is right.`]
    } else if (arg.name === 'doneAction' && type !== 'action' && !effects.includes('side-effect')) {
      const what = `${name} is dropped when nothing reads it, whatever its doneAction.`
      yield ['untyped-action', arg.at, `${what} Give the argument type="action".`]
    }
  }
  const acts = effects.some(isObservable) || args.some((a) => a.facts.type === 'action')
  if (facts.outputs === 0 && !acts) {
    const remedy = 'Add writes-bus, writes-buf or side-effect="true".'
    yield ['no-effect', at, `${name} has no output and no effect, so it is always dropped. ${remedy}`]
  }
}

/** What is allowed in these descriptions, but would give a wrong sound or none. */
export function warningsAbout(ugens: readonly UGen[]): SpecWarning[] {
  const doubts = ugens.flatMap((ugen) => [...doubtsAbout(ugen)])
  const rest = doubts.splice(MAX_WARNINGS)
  if (rest.length > 0)
    doubts.push(['more-warnings', rest[0][1], `There are ${rest.length} more warnings from here on.`])
  return doubts.map((doubt) => locate(...doubt))
}
