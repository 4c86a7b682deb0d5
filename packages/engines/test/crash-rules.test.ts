import {
  Convolution2L,
  DelayN,
  defineUGen,
  FFT,
  GVerb,
  LagIn,
  LocalBuf,
  Out,
  PartConv,
  RunningSum,
  Saw,
  ScopeOut2,
  SoundIn,
  StereoConvolution2L,
  SynthDef,
  synthDef,
  Warp1,
  XLine,
} from 'typecollider'
import * as P from 'typecollider/plugins'
import { Score } from 'typecollider/server'
import { beforeEach, describe, expect, test } from 'vitest'
import { heardWarnings } from '../../../test/support/warnings.ts'

beforeEach(() => void heardWarnings())

const playing = (controls, signal) => synthDef('user', controls, (given) => Out.ar(0, signal(given)))
const codesOf = ({ warnings }) => warnings.map(({ code }) => code)

describe('a UGen that can crash whatever its arguments are', () => {
  test.each([
    ...['StkBeeThree', 'StkMandolin', 'StkModalBar', 'StkMoog', 'StkVoicForm'].map((name) => [
      name,
      () => P[name].ar(),
    ]),
    ['SMS', () => P.SMS.ar(Saw.ar())],
    ['LPCSynth', () => P.LPCSynth.ar(0, Saw.ar(), 0)],
    ['Qitch', () => P.Qitch.kr(Saw.ar(), 0)],
    ['PV_PlayBuf', () => P.PV_PlayBuf(FFT(LocalBuf(512), Saw.ar()), 0)],
    ['DetaBlockerBuf', () => P.DetaBlockerBuf(0)],
  ])('%s gets a warning with the reason', (name, graph) => {
    const def = synthDef('user', () => {
      graph()
      Out.kr(0, 0)
    })
    const message = expect.stringMatching(`${name}\\S* can crash the server\\. \\w`)
    expect(def.warnings).toMatchObject([{ code: 'may-crash', message }])
  })

  test('gets none after the UGen that makes it safe, which then starts first', () => {
    const def = playing({}, () => {
      P.StkGlobals.ar(0, 0, '/rawwaves')
      return P.StkMoog.ar()
    })
    expect(def.warnings).toEqual([])
    expect(SynthDef.fromBytes(def.toBytes())[0].warnings).toEqual([])
    expect(def.record.ugens.map(({ name }) => name)).toEqual(['StkGlobals', 'StkMoog', 'Out'])
  })
})

test.each([
  ['DelayN', () => DelayN.kr(Saw.kr(), { maxDelayTime: 1e9 })],
  ['PartConv', () => PartConv.ar(Saw.ar(), 1001, 0)],
])('%s warns of a size that ends the embedded engine', (_, signal) => {
  expect(playing({}, signal).warnings).toMatchObject([
    { code: 'may-crash', message: expect.stringContaining('embedded') },
  ])
})

test.each([
  ['LagIn', () => LagIn.kr(0, 4)],
  ['XLine', () => XLine.ar({ dur: -1 })],
  ['Warp1', () => Warp1.ar(1, 0, { envBuf: LocalBuf(512) })],
])('%s warns of a call that ends supernova', (_, signal) => {
  expect(playing({}, signal).warnings).toMatchObject([
    { code: 'may-crash', message: expect.stringContaining('supernova') },
  ])
})

test('a render refuses ScopeOut2', async () => {
  const score = new Score()
  score.synth(synthDef('scope', () => ScopeOut2.ar(0, Saw.ar(), 4096, 64)))
  await expect(score.render({ duration: 1 })).rejects.toThrow('scope: ScopeOut2 needs a live server')
})

describe('a value for a control', () => {
  const sum = playing({ size: 40 }, ({ size }) => RunningSum.ar(Saw.ar(), size))

  test.each([sum, SynthDef.fromBytes(sum.toBytes())[0]])('is refused if it would crash the server', async (def) => {
    const score = new Score()
    const synth = score.synth(def, { size: 8 })
    const sent = async () => JSON.stringify((await score.job({ duration: 1 })).events)
    const before = await sent()
    expect(before).toContain('/s_new')
    expect(() => score.synth(def, { size: 0 })).toThrow(/user: RunningSum.ar length is 0.*Check "size"/)
    expect(await sent()).toBe(before)
    // RunningSum reads its length only as it starts, so a later value does no harm.
    synth.set({ size: -1 })
    expect(score.warnings).toEqual([])
  })

  test('is held to a bound that another control gave at the start', () => {
    const def = playing({ room: 10, most: 300 }, ({ room, most }) => GVerb.ar(Saw.ar(), room, { maxRoomSize: most }))
    const synth = new Score().synth(def, { most: 50 })
    synth.set({ room: 40 })
    expect(() => synth.set({ room: 100 })).toThrow(/roomSize is 100.*"room" and "most"/)
  })

  test('gets a warning where more memory would do', () => {
    const score = new Score()
    score.synth(
      playing({ most: 1 }, ({ most }) => P.SwitchDelay.ar(Saw.ar(), { maxdelaytime: most })),
      { most: 1000 },
    )
    expect(codesOf(score)).toEqual(['may-crash'])
  })
})

describe('a buffer of the server', () => {
  test.each([
    ['Convolution2L', (buf) => Convolution2L.ar(Saw.ar(), buf, 1, 1024), [512, 1], 'frameSize is 1024'],
    ['StereoConvolution2L', (buf) => StereoConvolution2L.ar(Saw.ar(), buf, buf, 1, 1024), [512, 1], 'at most 512'],
    ['MatchingP', (buf) => P.MatchingP.ar(buf, Saw.ar(), 1), [1024, 2], 'dict has 2 channels, but dictsize is 1'],
  ])('is held to the rules of %s', async (_, signal, size, message) => {
    const score = new Score()
    const [bad, good] = [await score.allocBuffer(...size), await score.allocBuffer(1024, 1)]
    const def = playing({ buf: 0 }, ({ buf }) => signal(buf))
    const synth = score.synth(def, { buf: good })
    expect(score.warnings).toEqual([])
    expect(() => score.synth(def, { buf: bad })).toThrow(message)
    expect(() => synth.set({ buf: bad })).toThrow(message)
    expect(() => score.synth(playing({}, () => signal(bad)))).toThrow(message)
  })

  test('is what PV_BinDelay needs, since it reads buffer 0 in place of a LocalBuf', () => {
    const def = synthDef('user', () => void P.PV_BinDelay(FFT(LocalBuf(1024), Saw.ar()), 0.1, LocalBuf(512), 1))
    expect(def.warnings).toMatchObject([
      { code: 'may-crash', message: expect.stringContaining('delaybuf is a LocalBuf') },
    ])
  })
})

test("the host checks widths and values for a user's own binding", async () => {
  const OwnLooper = defineUGen({
    name: 'OwnLooper',
    rates: ['audio'],
    args: [
      { name: 'buf', type: 'buf', channels: 1 },
      { name: 'taps', rules: [{ min: 1, otherwise: 'crash' }] },
    ],
    outputs: 2,
    effects: ['reads-buf'],
  })
  const def = synthDef('own', { buf: 0, taps: 1, out: 0 }, ({ buf, taps, out }) => Out.ar(out, OwnLooper.ar(buf, taps)))
  const score = new Score()
  score.synth(def, { buf: await score.allocBuffer(64, 1), out: score.audioBus(2) })
  expect(score.warnings).toEqual([])
  score.synth(def, { buf: await score.allocBuffer(64, 2), out: score.audioBus(1) })
  expect(codesOf(score)).toEqual(['buffer-channels', 'bus-channels'])
  expect(score.warnings[0].message).toContain('OwnLooper.ar needs a buffer of 1 channel')
  expect(() => score.synth(def, { taps: 0 })).toThrow('OwnLooper.ar taps is 0')
})

test.each([
  ['a constant', () => SoundIn.ar(1)],
  ['a run of channels', () => SoundIn.ar([0, 1])],
  ['a control', ({ channel }) => SoundIn.ar(channel)],
])('a render says which channel its input lacks, given as %s', async (_, signal) => {
  const score = new Score()
  score.synth(playing({ channel: 0 }, signal), { channel: 1 })
  const inputOf = (length) => ({
    sampleRate: 48000,
    channels: Array.from({ length }, () => new Float32Array(480).fill(0.5)),
  })
  const { warnings } = await score.render({ duration: 0.01, input: inputOf(1) })
  expect(warnings[0]).toMatchObject({
    code: 'input-channels',
    message: expect.stringContaining('reads channel 1 of SoundIn, but the input has 1 channel'),
  })
  expect((await score.render({ duration: 0.01, input: inputOf(2) })).warnings).toEqual([])
})
