import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import { encode } from 'typecollider/scsyndef'

/** The plugin files below `folder`, without supernova's builds of them. */
export function pluginFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(so|scx)$/.test(file) && !file.includes('_supernova'))
    .map((file) => join(folder, file))
    .sort()
}

/** Which of `names` a plugin provides. scsynth loads it alone, and is offered a def for each name. */
export function providedBy(plugin: string, names: readonly string[]): string[] {
  const dir = mkdtempSync(join(tmpdir(), 'typecollider-draft-'))
  try {
    mkdirSync(join(dir, 'plugins'))
    symlinkSync(plugin, join(dir, 'plugins', basename(plugin)))
    const messages = names.map((name) => {
      const ugens = [{ name, rate: 0 as const, specialIndex: 0, inputs: [], outputs: [] }]
      const def = encode([{ name, constants: [], parameters: [], parameterNames: [], ugens, variants: [] }])
      return { address: '/d_recv', types: 'b', args: [def] }
    })
    writeFileSync(join(dir, 'score.osc'), encodeScoreFile([{ time: 0, messages }], 0))
    const args = ['-D', '0', '-U', 'plugins', '-N', 'score.osc', '_', 'out.wav', '48000', 'WAV', 'float']
    const { stdout, status } = spawnSync('scsynth', args, { cwd: dir, encoding: 'utf8' })
    const missing = new Set([...stdout.matchAll(/UGen '(\w+)' not installed/g)].map((match) => match[1]))
    // A plugin that opens a display may crash at exit, after it has answered.
    if (missing.size === 0) throw new Error(`scsynth gave no answer for ${plugin} (exit ${status}):\n${stdout}`)
    return names.filter((name) => !missing.has(name))
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}
