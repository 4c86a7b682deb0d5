import { checkUnique } from '../model/common.ts'
import type { UGen } from '../model/types.ts'
import { SpecError } from '../xml/error.ts'
import { fixedList, namedMembers, parametersOf, paramTags, positionalList } from './parameters.ts'
import { block, CORE_TYPES, documented, literal, quote, sourceFile, typeImports } from './text.ts'

const RATE_METHODS = { audio: 'ar', control: 'kr', scalar: 'ir', demand: 'dr' }

const TYPES = ['Env', 'GE', 'GEIn', 'Rate', 'WithNamed']

/** The table of facts that the run time reads. */
export function emitUGenSpecs(ugens: readonly UGen[]): string {
  checkUnique(ugens, 'UGen')
  return sourceFile(
    "import type { UGenSpec } from '../spec/types.ts'",
    `export type UGenName =\n${ugens.map(({ name }) => `  | ${quote(name)}`).join('\n')}`,
    block(
      'export const UGEN_SPECS: Record<UGenName, UGenSpec> =',
      ugens.map(({ name, facts }) => `${name}: ${literal(facts)},`),
    ),
  )
}

/** The typed factories. They import from the package `from`, or else from inside ge-core. */
export function emitUGens(ugens: readonly UGen[], from?: string): string {
  const code = ugens.map(binding).join('\n\n')
  const imports =
    from === undefined
      ? [
          ...typeImports(code, CORE_TYPES),
          "import { defineUGen } from '../ge/define.ts'",
          "import { UGEN_SPECS } from './ugen-specs.ts'",
        ]
      : [...typeImports(code, [[from, TYPES]]), `import { defineUGen, UGEN_SPECS } from ${quote(from)}`]
  // Without an export list, a declaration file exports its interfaces too.
  return sourceFile(imports.join('\n'), code, 'export {}')
}

function describe({ doc, facts, outputNames }: UGen): string[] {
  const notes = [
    outputNames.length > 1 && `Outputs: ${outputNames.join(', ')}.`,
    facts.thirdParty && `The server needs the ${facts.plugin} plugin.`,
  ]
  return [...doc, notes.filter(Boolean).join(' ')]
}

function binding(ugen: UGen): string {
  const { name, facts } = ugen
  if ([...TYPES, 'UGEN_SPECS'].includes(name)) {
    throw new SpecError('reserved-name', ugen.at, `The bindings themselves use the name ${name}. Rename the UGen.`)
  }
  const doc = describe(ugen)
  const parameters = parametersOf(ugen.args)
  const silent = facts.outputs === 0
  const returns = silent ? 'void' : 'GE<R>'
  const signatures = [documented(`(${positionalList(parameters)}): ${returns}`, doc, paramTags(parameters))]
  const declarations: string[] = []
  if (parameters.length > 0) {
    declarations.push(block(`interface ${name}Args`, namedMembers(parameters.map((p) => ({ ...p, optional: true })))))
    const rest = `...args: WithNamed<[${fixedList(parameters).join(', ')}], ${name}Args>`
    signatures.push(documented(`(${rest}): ${returns}`, doc))
  }
  declarations.push(block(`interface ${name}Call${silent ? '' : '<R extends Rate>'}`, signatures))
  const call = (rate: string): string => `${name}Call${silent ? '' : `<${quote(rate)}>`}`
  const type = facts.plainCall
    ? call(facts.rates[0])
    : `{ ${facts.rates.map((rate) => `readonly ${RATE_METHODS[rate]}: ${call(rate)}`).join('; ')} }`
  const constant = `export const ${name}: ${type} = /* @__PURE__ */ defineUGen(UGEN_SPECS.${name})`
  return [...declarations, documented(constant, doc)].join('\n')
}
