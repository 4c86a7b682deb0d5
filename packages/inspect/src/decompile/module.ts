import { TypeColliderError, type WarningCode } from '@typecollider/common'
import {
  type ControlInfo,
  graphOf,
  rehearse,
  type SynthDef,
  type Vertex,
  variablesOf,
  withoutBufferCount,
} from '@typecollider/ge-core'
import { checkDef } from '../check-def.ts'
import { chooseForms, isPlugin } from './choose.ts'
import { declarableControls, declarationOf, variantOptions, type Warn } from './controls.ts'
import { Scope } from './names.ts'
import { braced, keyOf, print, WIDTH } from './print.ts'
import { planStatements } from './statements.ts'
import {
  type Expression,
  list,
  method,
  number,
  object,
  quote,
  type Reference,
  replaceReferences,
  verbatim,
} from './syntax.ts'

/** Each variable takes room on the stack, so a def with more keeps its signals in an array. */
const MOST_VARIABLES = 2000
const INDENT = '    '

/** What `decompile` gives. */
export interface Decompiled {
  /** A TypeScript module that exports each def. */
  readonly source: string
  /** The ways in which the module's defs differ from the given ones. */
  readonly warnings: readonly { readonly code: WarningCode; readonly message: string }[]
}

function noteImports(expression: Expression, imports: Set<string>): void {
  if (expression.type === 'literal' && expression.needs) imports.add(expression.needs)
  if ('path' in expression) imports.add(expression.path[0])
  if ('items' in expression) for (const item of expression.items) noteImports(item, imports)
}

/** One output of a signal that has `count` of them, or the whole signal if no output is named. */
const channel = (whole: Expression, count: number, output: number | undefined): Expression =>
  count === 1 || output === undefined ? whole : method('out', whole, number(output))

/** The graph function, as an argument of `synthDef`. */
function printFunction(
  forms: ReadonlyMap<Vertex, Expression>,
  controls: readonly ControlInfo[],
  authorsNames: readonly (string | undefined)[],
  imports: Set<string>,
): string {
  const scope = new Scope()
  /** For each control slot, the control that covers it and that control's variable. */
  const slots: { control: ControlInfo; name: string }[] = []
  for (const control of controls) {
    const name = scope.claim(control.name, 'value')
    for (let i = 0; i < control.defaults.length; i++) slots[control.index + i] = { control, name }
  }
  const slotOf = ({ vertex, output = 0 }: Reference) => slots[vertex.special + output]
  const used = new Set<ControlInfo>()
  const variables = new Map<Vertex, string>()

  const resolveControl = (reference: Reference): Expression => {
    const { vertex, output } = reference
    const { control, name } = slotOf(reference)
    const size = control.defaults.length
    const holdsOneControl = control.index === vertex.special && size === vertex.numOutputs
    if (output === undefined && !holdsOneControl) {
      return list(Array.from({ length: vertex.numOutputs }, (_, i) => resolveControl({ ...reference, output: i })))
    }
    used.add(control)
    return channel(verbatim(name), size, output === undefined ? output : vertex.special + output - control.index)
  }
  const resolve = (reference: Reference): Expression => {
    const { vertex, output } = reference
    const form = forms.get(vertex)
    if (form === undefined) return resolveControl(reference)
    const variable = variables.get(vertex)
    const whole = variable === undefined ? replaceReferences(form, resolve) : verbatim(variable)
    return channel(whole, vertex.numOutputs, output)
  }

  const statements = planStatements(forms, (reference) => slotOf(reference).name, authorsNames)
  const inArray = statements.filter(({ suggestedName }) => suggestedName !== undefined).length > MOST_VARIABLES
  const lines = inArray ? [`${INDENT}const signals: GE[] = []`] : []
  if (inArray) imports.add('type GE')
  // The first signal that bore an author's name gets it, before any name is made up or numbered.
  const kept = new Map<string, { vertex: Vertex; name: string }>()
  for (const { vertex, suggestedName } of statements) {
    const wish = authorsNames[vertex.index]
    if (suggestedName && wish && !kept.has(wish)) kept.set(wish, { vertex, name: scope.claim(wish, 'signal') })
  }
  const nameOf = (vertex: Vertex, wish: string): string => {
    const first = kept.get(wish)
    return first?.vertex === vertex ? first.name : scope.claim(wish, 'signal')
  }
  for (const { vertex, suggestedName } of statements) {
    const expression = resolve({ type: 'reference', vertex })
    noteImports(expression, imports)
    let start = INDENT
    if (suggestedName !== undefined) {
      const name = inArray ? `signals[${variables.size}]` : nameOf(vertex, suggestedName)
      variables.set(vertex, name)
      start += `${inArray ? '' : 'const '}${name} = `
    }
    lines.push(start + print(expression, INDENT, start.length))
  }
  const bindings = controls
    .filter((control) => used.has(control))
    .map(({ name: key, index }) => (slots[index].name === key ? key : `${keyOf(key)}: ${slots[index].name}`))
  const parameter = bindings.length > 0 ? braced(bindings, '  ', WIDTH - 10) : ''
  return `(${parameter}) => {\n${lines.join('\n')}\n  }`
}

function printDef(def: SynthDef, imports: Set<string>, warn: Warn): string {
  const { record } = def
  const mixedRates = record.ugens.find(({ rate, outputs }) => outputs.some((each) => each !== rate))
  if (mixedRates !== undefined) {
    throw new TypeColliderError(
      'cannot-decompile',
      `${record.name}: its ${mixedRates.name} has outputs of another rate than its own, which a graph cannot say. Load the def as it is, with SynthDef.fromBytes.`,
    )
  }
  const graph = graphOf(record)
  const variables = new Map(graph.vertices.map((vertex, i) => [vertex, variablesOf(def)[i]]))
  const authorsNames = withoutBufferCount(graph).vertices.map((vertex) => variables.get(vertex))
  return rehearse(graph, (rehearsal) => {
    const controls = declarableControls(graph, warn)
    const declarations = object(controls.map((control) => [control.name, declarationOf(control)]))
    noteImports(declarations, imports)
    const parts = [
      quote(graph.name),
      ...(controls.length > 0 ? [print(declarations, '  ', 2)] : []),
      printFunction(chooseForms(rehearsal), controls, authorsNames, imports),
      ...variantOptions(graph, controls, warn).map((each) => print(each, '  ', 2)),
    ]
    return `synthDef(\n${parts.map((part) => `  ${part},\n`).join('')})`
  })
}

function printImport(names: string[], from: string): string[] {
  const bare = (name: string): string => name.replace('type ', '')
  const sorted = names.sort((a, b) => bare(a).localeCompare(bare(b), 'en'))
  const tail = ` from ${quote(from)}`
  return names.length === 0 ? [] : [`import ${braced(sorted, '', WIDTH - 'import '.length - tail.length)}${tail}`]
}

/** Writes defs as TypeScript that compiles back to the same sound, controls and variants. */
export function decompile(defs: SynthDef | readonly SynthDef[]): Decompiled {
  const given = [defs].flat()
  for (const def of given) checkDef('decompile', def)
  const imports = new Set(['synthDef'])
  const warnings: Decompiled['warnings'][number][] = []
  const scope = new Scope()
  const exports = given.map((def) => {
    const warn: Warn = (code, message) => warnings.push({ code, message: `${def.name}: ${message}` })
    const call = printDef(def, imports, warn)
    return `export const ${scope.claim(def.name, 'def')} = ${call}`
  })
  const fromPlugins = [...imports].filter((name) => name !== 'type GE' && isPlugin(name))
  const fromCore = [...imports].filter((name) => !fromPlugins.includes(name))
  const head = [...printImport(fromCore, 'typecollider'), ...printImport(fromPlugins, 'typecollider/plugins')]
  return { source: `${[head.join('\n'), ...exports].join('\n\n')}\n`, warnings }
}
