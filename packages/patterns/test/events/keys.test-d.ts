import { control, Out, synthDef } from 'typecollider'
import { Pbind, Pbindf, Pfx, Pmono, Pmul, Pseq, Rest, Scale } from 'typecollider/patterns'
import { expectTypeOf, test } from 'vitest'

const voice = synthDef('voice', { freq: 440, cutoff: control(900), bars: [1, 2], out: 0 }, () => Out.kr(0, 0))

test('the keys are those of events, the controls of the def, and helper keys', () => {
  Pbind(voice, { degree: Pseq([0, [4, 6], Rest()]), cutoff: Pseq([1]), bars: [[1, 2]], scale: 'dorian', _mine: 'a' })
  Pbind(voice, {
    scale: Scale.minorPentatonic,
    dur: new Set([1, 2]),
    *cutoff() {
      yield 1
    },
  })
  // @ts-expect-error misspelt
  Pbind(voice, { cutof: 1 })
  // @ts-expect-error misspelt beside a good key
  Pmono(voice, { dur: 1, cutof: Pseq([1]) })
  // @ts-expect-error misspelt, with a function
  Pbind(voice, { dur: 1, cutof: ({ dur }) => dur })
  // @ts-expect-error not a number
  Pbind(voice, { cutoff: Pseq(['high']) })
  // @ts-expect-error dur takes no chord
  Pbind(voice, { dur: [1, 2] })
  // @ts-expect-error no such scale
  Pbind(voice, { scale: 'dorain' })
  // @ts-expect-error misspelt
  Pfx(Pbind(voice), voice, { cutof: 1 })
})

test('a function sees the other keys with their types', () => {
  Pbind(voice, {
    degree: Pseq([0, [4, 6]]),
    _word: Pseq(['a', 'b']),
    dur: 1,
    amp: ({ degree, _word, dur }) => {
      expectTypeOf(degree).not.toBeNumber()
      expectTypeOf(_word).toExtend<string>()
      expectTypeOf(dur).toBeNumber()
      return degree === 0 ? 0.2 : 0.1
    },
    cutoff: ({ amp }) => amp * 1000,
  })
  // @ts-expect-error there is no key degree
  Pbind(voice, { dur: 1, amp: ({ degree }) => degree })
  // @ts-expect-error not a number
  Pbind(voice, { dur: 1, amp: ({ dur }) => `${dur}` })
  Pbindf(Pbind(voice), { cutoff: ({ degree }) => degree * 100 })
  Pmul('amp', ({ dur }) => dur, Pbind(voice))
})

test('a function as the instrument takes notes, and any key', () => {
  Pbind((note, time) => expectTypeOf([note.freq, time]).toEqualTypeOf<number[]>(), { colour: 'red', degree: 1 })
  Pbind({ instrument: Pseq([voice]), cutoff: 1 })
})
