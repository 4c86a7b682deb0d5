import type { Input, Output } from '@julusian/midi'
import { fits, library, midiDevicesOf, notAmong, unavailable } from './libraries.ts'
import type { Absence, Port, Sink } from './protocol.ts'

/** The library does not tell of an unplugged device, so its list of ports is watched. */
const WATCH_MS = 1000

const namesOf = (end: Input | Output): string[] =>
  Array.from({ length: end.getPortCount() }, (_, i) => end.getPortName(i))

async function bothEnds(): Promise<readonly [Input, Output]> {
  const { Input, Output } = await library('MIDI', '@julusian/midi', () => import('@julusian/midi'))
  const input = new Input()
  try {
    return [input, new Output()]
  } catch (error) {
    input.destroy()
    throw error
  }
}

export async function midiDevices(): Promise<{ device: string; index: number }[]> {
  const ends = await bothEnds()
  try {
    return midiDevicesOf(namesOf(ends[0]), namesOf(ends[1]))
  } finally {
    for (const end of ends) end.destroy()
  }
}

/** `_sysex` tells whether system exclusive messages will be sent, for which only a page must ask. */
export async function openMidi(device: string, index: number, sink: Sink, _sysex: boolean): Promise<Port | Absence> {
  const ends = await bothEnds().catch((error) => unavailable('MIDI', error))
  if ('reason' in ends) return ends
  const [input, output] = ends
  const close = (): void => {
    for (const end of ends) end.destroy()
  }
  const lists = ends.map(namesOf)
  const places = lists.map(
    (names): number | undefined => [...names.keys()].filter((i) => fits(names[i], device))[index],
  )
  if (places.every((place) => place === undefined)) {
    close()
    return notAmong(`MIDI device ${JSON.stringify(device)}`, index, lists.flat())
  }
  try {
    input.on('message', (_, bytes) => sink.receive(Uint8Array.from(bytes)))
    for (const [i, place] of places.entries()) if (place !== undefined) ends[i].openPort(place)
  } catch (error) {
    close()
    return {
      reason: `the MIDI device ${JSON.stringify(device)} cannot be opened (${(error as Error).message}), so another program may have it`,
    }
  }
  const watch = setInterval(() => {
    // Two of a kind may have one name. If either goes, the device is looked for anew.
    const isGone = (place: number | undefined, i: number): boolean => {
      if (place === undefined) return false
      const count = (names: string[]): number => names.filter((name) => name === lists[i][place]).length
      return count(namesOf(ends[i])) < count(lists[i])
    }
    try {
      if (places.some(isGone)) sink.lost('it was unplugged')
    } catch (error) {
      sink.lost((error as Error).message)
    }
  }, WATCH_MS)
  return {
    send({ bytes }) {
      if (places[1] === undefined)
        throw new Error(`the MIDI device ${JSON.stringify(device)} has no port that takes messages.`)
      output.sendMessage([...bytes])
    },
    close() {
      clearInterval(watch)
      close()
    },
  }
}
