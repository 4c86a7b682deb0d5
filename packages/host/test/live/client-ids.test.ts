import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ClientIds } from '../../src/live/client-ids.ts'

const SIZES = { numBuffers: 50, numAudioBuses: 64, numControlBuses: 40, numInputs: 2, numOutputs: 8 }
const NUMBERS = { buffer: [0, 50], 'audio bus': [10, 64], 'control bus': [0, 40] }
const range = (from, count) => Array.from({ length: count }, (_, i) => from + i)
const idsOf = (client, clients, clock = { now: () => 0 }, isLive = (_) => false) =>
  new ClientIds({ client, clients, sizes: SIZES }, clock, isLive)

const kinds = fc.constantFrom(...Object.keys(NUMBERS))
const share = fc.integer({ min: 1, max: 4 }).chain((clients) => fc.tuple(fc.nat(clients - 1), fc.constant(clients)))
const size = fc.integer({ min: 1, max: 5 })
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ size }) },
  fc.record({ size, id: fc.nat(64) }),
  { weight: 2, arbitrary: fc.record({ free: fc.nat(), delay: fc.constantFrom(-Infinity, 0, 0.25, 2) }) },
  fc.record({ wait: fc.constantFrom(1 / 16, 0.25, 1) }),
)

test('the allocators agree with a model that searches a list of all the runs', () => {
  const agree = ([client, clients], kind, steps) => {
    let now = 0
    const ids = idsOf(client, clients, { now: () => now })
    const [low, high] = NUMBERS[kind]
    const count = Math.floor((high - low) / clients)
    const own = range(low + client * count, count)
    const runs = []
    const taken = () => runs.flatMap(({ id, size, freeTime }) => (now < freeTime + 0.1 ? range(id, size) : []))
    const fits = (id, size) => range(id, size).every((each) => own.includes(each) && !taken().includes(each))
    for (const { size, id, free, delay, wait } of steps) {
      if (wait) now += wait
      else if (size) {
        const expected = (id === undefined ? own : [id]).find((each) => fits(each, size))
        if (expected === undefined) expect(() => ids.allocate(kind, size, id)).toThrow(/no room|needs .* itself/)
        else {
          runs.push(ids.allocate(kind, size, id))
          expect(runs.at(-1)).toMatchObject({ kind, id: expected, size, freeTime: Infinity })
        }
      } else if (runs.length > 0) {
        const run = runs[free % runs.length]
        run.freeTime = Math.min(run.freeTime, now + delay)
        ids.release(run)
      }
    }
    expect(ids.taken(kind)).toEqual(taken().sort((a, b) => a - b))
  }
  fc.assert(fc.property(share, kinds, fc.array(step, { maxLength: 50, size: 'max' }), agree), { seed: 12 })
})

test('node ids rise within the range of their client, past live nodes, and a float holds that of a group', () => {
  const rise = (client, live, groups) => {
    const first = (client % 32) * 2 ** 26 + 1000
    const isLive = (id) => live.includes(id - first)
    const ids = idsOf(client, 64, undefined, isLive)
    let next = first
    for (const isGroup of groups) {
      while (isLive(next) || (isGroup && Float32Array.of(next)[0] !== next)) next++
      expect(ids.nextNode(isGroup)).toBe(next++)
    }
  }
  fc.assert(fc.property(fc.nat(63), fc.array(fc.nat(30)), fc.array(fc.boolean()), rise), { seed: 12 })
})

test('at the end of the last range, node ids start again and never overflow', () => {
  const first = 31 * 2 ** 26 + 1000
  const ids = idsOf(31, 32, undefined, (id) => id > first && id < 2 ** 31 - 3)
  expect(range(0, 3).map(() => ids.nextNode(false))).toEqual([first, 2 ** 31 - 3, first])
})
