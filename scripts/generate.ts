// Writes the bindings, docs and schema of spec/, and the page of codes. With --check it only fails if they are stale.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as gen from '@typecollider/ugens-gen'
import { codesPage } from './code-tables.ts'
import { ROOT, writeGenerated } from './generated-files.ts'
import { withOperatorTables } from './operator-table.ts'
import { readSpec, warn } from './read-spec.ts'

const CORE = 'packages/ge-core/src/generated'

function generate(): Record<string, string> {
  const { core, plugins, operators, helpers } = readSpec()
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
    'packages/patterns/src/generated/operators.ts': gen.emitPatternOperators(operators),
    'packages/sclang/src/generated/ugen-calls.ts': gen.emitSclangCalls(ugens),
    'packages/cli/src/generated/docs.ts': gen.emitDocs(ugens, operators, helpers),
    'docs/codes.md': codesPage(),
    'docs/graphs.md': withOperatorTables(readFileSync(join(ROOT, 'docs/graphs.md'), 'utf8'), operators),
    'docs/sclang-differences.md': gen.emitDifferences(ugens, operators, helpers),
    'spec/ugens.xsd': gen.emitSchema(),
  }
}

try {
  await writeGenerated('npm run generate', generate)
} catch (error) {
  if (!(error instanceof gen.SpecError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
