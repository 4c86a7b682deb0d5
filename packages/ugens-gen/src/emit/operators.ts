import type { Method, Operator, OperatorFile } from '../model/types.ts'
import { overloads, parametersOf, paramTags, positionalList } from './parameters.ts'
import { block, CORE_TYPES, documented, literal, quote, sourceFile, typeImports } from './text.ts'

/** The tables that the run time installs the methods from. */
export function emitOperatorSpecs({ operators, methods }: OperatorFile): string {
  const rows = operators.map(({ facts }) => `  ${literal(facts)},`)
  return sourceFile(
    "import type { CallSpec, OperatorSpec } from '../spec/types.ts'",
    `export const OPERATOR_SPECS: readonly OperatorSpec[] = [\n${rows.join('\n')}\n]`,
    `export type MethodName =\n${methods.map(({ name }) => `  | ${quote(name)}`).join('\n')}`,
    block(
      'export const METHOD_SPECS: Record<MethodName, CallSpec> =',
      methods.map(({ name, args }) => `${name}: ${literal({ name, args: args.map((arg) => arg.facts) })},`),
    ),
  )
}

/** The types and hover docs of a signal's methods. */
export function emitOperators({ operators, methods }: OperatorFile): string {
  const members = [...operators.map(operatorSignature), ...methods.flatMap(methodSignatures)]
  const code = block('export interface Operators<R extends Rate>', members)
  const doc = ['The operators of a signal. Their docs call the signal itself `x`.']
  return sourceFile(typeImports(code, CORE_TYPES).join('\n'), documented(code, doc))
}

export function describeOperator({ doc, facts }: Operator): readonly string[] {
  return facts.sclang === facts.name ? doc : [...doc, `In sclang: \`${facts.sclang}\`.`]
}

/** The compiler makes a constant of a product with 0, so that is not sure to have its `rate`. */
const resultRate = (name: string, rate: string, firstArgument: string): string =>
  name === 'mul' || name === 'mulAdd' ? `${rate} | MarkIfZero<${rate}, ${firstArgument}>` : rate

function operatorSignature(operator: Operator): string {
  const rate = resultRate(operator.name, 'Faster<R, RateOf<B>>', 'B')
  const signature = operator.facts.arity === 1 ? '(): GE<R>' : `<B extends GEIn>(b: B): GE<${rate}>`
  return documented(operator.name + signature, describeOperator(operator))
}

function methodSignatures({ name, args, doc, followsReceiver }: Method): string[] {
  const variables: string[] = []
  const parameters = parametersOf(args).map((parameter) => {
    if (followsReceiver || parameter.type !== 'GEIn') return parameter
    variables.push(`T${variables.length + 1}`)
    return { ...parameter, type: `T${variables.length}` }
  })
  const generics = variables.length === 0 ? '' : `<${variables.map((v) => `${v} extends GEIn = number`).join(', ')}>`
  const rate = variables.reduce((faster, variable) => `Faster<${faster}, RateOf<${variable}>>`, 'R')
  return overloads(name + generics, parameters, `GE<${resultRate(name, rate, 'T1')}>`, doc)
}

/** The pure operators as functions on numbers. */
export function emitNumberFunctions({ operators, methods }: OperatorFile): string {
  const constant = (name: string, rest: string): string =>
    `export const ${name}: (x: number${rest && `, ${rest}`}) => number = /* @__PURE__ */ numberFunction(${quote(name)})`
  return sourceFile(
    "import { numberFunction } from '../math/functions.ts'",
    ...operators
      .filter(({ facts }) => !facts.random)
      .map((op) => documented(constant(op.name, op.facts.arity === 1 ? '' : 'b: number'), describeOperator(op))),
    ...methods
      .filter((method) => method.numbers)
      .map(({ name, args, doc }) => {
        const parameters = parametersOf(args).map((parameter) => ({ ...parameter, type: 'number' }))
        return documented(constant(name, positionalList(parameters)), doc, paramTags(parameters))
      }),
  )
}

/** The pure operators as methods of a pattern: their types, and how many operands each takes. */
export function emitPatternOperators({ operators, methods }: OperatorFile): string {
  const secondOperand = { label: 'b', optional: false }
  const pure = [
    ...operators
      .filter(({ facts }) => !facts.random)
      .map((op) => ({
        name: op.name,
        doc: describeOperator(op),
        operands: op.facts.arity === 1 ? [] : [secondOperand],
      })),
    ...methods
      .filter((method) => method.numbers)
      .map(({ name, args, doc }) => ({ name, doc, operands: parametersOf(args) })),
  ]
  const signatures = pure.map(({ name, doc, operands }) => {
    const variables = operands.map((_, index) => `T${index + 1}`)
    const generics = ['X extends Numeric', ...variables.map((variable) => `${variable} extends Operand = number`)]
    const parameters = operands.map(
      ({ label, optional }, index) => `, ${label}${optional ? '?' : ''}: ${variables[index]}`,
    )
    const values = ['X', ...variables.map((variable) => `ValueOf<${variable}>`)].join(' | ')
    return documented(
      `${name}<${generics.join(', ')}>(this: Iterable<X>${parameters.join('')}): Pattern<Operated<${values}>>`,
      doc,
    )
  })
  const counts = pure.map(
    ({ name, operands }) => `${name}: [${operands.filter(({ optional }) => !optional).length}, ${operands.length}],`,
  )
  return sourceFile(
    "import type { Pattern, ValueOf } from '../pattern.ts'\nimport type { Numeric, Operand, Operated } from '../values/arithmetic.ts'",
    documented(block('export interface PatternOperators', signatures), [
      'The operators of a pattern. Their docs call each of its values `x`.',
    ]),
    documented(block('export const OPERAND_COUNTS =', counts), ['The fewest and the most arguments of each operator.']),
  )
}
