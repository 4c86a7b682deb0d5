import { HID } from './hid.ts'
import { KEYS } from './keys.ts'
import { MIDI } from './midi.ts'
import { OSC } from './osc.ts'
import type { ProtocolMaker } from './protocol.ts'

export const PROTOCOLS: Readonly<Record<string, ProtocolMaker>> = { osc: OSC, midi: MIDI, hid: HID, keys: KEYS }
