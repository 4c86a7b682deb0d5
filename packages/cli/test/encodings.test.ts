import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { loadDefs } from '../src/load/defs.ts'
import { History } from '../src/repl/history.ts'

const dir = scratchDir()
const ENCODINGS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
}
const moduleOf = (id, name) => `import { Out, SinOsc, synthDef } from 'typecollider'
export const ${id} = synthDef('${name}', () => Out.ar(0, SinOsc.ar()))
`
afterAll(() => vi.unstubAllEnvs())

describe.for(Object.keys(ENCODINGS))('saved on Windows as %s', (encoding) => {
  const folder = join(dir, `Müsik in ${encoding}`)
  function save(name, text) {
    mkdirSync(join(folder, 'typecollider'), { recursive: true })
    writeFileSync(join(folder, name), ENCODINGS[encoding](text.replaceAll('\n', '\r\n')))
    return join(folder, name)
  }

  test('modules, their imports and .scd files keep their names', async () => {
    save('a.ts', moduleOf('a', 'größe'))
    save('b.js', moduleOf('b', 'été'))
    const main = save('main.ts', `export * from './a.ts'\nexport * from './b.js'\n${moduleOf('c', 'l’île')}`)
    const scd = save('ALT.SCD', 'SynthDef("l’eau", { Out.ar(0, SinOsc.ar) }).add\n')
    const names = (await loadDefs([main, scd])).map(({ name }) => name)
    expect(names.sort()).toEqual(['größe', 'l’eau', 'l’île', 'été'])
  })

  test('an error quotes its line', async () => {
    await expect(loadDefs([save('bad.ts', '// é\nconst größe = ;\n')])).rejects.toThrow('2 | const größe = ;')
  })

  test('the history of the REPL is read, and can be added to', () => {
    vi.stubEnv('XDG_STATE_HOME', folder)
    save('typecollider/repl-history-v1', 'größe = 1\n  \nserver.pid\n')
    const history = new History()
    expect(history.read()).toEqual(['server.pid', 'größe = 1'])
    history.add('été')
    expect(history.read()).toEqual(['été', 'server.pid', 'größe = 1'])
  })
})
