import { DoneAction, Env, EnvGen, midiCps, Out, SinOsc, synthDef } from 'typecollider'
import { Controller } from 'typecollider/controllers'
import { Score } from 'typecollider/server'
import { describe, expect, test, vi } from 'vitest'
import { amplitudeAt, during } from '../../../test/support/measure.ts'
import { bundle, device, message, open } from './osc-support.ts'

describe('values that arrive together', () => {
  async function pad(elements) {
    const { desk } = await open(elements)
    const seen = []
    desk.element('x').on((x) => seen.push([x, desk.element('y').value]))
    return { desk, seen }
  }

  test('in one message are all there for the first listener', async () => {
    const { desk, seen } = await pad({ x: { address: '/xy' }, y: { address: '/xy', arg: 1 } })
    desk.receive(message('/xy', 'ff', 0.25, 0.75))
    expect(seen).toEqual([[0.25, 0.75]])
  })

  test('in one bundle or one snapshot are too', async () => {
    const { desk, seen } = await pad({ x: { address: '/x' }, y: { address: '/y' } })
    desk.receive(bundle(message('/x', 'f', 0.25), message('/y', 'f', 0.75)))
    desk.restore({ format: 'typecollider-snapshot', version: 1, values: { x: 1, y: 0.5 } })
    expect(seen).toEqual([
      [0.25, 0.75],
      [1, 0.5],
    ])
  })
})

describe('any OSC message', () => {
  test('is heard by its address, with text and all', async () => {
    const { desk, errors } = await open({ level: { address: '/scene' }, go: { address: '/go', buttonMode: 'trigger' } })
    const heard = []
    const stop = desk.on('/scene', (args) => heard.push(args))
    desk.on('/lamp/*/on', (args, address) => heard.push([address, ...args]))
    desk.element('go').on((value, element) => heard.push(['go', value, element.value]))
    const remote = await device()
    await remote.send(desk.port, message('/scene', 'si', 'dämmerung', 3))
    await remote.send(desk.port, message('/lamp/7/off'))
    await remote.send(desk.port, message('/lamp/7/on', 'T'))
    await remote.send(desk.port, message('/go', 's', 'now'))
    await vi.waitFor(() => expect(heard).toHaveLength(3))
    expect(heard).toEqual([
      ['dämmerung', 3],
      ['/lamp/7/on', true],
      ['go', 1, 1],
    ])
    expect(desk.element('go').value).toBe(0)
    expect(errors).toEqual([])
    stop()
    desk.receive(message('/scene', 's', 'night'))
    expect(heard).toHaveLength(3)
    expect(errors).toMatchObject([{ code: 'malformed-message' }])
  })

  test('is sent with the types of its arguments', async () => {
    const remote = await device()
    const { desk } = await open({}, { sendTo: { port: remote.port } })
    desk.send('/scene', 'dämmerung', 3, 0.5, { type: 'f', value: 1 }, { type: 'd', value: 0.1 }, 5n, true, null)
    await vi.waitFor(() => expect(remote.packets).toHaveLength(1))
    expect(remote.packets[0]).toEqual(message('/scene', 'siffdhTN', 'dämmerung', 3, 0.5, 1, 0.1, 5n))
    expect(() => desk.send('/scene', [1])).toThrow('Argument 1 of /scene must be')
    expect(() => desk.on('scene', () => {})).toThrow('begins with "/"')
  })

  test('needs somewhere to go', async () => {
    const { desk } = await open({})
    expect(() => desk.send('/scene', 'dusk')).toThrow('needs sendTo')
  })
})

describe('MIDI', () => {
  const keyboard = (elements = {}) => Controller.open({ name: 'keys', protocol: 'midi', elements }, { virtual: true })
  const organ = synthDef('organ', { freq: 440, gate: 1 }, ({ freq, gate }) => {
    const envelope = EnvGen.kr(Env.asr(0.005, 0.2, 0.5), { gate, doneAction: DoneAction.freeSelf })
    Out.ar(0, SinOsc.ar(freq).mul(envelope))
  })

  test.for([
    ['"all notes off" leaves the pedal holding', [0xb0, 123, 0], 0.2],
    ['a mode message does too', [0xb0, 126, 0], 0.2],
    ['"all sound off" cuts at once', [0xb0, 120, 0], 0],
  ])('%s, and the pedal is not forgotten', async ([, bytes, level]) => {
    const [score, keys] = [new Score(), await keyboard()]
    keys.bindNotes(score, organ)
    keys.receive([0x90, 60, 100, 0xb0, 64, 127, 0x80, 60, 0])
    score.at(0.1, () => keys.receive([...bytes, 0x90, 84, 100, 0x80, 84, 0]))
    score.at(0.4, () => keys.receive([0xb0, 64, 0]))
    const { channels } = await score.render({ duration: 1.1, engine: 'embedded' })
    const at = (from, note) => amplitudeAt(during(channels[0], from, from + 0.15), midiCps(note))
    expect(at(0.13, 60)).toBeCloseTo(level, 2)
    expect(at(0.24, 84)).toBeCloseTo(0.2, 2)
    expect(at(0.94, 60) + at(0.94, 84)).toBeCloseTo(0, 3)
  })

  test('"all notes off" ends the notes that no pedal holds', async () => {
    const keys = await keyboard()
    const poly = keys.bindNotes(new Score(), organ)
    keys.receive([0x90, 60, 100, 0x91, 62, 100, 0xb0, 123, 0])
    expect(poly.notes).toEqual([62])
  })

  test('an NRPN steps up and down from its last value, within its range', async () => {
    const keys = await keyboard({ depth: { nrpn: 130, direction: 'inout' } })
    const values = []
    keys.element('depth').on((_, { deviceValue }) => values.push(deviceValue))
    keys.receive([0xb0, 99, 1, 98, 2, 97, 0, 6, 1, 38, 127, 96, 0, 96, 127, 97, 0])
    keys.element('depth').deviceValue = 16383
    keys.receive([0xb0, 96, 0, 97, 0, 101, 127, 96, 0])
    expect(values).toEqual([0, 128, 255, 256, 257, 256, 16383, 16382])
  })
})
