import { Score } from '@typecollider/engines'
import { describe, expect, test } from 'vitest'
import { canBoot, liveServer } from '../../../../test/support/live.ts'
import { Pbind, Pseq, Pseries, TempoClock } from '../../src/index.ts'
import { drone, fakeServer, held, ping } from './support.ts'

const counting = (dur, def = ping) => Pbind(def, { freq: Pseries(0, 1), dur })

/** Lets time pass on a fake server that confirms its nodes. */
async function run(server, seconds) {
  for (let time = 0; time < seconds - 1e-9; time += 0.05) {
    await server.advance(0.05)
    await server.confirmNodes()
  }
}

describe('on a fake platform', () => {
  test('beat 0 waits for the first part, however long the set-up takes', async () => {
    const server = fakeServer()
    const clock = new TempoClock(server.host)
    await server.advance(3.3)
    clock.play(counting(1), { quant: 4 })
    server.stall(1)
    clock.play(counting(1), { quant: 4 })
    await server.advance(0.1)
    expect(server.notes(4.5)).toEqual([
      [0, 0],
      [0, 0],
    ])
  })

  test('defs are sent while a part waits for its beat', async () => {
    const server = fakeServer()
    new TempoClock(server.host).play(Pseq([Pbind(ping, { freq: Pseq([1]) }), counting(1, held)]), { phase: 9 })
    expect(server.loaded.map(([name]) => name).sort()).toEqual(['held', 'ping'])
  })

  test.each([undefined, 0.05])('a change is heard after the look-ahead of %s', async (lookAhead) => {
    const server = fakeServer()
    const clock = new TempoClock(server.host, { lookAhead })
    const part = clock.play(counting(0.01))
    await server.advance(1.005)
    clock.bpm = 30
    expect(clock.bpm).toBe(30)
    part.stop()
    await server.advance(1)
    expect(server.notes(0).at(-1)[0]).toBeCloseTo(1 + (lookAhead ?? 0.2))
  })

  test('beats do not drift, though every timer is late', async () => {
    const server = fakeServer()
    new TempoClock(server.host, { bpm: 70 }).play(counting(1 / 3))
    for (let i = 0; i < 600; i++) {
      await server.advance()
      server.stall(0.1)
    }
    const notes = server.notes()
    expect(notes.length).toBeGreaterThan(200)
    for (const [time, index] of notes) expect(time).toBeCloseTo((index * 20) / 70, 3)
  })

  test('after a block it says what it dropped and goes on in time, with no burst and no hanging note', async () => {
    const server = fakeServer()
    const { host } = server
    const clock = new TempoClock(host)
    clock.play(counting(0.25, held))
    clock.play(function* () {
      for (let i = 0; ; i++) {
        const note = host.synth(held, { freq: 100 + i })
        host.synth(ping, { freq: 200 + i })
        if (i === 3) host.synth(drone, { freq: 999 })
        yield 0.4
        note.release()
        yield 0.1
      }
    })
    await run(server, 1.1)
    server.stall(2)
    await run(server, 1)
    clock.stop()
    await run(server, 1)
    const notes = server.notes()
    const between = notes.filter(([start]) => start > 1.1 && start < 2.88)
    // The drone should still be there, so it starts late.
    expect(between.map(([, freq]) => freq)).toEqual([999])
    expect(notes.filter(([, freq, end]) => freq < 200 && end === undefined)).toEqual([])
    expect(notes.filter(([start]) => start === 3).map(([, freq]) => freq)).toEqual([12, 106, 206])
    expect(host.warnings).toMatchObject([{ code: 'dropped-notes', message: expect.stringMatching(/dropped 13 notes/) }])
  })

  test('a drone whose start fell in a block starts late, and a short note does not', async () => {
    const server = fakeServer()
    const clock = new TempoClock(server.host)
    clock.play(Pbind(held, { freq: 1, dur: 100 }), { phase: 1 })
    clock.play(Pbind(held, { freq: Pseq([2]), dur: 2 }), { phase: 1 })
    await run(server, 0.5)
    server.stall(1.5)
    await run(server, 1)
    expect(server.notes().map(([, freq]) => freq)).toEqual([1])
  })

  test('a part that throws is reported with its line and releases its notes, and the others play on', async () => {
    const server = fakeServer()
    const clock = new TempoClock(server.host)
    const fail = () => {
      throw new Error('Oh no.')
    }
    const line = Number(/live\.test\.ts:(\d+)/.exec(new Error().stack)[1]) - 2
    clock.play(Pbind(held, { freq: Pseries(1, 1), sustain: 9, amp: ({ freq }) => (freq > 1 ? fail() : 0.1) }))
    const awaited = clock.play(function* () {
      server.host.synth(held, { freq: 5 })
      yield 2
      fail()
    })
    const outcome = awaited.ended.catch(({ code }) => code)
    clock.play(Pbind(ping, { freq: 9, dur: 3 }))
    await run(server, 3.1)
    expect(server.errors.map(({ message }) => message)).toEqual([`A part has stopped: Oh no. (live.test.ts:${line})`])
    expect(await outcome).toBe('part-failed')
    expect(server.notes().join(' ')).toBe('0,1,1 0,5,2 0,9 3,9')
  })

  test('the notes of a part that never advances time are not sent', async () => {
    const server = fakeServer()
    new TempoClock(server.host).play(counting(0))
    await server.advance(1)
    expect([server.notes(), server.errors]).toMatchObject([[], [{ code: 'no-progress' }]])
  })

  test('ended and idle wait for the last note and the last beat', async () => {
    const server = fakeServer()
    const clock = new TempoClock(server.host)
    const part = clock.play(Pbind(held, { freq: Pseq([1]) }))
    const done = []
    part.ended.then(() => done.push('ended'))
    clock.idle().then(() => done.push('idle'))
    await run(server, 3)
    expect([done, part.playing]).toEqual([[], true])
    server.endNodes()
    await server.advance()
    expect([done.sort(), part.playing, clock.parts]).toEqual([['ended', 'idle'], false, []])
  })

  test.each([undefined, new Error('lost')])('a clock stops with its server (%s)', async (failure) => {
    const server = fakeServer()
    const clock = new TempoClock(server.host)
    const part = clock.play(counting(1))
    const outcome = part.ended.catch((error) => error)
    await run(server, 1)
    server.close(failure)
    expect(await outcome).toBe(failure)
    part.stop()
    await server.advance(1)
    expect([server.pending(), server.errors, clock.parts]).toEqual([[], [], []])
    expect(() => clock.play(counting(1))).toThrow(/quit|lost/)
  })
})

test('a render has its notes on their beats, across a change of tempo', async () => {
  const score = new Score()
  const clock = new TempoClock(score, { bpm: 240 })
  clock.play(Pbind(ping, { freq: 3000 }))
  score.at(0.5, () => Object.assign(clock, { bpm: 480 }))
  const [samples] = (await score.render({ duration: 0.9, engine: 'embedded' })).channels
  const onsets = []
  for (const [at, sample] of samples.entries())
    if (Math.abs(sample) > 0.01 && !(at / 48000 < onsets.at(-1) + 0.05)) onsets.push(at / 48000)
  expect(onsets).toEqual([0, 0.25, 0.5, 0.625, 0.75, 0.875].map((time) => expect.closeTo(time, 2)))
})

describe.skipIf(!canBoot())('on scsynth', () => {
  const live = liveServer()

  test('parts end, by themselves or when stopped, and leave no synth', async () => {
    const { server } = live
    const clock = new TempoClock(server, { bpm: 600, lookAhead: 0.4 })
    const endless = clock.play(Pbind(held, { freq: 300, sustain: 100 }))
    const finite = clock.play(Pbind(held, { freq: Pseq([400, 500, 600]) }))
    await finite.ended
    expect((await server.status()).numSynths).toBeGreaterThan(2)
    endless.stop()
    await endless.ended
    expect((await server.status()).numSynths).toBe(0)
  })
})
