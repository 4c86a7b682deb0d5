import { describe, expect, it } from 'vitest'
import { runSclang } from '../../scripts/run-sclang.ts'
import { installed } from '../support/installed.ts'
import { buildHere, CASES, markersOf, RATES, UGENS } from './catalogue.ts'
import { receive, runScore } from './engine.ts'
import { newDef } from './raw-def.ts'

/** What scsynth prints when it is offered a def of one UGen for each of these. */
function load(ugens) {
  const messages = ugens.map(({ name, rate = 'scalar', inputs = [], outputs = 0 }, i) => {
    const { def, many } = newDef(`def${i}`)
    many(name, RATES.indexOf(rate), inputs, outputs)
    return receive(def)
  })
  const events = messages.map((message) => ({ time: 0, messages: [message] }))
  return runScore(events, 0.1).log
}

const notInstalled = (log) => [...log.matchAll(/UGen '(\w+)' not installed/g)].map((match) => match[1])

it('documents each UGen and argument', () => {
  const bare = UGENS.flatMap(({ name, doc, args }) => [
    ...(doc.join('') === '' ? [name] : []),
    ...args.filter((arg) => arg.doc === '').map((arg) => `${name} ${arg.name}`),
  ])
  expect(bare).toEqual([])
})

it.runIf(installed('scsynth'))('loads each UGen at each rate on scsynth', () => {
  const log = load([...CASES.map((each) => buildHere(each, markersOf(each))), { name: 'NoSuchUGen' }])
  expect(notInstalled(log)).toEqual(['NoSuchUGen'])
  expect(log.match(/exception|error|failure/gi)).toHaveLength(1)
})

describe.runIf(installed('scsynth', 'sclang'))('the installed plugins', () => {
  it('provide no UGen with a class in sclang that the catalogue lacks', () => {
    const classes = runSclang('UGen.allSubclasses.do { |class| class.name.postln }').trim().split('\n')
    const others = classes.filter((name) => !UGENS.some((ugen) => ugen.name === name))
    const missing = notInstalled(load(others.map((name) => ({ name }))))
    // The compiler makes these from operators, controls and local buffers.
    expect(others.filter((name) => !missing.includes(name)).sort()).toEqual([
      'AudioControl',
      'BinaryOpUGen',
      'Control',
      'LagControl',
      'MaxLocalBufs',
      'MulAdd',
      'Sum3',
      'Sum4',
      'TrigControl',
      'UnaryOpUGen',
    ])
  })
})
