// Run on the commit of a release. It copies what that release promises into test/releases/VERSION/, where
// test/releases/*.test.ts hold every later commit to it. The copy makes those tests independent of git's history.
import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { ROOT } from '../generated-files.ts'
import { exceptionsIn } from './exceptions.ts'
import { type Block, blocksOfExamples, blocksOfManual } from './programs.ts'
import { writtenModules } from './written.ts'

const folder = join(ROOT, 'test/releases', manifest.version)
if (existsSync(folder)) throw new Error(`${folder} exists, and a release is frozen once. Raise the version first.`)

const section = ({ name, file, language, code }: Block): string =>
  `## ${name}${file ? ` ${file}` : ''}\n\n\`\`\`${language}\n${code}\`\`\`\n`

const programs = [...blocksOfManual(ROOT), ...blocksOfExamples(ROOT)]
// The API report does not tell a class that is exported as a value from one that is exported only as a type.
const values: Block[] = []
for (const path of Object.keys(manifest.exports).filter((each) => !each.endsWith('.json'))) {
  const name = `typecollider${path.slice(1)}`
  values.push({ name, language: 'text', code: `${Object.keys(await import(name)).join(' ')}\n` })
}
const pages = {
  programs: programs.map(section),
  exceptions: [`${exceptionsIn(programs).join('\n')}\n`],
  modules: writtenModules(ROOT).map(section),
  values: values.map(section),
}

cpSync(join(ROOT, 'api'), join(folder, 'api'), { recursive: true })
for (const [name, sections] of Object.entries(pages)) {
  const head = `# The ${name} of ${manifest.version}\n\nWritten by \`npm run freeze-release\`. Never edit it.\n`
  writeFileSync(join(folder, `${name}.md`), [head, ...sections].join('\n'))
}
console.log(`These will be type-checked, but not run:\n${pages.exceptions[0]}`)
console.log(`Wrote ${folder}. Add '${manifest.version}' to RELEASES in test/releases/releases.ts.`)
