// Drafts the XML of every plugin in the given folders, from what the installed sclang and scsynth say.
// Effects, done flags, types and docs are left to write. Usage: npm run draft-spec -- OUT_DIR PLUGIN_DIR...
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { runSclang } from '../run-sclang.ts'
import { pluginFiles, providedBy } from './plugins.ts'
import { draftUGen, type Probe } from './to-xml.ts'

const [out, ...folders] = process.argv.slice(2)
if (folders.length === 0) {
  console.error('Usage: npm run draft-spec -- OUT_DIR PLUGIN_DIR...')
  process.exit(2)
}

const classes = runSclang('UGen.allSubclasses.do { |class| class.name.postln }').trim().split('\n').sort()
const plugins = folders
  .flatMap(pluginFiles)
  .map((file) => ({ name: parse(file).name, ugens: providedBy(file, classes) }))
const names = JSON.stringify(plugins.flatMap((plugin) => plugin.ugens))
const probe = readFileSync(new URL('probe.scd', import.meta.url), 'utf8')
const posted = runSclang(`~names = ${names}.asArray; {\n${probe}\n}.value`, 600)
const probes = [...posted.matchAll(/^PROBE (.*)$/gm)].map(
  (match): Probe => JSON.parse(match[1], (_, value) => value ?? undefined),
)

mkdirSync(out, { recursive: true })
for (const { name, ugens } of plugins.filter((plugin) => plugin.ugens.length > 0)) {
  const drafts = ugens.map((ugen) =>
    draftUGen(
      ugen,
      probes.filter((each) => each.name === ugen),
    ),
  )
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n<ugens version="2">\n${drafts.join('\n\n')}\n</ugens>\n`
  writeFileSync(join(out, `${name}.xml`), xml, { flag: 'wx' })
  console.log(`${name}: ${ugens.length}`)
}
