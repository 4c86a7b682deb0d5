import { Out, synthDef } from 'typecollider'
import {
  Padd,
  Pbind,
  Pbindf,
  Pchain,
  Pfx,
  Pkey,
  Pmono,
  PmonoArtic,
  Pmul,
  Ppar,
  Pseq,
  Rest,
  Scale,
  Tuning,
} from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { describe, expect, test } from 'vitest'
import { defsOf, notesOf } from '../../src/index.ts'
import { livesIn, perform } from './perform.ts'

const defOf = (name, controls) => synthDef(name, controls, (signals) => Out.kr(0, Object.values(signals)))
const held = defOf('held', { freq: 440, amp: 0.4, cutoff: 900, out: 0, gate: 1 })
const drum = defOf('drum', { amp: 0.5 })
const timed = defOf('timed', { sustain: 3, detune: 0, freq: 100 })
const organ = defOf('organ', { bars: [1, 2, 3] })
const once = Pseq([1])
const lives = (pattern, options) => livesIn(perform(pattern, options).score)
const starts = (pattern) => lives(pattern).map(([{ def, time, ...controls }]) => controls)

describe('what reaches a def', () => {
  test('a control that no key speaks of keeps its default', () => {
    expect(starts(Pbind(held, { dur: once }))).toEqual([{}])
    expect(starts(Pbind(held, { octave: Pseq([4]), db: -6 }))).toEqual([{ freq: 130.813, amp: 0.501187 }])
    expect(starts(Pbind(timed, { detune: once }))).toEqual([{ detune: 1 }])
  })

  test('Padd and Pmul start from the default of the def', () => {
    const changed = Padd('cutoff', 1, Pmul('amp', 0.5, Ppar([Pbind(held, { dur: once }), Pbind(drum, { dur: once })])))
    expect(starts(changed)).toEqual([{ amp: 0.25 }, { amp: 0.2, cutoff: 901 }])
  })

  test('sustain is in seconds, and a gate follows a change of tempo', () => {
    expect(starts(Pbind(timed, { dur: once, tempo: 2 }))).toEqual([{ sustain: 0.4 }])
    const [first] = lives(Pbind(held, { sustain: 2, tempo: Pseq([1, 4]) }))
    expect(first[1]).toEqual({ time: 1.25, gate: 0 })
  })

  test('an array control takes an array, and a chord is an array of arrays', () => {
    const values = starts(
      Pbind(organ, {
        bars: Pseq([
          [4, 5, 6],
          [
            [1, 1, 1],
            [2, 2, 2],
          ],
        ]),
      }),
    )
    expect(values.map(Object.values)).toEqual([
      [4, 5, 6],
      [1, 1, 1],
      [2, 2, 2],
    ])
  })

  test('a Rest in a chord silences one voice, and an empty chord all', () => {
    expect(starts(Pbind(held, { freq: Pseq([[1, Rest(), 3], []]) }))).toEqual([{ freq: 1 }, { freq: 3 }])
  })

  test('groups, buses and mappings serve as values', () => {
    const score = new Score()
    const [group, out, lfo] = [score.group(), score.audioBus(), score.controlBus()]
    const { performer } = perform(Pbind(held, { group, out, freq: lfo.asMap(), dur: once }), { score })
    expect(performer.sounding().map(({ state }) => state.parent)).toEqual([group.state])
    expect(livesIn(score)[0][0]).toMatchObject({ out: out.id, freq: `c${lfo.id}` })
  })

  test('a function takes each note at its time', () => {
    const heard = []
    const take = ({ midinote, sustainSeconds, colour }, time) => heard.push([time, midinote, sustainSeconds, colour])
    perform(Pbind(take, { degree: Pseq([[0, 2], Rest(), 7]), strum: 0.5, tempo: 2, colour: 'red' }))
    expect(heard).toEqual([
      [0, 60, 0.4, 'red'],
      [0.25, 64, 0.4, 'red'],
      [1, 72, 0.4, 'red'],
    ])
  })

  test('a scale is given by name, and retuned by the key tuning', () => {
    const third = (keys) => notesOf({ degree: 2, ...keys })[0].freq / notesOf({})[0].freq
    expect(third({ tuning: 'just' })).toBeCloseTo(5 / 4, 9)
    expect(third({ scale: 'minor', tuning: Tuning.just })).toBeCloseTo(6 / 5, 9)
    expect(third({ scale: Scale.major.tuned('pythagorean') })).toBeCloseTo(81 / 64, 9)
    expect(() => third({ scale: 'dorain' })).toThrow(/dorian/)
  })
})

describe('the performer', () => {
  test('releaseAll closes open gates, and cancels the rest of a strum', () => {
    const act = (performer, event, beat) => (beat === 0 ? performer.play(event) : performer.releaseAll())
    const pattern = Pbind(held, { freq: [1, 2, 3], strum: 0.75, lag: 0.5, sustain: 9, dur: Pseq([1, 1]) })
    expect(lives(pattern, { act }).map((life) => life.map(({ time }) => time))).toEqual([
      [0.5, 1.5],
      [1.25, 1.5],
    ])
  })

  test('a Pmono is silent while it is skipped, and starts again', () => {
    const act = (performer, event, beat) => (beat === 1 ? performer.skip(event) : performer.play(event))
    const found = lives(Pmono(held, { freq: Pseq([1, 2, 3, 4]) }), { act })
    expect(found.map((life) => life.map(({ time, freq }) => [time, freq]))).toEqual([
      [
        [0, 1],
        [1, undefined],
      ],
      [
        [2, 3],
        [3, 4],
        [4, undefined],
      ],
    ])
  })

  test('a PmonoArtic releases a phrase of one note', () => {
    const found = lives(PmonoArtic(held, { legato: Pseq([0.5, 0.25]) }))
    expect(found.map((life) => life.map(({ time }) => time))).toEqual([
      [0, 0.5],
      [1, 1.25],
    ])
  })

  test('the defs of a pattern are known before it runs', () => {
    const pattern = Pseq([Pfx(Pmono(held), defOf('echo', { out: 0 })), Pbind({ instrument: Pseq([drum, organ]) })])
    expect(
      defsOf(pattern)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['drum', 'echo', 'held', 'organ', 'pfx-outlet-1'])
  })
})

describe('mistakes', () => {
  test.each([
    [() => Pbind(held, { cutof: 1 }), /held has no control "cutof".*"cutoff"/],
    [() => Pmono(held, { step: 1 }), /"_step"/],
    [() => Pbind('held', {}), /takes a def or a function/],
    [() => Pbindf([Pbind(held)], {}), /Put an array in Pseq or Ppar/],
    [() => Pfx(Pbind(held), drum), /needs a control "out"/],
    [() => perform(Pbind({ degree: once })), /"instrument" takes a def/],
    [() => perform(Pbind(held, { dur: [1, 2] })), /"dur" takes one number.*keys.test.ts:\d+/],
    [() => perform(Pbind(held, { degree: Pseq(['c']) })), /"degree" takes a number/],
    [() => perform(Ppar([once])), /Ppar needs a pattern of events/],
  ])('%s', (make, message) => expect(make).toThrow(message))

  const twice = Pseq([1, 1])
  test.each([
    [() => Pbind(held, { degree: twice, freq: 1 }), /"degree".*"freq" takes its place/],
    [() => Pbind(held, { db: twice, amp: 1 }), /"db".*"amp" takes its place/],
    [() => Pbind(drum, { legato: twice }), /"legato".*"gate" or "sustain"/],
    [() => Pbind(drum, { degree: twice }), /"degree".*no control "freq"/],
    [() => Pbind(drum, { out: twice }), /no control "out"/],
    [() => Pbindf(Pbind(held, { dur: twice }), { cutof: 1 }), /"cutof".*"cutoff"/],
    [() => Pchain({ cutof: 1 }, Pbind(held, { dur: twice })), /"cutof".*"cutoff"/],
    [() => Pbind({ instrument: held, cutof: twice }), /"cutof".*"cutoff"/],
  ])('%s is reported once, with its line', (make, message) => {
    expect(perform(make()).warnings).toMatchObject([
      { code: 'unused-key', message: expect.stringMatching(message), file: expect.stringMatching(/keys.test.ts$/) },
    ])
  })

  test.each([
    () => Pbind(held, { degree: twice, freq: ({ degree }) => degree * 100 }),
    () => Pbind(drum, { degree: twice, amp: Pkey('degree') }),
    () => Pbind(drum, { _step: twice }),
    () => Padd('freq', 1, Pbind(held, { degree: twice })),
    () => Pbindf(Ppar([Pbind(held, { dur: twice }), Pbind(drum, { dur: twice })]), { ctranspose: 2, cutoff: 1 }),
    () => Pbind({ instrument: Pseq([held, drum]), degree: 1 }),
  ])('%s is not reported', (make) => expect(perform(make()).warnings).toEqual([]))
})
