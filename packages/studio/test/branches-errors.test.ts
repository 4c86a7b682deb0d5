import * as T from 'typecollider'
import { Score } from 'typecollider/server'
import { branchingDef, If, Patch } from 'typecollider/studio'
import { describe, expect, it } from 'vitest'

const { Out, Saw, SinOsc, synthDef } = T
const never = () => expect.unreachable()
const tone = () => SinOsc.ar()
const build = (fn) => branchingDef('test', { out: 0, k: 0 }, ({ out, k }) => Out.ar(out, fn(k) ?? tone()))

describe('a constant condition', () => {
  it('leaves only its branch, in a plain def too', () => {
    const bytes = (fn) => synthDef('plain', { k: 0 }, ({ k }) => Out.ar(0, fn(k))).toBytes()
    expect(bytes(() => If(0, never).elseIf(false, never).elseIf(-1, never).else(tone))).toEqual(bytes(tone))
    expect(bytes((k) => If(true, tone).elseIf(k, never).else(never))).toEqual(bytes(tone))
    expect(build(() => If(T.ge(3).gt(2), tone).else(never)).defs).toHaveLength(1)
  })

  it('ends a chain that began with a signal', () => {
    const defs = (fn) => build(fn).defs.map((def) => def.toBytes())
    expect(
      defs((k) =>
        If(k, tone)
          .elseIf(1, () => Saw.ar())
          .else(never),
      ),
    ).toEqual(defs((k) => If(k, tone).else(() => Saw.ar())))
  })
})

describe('a mistake', () => {
  const chain = () => T.FFT(T.LocalBuf(256), tone())
  it.each([
    ['an audio condition', () => If(tone(), tone), /at most control rate.*A2K/],
    ['a stereo condition', (k) => If([k, k], tone), /one channel/],
    ['a signal for a function', (k) => If(k, tone()), /must be a function/],
    ['a result without else', (k) => void If(k, tone), /test: .*no else/],
    ['a result without else, used', (k) => If(k, tone), /got an IfWithoutElse/],
    ['an inner result without else', (k) => void If(k, () => If(k, tone)), /no else/],
    ['a result in one branch only', (k) => If(k, tone).else(() => {}), /all branches/],
    ['a stream as a result', (k) => If(k, () => T.Dwhite()).else(tone), /cannot return a stream/],
    ['a chain as a result', (k) => T.IFFT.ar(If(k, chain).else(chain)), /FFT shares/],
    ['pauseSelf', (k) => void If(k, () => void T.Line.kr(0, 1, 1, { doneAction: 1 })), /doneAction 1 of Line/],
    ['PauseSelf', (k) => void If(k, () => void T.PauseSelf.kr(k)), /PauseSelf would pause/],
    [
      'an end without a done flag',
      (k) => void If(k, () => void T.DetectSilence.ar(tone(), { doneAction: 2 })),
      /test: .*DetectSilence.*FreeSelf/,
    ],
    [
      'a branch after else',
      (k) => {
        const branches = If(k, tone)
        branches.else(tone)
        branches.else(tone)
      },
      /follow else/,
    ],
    [
      'a signal that escapes',
      (k) => {
        let inner
        If(k, () => {
          inner = tone()
        })
        return inner
      },
      /SinOsc is made in a branch/,
    ],
    [
      'a stream in two branches',
      (k) => {
        const stream = T.Dwhite()
        return If(k, () => T.Duty.ar(1, stream)).else(() => T.Duty.ar(2, stream))
      },
      /Duty shares a stream/,
    ],
    [
      'a LocalBuf that is recorded outside and played inside',
      (k) => {
        const buffer = T.LocalBuf(256)
        T.RecordBuf.ar(tone(), buffer)
        return If(k, () => T.PlayBuf.ar(1, buffer)).else(tone)
      },
      /RecordBuf shares/,
    ],
    [
      'a LocalBuf that is chosen outside',
      (k) => {
        const table = T.Select.kr(k, [T.LocalTable([1]), T.LocalTable([2])])
        return If(k, () => T.Index.kr(table, k)).else(tone)
      },
      /Select shares/,
    ],
  ])('is refused: %s', (_, fn, message) => expect(() => build(fn)).toThrow(message))

  it('names branchingDef, if a plain def has a condition that can change', () => {
    expect(() => build(never)).toThrow()
    expect(() => synthDef('plain', { k: 0 }, ({ k }) => Out.ar(0, If(k, tone).else(tone)))).toThrow(/branchingDef/)
  })

  it('has no bytes, and lists only its own controls', () => {
    const def = build((k) => If(k, tone).else(tone))
    expect(() => def.toBytes()).toThrow(/test is a branching def.*Select/)
    const score = new Score()
    expect(() => score.synth(def, { volume: 1 })).toThrow(/It has out, k\.$/)
    const synth = score.synth(def)
    expect(() => synth.set({ volume: 1 })).toThrow(/It has out, k\.$/)
    expect(() => score.synth(def, {}, { target: synth })).toThrow(/A synth has no head/)
    synth.free()
    expect(() => synth.set({ k: 1 })).toThrow(/test: set comes after free/)
  })

  it('names other engines, if a branching def is to run on supernova', async () => {
    const score = new Score()
    const patch = await new Patch(build((k) => If(k, tone).else(tone))).prepare(score)
    patch.play()
    await expect(score.render({ engine: 'supernova', duration: 1 })).rejects.toThrow(/test: supernova.*Use scsynth/)
  })
})
