import type { HidDescription } from '../description/types.ts'
import { HAT_SIDES, type HatSide } from '../hid/reports.ts'
import { HAT_SWITCH, PAGE } from '../hid/usages.ts'

const USAGE = { joystick: 4, gamepad: 5, x: 0x30, y: 0x31, z: 0x32, rz: 0x35 }
const BUTTONS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const

export type StandardGamepadNames =
  `${'left' | 'right'}/${'x' | 'y'}` | `hat/${HatSide}` | `buttons/${(typeof BUTTONS)[number]}`

/** It names usages only, so the device's own descriptor says where they lie. */
export function standardGamepad(): HidDescription {
  const stick = { type: 'axis', hidUsagePage: PAGE.desktop, snapBack: 0.5 }
  return {
    name: 'Standard gamepad',
    notes: 'Untried on hardware. Makers number the buttons differently, and some put the right stick on Rx and Ry.',
    protocol: 'hid',
    hidUsagePage: PAGE.desktop,
    hidUsage: [USAGE.gamepad, USAGE.joystick],
    elements: {
      left: { ...stick, elements: { x: { hidUsage: USAGE.x }, y: { hidUsage: USAGE.y } } },
      right: { ...stick, elements: { x: { hidUsage: USAGE.z }, y: { hidUsage: USAGE.rz } } },
      hat: {
        type: 'button',
        hidUsagePage: PAGE.desktop,
        hidUsage: HAT_SWITCH,
        elements: Object.fromEntries(HAT_SIDES.map((hat) => [hat, { hat }])),
      },
      buttons: {
        type: 'button',
        hidUsagePage: PAGE.button,
        elements: Object.fromEntries(BUTTONS.map((hidUsage) => [hidUsage, { hidUsage }])),
      },
    },
  }
}
