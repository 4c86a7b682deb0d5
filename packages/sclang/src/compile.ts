import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { type SynthDef, withLocator } from '@typecollider/ge-core'
import { type ClassFile, classFilesOf, isClassFile, loadClasses } from './classes/files.ts'
import { asFault, Fault, locationIn, ScdError, type Source } from './error.ts'
import { makesDef } from './file/effects.ts'
import { topScope } from './library/library.ts'
import { runProgram } from './runtime/evaluate.ts'
import { Evaluation, withEvaluation } from './runtime/state.ts'
import { nodesIn } from './syntax/ast.ts'
import { sourceText } from './syntax/decode.ts'
import { parse } from './syntax/parser.ts'

export interface ScdOptions {
  /** The name that errors give the source. */
  readonly file?: string
  /** A whole number that decides what `rand`, `choose` and their like give. The default is 0. */
  readonly seed?: number
  /** The `.sc` files whose classes and extensions the source may use, such as those of a quark. */
  readonly classes?: readonly ClassFile[]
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

/** Runs a file from top to bottom. Its defs are in `run.defs` afterwards. */
function runFile(source: Source, run: Evaluation): void {
  const body = isClassFile(source) ? [] : parse(source.text, true)
  withLocator(
    () => locationIn(source, run.at),
    () =>
      withEvaluation(run, () => {
        loadClasses(source)
        runProgram(body, topScope())
      }),
  )
  const missed = body.flatMap(nodesIn).find((node) => makesDef(node) && !run.reached.has(node.at))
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
 * @throws {ScdError} if any def in it cannot be built.
 */
export function compileScd(source: string | Uint8Array, options: ScdOptions = {}): SynthDef[] {
  checkOptions('compileScd', options, ['file', 'seed', 'classes'])
  const { file = 'source', seed = 0 } = options
  if (!Number.isSafeInteger(seed)) {
    throw new TypeColliderError(
      'bad-option',
      `compileScd: seed must be a whole number, but got ${describeValue(seed)}.`,
    )
  }
  const named = { file: String(file), text: sourceText(source), classFiles: classFilesOf(options.classes) }
  const run = new Evaluation(seed)
  located(named, () => runFile(named, run))
  return run.defs
}

/** The defs of a file that can be built, and an error for each that cannot. */
export function readScd(
  source: string | Uint8Array,
  options: ScdOptions = {},
): { defs: SynthDef[]; errors: ScdError[] } {
  const { file = 'source', seed = 0 } = options
  const named = { file, text: sourceText(source), classFiles: classFilesOf(options.classes) }
  const faults: Fault[] = []
  const run = Object.assign(new Evaluation(seed), { faults })
  try {
    runFile(named, run)
  } catch (error) {
    faults.push(asFault(error))
  }
  return { defs: run.defs, errors: faults.map(({ code, at = 0, reason }) => new ScdError(code, named, at, reason)) }
}
