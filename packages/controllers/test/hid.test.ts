import { EventEmitter } from 'node:events'
import fc from 'fast-check'
import { DC, Out, synthDef } from 'typecollider'
import { Controller, explore, listDevices } from 'typecollider/controllers'
import { Score } from 'typecollider/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

let system

/** Like the library's class, it starts reading a tick after it gets a listener, which fails if it is closed. */
class Device extends EventEmitter {
  static async open(path) {
    if (system.denied) throw new Error('cannot open device')
    const device = Object.assign(new Device(), { path })
    const read = () => system.open !== device && system.errors.push({ code: 'read after close' })
    device.on('newListener', (name) => name === 'data' && process.nextTick(read))
    system.open = device
    return device
  }
  async write(bytes) {
    if (system.denied) throw new Error('Cannot write to hid device')
    system.sent.push(bytes)
  }
  sendFeatureReport = async (feature) => system.sent.push({ feature })
  close = async () => {
    system.open = undefined
  }
}

vi.mock('node-hid', () => ({ HIDAsync: Device, devicesAsync: async () => system.devices }))

const PAD = { manufacturer: 'Acme', product: 'Pad', vendorId: 1, productId: 2, path: '/dev/hidraw0' }
const MOUSE = {
  left: { type: 'button', byte: 0, bit: 0 },
  x: { byte: 1, relative: true },
  y: { byte: 2, relative: true },
}
const GAMEPAD = {
  sticks: {
    report: 1,
    elements: { x: { byte: 1, bits: 12 }, y: { byte: 2, bit: 4, bits: 12 }, tilt: { byte: 4, bits: 16, signed: true } },
  },
  clock: { report: 2, byte: 1, bits: 32 },
}

const feed = (...bytes) => system.open.emit('data', Buffer.from(bytes))
const codes = () => system.errors.splice(0).map(({ code }) => code)

async function open(elements, more = {}) {
  const onError = (error) => system.errors.push(error)
  const controller = await Controller.open({ name: 'pad', protocol: 'hid', elements, ...more }, { onError })
  system.controllers.push(controller)
  for (const element of controller.elements({ direction: 'in' }))
    element.on(() => system.moves.push(`${element.name} ${element.deviceValue}`))
  return controller
}

beforeEach(() => {
  system = { devices: [PAD], sent: [], errors: [], controllers: [], moves: [] }
})

afterEach(async () => {
  vi.useRealTimers()
  for (const controller of system.controllers) await controller.close()
  expect([system.open, codes()]).toEqual([undefined, []])
})

test('a boot mouse gives each step, and only the changes of a button', async () => {
  await open(MOUSE)
  feed(1, 5, 0)
  feed(1, 5, 0xfe)
  feed(2, 0, 0)
  expect(system.moves).toEqual(['left 1', 'x 5', 'x 5', 'y -2', 'left 0'])
})

test('a gamepad has numbered reports with packed and signed fields', async () => {
  await open(GAMEPAD)
  feed(1, 0x23, 0xc1, 0xab, 0x00, 0x80)
  feed(2, 255, 255, 255, 255)
  feed(3, 9)
  feed(1, 0x23, 0xc1, 0xab, 0xff, 0xff)
  expect(system.moves).toEqual([`x ${0x123}`, `y ${0xabc}`, 'tilt -32768', `clock ${2 ** 32 - 1}`, 'tilt -1'])
})

test('a stick sets a control in a render', async () => {
  const score = new Score()
  const synth = score.synth(synthDef('level', { level: 0 }, ({ level }) => Out.ar(0, DC.ar(1).mul(level))))
  ;(await open(GAMEPAD)).element('y').bind(synth, 'level')
  score.at(0.1, () => feed(1, 0, 0, 0x40, 0, 0))
  const [samples] = (await score.render({ duration: 0.2 })).channels
  expect([samples[2400], samples[7200]]).toEqual([0, Math.fround(0x400 / 4095)])
})

test('an output report carries all of its elements, and goes out in order with feature reports', async () => {
  const elements = { a: { byte: 0, bit: 1 }, b: { byte: 0, bit: 2 }, motor: { report: 5, byte: 1, signed: true } }
  const more = { outputSize: 3, startUp: [{ feature: [9, 1] }, [0, 7]] }
  const pad = await open({ all: { direction: 'out', elements } }, more)
  pad.element('a').value = 1
  pad.element('b').value = 1
  pad.element('motor').deviceValue = -2
  await pad.close()
  expect(system.sent).toEqual([{ feature: [9, 1] }, [0, 7], [0, 2, 0, 0], [0, 6, 0, 0], [5, 254, 0]])
})

test('a failed write is reported, and so is a device that may not be opened', async () => {
  const pad = await open({ led: { byte: 0, direction: 'out' } })
  system.denied = true
  pad.element('led').value = 1
  await pad.close()
  expect(codes()).toEqual(['device-failed'])
  expect((await open({})).virtual).toBe(true)
  expect(system.errors.pop().message).toMatch(/udev rule.*hidraw0/)
})

test('it can be closed at once', async () => {
  await (await open(MOUSE)).close()
  await new Promise((resolve) => setImmediate(resolve))
  expect(codes()).toEqual([])
})

test('a button that was held at unplugging comes up, and its first press afterwards counts', async () => {
  vi.useFakeTimers()
  const pad = await open(MOUSE, { startUp: [[0, 7]] })
  feed(1, 0, 0)
  system.devices = []
  system.open.emit('error', new Error('could not read from HID device'))
  await vi.advanceTimersByTimeAsync(9000)
  expect([pad.virtual, system.open, codes()]).toEqual([true, undefined, ['device-lost']])
  system.devices = [PAD]
  await vi.advanceTimersByTimeAsync(2000)
  await vi.waitUntil(() => !pad.virtual)
  feed(1, 0, 0)
  expect([codes(), system.sent.length]).toEqual([['device-found'], 2])
  expect(system.moves).toEqual(['left 1', 'left 0', 'left 1'])
})

test('a press counts after a release that came while it was disabled', async () => {
  const pad = await open(MOUSE)
  feed(1, 0, 0)
  pad.enabled = false
  feed(0, 0, 0)
  pad.enabled = true
  feed(1, 0, 0)
  expect(system.moves).toEqual(['left 1', 'left 0', 'left 1'])
})

test('any report leaves the values in range, and a short one is reported', async () => {
  const pad = await open({ ...GAMEPAD, ...MOUSE })
  const property = fc.property(fc.nat(3), fc.uint8Array(), (id, noise) => {
    feed(id, ...noise)
    return pad.elements().every(({ value }) => value >= 0 && value <= 1)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(new Set(codes())).toEqual(new Set(['malformed-message']))
})

test('a device is listed once, and each opens as itself', async () => {
  system.devices = [PAD, { ...PAD, usage: 2 }, { ...PAD, path: 'twin' }, { vendorId: 3, productId: 4, path: 'plain' }]
  const paths = []
  for (const device of await listDevices('hid')) {
    const pad = await open({}, device)
    paths.push(system.open.path)
    await pad.close()
  }
  expect(paths).toEqual([PAD.path, 'twin', 'plain'])
})

test('explore finds buttons and axes', async () => {
  const done = new AbortController()
  const exploring = explore({ name: 'pad', protocol: 'hid' }, { signal: done.signal, trace: false })
  await vi.waitUntil(() => system.open)
  for (const [buttons, x] of [0, 1, 0, 4, 0].map((buttons, i) => [buttons, 126 + i])) feed(1, buttons, x, 0)
  feed(2, 0)
  feed(2, 77)
  done.abort()
  const description = await exploring
  expect(description.elements).toEqual({
    'report1-button1-0': { type: 'button', report: 1, byte: 1, bit: 0 },
    'report1-button1-2': { type: 'button', report: 1, byte: 1, bit: 2 },
    'report1-axis2': { type: 'axis', report: 1, byte: 2 },
    'report2-axis1': { type: 'axis', report: 2, byte: 1 },
  })
  expect((await open({}, description)).virtual).toBe(false)
})
