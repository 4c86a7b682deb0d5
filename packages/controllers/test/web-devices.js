// Stand-ins for Web MIDI and WebHID, which a page imports. They keep the rules of the two specifications.

const fire = (target, type, facts) => target.dispatchEvent(Object.assign(new Event(type), facts))
const put = (name, value) => Object.defineProperty(navigator, name, { value, configurable: true })

export const midi = Object.assign(new EventTarget(), {
  inputs: new Map(),
  outputs: new Map(),
  asked: [],
  refuse: false,
})
put('requestMIDIAccess', async (options) => {
  midi.asked.push(options)
  if (midi.refuse) throw new DOMException('Permission denied', 'NotAllowedError')
  return midi
})

/** Plugs in a device with one input and one output. */
export function plugMidi(name) {
  const sent = []
  const [input, output] = [midi.inputs, midi.outputs].map((list) => {
    const port = Object.assign(new EventTarget(), { name, state: 'connected', connection: 'closed' })
    port.open = async () => Object.assign(port, { connection: 'open' })
    port.close = async () => Object.assign(port, { connection: 'closed' })
    list.set(`port${list.size}`, port)
    return port
  })
  output.send = (bytes) => sent.push([...bytes])
  return {
    input,
    sent,
    say: (...bytes) => input.connection === 'open' && fire(input, 'midimessage', { data: Uint8Array.from(bytes) }),
    setState(state) {
      for (const port of [input, output]) fire(midi, 'statechange', { port: Object.assign(port, { state }) })
    },
  }
}

const item = (reportSize, reportCount, logicalMinimum, logicalMaximum, rest) => ({
  ...{ isAbsolute: true, isArray: false, isConstant: false, isRange: false, hasNull: false },
  ...{ reportSize, reportCount, logicalMinimum, logicalMaximum, ...rest },
})

/** What a browser makes of GAMEPAD in descriptors.ts. */
const GAMEPAD = {
  usagePage: 1,
  usage: 5,
  inputReports: [
    {
      reportId: 1,
      items: [
        item(8, 2, 0, -1, { usages: [0x10030, 0x10031] }),
        item(4, 1, 1, 8, { usages: [0x10039], hasNull: true }),
        item(1, 12, 0, 1, { isRange: true, usageMinimum: 0x90001, usageMaximum: 0x9000c }),
        item(8, 2, 0, 255, { usages: [0x10032, 0x10035] }),
      ],
    },
    { reportId: 2, items: [item(16, 1, -32768, 32767, { usages: [0x10033] })] },
  ],
  outputReports: [
    { reportId: 3, items: [item(8, 2, 0, 255, { usages: [0xff000001] }), item(8, 1, 0, 255, { isConstant: true })] },
  ],
}

export const pad = Object.assign(new EventTarget(), {
  ...{ productName: 'Pad', vendorId: 7, productId: 9, collections: [GAMEPAD], opened: false, sent: [] },
  async open() {
    if (pad.opened) throw new DOMException('The device is already open.', 'InvalidStateError')
    pad.opened = true
  },
  close: async () => Object.assign(pad, { opened: false }),
  sendReport: async (id, data) => pad.sent.push(['report', id, ...data]),
  sendFeatureReport: async (id, data) => pad.sent.push(['feature', id, ...data]),
  say: (reportId, ...bytes) =>
    pad.opened && fire(pad, 'inputreport', { reportId, data: new DataView(Uint8Array.of(0, ...bytes).buffer, 1) }),
  unplug() {
    hid.granted = []
    pad.opened = false
    fire(hid, 'disconnect', { device: pad })
  },
})

export const hid = Object.assign(new EventTarget(), {
  granted: [],
  asked: [],
  getDevices: async () => hid.granted,
  async requestDevice({ filters }) {
    if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a gesture.', 'SecurityError')
    hid.asked.push(filters)
    hid.granted = [pad]
    return [pad]
  },
})
put('hid', hid)
