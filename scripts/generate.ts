// Writes the bindings, docs and schema of spec/. With --check it writes nothing, and fails if they are stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as gen from '@typecollider/ugens-gen'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const CORE = 'packages/ge-core/src/generated'

function warn(warnings: readonly gen.SpecWarning[]): void {
  for (const { message } of warnings) console.error(`warning: ${message}`)
}

function read<T>(file: string, reader: (text: string, file: string) => T): T {
  const { text, warnings } = gen.decodeXml(readFileSync(join(ROOT, file)), file)
  warn(warnings)
  return reader(text, file)
}

function readFolder<T>(folder: string, reader: (text: string, file: string) => T): T[] {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.xml'))
  return names.sort().map((name) => read(`${folder}/${name}`, reader))
}

function generate(): Record<string, string> {
  const core = readFolder('spec/core', gen.readUGens).flatMap((file) => file.ugens)
  const plugins = readFolder('spec/plugins', gen.readUGens).flatMap((file) => file.ugens)
  const operators = read('spec/operators.xml', gen.readOperators)
  const helpers = readFolder('spec/helpers', gen.readHelpers).flat()
  const ugens = [...core, ...plugins]
  warn(gen.warningsAbout(ugens))
  return {
    [`${CORE}/ugen-specs.ts`]: gen.emitUGenSpecs(ugens),
    [`${CORE}/ugens.ts`]: gen.emitUGens(core),
    [`${CORE}/operator-specs.ts`]: gen.emitOperatorSpecs(operators),
    [`${CORE}/operators.ts`]: gen.emitOperators(operators),
    [`${CORE}/number-functions.ts`]: gen.emitNumberFunctions(operators),
    [`${CORE}/helper-specs.ts`]: gen.emitHelperSpecs(helpers),
    [`${CORE}/helpers.ts`]: gen.emitHelpers(helpers),
    'packages/sc3-plugins/src/generated/ugens.ts': gen.emitUGens(plugins, '@typecollider/ge-core'),
    'packages/sclang/src/generated/ugen-calls.ts': gen.emitSclangCalls(ugens),
    'packages/cli/src/generated/docs.ts': gen.emitDocs(ugens, operators, helpers),
    'docs/sclang-differences.md': gen.emitDifferences(ugens, operators, helpers),
    'spec/ugens.xsd': gen.emitSchema(),
  }
}

function main(args: readonly string[]): number {
  const unknown = args.find((arg) => arg !== '--check')
  if (unknown !== undefined) {
    console.error(`There is no option ${unknown}. The only one is --check.`)
    return 2
  }
  let status = 0
  for (const [file, code] of Object.entries(generate())) {
    const path = join(ROOT, file)
    // Git may check files out with CRLF.
    if (existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === code) continue
    if (args.includes('--check')) {
      console.error(`${file} is stale. Run "npm run generate" and commit the result.`)
      status = 1
    } else {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(`${path}.${process.pid}.tmp`, code)
      renameSync(`${path}.${process.pid}.tmp`, path)
      console.log(`Wrote ${file}`)
    }
  }
  return status
}

try {
  process.exitCode = main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof gen.SpecError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
