import { expect, test } from 'vitest'
import { Allocator } from '../../src/live/allocator.ts'

const free = (allocator, resource, time = -Infinity) => allocator.release(Object.assign(resource, { freeTime: time }))
const refusal = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })

test('runs are handed out lowest first, up to the last number', () => {
  const buses = new Allocator('audio bus', 10, 5)
  expect(buses.allocate(2, 0)).toEqual({ kind: 'audio bus', id: 10, size: 2, freeTime: Infinity, pinned: false })
  expect(buses.taken(0)).toEqual([10, 11])
  expect(buses.allocate(3, 0).id).toBe(12)
})

test('a run does not reach across a taken number, and a gap is filled later', () => {
  const buses = new Allocator('audio bus', 10, 8)
  buses.allocate(1, 0, 11)
  expect([2, 1, 1].map((size) => buses.allocate(size, 0).id)).toEqual([12, 10, 14])
})

test('a free gives back its own numbers, which are used first', () => {
  const buses = new Allocator('audio bus', 10, 8)
  const [, middle] = [1, 2, 1].map((size) => buses.allocate(size, 0))
  free(buses, middle)
  expect(buses.taken(0)).toEqual([10, 13])
  expect(buses.allocate(2, 0).id).toBe(11)
  expect(buses.taken(0)).toEqual([10, 11, 12, 13])
})

test('a timed free takes effect a tenth of a second after its time', () => {
  const buffers = new Allocator('buffer', 0, 8)
  free(buffers, buffers.allocate(1, 0), 5)
  expect([0, 5.09, 5.1].map((now) => buffers.allocate(1, now).id)).toEqual([1, 2, 0])
})

test('a second free may bring the first forward, and never frees the next owner', () => {
  const buffers = new Allocator('buffer', 0, 8)
  const first = buffers.allocate(1, 0)
  free(buffers, first, 5)
  free(buffers, first)
  expect(buffers.allocate(1, 0).id).toBe(0)
  free(buffers, first)
  expect(buffers.taken(9)).toEqual([0])
})

test.each([
  ['buffer', 1, 'too-many-buffers', 'another buffer', 'numBuffers'],
  ['audio bus', 1, 'too-many-buses', '1 more audio bus channel', 'numAudioBuses'],
  ['control bus', 2, 'too-many-buses', '2 more control bus channels', 'numControlBuses'],
])('with no room for a %s of %d, the error names the option', (kind, size, code, what, option) => {
  const allocator = new Allocator(kind, 10, 3)
  allocator.allocate(4 - size, 0)
  expect(() => allocator.allocate(size, 0)).toThrow(refusal(code, `no room for ${what} among the 3 that`))
  expect(() => allocator.allocate(size, 0)).toThrow(`a higher ${option} or`)
})

test('a share of less than nothing is empty', () => {
  expect(() => new Allocator('audio bus', 16, -4).allocate(1, 0)).toThrow('among the 0 that')
})

test.each([9, 11, 12, 15])('a run of two from %d is refused', (id) => {
  const buses = new Allocator('audio bus', 10, 6)
  buses.allocate(1, 0, 12)
  expect(() => buses.allocate(2, 0, id)).toThrow(refusal('id-in-use', `needs audio bus ${id} itself`))
  expect([10, 14].map((each) => buses.allocate(2, 0, each).id)).toEqual([10, 14])
})
