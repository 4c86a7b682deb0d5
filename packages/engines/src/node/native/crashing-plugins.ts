// Some files crash an engine as it starts. scsynth 3.13 on Linux dies of any file that the system cannot load, and both
// engines die, without a word, of a plugin that is cut short. Neither can be told to skip a file. So we find those files
// by trial runs, and give the engine folders of links to all the others.
import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve, sep } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import type { Engine } from '../../abilities.ts'
import { ownPluginFolder, pluginFilesIn, pluginFolders } from './plugin-folders.ts'
import { PluginReport } from './plugin-report.ts'
import { makeWorkFolder } from './work-folder.ts'

/** The plugin folders without the files that crash the engine. */
export interface SafePlugins {
  /** What to give the engine in place of the plugin folders. */
  readonly folders: readonly string[]
  /** The files that are left out, each with its reason. */
  readonly leftOut: readonly Crasher[]
  /** A line of the engine's output, with the true paths in place of those of the links. */
  withTruePaths(line: string): string
  remove(): Promise<void>
}

type Crasher = readonly [file: string, reason: string]

interface Installation {
  readonly engine: Engine
  readonly program: string
  readonly folders: readonly string[]
  readonly files: readonly string[]
}

const TRIAL_MS = 60_000
/** The latest search for each program. It holds for as long as the plugin files stay as `state` describes them. */
const searches = new Map<string, { state: string; crashers: Promise<Crasher[]> }>()

/** Makes `copy` look like `path` without the files `leftOut`. A plugin keeps its neighbours, which it may need. */
function linkWithout(path: string, copy: string, leftOut: readonly string[]): void {
  if (leftOut.includes(path)) return
  const inside = leftOut.filter((file) => file.startsWith(path + sep))
  if (inside.length === 0) return void symlinkSync(path, copy)
  mkdirSync(copy)
  for (const name of readdirSync(path)) linkWithout(join(path, name), join(copy, name), inside)
}

async function linkedFolders({ engine, folders }: Installation, leftOut: readonly string[]) {
  const work = await makeWorkFolder(tmpdir(), engine)
  const copies = folders.map((_, i) => join(work.path, `${i}-plugins`))
  try {
    for (const [i, folder] of folders.entries()) linkWithout(folder, copies[i], leftOut)
  } catch (error) {
    await work.remove()
    throw error
  }
  const withTruePaths = (line: string): string =>
    copies.reduce((text, copy, i) => text.replaceAll(copy, () => folders[i]), line)
  return { work, copies, withTruePaths }
}

/** Renders nothing with only the plugins `files`. If that crashes the engine, gives the lines that it printed. */
async function crashWith(installation: Installation, files: readonly string[]): Promise<string[] | undefined> {
  const others = installation.files.filter((file) => !files.includes(file))
  const { work, copies, withTruePaths } = await linkedFolders(installation, others)
  try {
    await writeFile(join(work.path, 'score.osc'), encodeScoreFile([], 0.01))
    const threads = installation.engine.threaded ? ['-T', '1', '-u', String(work.port)] : []
    const options = [...threads, '-U', copies.join(delimiter), '-D', '0', '-i', '0', '-o', '1']
    const args = [...options, '-N', 'score.osc', '_', 'sound.raw', '48000', 'RAW', 'float']
    return await new Promise((done) => {
      execFile(installation.program, args, { cwd: work.path, timeout: TRIAL_MS }, (error, output) =>
        done(error?.signal && !error.killed ? withTruePaths(output).split('\n') : undefined),
      )
    })
  } finally {
    await work.remove()
  }
}

/** Halves `files` until each one that crashes the engine stands alone. */
async function crashersAmong(installation: Installation, files: readonly string[]): Promise<Crasher[]> {
  const lines = files.length > 0 && (await crashWith(installation, files))
  if (!lines) return []
  if (files.length === 1) {
    const report = new PluginReport()
    for (const line of lines) report.hear(line)
    return [[files[0], report.reasonFor(files[0]) ?? 'it crashes the server']]
  }
  const half = files.length >> 1
  const first = await crashersAmong(installation, files.slice(0, half))
  return [...first, ...(await crashersAmong(installation, files.slice(half)))]
}

async function findCrashers(installation: Installation): Promise<Crasher[]> {
  // An engine that crashes with no plugins at all would put the blame on each of them.
  if (await crashWith(installation, [])) return []
  // Taking each folder by itself clears the large ones, which are seldom at fault, in one trial each.
  const crashers: Crasher[] = []
  for (const folder of installation.folders)
    crashers.push(...(await crashersAmong(installation, pluginFilesIn(folder))))
  return crashers
}

function stateOf(file: string): string {
  try {
    const { size, mtimeMs } = statSync(file)
    return `${file} ${size} ${mtimeMs}`
  } catch {
    return file
  }
}

/** Whether plugins have crashed this program before, so that it should not be started with all of them again. */
export const hasCrashedOnPlugins = async (program: string): Promise<boolean> =>
  ((await searches.get(program)?.crashers)?.length ?? 0) > 0

/** Gives undefined if no plugin crashes the engine. `chosen` are folders that the user gave in place of the usual ones. */
export async function safePlugins(
  engine: Engine,
  program: string,
  chosen?: readonly string[],
): Promise<SafePlugins | undefined> {
  if (!chosen && !ownPluginFolder(program)) return undefined
  const folders = chosen?.map((folder) => resolve(folder)) ?? pluginFolders(program)
  const installation = { engine, program, folders, files: folders.flatMap((folder) => pluginFilesIn(folder)) }
  const state = installation.files.map(stateOf).join('\n')
  let search = searches.get(program)
  if (search?.state !== state) {
    // If the trials cannot be run, the crash that led here is the error to report.
    search = { state, crashers: findCrashers(installation).catch(() => []) }
    searches.set(program, search)
  }
  const leftOut = await search.crashers
  if (leftOut.length === 0) return undefined
  const files = leftOut.map(([file]) => file)
  const { work, copies, withTruePaths } = await linkedFolders(installation, files)
  return { folders: copies, leftOut, withTruePaths, remove: work.remove }
}
