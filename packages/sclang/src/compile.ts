import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { type SynthDef, withLocator } from '@typecollider/ge-core'
import { type ClassFile, classFilesOf, isClassFile, loadClasses } from './classes/files.ts'
import { asFault, Fault, locationIn, ScdError, type Source } from './error.ts'
import { makesDef } from './file/effects.ts'
import { globalsOf, type ScdGlobal } from './file/session.ts'
import { buildUnreached } from './file/unreached.ts'
import { topScope } from './library/library.ts'
import { runProgram } from './runtime/evaluate.ts'
import { Scope } from './runtime/scope.ts'
import { Evaluation, withEvaluation } from './runtime/state.ts'
import { type Node, nodesIn } from './syntax/ast.ts'
import { sourceText } from './syntax/decode.ts'
import { parse } from './syntax/parser.ts'
import { parseWhatCanBe } from './syntax/recover.ts'

export interface ScdOptions {
  /** The name that errors give the source. */
  readonly file?: string
  /** A whole number that decides what `rand`, `choose` and their like give. The default is 0. */
  readonly seed?: number
  /** The `.sc` files whose classes and extensions the source may use, such as those of a quark. */
  readonly classes?: readonly ClassFile[]
  /** The `~variables` that a running session would have: `{ dirt: { numChannels: 2 } }` for `~dirt.numChannels`. */
  readonly globals?: { readonly [name: string]: ScdGlobal }
  /** What `s.sampleRate` gives, in hertz. */
  readonly sampleRate?: number
}

/** What `readScd` finds in a file. */
export interface ScdContent {
  readonly defs: SynthDef[]
  /** In the order of their places in the source. */
  readonly errors: ScdError[]
}

/** Runs `work`, and gives any fault its place in the source. */
export function located<T>(source: Source, work: () => T): T {
  try {
    return work()
  } catch (error) {
    const { code, at = 0, reason } = asFault(error)
    throw new ScdError(code, source, at, reason)
  }
}

/** Checks the options, and sets an evaluation up with them. */
function evaluationFor(owner: string, options: ScdOptions): Evaluation {
  checkOptions(owner, options, ['file', 'seed', 'classes', 'globals', 'sampleRate'])
  const { seed = 0, globals = {}, sampleRate } = options
  const refusal = (rule: string, value: unknown): TypeColliderError =>
    new TypeColliderError('bad-option', `${owner}: ${rule}, but got ${describeValue(value)}.`)
  if (!Number.isSafeInteger(seed)) throw refusal('seed must be a whole number', seed)
  if (sampleRate !== undefined && !(Number.isFinite(sampleRate) && sampleRate > 0))
    throw refusal('sampleRate must be a number above 0', sampleRate)
  return Object.assign(new Evaluation(seed), { globals: globalsOf(owner, globals), sampleRate })
}

const sourceOf = (source: string | Uint8Array, { file = 'source', classes }: ScdOptions): Source => ({
  file: String(file),
  text: sourceText(source),
  classFiles: classFilesOf(classes),
})

/** Runs a file from top to bottom, and then `after` with the file's variables. The defs end up in `run.defs`. */
function runFile(source: Source, run: Evaluation, body: readonly Node[], after: (scope: Scope) => void): void {
  const work = (): void => {
    loadClasses(source)
    const top = topScope()
    const scope = new Scope(top)
    runProgram(body, top, scope)
    after(scope)
  }
  withLocator(
    () => locationIn(source, run.at),
    () => withEvaluation(run, work),
  )
}

function refuseUnreached(body: readonly Node[], { reached }: Evaluation): void {
  const missed = body.flatMap(nodesIn).find((node) => makesDef(node) && !reached.has(node.at))
  if (missed === undefined) return
  throw new Fault(
    'scd-unsupported',
    'This def is never made when the file is run from top to bottom. Call the function that holds it, or move it to the top level.',
    missed.at,
  )
}

/**
 * The defs of a file of sclang source, in the order in which it makes them. Servers, patterns and synths are passed
 * over. Bytes may be UTF-8, UTF-16 with a byte-order mark, or Latin-1.
 * @throws {ScdError} if the source cannot be parsed as a whole, or if any def in it cannot be built.
 */
export function compileScd(source: string | Uint8Array, options: ScdOptions = {}): SynthDef[] {
  const run = evaluationFor('compileScd', options)
  const named = sourceOf(source, options)
  located(named, () => {
    const body = isClassFile(named) ? [] : parse(named.text, true)
    runFile(named, run, body, () => refuseUnreached(body, run))
  })
  return run.defs
}

/**
 * Every def of a file that can be built, and an error for each that cannot. Prose, or a mistake that has nothing to do
 * with a def, costs nothing, as when the file is run block by block.
 */
export function readScd(source: string | Uint8Array, options: ScdOptions = {}): ScdContent {
  const run = evaluationFor('readScd', options)
  const named = sourceOf(source, options)
  const { body, lostDefs: faults, faults: syntaxFaults } = parseWhatCanBe(isClassFile(named) ? '' : named.text)
  run.faults = faults
  try {
    runFile(named, run, body, (scope) => buildUnreached(body, scope, faults))
  } catch (error) {
    faults.push(asFault(error))
  }
  // A file that gives nothing at all should say why.
  if (run.defs.length + faults.length === 0) faults.push(...syntaxFaults.slice(0, 1))
  const errors = [...new Set(faults)]
    .sort((a, b) => (a.at ?? 0) - (b.at ?? 0))
    .map(({ code, at = 0, reason, defName }) => new ScdError(code, named, at, reason, defName))
  return { defs: run.defs, errors }
}
