// Numbers from the USB HID Usage Tables, with the names that generated descriptions give them.

export const PAGE = { desktop: 1, simulation: 2, keyboard: 7, led: 8, button: 9, consumer: 12 } as const
export const HAT_SWITCH = 0x39
/** A keyboard sends the usages from 1 to this one in place of keys, when too many are down or it has a fault. */
export const LAST_KEYBOARD_ERROR = 3

/** Each run is the first usage, and the names of it and of those that follow. */
const RUNS: Readonly<Record<number, Readonly<Record<number, string>>>> = {
  [PAGE.desktop]: { 48: 'x y z rx ry rz slider dial wheel hat', 61: 'start select', 144: 'up down right left' },
  [PAGE.simulation]: { 186: 'rudder throttle', 196: 'accelerator brake clutch shifter steering' },
  [PAGE.keyboard]: {
    4: 'a b c d e f g h i j k l m n o p q r s t u v w x y z 1 2 3 4 5 6 7 8 9 0',
    40: 'enter escape backspace tab space minus equals leftBracket rightBracket backslash',
    51: 'semicolon quote backquote comma period slash capsLock f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 f11 f12',
    70: 'printScreen scrollLock pause insert home pageUp delete end pageDown right left down up numLock',
    84: 'padDivide padTimes padMinus padPlus padEnter pad1 pad2 pad3 pad4 pad5 pad6 pad7 pad8 pad9 pad0 padPeriod',
    224: 'leftCtrl leftShift leftAlt leftMeta rightCtrl rightShift rightAlt rightMeta',
  },
  [PAGE.led]: { 1: 'numLock capsLock scrollLock compose kana' },
  [PAGE.consumer]: {
    176: 'play pause record forward rewind next previous stop eject',
    205: 'playPause',
    224: 'volume',
    226: 'mute',
    233: 'volumeUp volumeDown',
    568: 'pan',
  },
}

const GROUPS: Readonly<Record<number, string>> = {
  [PAGE.keyboard]: 'keys',
  [PAGE.led]: 'leds',
  [PAGE.button]: 'buttons',
  [PAGE.consumer]: 'media',
}

/** The group of an element, if it has one, and its name. */
export function usageName(page: number, usage: number): readonly [group: string | undefined, name: string] {
  if (page === PAGE.button) return [GROUPS[page], String(usage)]
  const known = Object.entries(RUNS[page] ?? {})
    .map(([first, names]) => names.split(' ')[usage - Number(first)])
    .find(Boolean)
  const group = GROUPS[page] ?? (page in RUNS && known ? undefined : `page${page}`)
  return [group, known ?? `usage${usage}`]
}
