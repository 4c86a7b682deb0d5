// Report descriptors, written from the rules of the HID specification. Each line is a few items.

const items = (...lines) => lines.join(' ')

/** Three buttons, padding, relative X, Y and wheel. */
export const MOUSE = items(
  '05 01 09 02 a1 01 09 01 a1 00', // mouse, pointer
  '05 09 19 01 29 03 15 00 25 01 75 01 95 03 81 02', // buttons 1 to 3
  '75 05 95 01 81 03', // five bits of padding
  '05 01 09 30 09 31 16 01 f8 26 ff 07 75 0c 95 02 81 06', // X and Y, 12 bits from -2047 to 2047
  '09 38 15 81 25 7f 75 08 95 01 81 06', // wheel
  'c0 c0',
)

/** Report 1 has the sticks, the hat and the buttons, report 2 a tilt, and output report 3 two motors. */
export const GAMEPAD = items(
  '05 01 09 05 a1 01 85 01',
  '15 00 25 ff 75 08 95 02 09 30 09 31 81 02', // X and Y, with 255 in one byte
  'a4 09 39 15 01 25 08 75 04 95 01 81 42', // push; a hat from 1 to 8 with a null state
  '05 09 19 01 29 0c 15 00 25 01 75 01 95 0c 81 02', // 12 buttons
  'b4 09 32 09 35 81 02', // pop; Z and Rz, like X and Y
  '09 36 b1 02', // a feature, which takes no room in the input
  '85 02 0b 33 00 01 00 16 00 80 26 ff 7f 75 10 95 01 81 02', // Rx with its own page, signed
  '85 03 06 00 ff 09 01 15 00 26 ff 00 75 08 95 02 91 02 95 01 91 01', // two outputs of one usage, and padding
  'c0',
)

/** Modifiers, a spare byte, an array of six keys that covers the modifiers too, and five lights. */
export const KEYBOARD = items(
  '05 01 09 06 a1 01',
  '05 07 19 e0 29 e7 15 00 25 01 75 01 95 08 81 02',
  '75 08 95 01 81 01',
  '05 08 19 01 29 05 75 01 95 05 91 02 75 03 95 01 91 01',
  '05 07 19 00 29 ff 26 ff 00 75 08 95 06 81 00',
  'c0',
)
