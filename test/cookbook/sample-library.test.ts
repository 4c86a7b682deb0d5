import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { midiCps } from 'typecollider'
import { readSoundFile } from 'typecollider/server'
import { expect, test } from 'vitest'
import { buildCli } from '../../packages/cli/test/run-cli.ts'
import { edited, importProgram, programOf } from '../support/cookbook.ts'
import { amplitudeAt, during, peak, pitch } from '../support/measure.ts'
import { scratchDir } from '../support/scratch.ts'

const dir = scratchDir()
const cli = buildCli(dir)
const folder = join(dir, 'fm/')
const page = readFileSync(new URL('../../docs/cookbook-sample-library.md', import.meta.url), 'utf8')
const program = `${programOf('sample-library').replaceAll(/(?<=['`])fm\//g, folder)}\nexport { count }`
const filesOf = () => readdirSync(folder, { recursive: true }).filter((name) => /\.(wav|tmp)$/.test(name))
const samplesOf = async (name) => (await readSoundFile(join(folder, name))).channels[0]

test('the program is stopped, the command finishes its 500 files, and a deleted file is made again', async () => {
  await importProgram(edited(program, 'else count.rendered++', 'else if (++count.rendered === 100) break'))
  const begun = filesOf().length
  expect([begun >= 100, begun < 500]).toEqual([true, true])

  writeFileSync(join(dir, 'fm.ts'), programOf('sample-library', 1))
  const words = /^npx typecollider (.*)/m.exec(page)[1].split(' ')
  expect(await cli(words.map((word) => word.replace(/^fm\//, folder)))).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining(`${500 - begun} files rendered, ${begun} done before`),
  })

  rmSync(join(folder, '69/2-0.wav'))
  expect((await importProgram(program)).count).toEqual({ rendered: 1, skipped: 499, failed: 0 })
  expect(filesOf()).toHaveLength(500)

  for (const note of [48, 69, 72]) {
    const samples = await samplesOf(`${note}/2-0.wav`)
    expect([samples.length, peak(samples) > 0.4]).toEqual([24000, true])
    expect(pitch(during(samples, 0, 0.3))).toBeCloseTo(midiCps(note), 0)
  }
  const sideband = async (index) => amplitudeAt(during(await samplesOf(`69/2-${index}.wav`), 0, 0.1), 1320)
  expect(await sideband(2)).toBeGreaterThan(20 * (await sideband(0)))
})
