import type { Control } from '../messages.ts'
import { element } from './dom.ts'

/** A def does not state the ranges of its controls, so they are guessed from the name and the first value. */
function rangeOf({ name, value }: Control): { low: number; high: number; exponential: boolean } {
  const size = Math.abs(value)
  if (/pan/i.test(name) && size <= 1) return { low: -1, high: 1, exponential: false }
  if (value < 0) return { low: 2 * value, high: size, exponential: false }
  if (value === 0 || (value <= 1 && /amp|level|mix|room|damp|depth|width|feedback/i.test(name)))
    return { low: 0, high: 1, exponential: false }
  return { low: value / 8, high: Math.max(value, Math.min(value * 8, 18_000)), exponential: true }
}

const STEPS = 200
const rounded = (value: number): number => Number(value.toPrecision(3))

/** A row that holds a control at a value once it is moved, until its button lets the control go. */
export function slider(control: Control, held: number | undefined, hold: (value?: number) => void): HTMLElement {
  const { low, high, exponential } = rangeOf(control)
  const valueAt = (part: number): number => (exponential ? low * (high / low) ** part : low + (high - low) * part)
  const partOf = (value: number): number =>
    exponential ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low)

  const input = element('input', { type: 'range', min: '0', max: String(STEPS), ariaLabel: control.name })
  const shown = element('span', { className: 'value' })
  const reset = element('button', { title: 'Give it back to the code', ariaLabel: `Reset ${control.name}` }, '↺')
  function show(value: number | undefined, moveThumb: boolean): void {
    if (moveThumb) input.value = String(STEPS * partOf(value ?? control.value))
    shown.textContent = input.ariaValueText = String(rounded(value ?? control.value))
    reset.disabled = value === undefined
  }
  input.oninput = () => {
    const value = rounded(valueAt(input.valueAsNumber / STEPS))
    show(value, false)
    hold(value)
  }
  reset.onclick = () => {
    input.focus()
    show(undefined, true)
    hold()
  }
  show(held, true)
  return element('div', { className: 'slider' }, element('span', {}, control.name), input, shown, reset)
}
