import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { EMBEDDED_ADVICE, findEmbedded } from './embedded/module.ts'
import { AUDIO_ADVICE, findAudioPackage } from './embedded/speaker.ts'
import { installAdvice, type ProgramName } from './install-advice.ts'
import { findProgram } from './native/find.ts'
import { pluginFilesIn, pluginFolders } from './native/plugin-folders.ts'

export interface SurveyEntry {
  name: ProgramName | 'embedded' | 'embedded audio' | 'sc3-plugins'
  /** What it is needed for. */
  purpose: string
  found: boolean
  path?: string
  version?: string
  /** How to get or repair it, when it is not found. */
  advice?: string
}

/** Windows Defender can hold up the start of a program for a minute. */
const PATIENCE_MS = process.platform === 'win32' ? 120_000 : 10_000

async function surveyProgram(name: ProgramName, purpose: string): Promise<SurveyEntry> {
  let path: string | undefined
  try {
    path = findProgram(name)
  } catch (error) {
    return { name, purpose, found: false, advice: (error as Error).message }
  }
  if (path === undefined) return { name, purpose, found: false, advice: installAdvice(name) }
  // Some versions exit non-zero after printing, so only the text counts.
  const output = await new Promise<string>((done) =>
    execFile(path, [name === 'jackd' ? '--version' : '-v'], { timeout: PATIENCE_MS }, (_, out, err) => done(out + err)),
  )
  const version = /^(?:scsynth|supernova|jackd\w*(?: version)?) (\d+\.\d+\S*)/m.exec(output)?.[1]
  if (version !== undefined) return { name, purpose, found: true, path, version }
  return { name, purpose, found: false, path, advice: `${path} does not run as ${name}. ${installAdvice(name)}` }
}

function surveyEmbedded(): SurveyEntry {
  const entry = { name: 'embedded', purpose: 'renders and plays without SuperCollider' } as const
  const path = findEmbedded()
  if (path === undefined) return { ...entry, found: false, advice: EMBEDDED_ADVICE }
  const { version } = JSON.parse(readFileSync(join(path, '..', '..', 'package.json'), 'utf8'))
  return { ...entry, found: true, path, version }
}

function surveyAudioPackage(): SurveyEntry {
  const entry = { name: 'embedded audio', purpose: 'carries live sound from the embedded engine' } as const
  const path = findAudioPackage()
  if (path === undefined) return { ...entry, found: false, advice: AUDIO_ADVICE }
  const { version } = JSON.parse(readFileSync(join(dirname(path), 'package.json'), 'utf8'))
  return { ...entry, found: true, path, version }
}

function surveyPlugins(scsynth: string | undefined): SurveyEntry {
  const entry = { name: 'sc3-plugins', purpose: 'the UGens of typecollider/plugins' } as const
  const files = pluginFolders(scsynth).flatMap((folder) => pluginFilesIn(folder))
  const file = files.find((each) => /^VBAP\.(so|scx)$/.test(basename(each)))
  if (file !== undefined) return { ...entry, found: true, path: dirname(file) }
  return { ...entry, found: false, advice: installAdvice('sc3-plugins') }
}

/** What this machine has, and how to get the rest. JACK is listed on Linux, where the live servers need it. */
export async function surveyEngines(): Promise<SurveyEntry[]> {
  const [scsynth, supernova, ...jack] = await Promise.all([
    surveyProgram('scsynth', 'plays live and renders'),
    surveyProgram('supernova', 'plays live and renders on several cores'),
    ...(process.platform === 'linux' ? [surveyProgram('jackd', 'carries live sound')] : []),
  ])
  return [scsynth, supernova, surveyEmbedded(), surveyAudioPackage(), ...jack, surveyPlugins(scsynth.path)]
}
