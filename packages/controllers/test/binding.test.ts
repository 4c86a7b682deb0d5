import { Out, SinOsc, synthDef } from 'typecollider'
import { Controller } from 'typecollider/controllers'
import { Server } from 'typecollider/server'
import { Mixer, Patch } from 'typecollider/studio'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { decibels, during, peak, pitch } from '../../../test/support/measure.ts'
import { device, message, open } from './osc-support.ts'

const tone = synthDef('tone', { out: 0, freq: 440, amp: 0.5 }, (c) => Out.ar(c.out, SinOsc.ar(c.freq).mul(c.amp)))
const ELEMENTS = { fader: { address: '/f' }, wheel: { address: '/w', relative: true } }

async function openDesk() {
  const { desk, errors } = await open(ELEMENTS)
  return { desk, errors, fader: desk.element('fader'), wheel: desk.element('wheel') }
}

/** `read` and `write` count from 0 to 1. */
async function checkTakeOver({ desk, fader, errors }, read, write) {
  async function after(moves, expected) {
    for (const value of moves) fader.drive(value)
    await read()
    expect(await read()).toBeCloseTo(expected, 3)
  }
  await write(0.5)
  await after([0.1, 0.3], 0.5)
  await after([0.6], 0.6)
  for (const value of [0.63, 0.71, 0.93, 0.2]) await after([value], value)
  const saved = desk.snapshot()
  await write(0.8)
  await after([0.25, 0.7], 0.8)
  await after([0.85, 0.9], 0.9)
  desk.restore(saved)
  await after([0.8, 0.4], 0.2)
  await after([0.1], 0.1)
  expect(errors).toEqual([])
}

describe.runIf(canBoot())('a live synth', () => {
  const live = liveServer()

  test('follows a UDP packet', async () => {
    const synth = live.server.synth(tone)
    const desk = await Controller.open({
      name: 'desk',
      protocol: 'osc',
      port: 0,
      elements: { pitch: { address: '/fader/1', range: [0, 127] } },
    })
    desk.element('pitch').bind(synth, 'freq', { range: [100, 1600], curve: 'exp' })
    const { send } = await device()
    for (const [tag, value, freq] of [
      ['i', 127, 1600],
      ['f', 63.5, 400],
      ['i', 0, 100],
    ]) {
      await send(desk.port, message('/fader/1', tag, value))
      await vi.waitFor(async () => expect(await synth.get('freq')).toBeCloseTo(freq), patiently)
    }
    await desk.close()
  })

  test.each([
    [{}, 0.25],
    [{ range: [8, 0] }, 6],
    [{ range: [-1, -16], curve: 'exp' }, -2],
    [{ range: [-80, 0], curve: 'db' }, 0.001],
    [{ curve: 'db' }, 10 ** (-45 / 20)],
  ])('gets a value through %j, until that is stopped', async (options, expected) => {
    const [synth, { fader }] = [live.server.synth(tone), await openDesk()]
    const stop = fader.bind(synth, 'amp', options)
    fader.drive(0.25)
    stop()
    fader.drive(1)
    expect(await synth.get('amp')).toBeCloseTo(expected, 6)
  })

  test.each([
    [100, 1100],
    [4000, 4001],
  ])('is taken over softly from %d to %d', async (low, high) => {
    const [synth, opened] = [live.server.synth(tone), await openDesk()]
    opened.fader.bind(synth, 'freq', { range: [low, high], takeOver: true })
    const read = async () => ((await synth.get('freq')) - low) / (high - low)
    await checkTakeOver(opened, read, (x) => synth.set({ freq: low + x * (high - low) }))
  })

  test('is stepped from its own value, to which a snapshot returns it', async () => {
    const [synth, { desk, wheel, fader }] = [live.server.synth(tone), await openDesk()]
    wheel.bind(synth, 'amp')
    fader.bind(synth, 'freq')
    for (let i = 0; i < 10; i++) wheel.drive(0.01)
    await vi.waitFor(async () => expect(await synth.get('amp')).toBeCloseTo(0.6), patiently)
    const saved = desk.snapshot()
    synth.set({ amp: 0 })
    desk.restore(saved)
    expect(await synth.get('amp')).toBeCloseTo(0.6)
    expect(await synth.get('freq')).toBe(440)
  })

  test('may end, and its server may quit, while it is bound', async () => {
    const [{ desk, fader, errors }, own] = [
      await openDesk(),
      await Server.boot({ device: 'none', onError: (error) => live.errors.push(error) }),
    ]
    const synths = [own.synth(tone), own.synth(tone), own.synth(tone)]
    for (const synth of synths) {
      fader.bind(synth, 'amp')
      fader.bind(synth, 'freq', { takeOver: true })
    }
    await own.sync()
    own.send('/n_free', synths[0].id)
    fader.drive(0.1)
    synths[1].free()
    await synths[0].ended
    fader.drive(0.2)
    expect(() => fader.bind(synths[0], 'amp')).toThrow(/has ended/)
    await own.quit()
    fader.drive(0.3)
    await desk.close()
    expect(errors).toEqual([])
  })

  test('refuses a bad binding at once', async () => {
    const [synth, { fader }] = [live.server.synth(tone), await openDesk()]
    expect(() => fader.bind(synth, 'frq')).toThrow(/no control "frq".*freq/)
    expect(() => fader.bind(synth, 'freq', { curve: 'exp' })).toThrow(/cannot touch or cross 0/)
    expect(() => fader.bind(synth, 'freq', { curve: 'log' })).toThrow(/curve must be/)
    expect(() => fader.bind(synth, 'freq', { takeover: true })).toThrow(/takeOver/)
    for (const target of [tone, undefined]) expect(() => fader.bind(target, 'freq')).toThrow(/it takes a synth/)
  })
})

describe('a mixer', () => {
  const track = () => new Mixer([new Float32Array(9600).fill(0.5)])

  test('gives ranges, decibels and choices', async () => {
    const [mixer, { fader, errors }] = [track(), await openDesk()]
    const unit = (name) => mixer.channel(0).unit(name)
    const level = async () => peak(during((await mixer.render()).channels[0], 0.1, 0.15))
    const before = await level()
    fader.bind(unit('fader'), 'gain', { range: [-24, 0], curve: 'db' })
    fader.drive(0.5)
    expect(decibels((await level()) / before)).toBeCloseTo(-12, 1)
    fader.bind(unit('compressor'), 'threshold')
    fader.bind(unit('eq'), 'lowShelfFreq', { curve: 'exp' })
    fader.bind(unit('polarity'), 'invert')
    fader.bind(unit('panner'), 'panLaw')
    fader.drive(1)
    expect(unit('eq').values.lowShelfFreq).toBe(1000)
    expect(unit('polarity').values.invert).toBe(true)
    fader.drive(0.25)
    expect(unit('compressor').values.threshold).toBe(-60)
    expect(unit('panner').values.panLaw).toBe('constant_power')
    expect(() => fader.bind(unit('fader'), 'gain', { range: [0, 100] })).toThrow(/runs from -80 to 24/)
    expect(() => fader.bind(unit('polarity'), 'invert', { range: [0, 1] })).toThrow(/is a choice/)
    expect(errors).toEqual([])
  })

  test('is taken over softly', async () => {
    const [panner, opened] = [track().channel(0).unit('panner'), await openDesk()]
    opened.fader.bind(panner, 'pan', { takeOver: true })
    await checkTakeOver(
      opened,
      () => panner.values.pan,
      (pan) => panner.set({ pan }),
    )
  })
})

test('a patch follows', async () => {
  const [patch, { fader }] = [new Patch(tone), await openDesk()]
  fader.bind(patch, 'freq', { range: [200, 800], curve: 'exp' })
  fader.drive(0.5)
  const { channels } = await new Mixer([patch]).render({ duration: 0.3 })
  expect(pitch(during(channels[0], 0.1, 0.3))).toBeCloseTo(400, 0)
})
