import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allocBuffer, fillSamples, generate, setSamples, zeroBuffer } from '../../src/commands/buffers.ts'
import { BufferMemory, messagesOf } from '../../src/live/reboot/buffer-memory.ts'

const SIZE = 5000
const set = (from, count, value) => setSamples(0, from, new Float32Array(count).fill(value), SIZE)[0]

function play(messages) {
  const samples = new Float32Array(SIZE)
  for (const { address, args, floats } of messages) {
    if (address === '/b_zero') samples.fill(0)
    if (address === '/b_fill') samples.fill(args[3], args[1], args[1] + args[2])
    if (address === '/b_setn') samples.set(floats, args[1])
  }
  return samples.join()
}

function remember(messages) {
  const memory = new BufferMemory()
  for (const message of [allocBuffer(0, SIZE, 1), ...messages]) memory.note(message)
  return memory.all.get(0)
}

test('the remembered steps give the samples that the commands gave', () => {
  const run = fc.tuple(fc.constantFrom(0, 1023, 1500), fc.constantFrom(1, 1024, 3000), fc.nat(2))
  const message = fc.oneof(
    { weight: 5, arbitrary: run.map((args) => set(...args)) },
    { weight: 5, arbitrary: run.map((args) => fillSamples(0, ...args)) },
    fc.constantFrom(zeroBuffer(0), fillSamples(0, 0, SIZE, 3)),
  )
  const agree = (messages) => {
    const { steps } = remember(messages)
    expect(play(steps.flatMap((step) => (step instanceof Map ? [...messagesOf(0, step)] : step.message)))).toBe(
      play(messages),
    )
  }
  fc.assert(fc.property(fc.array(message, { maxLength: 40, size: 'max' }), agree), { seed: 3 })
})

test('what is remembered does not grow with the number of commands', () => {
  const rounds = Array.from({ length: 2000 }, (_, i) => [fillSamples(0, 0, 2000, 1), set(i, 10, i)])
  expect(remember(rounds.flat())).toMatchObject({ steps: { length: 4 }, isIncomplete: false })
  const adding = rounds.map(() => generate(0, 'sine1', [0], Float32Array.of(1)))
  expect(remember(adding)).toMatchObject({ steps: { length: 64 }, isIncomplete: true })
})
