import { checkUnique } from '../model/common.ts'
import type { Helper } from '../model/types.ts'
import { overloads, parametersOf } from './parameters.ts'
import { block, CORE_TYPES, documented, literal, quote, sourceFile, typeImports } from './text.ts'

/** The typed bindings of the helper elements, over their hand-written implementations. */
export function emitHelpers(helpers: readonly Helper[]): string {
  checkUnique(helpers, 'helper element')
  const code = helpers.map(binding).join('\n\n')
  const imports = [
    ...typeImports(code, CORE_TYPES),
    "import { defineHelper } from '../ge/define.ts'",
    ...new Set(helpers.map(({ module }) => `import * as ${alias(module)} from ${quote(`../helpers/${module}.ts`)}`)),
  ]
  // Without an export list, a declaration file exports its interfaces too.
  return sourceFile(imports.join('\n'), code, 'export {}')
}

const alias = (module: string): string => `${module.replace(/\W|^(?=\d)/g, '_')}Impl`

function binding({ name, module, calls, doc }: Helper): string {
  const signatures = calls.flatMap((call) =>
    overloads(
      (call.name === 'call' ? '' : call.name) + (call.typeParams === undefined ? '' : `<${call.typeParams}>`),
      parametersOf(call.args),
      call.returns,
      call.doc.length > 0 ? call.doc : doc,
    ),
  )
  const constant = block(
    `export const ${name}: ${name}Calls = /* @__PURE__ */ defineHelper(${quote(name)},`,
    calls.map((call) => `${call.name}: ${literal(call.args.map((arg) => arg.facts))},`),
    `, ${alias(module)}.${name})`,
  )
  return `${block(`interface ${name}Calls`, signatures)}\n${documented(constant, doc)}`
}
