import { DC, DoneAction, Env, Out, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pseq, piece, TempoClock } from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { branchingDef, If, ProxySpace, renderPiece } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { during, peak } from '../../../test/support/measure.ts'

const dc = (value) => () => DC.ar(value)
const held = synthDef('held', { out: 0, level: 0, gate: 1 }, ({ out, level, gate }) => {
  Out.ar(
    out,
    DC.ar([1, 1])
      .mul(level)
      .mul(Env.asr(0, 1, 0).kr({ gate, doneAction: DoneAction.freeSelf })),
  )
})
const notes = (level) => Pbind(held, { level: Pseq([level], Infinity), dur: 0.25, legato: 0.9 })
const largestStep = (samples) => samples.reduce((most, x, i) => Math.max(most, Math.abs(x - (samples[i - 1] ?? 0))), 0)

function expectLevels(samples, levelsByTime) {
  for (const [time, wanted] of Object.entries<number>(levelsByTime))
    expect(Math.abs(samples[Math.round(Number(time) * 48000)] - wanted), `at ${time} s`).toBeLessThan(0.02)
}

describe.each(['scsynth', 'embedded'] as const)('a space in a score on %s', (engine) => {
  const measured = test.runIf(engine === 'embedded' || installed(engine))

  /** Renders the calls that are listed by their times. */
  async function heard(duration, calls: Record<number, (space: ProxySpace) => unknown>, channels = 2) {
    const score = new Score()
    const space = new ProxySpace(score, { clock: new TempoClock(score), fadeTime: 0.2 })
    const byTime = Object.entries(calls).sort(([a], [b]) => Number(a) - Number(b))
    for (const [time, call] of byTime) score.at(Number(time), () => call(space))
    const audio = await score.render({ duration, channels, engine })
    expect([...score.warnings, ...audio.warnings]).toEqual([])
    return audio.channels
  }

  measured('a node fades in, cross-fades on the beat, stops, plays and is cleared, without a click', async () => {
    const [left, right] = await heard(3, {
      0: (space) => space.node('a', dc(1)).play(),
      0.3: (space) => space.node('a', dc(-1), { quant: 1 }),
      0.5: (space) => space.node('a', dc(0.5), { quant: 1 }),
      1.5: (space) => space.node('a').stop(),
      2: (space) => space.node('a').play({ amp: 2 }),
      2.5: (space) => space.clear('a'),
    })
    expectLevels(left, {
      0.1: 0.5,
      0.99: 1,
      1.1: 0.75,
      1.3: 0.5,
      1.6: 0.25,
      1.8: 0,
      2.1: 0.5,
      2.4: 1,
      2.6: 0.5,
      2.8: 0,
    })
    expect(largestStep(left)).toBeLessThan(0.001)
    expect(right).toEqual(left)
  })

  measured('fades of any lengths that interrupt each other leave no gap', async () => {
    const calls = [3, 0, 0.5, 0.01, 1, 0.2].map((fadeTime, i) => [
      0.3 + i * 0.05,
      (space) => space.node('a', { unused: i }, dc(1), { fadeTime }),
    ])
    const [sound] = await heard(1.5, { 0: (space) => space.node('a', dc(1)).play(), ...Object.fromEntries(calls) })
    expect(peak(during(sound, 0.25, 1.5).map((x) => x - 1))).toBeLessThan(1e-5)
  })

  measured('a node is read in the same block, whenever it was defined', async () => {
    const [left, right] = await heard(1, {
      0: (space) => {
        space.node('last', () => space.node('middle').ar()).play({ channels: 1 })
        space.node('middle', () => space.node('first').ar())
      },
      0.1: (space) => space.node('first', () => SinOsc.ar(440)).play({ out: 1, channels: 1 }),
    })
    expect(peak(during(left, 0.5, 1))).toBeGreaterThan(0.99)
    expect(during(left, 0.5, 1)).toEqual(during(right, 0.5, 1))
  })

  measured('feedback goes round one node and round two', async () => {
    const [self, pair] = await heard(1, {
      0: (space) => {
        space.node('self', () => space.node('self').ar(1).mulAdd(0.5, 0.25)).play({ channels: 1 })
        space.node('a', () => space.node('b').ar(1).add(0.2)).play({ out: 1, channels: 1 })
        space.node('b', () => space.node('a').ar().mul(0.75))
      },
      0.5: (space) => space.node('self', () => space.node('self').ar(1).mulAdd(0.75, 0.125)),
    })
    expect(peak(during(self, 0.3, 1).map((x) => x - 0.5))).toBeLessThan(1e-4)
    expectLevels(pair, { 0.9: 0.8 })
  })

  measured('controls keep their values, follow a node of any shape, and go back to their defaults', async () => {
    const [sound] = await heard(2.5, {
      0: (space) =>
        space
          .node('a', { x: 0.1 }, ({ x }) => DC.ar(1).mul(x))
          .set({ x: 0.4 })
          .play(),
      0.3: (space) => space.node('a', { x: 0.1 }, ({ x }) => DC.ar(2).mul(x)),
      0.7: (space) => space.node('a').set({ x: space.node('k', 0.25) }),
      1: (space) => space.node('k', 0.5),
      1.5: (space) => space.node('k', dc([0.3, 0.9])),
      2: (space) => space.node('a').set({ x: null }),
    })
    expectLevels(sound, { 0.25: 0.4, 0.6: 0.8, 0.72: 0.5, 1.1: 0.75, 1.4: 1, 1.6: 0.8, 1.9: 0.6, 2.1: 0.2 })
  })

  measured('a change of channel count passes through a reader with no dip', async () => {
    const channels = await heard(
      1.5,
      {
        0: (space) => {
          const source = space.node('source', dc(0.5))
          space.node('reader', () => source.ar().mul(2)).play()
        },
        0.5: (space) => space.node('source', dc([0.5, 0.1, 0.2, 0.3])),
        1: (space) => space.node('source', dc(0.5)),
      },
      4,
    )
    expect(peak(during(channels[0], 0.25, 1.5).map((x) => x - 1))).toBeLessThan(1e-4)
    expectLevels(channels[3], { 0.4: 0, 0.6: 0.3, 0.9: 0.6, 1.4: 0 })
    for (const each of channels) expect(largestStep(each)).toBeLessThan(0.001)
  })

  measured('filters run in order, are changed and taken out, and outlast the source', async () => {
    const [left, right] = await heard(3, {
      0: (space) => space.node('a', dc(0.1)).play(),
      0.3: (space) =>
        space
          .node('a')
          .filter('gain', { by: 2 }, (x, { by }) => x.mul(by))
          .set({ by: 3 }),
      0.7: (space) => space.node('a').filter('lift', (x) => [x.add(0.2), x]),
      1.2: (space) => space.node('a', dc(0.2)),
      1.7: (space) => space.node('a').filter('gain', { by: 2 }, (x, { by }) => x.mul(by.neg())),
      2.2: (space) => space.node('a').filter('gain', null),
    })
    expectLevels(left, { 0.4: 0.2, 0.6: 0.3, 1.1: 0.5, 1.6: 0.8, 1.8: 0.2, 2.1: -0.4, 2.9: 0.4 })
    expectLevels(right, { 1.1: 0.3, 2.9: 0.2 })
    expect(largestStep(left)).toBeLessThan(0.001)
  })

  measured('defs and patterns are sources, and leave the sound of others alone', async () => {
    const fixed = synthDef('fixed', () => Out.ar(0, DC.ar(0.2)))
    const [left, right] = await heard(2.5, {
      0: (space) => {
        space.node('other', dc(0.1)).play()
        space.node('a', held).set({ level: 0.1 }).play({ amp: 2 })
      },
      0.5: (space) => space.node('a', fixed),
      1: (space) => space.node('a', notes(0.3)),
      1.5: (space) => space.node('a', Pbind(held, { level: 0.4, dur: 0.25 })),
      2: (space) => space.node('a').clear(),
    })
    for (const each of [left, right]) expectLevels(each, { 0.4: 0.3, 0.9: 0.5, 1.4: 0.7, 1.85: 0.9, 2.4: 0.1 })
  })

  measured('a def with If is a source, whose controls can be set and can follow a node', async () => {
    const choice = branchingDef('choice', { out: 0, x: 0 }, ({ out, x }) => {
      Out.ar(out, If(x.gt(0), dc(0.5)).else(dc(0.25)))
    })
    const [sound] = await heard(1.5, {
      0: (space) => space.node('a', choice).play(),
      0.4: (space) => space.node('a', choice).set({ x: 1 }),
      0.7: (space) => space.node('a').set({ x: space.node('k', -1) }),
      1: (space) => space.node('a', dc(1)),
    })
    expectLevels(sound, { 0.3: 0.25, 0.45: 0.5, 0.9: 0.25, 1.4: 1 })
  })

  measured('1,000 changes leave no gap', async () => {
    const change = (space, i) => space.node('a', { turn: i }, dc(i % 100 < 50 ? 1 : [1, 1]), { fadeTime: 0.01 }).play()
    const calls = Array.from({ length: 1001 }, (_, i) => [i && 0.1 + i * 0.003, (space) => change(space, i)])
    const [sound] = await heard(3.2, Object.fromEntries(calls))
    expect(peak(during(sound, 0.05, 3.2).map((x) => x - 1))).toBeLessThan(1e-4)
  })

  measured('an unchanged source, and one that fails, leave the sound as it is', async () => {
    const start = (space) => space.node('a', () => SinOsc.ar([333, 444])).play()
    const pair = (space) => space.node('pair', () => space.node('a').ar().split(2)[0])
    const [touched] = await heard(1, {
      0: (space) => [start(space), pair(space)],
      0.4: start,
      0.6: (space) => {
        expect(() => space.node('a', () => SinOsc.ar('x' as never))).toThrow('SinOsc')
        expect(() => space.node('a', dc([1, 2, 3]))).toThrow('split')
      },
    })
    expect(touched).toEqual((await heard(1, { 0: start }))[0])
  })

  measured('a named pattern is swapped on its quant, and stops', async () => {
    const [sound] = await heard(3, {
      0: (space) => space.pattern('p', notes(0.2), { quant: 2 }).play(),
      0.5: (space) => space.pattern('p', notes(0.6)).play(),
      2.5: (space) => space.clear(),
    })
    expectLevels(sound, { 0.1: 0.2, 1.85: 0.2, 2.1: 0.6, 2.6: 0 })
  })

  measured('a piece is given a space, which its routines can change', async () => {
    const music = piece((_, clock, space) => {
      space.node('a', dc(0.25)).play()
      clock.play(function* () {
        yield 0.5
        space.node('a', dc(0.5))
      })
    })
    expectLevels((await renderPiece(music, { duration: 1, engine })).channels[0], { 0.4: 0.25, 0.6: 0.5 })
  })
})

test('a space lists its names, and refuses mistakes by name', () => {
  const space = new ProxySpace(new Score())
  const a = space.node('a', { freq: 440 }, ({ freq }) => SinOsc.ar(freq))
  space.pattern('p', notes(1))
  space.node('k', 1)
  space.node('unsourced')
  expect([space.names, a.rate, a.numChannels]).toEqual([['a', 'k', 'p'], 'audio', 1])
  expect(() => a.set({ frq: 1 } as never)).toThrow('"freq"')
  expect(() => a.set({ freq: Number.NaN })).toThrow('finite')
  expect(() => a.ar()).toThrow('only in the function')
  expect(() => space.node('k').play()).toThrow('control rate')
  expect(() => space.node('a', (() => {}) as never)).toThrow('must return')
  expect(() => space.node('a', (() => Out.ar(0, SinOsc.ar())) as never)).toThrow('without Out')
  expect(() => space.node('a', () => [a.ar(), SinOsc.ar()])).toThrow('feedback loop')
  expect(() => space.node('a', 1, { fadeTime: -1 })).toThrow('fadeTime')
  expect(() => new ProxySpace(new Score()).node('b', () => a.ar())).toThrow('another space')
  space.clear('a')
  expect(space.names).toEqual(['k', 'p'])
})
