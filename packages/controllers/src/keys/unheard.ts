import type { Pattern } from './pattern.ts'

/** What a terminal makes of these letters with ctrl. */
const TAKEN = new Map(
  Object.entries({ c: 'quits', z: 'suspends', h: 'is backspace', i: 'is tab', j: 'is enter', m: 'is enter' }),
)

/** The modifier that a terminal does not report with this key, if it is required. */
function lostModifier({ key, ctrl, shift }: Pattern): string | undefined {
  const single = [...key].length === 1
  const plain = ['enter', 'backspace', 'escape'].includes(key)
  if (ctrl === true && (single ? !/[a-z]/.test(key) : plain || key === 'tab')) return 'ctrl'
  if (shift === true && (single ? ctrl === true || key === key.toUpperCase() : plain || key === 'space')) return 'shift'
  return undefined
}

/** Why no key can ever match this pattern, if that is so. */
export function whyUnheard(pattern: Pattern): string | undefined {
  const { key, ctrl } = pattern
  if (ctrl === true && TAKEN.has(key)) return `ctrl+${key} ${TAKEN.get(key)} in a terminal.`
  const lost = lostModifier(pattern)
  return lost && `a terminal does not report ${lost} with it. Give the character that it types, or leave ${lost} out.`
}
