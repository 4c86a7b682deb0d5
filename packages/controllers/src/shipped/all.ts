import type { ControllerDescription } from '../description/types.ts'
import { type GeneralMidiKeyboardNames, generalMidiKeyboard } from './general-midi-keyboard.ts'
import { type NanoKontrol2Names, nanoKontrol2 } from './korg-nanokontrol2.ts'
import { type MackieControlNames, mackieControl } from './mackie-control.ts'
import { type StandardGamepadNames, standardGamepad } from './standard-gamepad.ts'

/** The names of the elements of each description that comes with TypeCollider. */
export interface ShippedNames {
  'general-midi-keyboard': GeneralMidiKeyboardNames
  'korg-nanokontrol2': NanoKontrol2Names
  'mackie-control': MackieControlNames
  'standard-gamepad': StandardGamepadNames
}

export const SHIPPED: ReadonlyMap<string, () => ControllerDescription> = new Map(
  Object.entries({
    'general-midi-keyboard': generalMidiKeyboard,
    'korg-nanokontrol2': nanoKontrol2,
    'mackie-control': mackieControl,
    'standard-gamepad': standardGamepad,
  } satisfies Record<keyof ShippedNames, unknown>),
)
