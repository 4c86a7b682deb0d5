import { Score } from '@typecollider/engines'
import { describe, expect, test } from 'vitest'
import { Pbind, Pseq, Pseries, Pwhite, TempoClock } from '../../src/index.ts'
import { Random } from '../../src/random.ts'
import { drone, fakeServer, held, notesOf, ping, scored } from './support.ts'

const counting = (from, dur = 1, def = ping) => Pbind(def, { freq: Pseries(from, 1), dur })
const long = (freq, dur) => Pbind(held, { freq: Pseq([freq]), dur, legato: 1 })
/** Notes as `freq@start`, or `freq@start-release`. */
const brief = (notes) =>
  notes.map(([start, freq, end]) => `${freq}@${start}${end === undefined ? '' : `-${end}`}`).join(' ')

/** Each is given a host and the host's time of beat 0. */
const PROGRAMS = {
  'a clock counts 60 beats a minute': [3, '1@0 2@1 3@2', (host) => new TempoClock(host).play(counting(1))],
  'a held note follows the tempo': [
    9,
    '1@0-2.5',
    (host) => {
      const clock = new TempoClock(host)
      clock.play(long(1, 4))
      clock.play(function* () {
        yield 1
        clock.bpm = 120
      })
    },
  ],
  'calls inside at take effect at their time, in whatever order they are made': [
    5,
    '1@0 2@1 3@2 4@2.5 10@3 11@3.5',
    (host, zero) => {
      const clock = new TempoClock(host)
      clock.secondsAt(0)
      const part = clock.play(counting(1))
      host.at(zero + 4, () => part.stop())
      host.at(zero + 2.2, () => part.replace(counting(10), { quant: 4 }))
      host.at(zero + 2, () => Object.assign(clock, { bpm: 120 }))
    },
  ],
  'a part that is stopped before the time of its play never starts': [
    5,
    '',
    (host, zero) => {
      const clock = new TempoClock(host)
      host.at(zero + 2, () => clock.play(counting(1))).stop()
    },
  ],
  'a quant has a phase': [
    9,
    '2@1 3@3 1@4 4@5',
    (host) => {
      const clock = new TempoClock(host)
      clock.play(function* () {
        yield 0.5
        for (const [i, options] of [
          { quant: 4 },
          { quant: [4, 1] },
          { quant: 4, phase: -1 },
          { quant: [4, 5] },
        ].entries())
          clock.play(Pbind(ping, { freq: Pseq([i + 1]) }), options)
      })
    },
  ],
  'a part that is replaced on its beat doubles no note, though tenths do not add up': [
    1.15,
    '1@0 2@0.1 3@0.2 4@0.3 5@0.4 6@0.5 7@0.6 8@0.7 9@0.8 10@0.9 50@1',
    (host) => {
      const clock = new TempoClock(host)
      const part = clock.play(counting(1, 0.1), { quant: 1 })
      clock.play(function* () {
        for (let i = 0; i < 5; i++) yield 0.2
        part.replace(counting(50))
      })
    },
  ],
  'stop releases at once, and replace lets a note last': [
    9,
    '1@0-1 2@0-4 3@1-2',
    (host) => {
      const clock = new TempoClock(host)
      const [first, second] = [clock.play(long(1, 4)), clock.play(long(2, 4))]
      clock.play(function* () {
        yield 1
        first.stop()
        second.replace(long(3, 1))
      })
    },
  ],
  'a paused part goes on where it was, and a muted one where it would be': [
    6,
    '1@0 11@0 21@0 2@1 12@1 22@1 24@3 3@3.5 13@4 25@4 4@4.5 14@5 26@5 5@5.5',
    (host) => {
      const clock = new TempoClock(host)
      const [free, onGrid, muted] = [
        clock.play(counting(1)),
        clock.play(counting(11), { quant: 4 }),
        clock.play(counting(21)),
      ]
      clock.play(function* () {
        yield 1.5
        free.pause()
        onGrid.pause()
        muted.mute()
        yield 1.5
        free.resume()
        onGrid.resume()
        muted.unmute()
      })
    },
  ],
  'a routine plays synths, events and patterns, and releases what it holds when it is stopped': [
    9,
    '1@0-5 2@1 3@2 4@3 5@4',
    (host) => {
      const clock = new TempoClock(host)
      const part = clock.play(function* () {
        host.synth(held, { freq: 1 })
        yield 1
        yield { instrument: ping, freq: 2 }
        yield Pbind(ping, { freq: Pseq([3, 4]) })
        host.synth(ping, { freq: 5 })
        yield 1
        part.stop()
        yield 1
        host.synth(ping, { freq: 6 })
      })
    },
  ],
  'a muted routine starts no notes': [
    3,
    '0@0 2@2',
    (host) => {
      const clock = new TempoClock(host)
      const part = clock.play(function* () {
        for (let i = 0; ; i++) {
          host.synth(ping, { freq: i })
          if (i % 2) part.unmute()
          else part.mute()
          yield 1
        }
      })
    },
  ],
  'a routine on one clock changes another': [
    4,
    '1@0 2@1 3@2 4@2.5',
    (host) => {
      const [slow, fast] = [new TempoClock(host), new TempoClock(host, { bpm: 240 })]
      slow.play(counting(1))
      fast.play(function* () {
        yield 8
        slow.bpm = 120
        yield 4
        slow.stop()
      })
    },
  ],
  'a part that has ended starts again when it is replaced, and a note without end lasts until then': [
    9,
    '1@0-4 2@4-5',
    (host) => {
      const clock = new TempoClock(host)
      const part = clock.play(Pbind(held, { freq: Pseq([1]), sustain: Infinity }), { quant: 4 })
      clock.play(function* () {
        yield 2
        part.replace(long(2, 1))
      })
    },
  ],
}

describe.each(Object.entries(PROGRAMS))('%s', (_, [seconds, expected, program]) => {
  test('in a score', async () => {
    expect(brief(await scored(seconds, (score) => program(score, 0)))).toBe(expected)
  })

  test('on a server', async () => {
    const server = fakeServer()
    program(server.host, 0.2)
    for (let time = 0; time < seconds; time += 0.05) {
      await server.advance(0.05)
      await server.confirmNodes()
    }
    expect(brief(server.notes().filter(([start]) => start < seconds))).toBe(expected)
    expect(server.errors).toEqual([])
  })
})

test('bars are counted across a change of their length, and quants from that change', async () => {
  const seen = []
  await scored(20, (score) => {
    const clock = new TempoClock(score, { bpm: 120 })
    clock.play(function* () {
      yield 5
      clock.beatsPerBar = 3
      for (let i = 0; i < 3; i++) {
        seen.push([score.now, clock.beats, clock.bar, clock.beatInBar, clock.beatsPerBar, clock.nextBeat({ quant: 3 })])
        yield 3.5
      }
    })
  })
  expect(seen).toEqual([
    [2.5, 5, 1, 1, 4, 6],
    [4.25, 8.5, 2, 0.5, 3, 11],
    [6, 12, 3, 1, 3, 14],
  ])
})

test('a score is drawn as far as each render needs, takes new parts, and refuses to change its past', async () => {
  const score = new Score()
  const clock = new TempoClock(score)
  const part = clock.play(counting(1))
  expect(brief(await notesOf(score, 2))).toBe('1@0 2@1')
  expect(() => part.stop()).toThrow(expect.objectContaining({ code: 'out-of-order' }))
  expect(() => Object.assign(clock, { bpm: 90 })).toThrow(/tempo cannot be changed at 0 s/)
  clock.play(counting(10, 2))
  score.at(3, () => part.stop())
  expect(brief(await notesOf(score, 5))).toBe('1@0 10@0 2@1 3@2 11@2 12@4')
})

test('drawing to the end gives the time of the last release, or Infinity', () => {
  const clock = new TempoClock(new Score(), { bpm: 120 })
  const heard = []
  clock.onEvent(({ event, time, part }) => heard.push([event.freq, time, part.name]))
  clock.play(Pbind(held, { freq: Pseq([1, 2]), sustain: 5 }), { name: 'pad' })
  expect([clock.drawToEnd(), heard.join(' '), clock.parts]).toEqual([3, '1,0,pad 2,0.5,pad', []])
  clock.play(counting(1))
  expect(clock.drawToEnd(30)).toBe(Infinity)
})

describe('seeds', () => {
  const random = (lo) => Pbind(ping, { freq: Pwhite(lo, lo + 99.5) })
  const within = (notes, lo) => notes.filter(([, freq]) => freq >= lo && freq < lo + 100)
  const piece = (seed, more) =>
    scored(8, (score) => {
      const clock = new TempoClock(score, { seed })
      if (more) clock.play(random(900))
      clock.play(random(100))
      clock.play(function* () {
        yield 1
        if (more) clock.play(random(800))
        clock.play(random(200))
      })
      clock.play(function* ({ random: draw }) {
        for (;;) {
          score.synth(ping, { freq: draw.between(300, 399) })
          yield draw.choose([0.5, 1])
        }
      })
    })

  test('a seed repeats a piece, and another seed does not', async () => {
    expect(await piece(1)).toEqual(await piece(1))
    for (const lo of [100, 200, 300]) expect(within(await piece(2), lo)).not.toEqual(within(await piece(1), lo))
  })

  test('new parts leave the values of the others as they were, wherever they are added', async () => {
    const [before, after] = [await piece(1), await piece(1, true)]
    expect(after.length).toBe(before.length + 15)
    expect(after.filter(([, freq]) => freq < 800)).toEqual(before)
  })

  test('a loop over a pattern inside a routine follows the seed, and an own seed is that of sclang', async () => {
    const draws = async (seed, options?) => {
      const values = []
      await scored(1, (score) =>
        new TempoClock(score, { seed }).play(function* ({ random: draw }) {
          values.push(draw(), ...Pwhite(0, 9.5, 2))
          yield 1
        }, options),
      )
      return values
    }
    expect(await draws(1)).toEqual(await draws(1))
    expect(await draws(1)).not.toEqual(await draws(2))
    expect((await draws(1, { seed: 7 }))[0]).toBe(new Random(7).fraction())
  })

  test('equal parts differ, unless they have one name or one seed', async () => {
    const pair = async (options) => {
      const notes = await scored(4, (score) => {
        const clock = new TempoClock(score, { seed: 1 })
        for (const _ of [0, 1]) clock.play(random(100), options)
      })
      return new Set(notes.map(String)).size
    }
    expect([await pair({}), await pair({ name: 'a' }), await pair({ seed: 3 })]).toEqual([8, 4, 4])
  })
})

describe('mistakes', () => {
  const failure = (source) => scored(5, (score) => new TempoClock(score).play(source, { name: 'bass' }))

  test('a render rejects with the cause and the line', async () => {
    const broken = Pbind(ping, { freq: () => JSON.parse('{') })
    await expect(failure(broken)).rejects.toMatchObject({
      code: 'part-failed',
      message: expect.stringMatching(/^The part "bass" has stopped: .*JSON.* \(score\.test\.ts:\d+\)$/),
      cause: expect.any(SyntaxError),
    })
  })

  test('time that never advances is an error', async () => {
    const waitsNothing = function* () {
      for (;;) yield 0
    }
    for (const source of [counting(1, 0), counting(1, 1e-9), waitsNothing])
      await expect(failure(source)).rejects.toMatchObject({ code: 'no-progress' })
    const again = scored(1, (score) => {
      const clock = new TempoClock(score)
      // biome-ignore lint/correctness/useYield: that is the mistake
      clock.play(function* self() {
        clock.play(self)
      })
    })
    await expect(again).rejects.toMatchObject({ code: 'no-progress' })
  })

  test('what is no event and no wait is named', async () => {
    await expect(failure(Pseq([1]))).rejects.toThrow(/plays events, but this pattern gave 1/)
    await expect(failure(() => 1)).rejects.toThrow(/must be a generator function/)
    for (const wait of [-1, Number.NaN, undefined])
      await expect(failure(() => new Set([wait]))).rejects.toMatchObject({ code: 'bad-argument' })
  })

  test('bad arguments are refused at the call', async () => {
    const clock = new TempoClock(new Score())
    expect(() => new TempoClock({ bpm: 120 })).toThrow(/takes a Server or a Score/)
    expect(() => new TempoClock(clock.host, { bpm: 0 })).toThrow(/bpm must be a number above 0/)
    expect(() => clock.play(async function* () {})).toThrow(/async/)
    expect(() => clock.play(drone)).toThrow(/Make one with Pbind/)
    expect(() => clock.play(counting(1), { quant: -1 })).toThrow(/quant must be/)
    expect(() => clock.play(counting(1), { qaunt: 1 })).toThrow(/"quant"/)
    await expect(clock.play(counting(1)).ended).rejects.toMatchObject({ code: 'not-live' })
  })
})
