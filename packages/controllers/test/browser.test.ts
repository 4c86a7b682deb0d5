import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { openPage } from '../../../test/support/chromium.ts'
import { installed } from '../../../test/support/installed.ts'
import { descriptorOf } from '../src/hid/collections.ts'
import { descriptorAt, parseDescriptor } from '../src/hid/descriptor.ts'
import { GAMEPAD, KEYBOARD } from './descriptors.ts'

const file = (name) => readFileSync(new URL(name, import.meta.url))
const layoutOf = (descriptor) => parseDescriptor(descriptorAt('descriptor', descriptor))

test('collections with arrays, padding and no report ids give the layout of their descriptor', () => {
  const range = (page, first, last) => ({
    isRange: true,
    usageMinimum: page * 0x10000 + first,
    usageMaximum: page * 0x10000 + last,
  })
  const bits = (reportCount) => ({ reportSize: 1, reportCount, logicalMinimum: 0, logicalMaximum: 1 })
  const keys = { isArray: true, reportSize: 8, reportCount: 6, logicalMaximum: 255, ...range(7, 0, 255) }
  const inputs = [{ ...bits(8), ...range(7, 0xe0, 0xe7) }, { ...bits(8), isConstant: true }, keys]
  const outputs = [
    { ...bits(5), ...range(8, 1, 5) },
    { ...bits(3), isConstant: true },
  ]
  const made = layoutOf(
    descriptorOf([
      { inputReports: [{ reportId: 0, items: inputs }], outputReports: [{ reportId: 0, items: outputs }] },
    ]),
  )
  const real = layoutOf(KEYBOARD)
  expect([new Set(made.fields), made.outputSizes]).toEqual([new Set(real.fields), real.outputSizes])
})

describe.runIf(installed('chromium'))('controllers in a page', () => {
  let site
  let keyboard
  const run = (source) => site.run(source)
  const heard = () => run('return log.splice(0)')
  const until = (code) => site.page.waitForFunction((code) => log.some((line) => line.startsWith(code)), code)

  beforeAll(async () => {
    const files = {
      '/web-devices.js': file('web-devices.js'),
      '/desk.json': file('fixtures/desk-v1.json'),
      '/huge.json': ' '.repeat(5 * 2 ** 20),
    }
    site = await openPage({ files })
    keyboard = site.page.keyboard
    await run(`
      Object.assign(window, await load('typecollider/controllers'), await load('/web-devices.js'), { log: [], opened: [] })
      window.onError = ({ code, message }) => log.push(code + ' ' + message)
      window.watch = async (description) => {
        const controller = await Controller.open(description, { onError })
        for (const element of controller.elements({ direction: 'in' }))
          element.on((value) => log.push(element.path + ' ' + Number(value.toFixed(2))))
        opened.push(controller)
        return controller
      }
      window.failure = async (work) => { try { await work() } catch ({ code, message }) { return code + ' ' + message } }
      document.body.innerHTML = '<input id=text><p contenteditable>x</p><input id=slider type=range><button>Go</button><iframe></iframe>'
      window.prevented = []
      addEventListener('keydown', (event) => setTimeout(() => event.defaultPrevented && prevented.push(event.key)))`)
  }, 120_000)
  afterEach(async () => {
    await run('for (const each of opened.splice(0)) await each.close(); log.length = 0; document.activeElement.blur()')
    expect(site.printed.splice(0)).toEqual([])
  })
  afterAll(() => site?.close())

  const KEYS = `await watch({ name: 'keys', protocol: 'keys', elements: {
    a: { type: 'button', key: 'a', hold: 0 }, big: { type: 'button', key: 'A' }, one: { type: 'button', key: 'ctrl+1' },
    bang: { type: 'button', key: '!' }, latch: { type: 'button', key: 'space', buttonMode: 'toggle' },
    level: { type: 'encoder', key: ['left', 'right'] } } })`

  test('a key is down until it comes up, with no repeats, and with the modifiers that it went down with', async () => {
    await run(KEYS)
    for (let i = 0; i < 3; i++) await keyboard.down('a')
    expect(await heard()).toEqual(['a 1'])
    await keyboard.down('Shift')
    await keyboard.up('KeyA')
    await keyboard.down('KeyA')
    await keyboard.up('Shift')
    await keyboard.up('KeyA')
    expect(await heard()).toEqual(['a 0', 'big 1', 'big 0'])
    for (const key of ['Control+1', '1', 'Shift+Digit1', 'Space', 'Space', 'ArrowRight', 'Meta+a', 'Alt+a'])
      await keyboard.press(key)
    expect(await heard()).toEqual(['one 1', 'one 0', 'bang 1', 'bang 0', 'latch 1', 'latch 0', 'level 0.05'])
    await run(`opened[0].receive(new TextEncoder().encode('A'))`)
    expect(await heard()).toEqual(['big 1', 'big 0'])
  })

  test('keys are let go when the page loses the focus', async () => {
    await run(KEYS)
    await keyboard.down('a')
    await site.page.click('iframe')
    await until('a 0')
    await keyboard.up('a')
    expect(await heard()).toEqual(['a 1', 'a 0'])
  })

  test('text fields keep all keys, and a slider those that move it', async () => {
    await run(KEYS)
    for (const field of ['#text', 'p']) await site.page.locator(field).pressSequentially('a a')
    expect([await heard(), await site.page.inputValue('#text')]).toEqual([[], 'a a'])
    for (const key of ['ArrowRight', 'a']) await site.page.press('#slider', key)
    expect([await heard(), await site.page.inputValue('#slider')]).toEqual([['a 1', 'a 0'], '51'])
  })

  test('a responder hears presses until it is stopped, and keeps only its own keys from the browser', async () => {
    await run(`await new Promise((resolve) => setTimeout(resolve)); prevented.length = 0
      const keys = new KeyResponder()
      keys.on('shift?+up', (key) => log.push(key))
      keys.on('q', keys.listen({ onError }))`)
    for (const key of ['Shift+ArrowUp', 'x', 'q', 'ArrowUp']) await keyboard.press(key)
    expect(await heard()).toEqual([{ key: 'up', ctrl: false, alt: false, shift: true }])
    expect(await run('await new Promise((resolve) => setTimeout(resolve)); return prevented')).toEqual(['ArrowUp', 'q'])
    expect(await run(`return failure(() => new KeyResponder().on('shift+1', () => {}))`)).toMatch(/Give the character/)
  })

  test('a key plays a synth in the page, whose reply and trigger are heard', async () => {
    await run(`const { SendReply, SendTrig, synthDef } = await load('typecollider')
      const server = await (await load('typecollider/server')).Server.boot({ device: 'none' })
      const synth = server.synth(synthDef('echo', { level: 0 }, ({ level }) => {
        SendReply.kr(level, [level, 2], '/down')
        SendTrig.kr(level.neg().add(1), 3)
      }))
      synth.onReply('/down', (values) => log.push('reply ' + values))
      synth.onTrigger((value) => log.push('trigger ' + value))
      opened.push({ close: () => server.quit() })
      const keys = await watch({ name: 'keys', protocol: 'keys', elements: { a: { type: 'button', key: 'a' } } })
      keys.element('a').on((level) => synth.set({ level }))`)
    await until('trigger')
    await keyboard.down('a')
    await until('reply')
    expect(await heard()).toEqual(['trigger 3', 'a 1', 'reply 1,2'])
    await keyboard.up('a')
    await until('trigger')
    expect(await heard()).toEqual(['a 0', 'trigger 3'])
  })

  test('a refused permission for MIDI says what to do', async () => {
    await run(`midi.refuse = true; await watch('korg-nanokontrol2'); log.push(await failure(() => listDevices('midi')))
      midi.refuse = false`)
    expect(await heard()).toEqual([
      expect.stringMatching(/^device-absent .*permission to use MIDI was refused. Allow it/),
      expect.stringMatching(/^device-failed .*permission to use MIDI was refused/),
    ])
  })

  test('a MIDI device is found, heard, lit, lost and found again', async () => {
    await run(`window.desk = await watch({ name: 'desk', protocol: 'midi', startUp: [[0xf0, 1, 0xf7]], elements: {
      fader: { type: 'fader', cc: 7 }, pad: { type: 'button', note: 36 }, lamp: { type: 'led', cc: 9, direction: 'out' } } })`)
    expect(await heard()).toEqual([expect.stringMatching(/^device-absent .*no MIDI device "desk"/)])
    expect(await run(`window.device = plugMidi('The Desk'); return midi.asked.at(-1)`)).toEqual({ sysex: true })
    await until('device-found')
    await run(`log.length = 0; device.say(0xb0, 7, 127); device.say(0x90, 36, 127); desk.element('lamp').value = 1`)
    expect(await run('return device.sent.splice(0)')).toEqual([
      [0xf0, 1, 0xf7],
      [0xb0, 9, 0],
      [0xb0, 9, 127],
    ])
    expect(await run(`return listDevices('midi')`)).toEqual([{ protocol: 'midi', device: 'The Desk', index: 0 }])
    expect(await run(`device.setState('disconnected'); return listDevices('midi')`)).toEqual([])
    expect(await heard()).toEqual(['fader 1', 'pad 1', 'pad 0', expect.stringMatching(/^device-lost .*unplugged/)])
    await run(`device.setState('connected')`)
    await until('device-found')
    await run(`log.length = 0; await (await watch({ name: 'desk', protocol: 'midi' })).close(); device.say(0xb0, 7, 0)`)
    expect(await heard()).toEqual(['fader 0'])
    expect(await run('await desk.close(); return device.input.connection')).toBe('closed')
  })

  test('asking for a HID device needs a click, and its collections place the elements', async () => {
    // The test's own calls count as clicks, so the page is told that there has been none.
    await run(`Object.defineProperty(navigator, 'userActivation', { value: { isActive: false }, configurable: true })
      await (await watch('standard-gamepad')).close()
      delete navigator.userActivation
      document.querySelector('button').onclick = () => watch('standard-gamepad').then(() => log.push('open'))`)
    expect(await heard()).toEqual([expect.stringMatching(/^device-absent .*needs a click/)])
    await site.page.click('button')
    await until('open')
    expect(await run('return hid.asked')).toEqual([[5, 4].map((usage) => ({ usagePage: 1, usage }))])
    await run('pad.say(1, 128, 128, 0, 0, 128, 128); log.length = 0; pad.say(1, 255, 128, 0x23, 0, 128, 0)')
    expect(await heard()).toEqual(['left/x 1', 'right/y 0', 'hat/right 1', 'buttons/2 1'])

    const described = await run(`return describeHid({ name: 'Maker Pad' })`)
    expect(layoutOf(described.descriptor)).toEqual(layoutOf(GAMEPAD))
    const sent = await run(`const motors = await watch({ name: 'motors', protocol: 'hid', vendorId: 7,
        startUp: [{ feature: [4, 5] }], elements: { second: { type: 'output', direction: 'out', hidUsagePage: 0xff00, hidUsage: 1, hidIndex: 1 } } })
      motors.element('second').value = 1
      await motors.close()
      return [pad.opened, ...pad.sent]`)
    expect(sent).toEqual([true, ['feature', 4, 5], ['report', 3, 0, 255, 0]])
    expect(await run(`return listDevices('hid')`)).toEqual([
      { protocol: 'hid', device: 'Pad', vendorId: 7, productId: 9, index: 0 },
    ])
    await run('pad.unplug()')
    expect((await heard()).slice(-2)).toEqual(['buttons/2 0', expect.stringMatching(/^device-lost/)])
  })

  test('descriptions come from a URL or by name', async () => {
    expect(await run(`return findDescription('desk.json')`)).toMatchObject({
      elements: JSON.parse(file('fixtures/desk-v1.json')).elements,
    })
    expect(await run('return listDescriptions()')).toContainEqual({ name: 'mackie-control' })
    const failures = await run(`return Promise.all(['none.json', './huge.json', 'mackie-contro']
      .map((name) => failure(() => Controller.open(name))))`)
    expect(failures).toEqual(
      [/^cannot-read none.json: .*404/, /4 MiB/, /"mackie-control"/].map((each) => expect.stringMatching(each)),
    )
    expect(site.printed.splice(0)).toEqual([expect.stringContaining('404')])
  })

  test('explore describes the keys that were pressed', async () => {
    await run(`window.done = new AbortController()
      window.exploring = explore({ name: 'keys', protocol: 'keys' }, { signal: done.signal, trace: false })`)
    await keyboard.press('Alt+k')
    const { elements } = await run('done.abort(); return exploring')
    expect(elements).toEqual({ 'alt+k': { type: 'button', key: 'alt+k' } })
  })

  test('what a page cannot do is an error that says so', async () => {
    const failures = await run(`
      for (const name of ['hid', 'requestMIDIAccess']) Object.defineProperty(navigator, name, { value: undefined })
      return Promise.all([
        () => Controller.open({ name: 'phone', protocol: 'osc', port: 9000 }),
        () => explore({ name: 'keys', protocol: 'keys' }, { path: 'keys.json' }),
        descriptionFolder, () => listDevices('midi'), () => listDevices('hid'),
      ].map(failure))`)
    expect(failures).toEqual(
      ['UDP', 'write a file', 'folder', 'Web MIDI', 'WebHID'].map((what) =>
        expect.stringMatching(`^not-in-browser .*${what}`),
      ),
    )
  })
})
