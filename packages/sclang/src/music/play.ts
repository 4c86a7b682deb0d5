import { checkOptions, describeValue, TypeColliderError } from '@typecollider/common'
import { Host } from '@typecollider/host'
import { checkPieceOptions, type Piece, piece, TempoClock } from '@typecollider/patterns'
import { classFilesOf, loadClasses } from '../classes/files.ts'
import type { ScdOptions } from '../compile.ts'
import { mistake } from '../error.ts'
import { globalsOf } from '../file/session.ts'
import { topScope } from '../library/library.ts'
import { running } from '../runtime/coroutine.ts'
import { Scope } from '../runtime/scope.ts'
import { Evaluation, run } from '../runtime/state.ts'
import { sourceText } from '../syntax/decode.ts'
import { parse } from '../syntax/parser.ts'
import { MUSIC } from './library.ts'
import { folderOf, ProcessValue } from './paths.ts'
import { Playing, startPlaying } from './playing.ts'
import { ServerValue } from './server.ts'

export interface PlayScdOptions extends ScdOptions {
  /** The path of the source. Errors name it, and the source may read sound files in its folder and below. */
  readonly file?: string
  /** It has no effect here: `s.sampleRate` is the rate of the host. */
  readonly sampleRate?: number
  /** Further folders in which the source may read sound files. */
  readonly allowFolders?: readonly string[]
}

const OPTIONS = ['file', 'seed', 'classes', 'globals', 'sampleRate', 'allowFolders']

function checkPlayOptions(options: PlayScdOptions): void {
  checkOptions('playScd', options, OPTIONS)
  checkPieceOptions('playScd', { seed: options.seed })
  const { allowFolders = [] } = options
  if (Array.isArray(allowFolders) && allowFolders.every((folder) => typeof folder === 'string' && folder !== '')) return
  const message = `playScd: allowFolders must be an array of paths, but got ${describeValue(allowFolders)}.`
  throw new TypeColliderError('bad-option', message)
}

function runFile(now: Playing): void {
  loadClasses(now.source)
  const scope = topScope()
  scope.variables.set('s', now.server)
  scope.variables.set('thisProcess', new ProcessValue())
  if (running(parse(now.source.text, true), new Scope(scope)).next().done) return
  throw Object.assign(mistake('Only a routine can wait. Put this code in fork { ... }.'), { at: run.at })
}

async function playOn(clock: TempoClock, source: string | Uint8Array, options: PlayScdOptions): Promise<void> {
  const { file, allowFolders = [] } = options
  const { files } = clock.host.issuer.backend.platform
  const globals = globalsOf('playScd', options.globals ?? {})
  const evaluation = Object.assign(new Evaluation(clock.seed), { overlay: MUSIC, globals })
  const named = { file: String(file ?? 'source'), text: sourceText(source), classFiles: classFilesOf(options.classes) }
  const now = new Playing(clock, named, evaluation)
  now.server = new ServerValue()
  now.path = file === undefined ? undefined : files.absolutePath(String(file))
  now.folders = [...allowFolders.map((folder) => files.absolutePath(folder)), ...(now.path ? [folderOf(now.path)] : [])]
  startPlaying(now)
  await now.begin(() => runFile(now))
}

/**
 * Plays the synths, patterns and routines of sclang source on a server or in a score. It resolves, with the source's
 * `TempoClock.default`, when the file has been run and its buffers are there. The music goes on from then.
 * @throws {ScdError} if the file cannot be played as it is written.
 */
export async function playScd(
  host: Host,
  source: string | Uint8Array,
  options: PlayScdOptions = {},
): Promise<TempoClock> {
  if (!(host instanceof Host)) {
    const message = `playScd takes a Server or a Score, and then the source, but got ${describeValue(host)}.`
    throw new TypeColliderError('bad-argument', message)
  }
  checkPlayOptions(options)
  const clock = new TempoClock(host, { seed: options.seed ?? 0 })
  await playOn(clock, source, options)
  return clock
}

/** sclang source as a piece, which takes its seed from whoever plays it. */
export function scdPiece(source: string | Uint8Array, options: PlayScdOptions = {}): Piece {
  checkPlayOptions(options)
  return piece((_, clock) => playOn(clock, source, options), { seed: options.seed ?? 0 })
}
