import { EventEmitter } from 'node:events'
import fc from 'fast-check'
import { Env, EnvGen, midiCps, Out, SinOsc, synthDef } from 'typecollider'
import { Controller, explore, listDevices } from 'typecollider/controllers'
import { Score } from 'typecollider/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer } from '../../../test/support/live.ts'
import { amplitudeAt, during, peak } from '../../../test/support/measure.ts'

let system

class End extends EventEmitter {
  constructor() {
    super()
    system.ends.add(this)
  }
  getPortCount = () => system[this.side].length
  getPortName = (i) => system[this.side][i]
  openPort(i) {
    if (system.busy) throw new Error('Internal RtMidi error')
    this.place = i
  }
  sendMessage = (bytes) => system.sent.push(bytes)
  destroy = () => system.ends.delete(this)
}

vi.mock('@julusian/midi', () => ({
  Input: class extends End {
    side = 'inputs'
  },
  Output: class extends End {
    side = 'outputs'
  },
}))

const plug = (...names) => Object.assign(system, { inputs: names, outputs: names })
const openInput = () => [...system.ends].find(({ side, place }) => side === 'inputs' && place !== undefined)
const feed = (...bytes) => openInput().emit('message', 0, bytes)
const codes = () => system.errors.splice(0).map(({ code }) => code)

async function open(elements, more = {}) {
  const onError = (error) => system.errors.push(error)
  const controller = await Controller.open({ name: 'desk', protocol: 'midi', elements, ...more }, { onError })
  system.controllers.push(controller)
  return controller
}

beforeEach(() => {
  system = { ends: new Set(), sent: [], errors: [], controllers: [] }
  plug('Midi Through', 'Big Desk 20:0')
})

afterEach(async () => {
  vi.useRealTimers()
  for (const controller of system.controllers) await controller.close()
  expect(system.ends.size).toBe(0)
  expect(codes()).toEqual([])
})

const tone = synthDef('tone', { freq: 440, amp: 0.2, gate: 1 }, ({ freq, amp, gate }) => {
  const envelope = EnvGen.kr(Env.asr(0.005, 1, 0.005), { gate, doneAction: 2 })
  Out.ar(0, SinOsc.ar(freq).mul(amp).mul(envelope))
})

test.each([
  ['running status', { cc: 7 }, 'b0 07 01 07 02 08 09 07 03', [1, 2, 3]],
  ['clock bytes inside a message', { cc: 7 }, 'b0 f8 07 fe 05 f8 07 06', [5, 6]],
  ['one channel', { cc: 7, channel: 16 }, 'b0 07 01 bf 07 02', [2]],
  ['both kinds of note-off', { note: 60 }, '90 3c 40 3c 00 3c 7f 80 3c 40', [64, 0, 127, 0]],
  ['14 bits', { cc: 1, bits: 14 }, 'b0 01 40 21 05 21 06 01 7f 21 7f', [8192, 8197, 8198, 16256, 16383]],
  ['NRPN, but not RPN', { nrpn: 130 }, 'b0 63 01 62 02 06 10 26 03 65 00 64 00 06 02', [2048, 2051]],
  ['bend', { message: 'bend' }, 'e0 00 40 7f 7f 00 00', [8192, 16383, 0]],
  ['pressure', { message: 'pressure' }, 'd0 05 06', [5, 6]],
  ['program', { message: 'program' }, 'c3 09', [9]],
  ['aftertouch', { aftertouch: 60 }, 'a0 3c 11 3d 12', [17]],
  ["two's complement", { cc: 9, relative: true }, 'b0 09 03 09 7f', [3, -1]],
  ['offset', { cc: 9, steps: 'offset' }, 'b0 09 43 09 3f', [3, -1]],
  ['sign bit', { cc: 9, steps: 'sign-bit' }, 'b0 09 03 09 41', [3, -1]],
  ['sysex and song position between', { cc: 7 }, 'b0 07 01 f0 07 02 f8 07 f7 f2 07 03 b0 07 04', [1, 4]],
])('it reads %s, whole or byte by byte', async (_, x, hex, expected) => {
  const bytes = hex.split(' ').map((each) => Number.parseInt(each, 16))
  const values = []
  ;(await open({ x })).element('x').on((_, { deviceValue }) => values.push(deviceValue))
  feed(...bytes)
  for (const byte of bytes) feed(byte)
  expect(values).toEqual([...expected, ...expected])
})

test('it sends start-up, outputs and named messages', async () => {
  const outputs = [{ note: 5, channel: 3 }, { cc: 1, bits: 14 }, { nrpn: 130 }, { message: 'bend' }]
  const more = { startUp: [[0xf0, 0x7e, 1, 0xf7]], messages: { go: [[0xfa], [0xc0, 4]] } }
  const desk = await open({ all: { direction: 'out', elements: outputs } }, more)
  for (const element of desk.elements()) element.deviceValue = element.range[1] - 1
  desk.send('go')
  expect(system.sent.map((bytes) => Buffer.from(bytes).toString('hex')).join(' ')).toBe(
    'f07e01f7 92057e b0017f b0217e b06301 b06202 b0067f b0267e e07e7f fa c004',
  )
})

test.each([[[0x90, 1]], [[1, 2, 3]], [[0xf0, 1]], [[0xf0]], [[0xf7]], [[0xf8, 1]], [[0xf2, 1]], [[0xb0, 1, 128]]])(
  '%j is no message',
  (bytes) => expect(open({}, { startUp: [bytes] })).rejects.toThrow(/startUp\[0\] must be one whole MIDI message/),
)

test('an output to a device that has no output port is reported', async () => {
  system.outputs = []
  ;(await open({ led: { cc: 1, direction: 'out' } })).element('led').value = 1
  expect(codes()).toEqual(['device-failed'])
})

test('notes, velocity and the pedal are heard in a render', async () => {
  const score = new Score()
  ;(await open({})).bindNotes(score, tone)
  const steps = [
    [0x90, 69, 127, 81, 64],
    [69, 0],
    [0xb0, 64, 127, 0x80, 81, 0],
    [0xb0, 64, 0],
  ]
  for (const [i, bytes] of steps.entries()) score.at(0.2 * i, () => feed(...bytes))
  const [samples] = (await score.render({ duration: 0.8 })).channels
  const part = (i) => during(samples, 0.2 * i + 0.05, 0.2 * i + 0.15)
  const levels = (i) => [69, 81].map((note) => Number(amplitudeAt(part(i), midiCps(note)).toFixed(2)))
  expect([0, 1, 2].map(levels)).toEqual([
    [0.2, 0.1],
    [0, 0.1],
    [0, 0.1],
  ])
  expect(peak(part(3))).toBe(0)
})

describe.runIf(canBoot())('on a server', () => {
  const live = liveServer()

  test('a fader of 14 bits sets a control', async () => {
    const synth = live.server.synth(tone)
    ;(await open({ x: { cc: 1, bits: 14 } })).element('x').bind(synth, 'freq', { range: [100, 16483] })
    feed(0xb0, 1, 2, 33, 3)
    expect(await synth.get('freq')).toBeCloseTo(359)
  })
})

test('unplugging ends the notes, and the device is set up again when it is back', async () => {
  vi.useFakeTimers()
  const desk = await open({ led: { cc: 2, direction: 'out' } }, { startUp: [[0xfa]] })
  const poly = desk.bindNotes(new Score(), tone)
  feed(0x90, 60, 100, 0xb0, 64, 127)
  expect(poly.notes).toEqual([60])
  plug('Midi Through')
  await vi.advanceTimersByTimeAsync(9000)
  expect([poly.notes, desk.virtual, codes(), system.ends.size]).toEqual([[], true, ['device-lost'], 0])
  desk.element('led').value = 1
  plug('Big Desk 24:0')
  await vi.advanceTimersByTimeAsync(2000)
  await vi.waitUntil(() => !desk.virtual)
  expect([codes(), system.sent]).toEqual([['device-found'], [[0xfa], [0xfa], [0xb0, 2, 127]]])
  feed(0x90, 62, 100)
  expect(poly.notes).toEqual([62])
})

test('the loss of one of two devices with one name is noticed', async () => {
  vi.useFakeTimers()
  plug('Desk', 'Desk')
  await open({}, { index: 1 })
  plug('Desk')
  await vi.advanceTimersByTimeAsync(1000)
  expect(codes()).toEqual(['device-lost'])
})

test('an absent or busy device gives a virtual controller, and the reason', async () => {
  expect((await open({}, { device: 'pads' })).virtual).toBe(true)
  system.busy = true
  expect((await open({})).virtual).toBe(true)
  const [absent, busy] = system.errors.splice(0)
  expect(absent.message).toMatch(/no MIDI device "pads".*"Big Desk 20:0".*virtual/)
  expect(busy.message).toMatch(/another program may have it/)
})

test('after any bytes, the next whole message is heard', async () => {
  const desk = await open({ x: { cc: 7 }, y: { cc: 1, bits: 14 }, z: { cc: 2, relative: true }, n: { nrpn: 0 } })
  const property = fc.property(fc.uint8Array({ size: 'medium' }), fc.nat(127), (noise, value) => {
    feed(...noise)
    feed(0xb0, 7, value)
    expect(desk.element('x').deviceValue).toBe(value)
    expect(desk.elements().every((each) => each.value >= 0 && each.value <= 1)).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(new Set(codes())).toEqual(new Set(['malformed-message']))
})

test('each listed device opens as itself', async () => {
  Object.assign(system, { inputs: ['Desk 2', 'Desk', 'Desk'], outputs: ['Desk', 'Lamp'] })
  const devices = await listDevices('midi')
  expect(devices.map(({ device }) => device)).toEqual(['Desk 2', 'Desk', 'Desk', 'Lamp'])
  for (const [i, device] of devices.slice(0, 3).entries()) {
    const desk = await open({}, device)
    expect(openInput().place).toBe(i)
    await desk.close()
  }
})

test('explore tells the kinds of control apart', async () => {
  const done = new AbortController()
  const exploring = explore({ name: 'desk', protocol: 'midi' }, { signal: done.signal, trace: false })
  await vi.waitUntil(openInput)
  feed(0xb0, 7, 1, 7, 2, 7, 9, 20, 127, 20, 0, 21, 65, 21, 65, 21, 63, 1, 5, 33, 9, 1, 6, 33, 0, 64, 127, 64, 0)
  feed(0xb0, 99, 1, 98, 2, 6, 3, 38, 4, 0x91, 60, 9, 60, 0, 0xe0, 0, 64)
  done.abort()
  const description = await exploring
  expect(description.elements).toEqual({
    cc7: { type: 'knob', channel: 1, cc: 7 },
    cc20: { type: 'button', channel: 1, cc: 20 },
    cc21: { type: 'encoder', channel: 1, cc: 21, relative: true, steps: 'offset' },
    cc1: { type: 'knob', channel: 1, cc: 1, bits: 14 },
    cc64: { type: 'button', channel: 1, cc: 64, plays: 'sustain' },
    nrpn130: { type: 'nrpn', channel: 1, nrpn: 130 },
    'ch2-note60': { type: 'key', channel: 2, note: 60, plays: 60 },
    bend: { type: 'bender', channel: 1, message: 'bend', snapBack: 0.5 },
  })
  expect((await open({}, description)).elements()).toHaveLength(8)
})
