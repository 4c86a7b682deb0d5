import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'

/** Has scsynth read each of these files in `dir`, and write it as floats to NAME.wav. */
export function copyByScsynth(dir: string, names: string[], startFrame = 0) {
  const messages = names.flatMap((name, i) => [
    { address: '/b_allocRead', types: 'isi', args: [i, name, startFrame] },
    { address: '/b_write', types: 'isss', args: [i, `${name}.wav`, 'wav', 'float'] },
  ])
  writeFileSync(join(dir, 'copy.osc'), encodeScoreFile([{ time: 0, messages }], 0.01))
  const args = '-D 0 -o 1 -N copy.osc _ out.wav 44100 wav float'.split(' ')
  execFileSync('scsynth', args, { cwd: dir, stdio: 'pipe', timeout: 20000 })
}
