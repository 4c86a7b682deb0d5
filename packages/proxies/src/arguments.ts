import { checkOptions, checkWhole, describeValue, isPlainObject, TypeColliderError } from '@typecollider/common'
import { type ControlDeclarations, isSynthDef } from '@typecollider/ge-core'
import { asPattern, type SourceOptions } from '@typecollider/patterns'
import type { Recipe } from './compile.ts'
import { MOST_CHANNELS } from './shape.ts'

export const CHANGE_OPTIONS = ['fadeTime', 'quant', 'phase']
const LONGEST_FADE = 86_400

export function checkName(what: string, name: unknown): void {
  if (typeof name === 'string' && name !== '') return
  throw new TypeColliderError('bad-argument', `${what} takes a name first, but got ${describeValue(name)}.`)
}

export function checkFadeTime(owner: string, seconds: unknown): void {
  if (typeof seconds === 'number' && seconds >= 0 && seconds <= LONGEST_FADE) return
  const message = `${owner}: fadeTime must be from 0 to ${LONGEST_FADE} seconds, but got ${describeValue(seconds)}.`
  throw new TypeColliderError('bad-option', message)
}

export function checkChannels(owner: string, channels: number | undefined): void {
  if (channels !== undefined) checkWhole(`${owner}: the number of channels`, channels, 1, MOST_CHANNELS)
}

/** Reads the arguments of `space.node` that follow the name. */
export function sourceOf(name: string, args: readonly unknown[]): { recipe: Recipe; options: SourceOptions } {
  const hasControls = isPlainObject(args[0]) && typeof args[1] === 'function'
  const [source, given = {}] = hasControls ? args.slice(1) : args
  const options = given as SourceOptions
  checkOptions(name, options, [...CHANGE_OPTIONS, 'channels'])
  const { channels } = options
  checkChannels(name, channels)
  if (isSynthDef(source)) {
    return { recipe: { def: source, channels }, options }
  }
  const pattern = asPattern(source)
  if (pattern) return { recipe: { pattern, channels }, options }
  const controls = (hasControls ? args[0] : {}) as ControlDeclarations
  if (typeof source === 'function')
    return { recipe: { controls, graph: (signals) => source(signals), channels, zeroIsSilence: true }, options }
  const numbers = [source].flat()
  if (numbers.length > 0 && numbers.every(Number.isFinite)) {
    return { recipe: { controls, graph: () => numbers, channels }, options }
  }
  const message = `${name}: a source is a graph function, a def, finite numbers or a pattern, but got ${describeValue(source)}.`
  throw new TypeColliderError('bad-argument', message)
}

/** Reads the arguments of `node.filter` that follow the name. There is no recipe for a filter that is taken out. */
export function filterOf(label: string, args: readonly unknown[]): { recipe?: Recipe; options: SourceOptions } {
  const hasControls = isPlainObject(args[0])
  const [fn, given = {}] = hasControls ? args.slice(1) : args
  const options = given as SourceOptions
  checkOptions(label, options, CHANGE_OPTIONS)
  if (fn === null) return { options }
  if (typeof fn !== 'function') {
    const message = `${label}: a filter is a function of the node's signal, or null to take it out, but got ${describeValue(fn)}.`
    throw new TypeColliderError('bad-argument', message)
  }
  const controls = (hasControls ? args[0] : {}) as ControlDeclarations
  return { recipe: { controls, graph: (signals, input) => fn(input, signals) }, options }
}
