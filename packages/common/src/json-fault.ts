// JSON.parse words its errors differently in each runtime, and often gives no position. This finds the place itself.

const SPACE = /[ \t\r\n]*/y
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const STRING = /"(?:[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/y
const WORD_OR_NUMBER = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y

/** The offset at which a text stops being JSON, and what should have stood there. */
function firstFault(text: string): { at: number; wanted: string } {
  let at = 0
  /** The closing bracket of each array and object that is open. */
  const closers: string[] = []

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at
    if (!pattern.test(text)) return false
    at = pattern.lastIndex
    return true
  }

  function take(mark: string | undefined): boolean {
    skip(SPACE)
    if (text[at] !== mark) return false
    at++
    return true
  }

  for (;;) {
    skip(SPACE)
    if (closers.at(-1) === '}') {
      if (!skip(STRING)) return { at, wanted: 'a name in double quotes' }
      if (text[at] !== '"') return { at, wanted: 'a closing double quote' }
      at++
      if (!take(':')) return { at, wanted: 'a colon' }
    }
    const closer = take('{') ? '}' : take('[') ? ']' : undefined
    if (closer !== undefined) {
      closers.push(closer)
      if (!take(closer)) continue
      closers.pop()
    } else if (skip(STRING)) {
      if (text[at] !== '"') return { at, wanted: 'a closing double quote' }
      at++
    } else if (!skip(WORD_OR_NUMBER)) return { at, wanted: 'a value' }
    while (closers.length > 0 && take(closers.at(-1))) closers.pop()
    skip(SPACE)
    if (closers.length === 0) return { at, wanted: 'the end' }
    if (!take(',')) return { at, wanted: `a comma or ${closers.at(-1)}` }
  }
}

/** Where and why a text that JSON.parse has refused is not JSON, as a part of a sentence. */
export function describeJsonFault(text: string): string {
  const { at, wanted } = firstFault(text)
  const lines = text.slice(0, at).split(/\r\n|[\r\n]/)
  const column = [...lines[lines.length - 1]].length + 1
  const [next] = text.slice(at, at + 2)
  const found = next === undefined ? 'the text ends' : `there is ${JSON.stringify(next)}`
  return `line ${lines.length}, column ${column} needs ${wanted}, but ${found}`
}
