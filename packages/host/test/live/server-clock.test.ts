import { expect, test } from 'vitest'
import { fakePlatform } from '../../../../test/support/fake-platform.ts'
import { ServerClock } from '../../src/live/server-clock.ts'

/** A clock that was made 10.5 seconds into a program that began at 00:00:00.25 on 1 January 2030. */
function setUp() {
  const platform = fakePlatform({ origin: Date.UTC(2030, 0) / 1000 + 0.25 })
  platform.stall(10.5)
  return { ...platform, server: new ServerClock(platform.clock) }
}

test('time counts from zero, and tags from a whole second since 1900', () => {
  const { server, stall } = setUp()
  expect(server.epoch).toBe((Date.UTC(2030, 0) - Date.UTC(1900, 0)) / 1000 + 10)
  stall(3)
  expect([server.now(), server.tagSeconds(4)]).toEqual([3, 4.75])
})

test.each([
  [1 / 32, 4.75],
  [-1 / 32, 4.75],
  [1 / 16, 4.8125],
  [-3600, 4.75 - 3600],
])("when the system's clock moves by %d seconds, the tag of 4 is %d", (shift, tag) => {
  const { server, shiftSystemClock } = setUp()
  shiftSystemClock(shift)
  expect([server.now(), server.tagSeconds(4)]).toEqual([0, tag])
})

test('a hold-up between reading the two clocks moves no tag', () => {
  const { server, clock, stall } = setUp()
  const { systemSeconds } = clock
  clock.systemSeconds = () => stall(1) ?? systemSeconds()
  expect(server.tagSeconds(4)).toBe(4.75)
})
