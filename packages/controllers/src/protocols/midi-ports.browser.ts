import { notInBrowser, TypeColliderError } from '@typecollider/common'
import { fits, midiDevicesOf, notAmong } from './libraries.ts'
import type { Absence, Port, Sink } from './protocol.ts'
import { useShared } from './shared-use.ts'

const NO_MIDI = 'It needs a browser with Web MIDI, such as Chrome or Firefox, and an address on https or localhost'

/** What the browser has granted, by whether that takes in system exclusive messages. */
const granted = new Map<boolean, MIDIAccess>()

async function accessTo(sysex: boolean): Promise<MIDIAccess | Absence> {
  if (!navigator.requestMIDIAccess) return { reason: `this page has no MIDI. ${NO_MIDI}`, final: true }
  try {
    const access = granted.get(sysex) ?? (await navigator.requestMIDIAccess({ sysex }))
    granted.set(sysex, access)
    return access
  } catch (error) {
    const { name, message } = error as Error
    const what = sysex ? 'MIDI with system exclusive messages' : 'MIDI'
    const reason = ['NotAllowedError', 'SecurityError'].includes(name)
      ? `the permission to use ${what} was refused. Allow it in the browser's settings for this site, and load the page again`
      : `the browser cannot reach MIDI on this machine (${message})`
    return { reason, final: true }
  }
}

const nameOf = ({ name }: MIDIPort): string => name || 'unnamed'

/** A browser goes on listing a port that has been unplugged. */
function connected<P extends MIDIPort>(ports: { forEach(take: (port: P) => void): void }): P[] {
  const all: P[] = []
  ports.forEach((port) => void all.push(port))
  return all.filter(({ state }) => state === 'connected')
}

export async function midiDevices(): Promise<{ device: string; index: number }[]> {
  if (!navigator.requestMIDIAccess) throw notInBrowser('use MIDI here', `${NO_MIDI}.`)
  const access = await accessTo(false)
  if ('reason' in access) throw new TypeColliderError('device-failed', `listDevices: ${access.reason}.`)
  return midiDevicesOf(connected(access.inputs).map(nameOf), connected(access.outputs).map(nameOf))
}

export async function openMidi(device: string, index: number, sink: Sink, sysex: boolean): Promise<Port | Absence> {
  const access = await accessTo(sysex)
  if ('reason' in access) return access
  const wanted = `MIDI device ${JSON.stringify(device)}`
  const [inputs, outputs] = [connected(access.inputs), connected(access.outputs)]
  const choose = <P extends MIDIPort>(ports: P[]): P | undefined =>
    ports.filter((port) => fits(nameOf(port), device))[index]
  const [input, output] = [choose(inputs), choose(outputs)]
  const ports = [input, output].filter((port) => port !== undefined)
  if (ports.length === 0) return notAmong(wanted, index, [...inputs, ...outputs].map(nameOf))

  const listening = new AbortController()
  const { signal } = listening
  const releases: (() => Promise<void>)[] = []
  async function close(): Promise<void> {
    listening.abort()
    await Promise.all(releases.map((release) => release()))
  }
  try {
    for (const port of ports) releases.push(await useShared(port, () => port.connection === 'open'))
  } catch (error) {
    await close()
    return { reason: `the ${wanted} cannot be opened (${(error as Error).message}), so another program may have it` }
  }
  const checkPlugs = (): void => {
    if (ports.some(({ state }) => state === 'disconnected')) sink.lost('it was unplugged')
  }
  access.addEventListener('statechange', checkPlugs, { signal })
  input?.addEventListener('midimessage', ({ data }) => data && sink.receive(data), { signal })
  return {
    send({ bytes }) {
      if (!output) throw new Error(`the ${wanted} has no port that takes messages.`)
      output.send([...bytes])
    },
    close,
  }
}
