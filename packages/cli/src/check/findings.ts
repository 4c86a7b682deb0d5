import { Console } from 'node:console'
import { realpathSync } from 'node:fs'
import { onWarning, type SourceLocation, TypeColliderError, type Warning } from '@typecollider/common'
import { SynthDef } from '@typecollider/ge-core'
import { ScsyndefError } from '@typecollider/scsyndef'
import { type DefFileKind, readDefFile } from '../load/defs.ts'
import { findMistake, shownPath } from '../load/mistake.ts'
import { scdOptionsFor } from '../load/session.ts'

/** An error or a warning, as `check --json` prints it. */
export interface Finding extends Partial<SourceLocation> {
  readonly file: string
  readonly severity: 'error' | 'warning'
  readonly code: string
  readonly message: string
}

type Checker = (file: string, bytes: Buffer) => Promise<Finding[]>

function finding(
  severity: Finding['severity'],
  file: string,
  found: Omit<Warning, 'code'> & { code: string },
): Finding {
  const { line, column, code, message } = found
  return { file: found.file ?? file, line, column, severity, code, message }
}

/** An error that is not one of ours, such as a syntax error in a module, counts as a bad file. */
const codeOf = (error: unknown): string =>
  error instanceof TypeColliderError || error instanceof ScsyndefError ? error.code : 'bad-file'

const errorIn = (file: string, error: unknown): Finding =>
  finding('error', file, { code: codeOf(error), message: error instanceof Error ? error.message : String(error) })

const warningsOf = (file: string, defs: readonly SynthDef[]): Finding[] =>
  defs.flatMap(({ warnings }) => warnings.map((warning) => finding('warning', file, warning)))

const checkBinary: Checker = async (file, bytes) => warningsOf(file, SynthDef.fromBytes(bytes))

const checkSclang: Checker = async (file, bytes) => {
  const { readScd } = await import('@typecollider/sclang')
  // The warnings are taken from the defs, so they need not be printed as well.
  const stopListening = onWarning(() => {})
  try {
    const { defs, errors } = readScd(bytes, await scdOptionsFor(file))
    return [
      ...errors.map((error) => finding('error', file, { ...error, message: error.reason })),
      ...warningsOf(file, defs),
    ]
  } finally {
    stopListening()
  }
}

const checkModule: Checker = async (file, bytes) => {
  const { inSource, pieceIn, runModule } = await import('../load/module.ts')
  const { surveyPiece } = await import('@typecollider/studio')
  const findings: Finding[] = []
  const own = realpathSync(file)
  const add = (each: Finding): void =>
    void findings.push({ ...each, ...inSource(each), file: each.file === own ? file : shownPath(each.file) })
  const addError = (error: unknown): void => add({ ...errorIn(own, error), ...findMistake(error) })
  const stopListening = onWarning((warning) => add(finding('warning', own, warning)))
  // Standard output is for the findings alone, so what the module logs goes to standard error.
  const { console } = globalThis
  globalThis.console = new Console(process.stderr)
  try {
    const { piece } = pieceIn(await runModule(file, bytes, { onBadDef: addError }))
    // A def that could not be built has a stand-in without controls, which every pattern of it would stumble on.
    if (piece && findings.every(({ severity }) => severity !== 'error')) await surveyPiece(piece)
  } catch (error) {
    addError(error)
  } finally {
    globalThis.console = console
    stopListening()
  }
  return findings
}

const CHECKERS: Record<DefFileKind, Checker> = { module: checkModule, sclang: checkSclang, binary: checkBinary }

async function findingsOfFile(file: string): Promise<Finding[]> {
  try {
    const { kind, bytes } = await readDefFile(file)
    const findings = await CHECKERS[kind](file, bytes)
    return findings.sort(
      (a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
    )
  } catch (error) {
    return [errorIn(file, error)]
  }
}

/** All errors and warnings of the files. One in a module that several of them import is given once. */
export async function findingsOf(files: readonly string[]): Promise<Finding[]> {
  const unique = new Map<string, Finding>()
  for (const file of files) for (const each of await findingsOfFile(file)) unique.set(JSON.stringify(each), each)
  return [...unique.values()]
}
