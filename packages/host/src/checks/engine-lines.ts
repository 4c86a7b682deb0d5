import type { Warning, WarningCode } from '@typecollider/common'

/** What engines print of a buffer that does not fit, which they do in every block. */
const ABOUT_BUFFERS: readonly (readonly [RegExp, WarningCode, (found: RegExpExecArray) => string])[] = [
  [
    /wave table too big \((\w+)\)/,
    'buffer-size',
    ([, ugen]) => `${ugen} has a table of more than 131072 samples, so it is silent. Use a shorter table.`,
  ],
  [
    /size of wavetable not a power of two \((\w+)\)/,
    'buffer-size',
    ([, ugen]) => `${ugen} has a table whose size is not a power of two, so it is silent. Use a size such as 2048.`,
  ],
  [
    /channel mismatch: (?:expected|numInputs) (\d+), yet buffer has (\d+) channels/,
    'buffer-channels',
    ([, needed, has]) =>
      `The channel count of a UGen is ${needed}, but that of its buffer is ${has}, so sound is lost. Make them the same.`,
  ],
]

/**
 * The warning that a line of an engine stands for, if it is about a buffer that does not fit. It has no message where
 * the host has said the same, with the def and the line, among the `earlier` warnings.
 */
export function bufferWarningOf(
  line: string,
  earlier: () => readonly Warning[],
): { code: WarningCode; message?: string } | undefined {
  for (const [pattern, code, describe] of ABOUT_BUFFERS) {
    const found = pattern.exec(line)
    if (!found) continue
    const mentionsAll = (message: string): boolean =>
      found.slice(1).every((word) => message.split(/\W+/).includes(word))
    return earlier().some(({ message }) => /buffer|LocalBuf|samples/.test(message) && mentionsAll(message))
      ? { code }
      : { code, message: describe(found) }
  }
  return undefined
}
