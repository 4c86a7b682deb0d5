import { describe, expect, test } from 'vitest'
import { fakePlatform } from '../../../../test/support/fake-platform.ts'
import { Scheduler } from '../../src/live/scheduler.ts'
import { ServerClock } from '../../src/live/server-clock.ts'

/** The scheduler does not look into a command, so names stand for them. Each of `emitted` is [now, time, ...names]. */
function setUp() {
  const platform = fakePlatform()
  const clock = new ServerClock(platform.clock)
  const emitted = []
  const scheduler = new Scheduler(clock, platform.timers, (time, commands) =>
    emitted.push([Number(clock.now().toFixed(6)), time, ...commands]),
  )
  return { ...platform, scheduler, emitted }
}

test('commands go half a second early, by time, and those of one time together', async () => {
  const { scheduler, emitted, advance, pending } = setUp()
  for (const [name, time] of Object.entries({ a: 2, b: 10, c: 1, d: 2, e: 3 })) scheduler.add(time, name)
  await advance(20)
  expect(emitted).toEqual([
    [0.5, 1, 'c'],
    [1.5, 2, 'a', 'd'],
    [2.5, 3, 'e'],
    [9.5, 10, 'b'],
  ])
  expect(pending()).toEqual([])
})

test('what is near or past goes at the end of this turn, without a timer', async () => {
  const { scheduler, emitted, pending } = setUp()
  scheduler.add(0.5, 'near')
  scheduler.add(-1, 'past')
  expect(emitted).toEqual([])
  await null
  expect(emitted).toEqual([
    [0, -1, 'past'],
    [0, 0.5, 'near'],
  ])
  expect(pending()).toEqual([])
})

test('an earlier command that comes later resets the one timer, and a time may be used again', async () => {
  const { scheduler, emitted, advance, pending } = setUp()
  scheduler.add(10, 'far')
  await advance(1)
  scheduler.add(3, 'near')
  await advance()
  expect(pending()).toEqual([1.5])
  await advance(1.75)
  scheduler.add(3, 'again')
  await advance()
  expect(emitted).toEqual([
    [2.5, 3, 'near'],
    [2.75, 3, 'again'],
  ])
})

test('a burst of commands sets the timer once', async () => {
  const { scheduler, timers, advance } = setUp()
  const [waits, { after }] = [[], timers]
  timers.after = (seconds, run) => waits.push(seconds) && after(seconds, run)
  for (const time of [5, 4, 3]) scheduler.add(time, 'a')
  await advance()
  expect(waits).toEqual([2.5])
})

test('a long wait is taken a minute at a time', async () => {
  const { scheduler, emitted, advance, pending } = setUp()
  scheduler.add(200, 'a')
  await advance()
  expect(pending()).toEqual([60])
  await advance(200)
  expect(emitted).toEqual([[199.5, 200, 'a']])
})

test('after a stall all that is overdue goes, with its own time', async () => {
  const { scheduler, emitted, advance, stall } = setUp()
  for (const time of [1, 2, 9]) scheduler.add(time, 'a')
  await advance()
  stall(4)
  await advance()
  expect(emitted).toEqual([
    [4, 1, 'a'],
    [4, 2, 'a'],
  ])
})

test('cancel takes back the matching commands, and a time with none left is skipped', async () => {
  const { scheduler, emitted, advance } = setUp()
  for (const time of [1, 2]) scheduler.add(time, 'drop')
  scheduler.add(2, 'keep')
  scheduler.cancel((name) => name === 'drop')
  await advance(5)
  expect(emitted).toEqual([[1.5, 2, 'keep']])
})

test('clear returns what has not gone, stops the timer, and leaves the scheduler usable', async () => {
  const { scheduler, emitted, advance, pending } = setUp()
  expect(scheduler.clear()).toEqual([])
  for (const [name, time] of Object.entries({ gone: 0, a: 2, b: 2, c: 3 })) scheduler.add(time, name)
  await advance()
  expect(scheduler.clear()).toEqual(['a', 'b', 'c'])
  expect(pending()).toEqual([])
  scheduler.add(2, 'new')
  await advance(5)
  expect(emitted.map(([, , ...names]) => names)).toEqual([['gone'], ['new']])
})

test('every hundredth bundle asks for a receipt', () => {
  const { scheduler } = setUp()
  const asking = Array.from({ length: 250 }, (_, i) => i + 1).filter(() => scheduler.wantsReceipt())
  expect(asking).toEqual([100, 200])
})

describe('a server that holds 1600 bundles', () => {
  test('gets one more for each that it confirms', async () => {
    const { scheduler, emitted, advance } = setUp()
    for (let i = 1; i <= 1700; i++) scheduler.add(i / 4096, i)
    await advance()
    expect(emitted.length).toBe(1600)
    scheduler.passed(30 / 4096)
    expect(emitted.length).toBe(1630)
  })

  test('counts the further bundles of one time', async () => {
    const { scheduler, emitted, advance } = setUp()
    scheduler.countFurther(0, 1598)
    for (const time of [0.1, 0.2, 0.3]) scheduler.add(time, 'a')
    await advance()
    expect(emitted.map(([, time]) => time)).toEqual([0.1, 0.2])
  })

  test('is looked at twenty times a second, and has room two seconds after their time', async () => {
    const { scheduler, emitted, advance, pending, stall } = setUp()
    scheduler.countFurther(1, 1600)
    scheduler.add(0.25, 'a')
    await advance()
    expect(pending()).toEqual([0.05])
    stall(2.875)
    await advance()
    expect(emitted).toEqual([])
    stall(0.125)
    await advance()
    expect(emitted).toEqual([[3, 0.25, 'a']])
  })

  test('is not taken to be full of bundles that are long past', async () => {
    const { scheduler, emitted, advance } = setUp()
    scheduler.countFurther(-3, 1599)
    for (const time of [0.1, 0.2]) scheduler.add(time, 'a')
    await advance()
    expect(emitted.length).toBe(2)
  })

  test('is not looked at while nothing is due', async () => {
    const { scheduler, advance, pending } = setUp()
    scheduler.countFurther(1, 1600)
    scheduler.add(10, 'a')
    await advance()
    expect(pending()).toEqual([9.5])
  })
})
