// Run on the commit of a release. It copies what that release promises into test/releases/VERSION/, where
// test/releases/*.test.ts hold every later commit to it. The copy makes those tests independent of git's history.
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { ROOT } from '../generated-files.ts'
import { codeBlocksIn, pagesOfManual, readText } from './manual.ts'

const folder = join(ROOT, 'test/releases', manifest.version)
if (existsSync(folder)) throw new Error(`${folder} exists, and a release is frozen once. Raise the version first.`)

const section = (name: string, language: string, code: string): string =>
  `## ${name}\n\n\`\`\`${language}\n${code}\`\`\`\n`

const fromManual = pagesOfManual(ROOT).flatMap((page) =>
  codeBlocksIn(readText(join(ROOT, page)))
    .filter(({ language, code }) => /^[jt]s$/.test(language) || (language === 'sh' && /^npx typecollider /m.test(code)))
    .map(({ language, code, line }) => section(`${basename(page, '.md')}-${line}`, language, code)),
)
const examples = readdirSync(join(ROOT, 'examples')).map((file) =>
  section(`example-${basename(file, '.ts')}`, 'ts', readText(join(ROOT, 'examples', file))),
)
// The API report does not tell a class that is exported as a value from one that is exported only as a type.
const values: string[] = []
for (const path of Object.keys(manifest.exports).filter((each) => !each.endsWith('.json'))) {
  const entry = `typecollider${path.slice(1)}`
  values.push(section(entry, 'text', `${Object.keys(await import(entry)).join(' ')}\n`))
}

cpSync(join(ROOT, 'api'), join(folder, 'api'), { recursive: true })
for (const [name, sections] of Object.entries({ programs: [...fromManual, ...examples], values })) {
  const head = `# The ${name} of ${manifest.version}\n\nWritten by \`npm run freeze-release\`. Never edit it.\n`
  writeFileSync(join(folder, `${name}.md`), [head, ...sections].join('\n'))
}
console.log(`Wrote ${folder}. Add '${manifest.version}' to RELEASES in test/releases/releases.ts.`)
