import { unsupported } from '../error.ts'
import { send } from '../runtime/dispatch.ts'
import { bind } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { ClassValue, Func, Instance, isNumber, type Keywords, type Value } from '../runtime/values.ts'
import { playing } from './playing.ts'

/** A window or a part of one. It answers every message with itself, and is an error where a number is needed. */
export class Display extends Instance {
  readonly className = 'View'
  readonly opensWindow: boolean

  constructor(opensWindow = false) {
    super()
    this.opensWindow = opensWindow
  }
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
  DISPLAY_CLASSES.test(name) ? new Display(/Window|Gui|Scope|Meter|scope|Plotter|^EZ/.test(name)) : undefined

const KNOWN_OF_DISPLAY = new Map([
  ['isNil', false],
  ['notNil', true],
  ['isClosed', false],
  ['notClosed', true],
])

/** The answer to a message in which a display takes part, or undefined if it is an ordinary one. */
export function askDisplay(receiver: Value, selector: string, args: readonly Value[]): Value | undefined {
  if (!(receiver instanceof Display)) {
    const isLayout = isNumber(receiver) || (receiver instanceof ClassValue && /^(Rect|Point|Size)$/.test(receiver.name))
    // Places on the screen are worked out from the sizes of views, and `x @ y` is such a place.
    if (isNumber(receiver) && selector === '@') return new Display()
    return isLayout && !/^(do|for\w*)$/.test(selector) ? args.find((arg) => arg instanceof Display) : undefined
  }
  if (/^(valueAction_?|doAction)$/.test(selector))
    throw unsupported(
      `${selector} would run the action of a view, but windows are passed over. Call the function itself.`,
    )
  if (/^(if|\.?switch|and|or|&&|\|\||wait|yield)$/.test(selector))
    throw unsupported('This depends on the state of a view, but windows are passed over.')
  if (receiver.opensWindow) return passOver('A window', 'Nothing that its buttons and sliders would do is heard.')
  return KNOWN_OF_DISPLAY.get(selector) ?? receiver
}

const SCOPE_PARAMETERS = {
  names: ['numChannels', 'outbus', 'fadeTime', 'bufsize', 'zoom'],
  defaults: [null, 0n, 0.05],
  rest: false,
}
const SHOWS = /^(plot|plotGraph|plotHisto|plotAudio|scope|freqscope|gui|inspect|browse)$/

/** Passes over a message that shows its receiver, or gives undefined if it is another. */
export function show(receiver: Value, selector: string, args: readonly Value[], keywords: Keywords): Value | undefined {
  if (!SHOWS.test(selector)) return undefined
  const isScope = selector.endsWith('scope')
  const display = passOver(isScope ? 'A scope' : 'A plot')
  // A function that is shown in a scope is played too, and a signal is passed on.
  if (isScope && receiver instanceof Func) {
    const [, bus, fadeTime] = bind(selector, SCOPE_PARAMETERS, args, keywords)
    return send(receiver, 'play', null, bus, fadeTime)
  }
  return run.inGraph ? receiver : display
}
