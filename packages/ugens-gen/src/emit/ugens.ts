import { checkUnique } from '../model/common.ts'
import { otherOrders } from '../model/sclang.ts'
import type { UGen } from '../model/types.ts'
import { SpecError } from '../xml/error.ts'
import { exportBinding } from './aliases.ts'
import { block, CORE_TYPES, documented, literal, quote, sourceFile, typeImports } from './text.ts'
import { CALL_TYPES, callTypes } from './ugen-calls.ts'

const TYPES = ['Env', 'GE', 'GEIn', 'Rate', 'WithNamed', ...CALL_TYPES]

/** JSON for a template literal. JSON has no word for infinity, but reads a number that is too large as that. */
function jsonInTemplate(value: unknown): string {
  const marked = (_: string, each: unknown): unknown =>
    each === Infinity || each === -Infinity ? [null, each > 0] : each
  return JSON.stringify(value, marked)
    .replace(/(?<=":)\[null,(true|false)\]/g, (_, positive) => (positive === 'true' ? '1e999' : '-1e999'))
    .replace(/[\\`$]/g, '\\$&')
}

const specName = ({ name }: UGen): string => `${name}_SPEC`

/**
 * The facts that the run time reads. Each UGen has a constant of its own, so that a bundler can drop those that a
 * program does not use. As JSON they load faster than as object literals.
 */
export function emitUGenSpecs(ugens: readonly UGen[]): string {
  checkUnique(ugens, 'UGen')
  const constants = ugens.map(
    (ugen) => `export const ${specName(ugen)}: UGenSpec = /* @__PURE__ */ readSpec(\`${jsonInTemplate(ugen.facts)}\`)`,
  )
  return sourceFile(
    "import { readSpec } from '../spec/known.ts'\nimport type { UGenSpec } from '../spec/types.ts'",
    `export type UGenName =\n${ugens.map(({ name }) => `  | ${quote(name)}`).join('\n')}`,
    constants.join('\n'),
    block(
      'export const UGEN_SPECS: Record<UGenName, UGenSpec> =',
      ugens.map((ugen) => `${ugen.name}: ${specName(ugen)},`),
    ),
  )
}

/** The typed factories. They import from the package `from`, or else from inside ge-core. */
export function emitUGens(ugens: readonly UGen[], from?: string): string {
  const code = ugens
    .filter((ugen) => !ugen.internal)
    .map((ugen) => binding(ugen, `bindUGen(specs.${specName(ugen)})`))
    .join('\n\n')
  const imports =
    from === undefined
      ? [
          ...typeImports(code, CORE_TYPES),
          "import { bindUGen } from '../ge/define.ts'",
          "import * as specs from './ugen-specs.ts'",
        ]
      : [
          ...typeImports(code, [[from, TYPES]]),
          `import { bindUGen } from ${quote(from)}`,
          `import * as specs from ${quote(from)}`,
        ]
  // Without an export list, a declaration file exports its interfaces too.
  return sourceFile(imports.join('\n'), code, 'export {}')
}

/** A module for a user's project: it holds the facts too, and imports only `typecollider`. */
export function emitStandalone(ugens: readonly UGen[]): string {
  const spec = ({ facts: { args, ...facts } }: UGen): string => {
    const fields = Object.entries(facts).flatMap(([key, value]) =>
      value === undefined ? [] : `${key}: ${literal(value)},`,
    )
    const list = ['args: [', ...args.map((arg) => `  ${literal(arg)},`), '],']
    return block('', [...fields, ...list]).trimStart()
  }
  const code = ugens.map((ugen) => binding(ugen, `defineUGen(${spec(ugen)})`)).join('\n\n')
  const imports = [...typeImports(code, [['typecollider', TYPES]]), "import { defineUGen } from 'typecollider'"]
  return sourceFile(code && imports.join('\n'), code, 'export {}')
}

export function describeUGen(ugen: UGen): string[] {
  const { doc, facts, outputNames, sclangRange } = ugen
  const notes = [
    outputNames.length > 1 && `Outputs: ${outputNames.join(', ')}.`,
    ...otherOrders(ugen).map((order) => `In sclang the order of the arguments is \`${order}\`.`),
    sclangRange && `sclang's \`range\` takes it to be ${sclangRange}.`,
    ugen.name !== facts.name && `The server calls it ${facts.name}.`,
    facts.since && `It needs a server of version ${facts.since} or later.`,
    facts.thirdParty && `The server needs the ${facts.plugin} plugin.`,
  ]
  return [...doc, notes.filter(Boolean).join(' ')]
}

function binding(ugen: UGen, value: string): string {
  const { name } = ugen
  if ([...TYPES, 'Infinity'].includes(name)) {
    throw new SpecError('reserved-name', ugen.at, `The bindings themselves use the name ${name}. Rename the UGen.`)
  }
  const doc = describeUGen(ugen)
  const { declarations, type, call } = callTypes(ugen, doc)
  const constant = exportBinding(ugen, type, `/* @__PURE__ */ ${value}`, call)
  return [...declarations, documented(constant, doc)].join('\n')
}
