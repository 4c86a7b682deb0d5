// `npm test`. Plain Node, because on a fresh clone nothing is installed yet. Arguments go to vitest.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installNodePackages, installSitePackages } from './setup/node-packages.mjs'
import { root, runTool, runToolAside, stop } from './setup/run.mjs'
import { skippedTests } from './setup/skipped-tests.mjs'
import { installSystemPackages } from './setup/system-packages.mjs'

installNodePackages()
installSitePackages()
installSystemPackages()

const report = join(root, '.cache', `tests-${process.pid}.json`)
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
const checks = [
  ['generated code', 'tsx', 'tsx', ['scripts/generate.ts', '--check']],
  ['the API report', 'tsx', 'tsx', ['scripts/api-report/main.ts', '--check']],
  ['lint', '@biomejs/biome', 'biome', ['check', '--error-on-warnings']],
  ['types', 'typescript', 'tsc', []],
  ['types of the site', 'typescript', 'tsc', ['-p', 'site']],
]

const failed = []
// The checks run at once, but before the tests, whose live servers need the cores.
const started = checks.map(([title, ...tool]) => [title, runToolAside(...tool)])
for (const [title, running] of started) {
  console.log(`\nChecking ${title}...`)
  const { succeeded, output } = await running
  process.stdout.write(output)
  if (!succeeded) failed.push(title)
}

console.log('\nChecking tests...')
if (!runTool('vitest', 'vitest', ['run', '--typecheck', ...reporters, ...process.argv.slice(2)])) failed.push('tests')

if (existsSync(report)) {
  const skipped = skippedTests(JSON.parse(readFileSync(report, 'utf8')))
  rmSync(report)
  if (skipped.length > 0) {
    console.log(`\nSkipped ${skipped.length} tests:\n${skipped.map((name) => `  ${name}`).join('\n')}`)
    console.log('To run them, install your equivalents of scripts/setup/debian-packages.txt on the PATH.')
    if (process.env.CI === 'true') failed.push('skipped tests (with CI=true every test must run)')
  }
} else failed.push('the test report, which vitest did not write')

if (failed.length > 0) stop(`\nFailed: ${failed.join(', ')}.`)
console.log('\nAll checks passed.')
