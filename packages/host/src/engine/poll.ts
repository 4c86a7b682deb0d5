import type { SynthDefRecord } from '@typecollider/scsyndef'

/** The input at which a label's bytes begin. */
const LABEL_START = new Map([
  ['Poll', 4],
  ['Dpoll', 4],
])
const VALUE = /: -?(\d[\d.]*(e[-+]?\d+)?|inf|nan(\(\w+\))?)( block offset: \d+)?$/i

/** Tells the lines that these defs print from the engine's own, whatever their labels say. */
export function pollMatcher(records: readonly SynthDefRecord[]): (line: string) => boolean {
  const beforeValue = new Set<string>()
  const wholeLines = new Set<string>()
  for (const { ugens, constants } of records) {
    for (const { name, inputs } of ugens) {
      const start = LABEL_START.get(name)
      if (start === undefined) continue
      const bytes = Uint8Array.from(inputs.slice(start), ({ index }) => constants[index])
      const lines = new TextDecoder().decode(bytes).split(/\r\n|\r|\n/)
      beforeValue.add(lines.pop() ?? '')
      for (const line of lines) wholeLines.add(line)
    }
  }
  return (line) => wholeLines.has(line) || (VALUE.test(line) && beforeValue.has(line.replace(VALUE, '')))
}
