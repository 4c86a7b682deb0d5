import fc from 'fast-check'
import { expect, test } from 'vitest'
import { newSynth, setNode } from '../src/commands/nodes.ts'
import { OscWriter } from '../src/osc/writer.ts'
import { CommandList } from '../src/score/command-list.ts'

const [node, group] = [{ id: 1000 }, { id: 1001 }]
const value = fc.oneof({ weight: 9, arbitrary: fc.double() }, { weight: 1, arbitrary: fc.constant('c3') })
const values = fc.array(value, { maxLength: 4 }).map((list) => list.flatMap((each, slot) => [slot, each]))
const command = fc.record({
  message: fc.oneof(
    fc.tuple(fc.constantFrom('a', 'b'), values).map(([def, slots]) => newSynth(def, node.id, 0, 1, slots)),
    values.map((slots) => setNode(node.id, slots)),
  ),
  time: fc.option(fc.double({ min: 0, noNaN: true }), { nil: undefined }),
  node: fc.constant(node),
  target: fc.constantFrom(undefined, group),
  role: fc.constantFrom(undefined, 'start', 'close-gate'),
})

test('the commands of a score come back as they were given, over several blocks of numbers', () => {
  const commands = fc.sample(command, { seed: 1, numRuns: 6000 })
  const list = new CommandList()
  for (const each of commands) list.push(each)
  expect([...list]).toEqual(commands)
  expect(list.whole.length).toBeLessThan(commands.length / 2)
})

test('a packed command is encoded as its message is', () => {
  const list = new CommandList()
  for (const each of fc.sample(command, { seed: 2, numRuns: 300 })) list.push(each)
  const [direct, expected] = [new OscWriter(), new OscWriter()]
  for (let index = 0; index < list.length; index++) {
    if (list.writePacked(index, direct)) expected.message(list.messageAt(index))
  }
  expect(direct.length).toBeGreaterThan(4096)
  expect(direct.take()).toEqual(expected.take())
})
