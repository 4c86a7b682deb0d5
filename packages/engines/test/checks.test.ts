import {
  BufWr,
  DiskIn,
  DiskOut,
  DoneAction,
  Env,
  EnvGen,
  GrainBuf,
  Impulse,
  In,
  InFeedback,
  LFNoise0,
  LocalBuf,
  Osc,
  Out,
  PlayBuf,
  ReplaceOut,
  SinOsc,
  SoundIn,
  SynthDef,
  synthDef,
  TGrains,
  Warp1,
} from 'typecollider'
import { VBAP } from 'typecollider/plugins'
import { Score } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'

const source = synthDef('source', { out: 0 }, ({ out }) => Out.ar(out, SinOsc.ar()))
const note = synthDef('note', { out: 0 }, ({ out }) =>
  Out.ar(out, SinOsc.ar().mul(EnvGen.ar(Env.perc(0.01, 0.1), { doneAction: DoneAction.freeSelf }))),
)
const wide = synthDef('wide', { out: 0 }, ({ out }) => Out.ar(out, SinOsc.ar([200, 300])))
const effect = synthDef('effect', { from: 0 }, ({ from }) => Out.ar(0, In.ar(from)))
const insert = synthDef('insert', { bus: 0 }, ({ bus }) => ReplaceOut.ar(bus, In.ar(bus).mul(0.5)))
const feedback = synthDef('feedback', { from: 0 }, ({ from }) => Out.ar(0, InFeedback.ar(from)))
const grainsOf = (buf) => GrainBuf.ar({ trig: Impulse.ar(50), dur: 0.1, buf })
const grains = synthDef('grains', { buf: 0 }, ({ buf }) => Out.ar(0, grainsOf(buf)))
const table = synthDef('table', { buf: 0 }, ({ buf }) => Out.ar(0, Osc.ar(buf)))
const playing = (signal) => synthDef('user', { buf: 0 }, ({ buf }) => Out.ar(0, signal(buf)))

/** The warnings of a score that is about to be rendered. */
async function warningsOf(fill) {
  heardWarnings()
  const score = new Score()
  await fill(score)
  await score.job({ duration: 10 })
  return score.warnings
}

describe('the channels of a buffer', () => {
  test.each([
    ['GrainBuf', 1, grainsOf],
    ['TGrains', 1, (buf) => TGrains.ar(2, Impulse.ar(5), buf)],
    ['DiskIn', 1, (buf) => DiskIn.ar(1, buf)],
    ['DiskOut', 1, (buf) => DiskOut.ar(buf, SinOsc.ar())],
    ['PlayBuf', 3, (buf) => PlayBuf.ar(3, buf)],
    ['BufWr', 3, (buf) => BufWr.ar({ in: SinOsc.ar([1, 2, 3]), buf, index: SinOsc.ar() })],
  ])(
    '%s says that it needs %i, by control, by constant, from bytes and of a LocalBuf',
    async (ugen, needed, signal) => {
      for (const start of [
        (score, buf) => score.synth(playing(signal), { buf }),
        (score, buf) => score.synth(playing(() => signal(buf))),
        (score, buf) => score.synth(SynthDef.fromBytes(playing(signal).toBytes())[0], { buf: buf.id }),
        (score) => score.synth(playing(() => signal(LocalBuf(8192, 2)))),
      ]) {
        const warnings = await warningsOf(async (score) => {
          await score.allocBuffer(8192, needed)
          start(score, await score.allocBuffer(8192, 2))
        })
        const message = expect.stringMatching(`${ugen}.ar needs a buffer of ${needed} chan.* has 2 channels`)
        expect(warnings).toMatchObject([{ code: 'buffer-channels', message, file: import.meta.filename }])
      }
    },
  )

  test('are checked at set, and a loop is told once', async () => {
    const warnings = await warningsOf(async (score) => {
      const synth = score.synth(grains, { buf: await score.allocBuffer(64) })
      expect(score.warnings).toEqual([])
      for (let i = 0; i < 30; i++) synth.set({ buf: await score.allocBuffer(64, 2) })
    })
    expect(warnings).toMatchObject([{ code: 'buffer-channels' }])
  })

  test.each([
    [1, 1],
    [2, 0],
  ])('a stereo Warp1 at interp %i gives %i warnings', async (interp, count) => {
    const def = playing((buf) => Warp1.ar(2, buf, { interp }))
    const warnings = await warningsOf(async (score) => score.synth(def, { buf: await score.allocBuffer(64, 2) }))
    expect(warnings).toHaveLength(count)
  })

  test('VBAP must have a channel for each speaker', async () => {
    const panner = (channels) => playing((buf) => VBAP.ar(channels, SinOsc.ar(), buf))
    const warnings = await warningsOf(async (score) => {
      const buf = await score.bufferFrom([2, 4, 1, 2, 1, 0, 0, 1])
      score.synth(panner(4), { buf })
      expect(() => score.synth(panner(2), { buf })).toThrow(/2 channels, but .* 4 speakers/)
      score.synth(panner(5), { buf })
    })
    expect(warnings).toMatchObject([{ message: expect.stringContaining('5 channels') }])
  })
})

test.each([
  ['writes past it', (s) => s.synth(wide, { out: s.audioBus(1) }), ['bus-channels']],
  ['is set to it', (s) => s.synth(wide).set({ out: s.audioBus(1) }), ['bus-channels']],
  ['starts inside it', (s) => s.synth(wide, { out: s.audioBus(2).id + 1 }), ['bus-channels']],
  ['reads past it', (s) => s.synth(playing(() => SinOsc.ar(In.kr(s.controlBus(2), 3)))), ['bus-channels']],
  ['needs another rate', (s) => s.synth(source, { out: s.controlBus() }), ['wrong-resource']],
  ['fits', (s) => s.synth(wide, { out: s.audioBus(3) }), []],
])('a bus, and a synth that %s', async (_, fill, codes) => {
  expect((await warningsOf(fill)).map(({ code }) => code)).toEqual(codes)
})

const TAIL = { addAction: 'tail' } as const
const ORDERS = [
  ['an effect with no placement', 1, (h, out) => [h.synth(source, { out }), h.synth(effect, { from: out })]],
  ['a source at the tail', 1, (h, out) => [h.synth(effect, { from: out }), h.synth(source, { out }, TAIL)]],
  ['an insert on the outputs', 1, (h) => [h.synth(source), h.synth(insert)]],
  ['a bus by number', 1, (h) => [h.synth(effect, { from: 20 }), h.synth(source, { out: 20 }, TAIL)]],
  ['a set', 1, (h, out) => [h.synth(source, { out }), h.synth(effect, { from: 21 }).set({ from: out })]],
  [
    'groups in the wrong order',
    1,
    (h, out) => [
      h.synth(source, { out }, { target: h.group() }),
      h.synth(effect, { from: out }, { target: h.group() }),
    ],
  ],
  ['a wrong move', 1, (h, out) => [h.synth(effect, { from: out }), h.synth(source, { out }).move(TAIL)]],
  ['an effect first', 0, (h, out) => [h.synth(effect, { from: out }), h.synth(source, { out })]],
  ['after', 0, (h, out) => h.synth(effect, { from: out }, { addAction: 'after', target: h.synth(source, { out }) })],
  ['InFeedback', 0, (h, out) => [h.synth(source, { out }), h.synth(feedback, { from: out })]],
  ['a move that mends it', 0, (h, out) => [h.synth(source, { out }), h.synth(effect, { from: out }).move(TAIL)]],
  ['a freed source', 0, (h, out) => [h.synth(source, { out }).free(), h.synth(effect, { from: out })]],
  ['a dry sound after an insert', 0, (h) => [h.synth(insert), h.synth(source), h.synth(source, {}, TAIL)]],
  [
    'a bus that is used twice',
    0,
    (h, out) => [0, 1].map(() => [h.synth(source, { out }, TAIL), h.synth(effect, { from: out }, TAIL)]),
  ],
]
const misorders = (count) => Array(count).fill({ code: 'node-order', file: import.meta.filename })

describe('the order in a score', () => {
  test.each(ORDERS)('%s gives %i warnings', async (_, count, fill) => {
    expect(await warningsOf((score) => fill(score, score.audioBus()))).toMatchObject(misorders(count))
  })

  test.each([
    [0.05, 1],
    [1, 0],
  ])('goes by time: an effect at %f s after a short note gives %i warnings', async (time, count) => {
    const warnings = await warningsOf((score) => {
      const out = score.audioBus()
      score.at(time, () => score.synth(effect, { from: out }))
      score.synth(note, { out })
    })
    expect(warnings).toMatchObject(misorders(count))
  })
})

test.each([
  ['effect reads audio bus 128, but runs before source', (s) => ORDERS[0][2](s, s.audioBus())],
  ['has 2 channels', async (s) => s.synth(grains, { buf: await s.allocBuffer(64, 2) })],
  ['which no synth reads', (s) => s.synth(source, { out: s.audioBus() })],
  ['to which no synth writes', (s) => s.synth(effect, { from: s.audioBus() })],
  ['the option input', (s) => s.play(() => SoundIn.ar(0))],
  ['Set "go" above 0', (s) => s.synth(synthDef('shut', { go: 0 }, (c) => Out.ar(0, EnvGen.ar(Env.asr(), c.go))))],
  ['"amp" of quiet', (s) => s.synth(synthDef('quiet', { amp: 0 }, (c) => Out.ar(0, SinOsc.ar().mul(c.amp))))],
  ['Out.ar (not Out.kr)', (s) => s.play(() => SinOsc.kr())],
  ['hold sound', async (s) => s.synth(grains, { buf: await s.allocBuffer(64) })],
])('the cause of a silence: %s', async (cause, fill) => {
  heardWarnings()
  const score = new Score()
  await fill(score)
  expect((await score.job({ duration: 1 })).whySilent).toContain(cause)
})

/** A table whose number only the server knows. */
const hidden = playing((buf) => Osc.ar(buf.add(LFNoise0.kr().abs().mul(0.1))))

test.skipIf(!installed('scsynth')).each([table, hidden])('a render says once that a table is too long', async (def) => {
  heardWarnings()
  const printed = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const score = new Score()
  score.synth(def, { buf: await score.allocBuffer(262144) })
  const { warnings } = await score.render({ duration: 0.05, engine: 'scsynth' })
  expect(warnings).toMatchObject([{ code: 'buffer-size' }, { code: 'silent-render' }])
  for (const spy of printed) expect(spy).not.toHaveBeenCalled()
})

describe.runIf(canBoot())('live', () => {
  const live = liveServer()

  test('the order is seen at once, at its time and in playOn, and a long table is told once', async () => {
    heardWarnings()
    const { server } = live
    const codes = () => server.warnings.map(({ code }) => code)
    const [a, b, c] = [server.audioBus(), server.audioBus(), server.audioBus()]
    server.together(() => [server.synth(source, { out: a }), server.synth(effect, { from: a }).move(TAIL)])
    await server.sync()
    expect(codes()).toEqual([])
    server.synth(source, { out: b })
    server.synth(effect, { from: b })
    await server.sync()
    expect(server.warnings).toMatchObject(misorders(1))
    server.at(server.now + 0.1, () => [server.synth(note, { out: c }), server.synth(effect, { from: c })])
    await vi.waitFor(() => expect(codes()).toHaveLength(2), patiently)

    const score = new Score()
    score.synth(table, { buf: await score.allocBuffer(262144) })
    ORDERS[2][2](score)
    await (await score.playOn(server, { duration: 0.1 })).ended
    expect(codes().slice(2)).toEqual(['buffer-size', 'node-order'])
  })

  test('SoundIn beyond the inputs of the server gets a warning, also when a control is set to that', () => {
    const heard = heardWarnings()
    const listens = synthDef('listens', { first: 0 }, ({ first }) => Out.ar(0, SoundIn.ar(first)))
    const synth = live.server.synth(listens, { first: 1 })
    expect(heard).toEqual([])
    synth.set({ first: 2 })
    synth.free()
    expect(heard).toMatchObject([{ code: 'input-channels', message: expect.stringContaining('channel 2 of SoundIn') }])
  })
})

describe.each([
  [2, 8, 0, 'numOutputBusChannels: 8'],
  [2, 2, 1, 'numOutputBusChannels: 3'],
  [8, 2, 7, 'numOutputBusChannels: 9'],
  [8, 8, 0, undefined],
  [2, 8, 16, undefined],
  [1, 2, 0, undefined],
])('a server with %i outputs, and %i channels from bus %i on', (numOutputBusChannels, width, out, remedy) => {
  const live = liveServer({ engine: 'embedded', numOutputBusChannels })

  test(remedy ? 'tells of the outputs that it lacks' : 'says nothing', async () => {
    const heard = heardWarnings()
    const ring = synthDef('ring', { out: 0 }, (c) => {
      Out.ar(c.out, SinOsc.ar(Array(width).fill(440)))
      Out.kr(0, SinOsc.kr(Array(16).fill(1)))
    })
    live.server.synth(ring, { out })
    await live.server.sync()
    const told = { code: 'missing-outputs', message: expect.stringContaining(remedy ?? ''), file: import.meta.filename }
    expect(heard).toMatchObject(remedy ? [told] : [])
  })
})
