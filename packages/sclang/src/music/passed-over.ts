import { unsupported } from '../error.ts'
import { methods } from '../runtime/methods.ts'
import { Instance, type Value } from '../runtime/values.ts'
import { playing } from './playing.ts'

/** A window or a part of one. It answers every message with itself, and is an error where a number is needed. */
export class Display extends Instance {
  readonly className = 'View'
}

/** Warns once of each kind of thing that is left out. */
export function passOver(what: string, remedy = 'The sound is the same without it.'): Display {
  const now = playing()
  if (!now.passedOver.has(what)) now.warn('scd-passed-over', `${what} is passed over. ${remedy}`)
  now.passedOver.add(what)
  return new Display()
}

const DISPLAY_CLASSES =
  /^(\w*(Window|View|Layout|Slider|Slider2D|Gui|Scope|Meter)|EZ\w+|Button|Knob|NumberBox|StaticText|TextField|PopUpMenu|CheckBox|LevelIndicator|Drag(Source|Sink|Both)|Stethoscope|Plotter|Pen|Color|Font|GUI|QtGUI|QPalette|Image|Document|Post)$/

/** What stands for a class that we lack, if it only shows something. */
export const displayNamed = (name: string): Display | undefined =>
  DISPLAY_CLASSES.test(name)
    ? passOver('A window', 'Nothing that its buttons and sliders would do is heard.')
    : undefined

export function askDisplay(self: Display, selector: string): Value {
  if (!/^(valueAction_?|doAction)$/.test(selector)) return self
  throw unsupported(
    `${selector} would run the action of a view, but windows are passed over. Call the function itself.`,
  )
}

/** What every value answers while a file is played. */
export const SHOWING = methods<Value>({
  'plot|plotGraph|plotHisto|plotAudio|freqscope|gui|inspect|browse ...': () => passOver('A plot'),
  'scope ...': () => passOver('A scope'),
})
