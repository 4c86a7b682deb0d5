import { checkUnique } from '../model/common.ts'
import type { Helper } from '../model/types.ts'
import { overloads, parametersOf, paramTags } from './parameters.ts'
import { block, CORE_TYPES, documented, literal, quote, sourceFile, typeImports } from './text.ts'

/** The arguments of each call of each helper element. Each has a constant of its own, which a bundler can drop. */
export function emitHelperSpecs(helpers: readonly Helper[]): string {
  const constants = helpers.map(({ name, calls }) =>
    block(
      `export const ${name}_CALLS: Calls =`,
      calls.map((call) => `${call.name}: ${literal(call.args.map((arg) => arg.facts))},`),
    ),
  )
  return sourceFile(
    "import type { ArgSpec } from '../spec/types.ts'",
    'type Calls = Record<string, readonly ArgSpec[]>',
    ...constants,
    block(
      'export const HELPER_SPECS: Record<string, Calls> =',
      helpers.map(({ name }) => `${name}: ${name}_CALLS,`),
    ),
  )
}

/** The typed bindings of the helper elements, over their hand-written implementations. */
export function emitHelpers(helpers: readonly Helper[]): string {
  checkUnique(helpers, 'helper element')
  const code = helpers.map(binding).join('\n\n')
  const imports = [
    ...typeImports(code, CORE_TYPES),
    "import { defineHelper } from '../ge/define.ts'",
    "import * as specs from './helper-specs.ts'",
    ...new Set(helpers.map(({ module }) => `import * as ${alias(module)} from ${quote(`../helpers/${module}.ts`)}`)),
  ]
  // Without an export list, a declaration file exports its interfaces too.
  return sourceFile(imports.join('\n'), code, 'export {}')
}

const alias = (module: string): string => `${module.replace(/\W|^(?=\d)/g, '_')}Impl`

function binding({ name, module, calls, doc }: Helper): string {
  const signatures = calls.flatMap((call) => {
    const head = (call.name === 'call' ? '' : call.name) + (call.typeParams === undefined ? '' : `<${call.typeParams}>`)
    const [parameters, text] = [parametersOf(call.args), call.doc.length > 0 ? call.doc : doc]
    if (!call.args[0]?.facts.variadic) return overloads(head, parameters, call.returns, text)
    return documented(
      `${head}(...${parameters[0].label}: ${parameters[0].type}): ${call.returns}`,
      text,
      paramTags(parameters),
    )
  })
  const value = `defineHelper(${quote(name)}, specs.${name}_CALLS, ${alias(module)}.${name})`
  const constant = `export const ${name}: ${name}Calls = /* @__PURE__ */ ${value}`
  return `${block(`interface ${name}Calls`, signatures)}\n${documented(constant, doc)}`
}
