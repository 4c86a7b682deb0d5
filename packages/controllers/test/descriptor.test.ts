import { EventEmitter } from 'node:events'
import fc from 'fast-check'
import { Controller, describeHid } from 'typecollider/controllers'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { GAMEPAD, KEYBOARD, MOUSE } from './descriptors.ts'

let system

vi.mock('node-hid', () => ({
  devicesAsync: async () => system.devices,
  HIDAsync: {
    async open(path) {
      const write = async (bytes) => system.sent.push(bytes)
      system.open = Object.assign(new EventEmitter(), { path, write, close: async () => {} })
      return system.open
    },
  },
}))

vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>()
  const readFile = async (path, options) => {
    const node = /^\/sys\/class\/hidraw\/(\w+)\/device\/report_descriptor$/.exec(path)?.[1]
    if (!node) return real.readFile(path, options)
    if (!system.descriptors[node]) throw new Error('ENOENT')
    return Buffer.from(system.descriptors[node].replaceAll(' ', ''), 'hex')
  }
  return { ...real, readFile }
})

const device = (product, usage, path) => ({ product, vendorId: 1, productId: usage, usagePage: 1, usage, path })
const X = { hidUsagePage: 1, hidUsage: 0x30 }

/** What moves when the device sends a report. */
function feed(...bytes) {
  system.open.emit('data', Buffer.from(bytes))
  return system.moves.splice(0).join(', ')
}

async function open(description) {
  const controller = await Controller.open(description, { onError: (error) => system.errors.push(error) })
  system.controllers.push(controller)
  for (const element of controller.elements({ direction: 'in' }))
    element.on(() => system.moves.push(`${element.path} ${element.deviceValue}`))
  return controller
}

const generated = async (name) => open(JSON.parse(JSON.stringify(await describeHid({ name }))))
const paths = (controller) => controller.elements().map(({ path }) => path)

beforeEach(() => {
  const devices = [
    device('mouse', 2, '/dev/hidraw0'),
    device('pad', 5, '/dev/hidraw1'),
    device('keyboard', 6, '/dev/hidraw2'),
  ]
  const descriptors = { hidraw0: MOUSE, hidraw1: GAMEPAD, hidraw2: KEYBOARD }
  system = { devices, descriptors, sent: [], errors: [], moves: [], controllers: [] }
})

afterEach(async () => {
  vi.useRealTimers()
  for (const controller of system.controllers) await controller.close()
  expect(system.errors).toEqual([])
})

test('a mouse has buttons, padding, and signed steps across bytes', async () => {
  const mouse = await generated('mouse')
  expect(paths(mouse)).toEqual(['buttons/1', 'buttons/2', 'buttons/3', 'x', 'y', 'wheel'])
  expect(mouse.element('x')).toMatchObject({ range: [-2047, 2047], relative: true })
  expect(feed(0xfa, 0x2c, 0xe1, 0xff, 0xff)).toBe('buttons/2 1, x 300, y -2, wheel -1')
  expect(feed(0x00, 0x2c, 0x01, 0, 0)).toBe('buttons/2 0, x 300')
})

test('a gamepad has report ids, push and pop, and outputs with padding', async () => {
  const pad = await generated('pad')
  expect(feed(1, 0, 255, 0x10, 0x80, 7, 9)).toBe('x 0, y 255, buttons/1 1, buttons/12 1, z 7, rz 9')
  expect(feed(2, 0x00, 0x80)).toBe('rx -32768')
  expect(pad.element('rz').range).toEqual([0, 255])
  pad.element('page65280/usage1-out-2').value = 1
  pad.element('page65280/usage1-out').deviceValue = 9
  await pad.close()
  expect(system.sent).toEqual([
    [3, 0, 255, 0],
    [3, 9, 255, 0],
  ])
})

test('a hat switch is four buttons, two of them at a corner and none at rest', async () => {
  const pad = await generated('pad')
  const sides = [1, 2, 3, 4, 5, 6, 7, 8, 0, 15].map((position) => {
    feed(1, 0, 0, position, 0, 0, 0)
    return pad
      .elements('hat')
      .flatMap(({ name, value }) => (value ? name[0] : []))
      .join('')
  })
  expect(sides).toEqual(['u', 'ur', 'r', 'rd', 'd', 'dl', 'l', 'ul', '', ''])
})

test('keys of a keyboard may change slots, and stay down when too many are pressed', async () => {
  const keyboard = await generated('keyboard')
  expect(keyboard.elements('keys')).toHaveLength(252)
  expect(feed(2, 0, 4, 44, 0, 0, 0, 0)).toBe('keys/leftShift 1, keys/a 1, keys/space 1')
  expect(feed(2, 0, 1, 1, 1, 1, 1, 1)).toBe('')
  expect(feed(0, 0, 44, 0, 0, 0, 0, 82)).toBe('keys/leftShift 0, keys/a 0, keys/up 1')
  keyboard.element('leds/capsLock').value = 1
  await keyboard.close()
  expect(system.sent).toEqual([[0, 2]])
})

test('an array of listed usages counts from its logical minimum, in and out', async () => {
  const array = '05 0c 09 e9 09 ea 09 cd 15 01 25 03 75 02 95 01'
  const remote = await open(await describeHid({ name: 'pad', descriptor: `${array} 81 00 ${array} 91 00` }))
  expect([feed(3), feed(1), feed(0)]).toEqual([
    'media/playPause 1',
    'media/volumeUp 1, media/playPause 0',
    'media/volumeUp 0',
  ])
  for (const value of [1, 0]) remote.element('volumeDown-out').value = value
  await remote.close()
  expect(system.sent.flat()).toEqual([0, 2, 0, 0])
})

test('elements named by usage take their place and range from a device that comes late', async () => {
  vi.useFakeTimers()
  const devices = system.devices.splice(0)
  const mouse = await open({ name: 'mouse', protocol: 'hid', elements: { across: X } })
  system.devices = devices
  await vi.advanceTimersByTimeAsync(2000)
  await vi.waitUntil(() => !mouse.virtual)
  expect(system.errors.splice(0).map(({ code }) => code)).toEqual(['device-absent', 'device-found'])
  expect([feed(0, 5, 0, 0, 0), feed(0, 5, 0, 0, 0)]).toEqual(['across 5', 'across 5'])
  expect(mouse.element('across').value).toBeCloseTo(10 / 4094, 9)
})

test('the standard gamepad finds the gamepad among other devices', async () => {
  const pad = await open('standard-gamepad')
  expect(feed(1, 0, 255, 0x23, 0, 51, 102)).toBe(
    'left/x 0, left/y 255, right/x 51, right/y 102, hat/right 1, buttons/2 1',
  )
  expect([system.open.path, pad.element('right/x').value]).toEqual(['/dev/hidraw1', 0.2])
})

test('a usage that the device lacks is told, and the rest work', async () => {
  const elements = { x: X, dial: { ...X, hidUsage: 0x37 } }
  await open({ name: 'mouse', protocol: 'hid', elements })
  expect(system.errors.pop().message).toBe('mouse: the device lacks the usages of elements.dial.')
  expect(feed(0, 1, 0, 0, 0)).toBe('x 1')
  await expect(open({ name: 'mouse', protocol: 'hid', elements, descriptor: MOUSE })).rejects.toThrow(
    /elements.dial is not in the descriptor/,
  )
  await expect(open({ name: 'mouse', protocol: 'hid', elements: { x: { ...X, byte: 1 } } })).rejects.toThrow(/"byte"/)
})

test.each(['DevSrvsID:42', '/dev/hidraw9'])('it says so if the system has no descriptor for %s', async (path) => {
  system.devices = [device('mouse', 2, path)]
  const description = { name: 'mouse', protocol: 'hid', elements: { x: X } } as const
  await expect(describeHid({ name: 'mouse' })).rejects.toMatchObject({ code: 'no-descriptor' })
  expect((await open(description)).virtual).toBe(true)
  expect(system.errors.pop().message).toMatch(/gives no report descriptor.*"descriptor"/)
  await open({ ...description, descriptor: MOUSE })
  expect(feed(0, 3, 0, 0, 0)).toBe('x 3')
})

test('a damaged descriptor of a connected device is told', async () => {
  system.descriptors.hidraw0 = MOUSE.slice(0, -3)
  expect((await open({ name: 'mouse', protocol: 'hid', elements: { x: X } })).virtual).toBe(true)
  expect(system.errors.pop().message).toMatch(/damaged: it ends inside a collection\. The controller is virtual/)
})

test.each([
  ['05 01 26 ff', /byte 2: it ends in the middle/],
  ['c0', /has not begun/],
  ['b4', /no push/],
  ['85 00', /report id/],
  ['05 01 09 30 81 02', /byte 4: .*no report size/],
  ['05 09 19 05 29 01', /above its maximum/],
  ['05 09 19 01 75 01 95 01 81 02', /lacks its minimum or its maximum/],
  ['09 30 75 08 95 01 81 02', /no usage page/],
  ['75 20 97 ff ff ff ff 81 02', /more than 4096 bytes/],
  ['75 08 95 01 81 01 85 01 81 01', /only some/],
  ['05 01', /no input and no output/],
  ['f0', /no item 0xf0/],
  ['05 1', /hexadecimal/],
])('the descriptor %s is refused', async (descriptor, message) => {
  await expect(describeHid({ name: 'pad', descriptor })).rejects.toThrow(message)
})

test('a descriptor with a wrong byte is refused, or gives a description that opens', async () => {
  const given = fc.constantFrom(MOUSE, GAMEPAD, KEYBOARD)
  const outcomes = new Set()
  const property = fc.asyncProperty(given, fc.nat(), fc.nat(255), async (text, at, byte) => {
    const descriptor = Buffer.from(text.replaceAll(' ', ''), 'hex')
    descriptor[at % descriptor.length] = byte
    const opening = describeHid({ name: 'pad', descriptor }).then((made) => Controller.open(made, { virtual: true }))
    outcomes.add(
      await opening.then(
        () => 'opens',
        ({ code, message }) => code ?? message,
      ),
    )
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
  expect(outcomes).toEqual(new Set(['opens', 'bad-descriptor']))
})
