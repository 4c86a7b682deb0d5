import { InvalidArgumentError, Option } from 'commander'

export type Settings = Record<string, number | number[]>

/** `Number` alone would read an empty text as 0. */
const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text))

export function positiveNumber(text: string): number {
  const value = toNumber(text)
  if (Number.isFinite(value) && value > 0) return value
  throw new InvalidArgumentError('Give a number above zero.')
}

export function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number.')
}

export function seconds(text: string): number {
  return toNumber(text) === 0 ? 0 : positiveNumber(text)
}

function pngPath(text: string): string {
  if (/\.png$/i.test(text)) return text
  throw new InvalidArgumentError('End the name with .png.')
}

export const plotOption = (what: string): Option =>
  new Option('--plot <out.png>', `also draw ${what}`).argParser(pngPath)

export const sampleFormatOption = (): Option =>
  new Option('--sample-format <format>', 'how samples are stored').choices(['int16', 'int24', 'int32', 'float'])

function addSetting(text: string, earlier: Settings = {}): Settings {
  const at = text.lastIndexOf('=')
  const values = text
    .slice(at + 1)
    .split(',')
    .map(toNumber)
  if (at < 1 || !values.every(Number.isFinite)) {
    throw new InvalidArgumentError('Write it as freq=330, or freqs=220,330 for an array control.')
  }
  return { ...earlier, [text.slice(0, at)]: values.length === 1 ? values[0] : values }
}

export const setOption = (): Option =>
  new Option('--set <control=value>', "a control's value; may be repeated").argParser(addSetting)

export const bpmOption = (): Option =>
  new Option('--bpm <number>', "a piece's tempo in beats per minute (default: its own, or 60)").argParser(
    positiveNumber,
  )

export const defOption = (): Option => new Option('--def <name>', 'which def, if the file has several')

export type Engine = 'auto' | 'scsynth' | 'supernova' | 'embedded'

export const engineOption = (): Option =>
  new Option('--engine <engine>', 'what makes the sound')
    .choices(['auto', 'scsynth', 'supernova', 'embedded'])
    .default('auto')

export const pieceOption = (): Option =>
  new Option('--piece', 'take the music of the file, and not one of its defs').conflicts(['def', 'set'])

export const allowFolderOption = (): Option =>
  new Option(
    '--allow-folder <folder>',
    'a further folder in which that music may read sound files (repeatable)',
  ).argParser((folder, earlier: string[] = []) => [...earlier, folder])

export const keepGoingOption = (): Option =>
  new Option('--keep-going', 'take the good defs, list the errors of the others, and exit with 1 if any').conflicts(
    'def',
  )

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

function withValueAt(outer: unknown, [key, ...deeper]: readonly string[], value: unknown): object {
  const others: Record<string, unknown> = typeof outer === 'object' && !Array.isArray(outer) ? { ...outer } : {}
  return { ...others, [key]: deeper.length === 0 ? value : withValueAt(others[key], deeper, value) }
}

function addGlobal(text: string, earlier: object = {}): object {
  const [, path, value] = /^~?([a-z]\w*(?:\.\w+)*)=(.+)$/s.exec(text) ?? []
  if (path !== undefined) return withValueAt(earlier, path.split('.'), jsonOrText(value))
  throw new InvalidArgumentError('Write it as dirt.numChannels=2, or freqs=[220,330] for an array.')
}

export const globalOption = (): Option =>
  new Option('--global <name=value>', 'a ~variable that .scd files use; may be repeated').argParser(addGlobal)
