import { describeValue, TypeColliderError } from '@typecollider/common'
import { FIRST_CLASS_OFFSET, type Source } from '../error.ts'
import { SCLANG_CLASSES } from '../generated/sclang-names.ts'
import { isListed } from '../runtime/dispatch.ts'
import { run } from '../runtime/state.ts'
import { sourceText } from '../syntax/decode.ts'
import { UserClasses } from './classes.ts'
import { makeHeldDefs } from './held-defs.ts'
import { firstHeader, outlineOf } from './outline.ts'

/** The content of a `.sc` file, alone or with the name that errors give it. */
export type ClassFile = string | Uint8Array | { readonly file: string; readonly source: string | Uint8Array }

const isContent = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || value instanceof Uint8Array

/** The option `classes` as the class files of a source. */
export function classFilesOf(given: readonly ClassFile[] = []): Source['classFiles'] {
  const refuse = (what: string, got: unknown): never => {
    throw new TypeColliderError('bad-option', `${what}, but got ${describeValue(got)}.`)
  }
  if (!Array.isArray(given)) refuse('classes must be an array that holds the text of each class file', given)
  let next = FIRST_CLASS_OFFSET
  return Array.from(given, (each, i) => {
    const { file, source } = isContent(each) ? { file: `classes[${i}]`, source: each } : (each ?? {})
    if (!isContent(source)) refuse(`classes[${i}] must be text, bytes or { file, source }`, each)
    const [text, from] = [sourceText(source), next]
    if (/^[^\n{]*\.sc$/.test(text)) refuse(`classes[${i}] must be the text of a class file, and not its path`, each)
    next += text.length + 1
    return { file: String(file), text, from }
  })
}

/** Whether the source defines classes. A script may begin in the same way, as with `Routine { ... }`. */
export function isClassFile({ file, text }: Source): boolean {
  const header = firstHeader(text)
  if (header === undefined) return false
  if (!header.plain || /\.sc$/i.test(file)) return true
  return !isListed(SCLANG_CLASSES, header.name) && outlineOf(text, 0).faults.length === 0
}

/** Gives the running evaluation the classes of a source. If the source is a class file, this also makes its defs. */
export function loadClasses(source: Source): void {
  const own = isClassFile(source) ? outlineOf(source.text, 0) : undefined
  const texts = new Set([source.text])
  const given = (source.classFiles ?? []).flatMap(({ text, from }) => {
    if (texts.has(text)) return []
    texts.add(text)
    return outlineOf(text, from).classes
  })
  if (given.length === 0 && own === undefined) return
  run.classes = new UserClasses(source, [...given, ...(own?.classes ?? [])])
  run.classes.start()
  if (own) makeHeldDefs(run.classes, own)
}
