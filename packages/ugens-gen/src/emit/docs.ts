import type { Arg, Helper, OperatorFile, UGen } from '../model/types.ts'
import { describeOperator } from './operators.ts'
import { parametersOf } from './parameters.ts'
import { block, literal, quote, sourceFile } from './text.ts'
import { describeUGen } from './ugens.ts'

/** The hover texts as data, for `typecollider ugen`. A helper element's method has a key such as `Mix.fill`. */
export function emitDocs(
  ugens: readonly UGen[],
  { operators, methods }: OperatorFile,
  helpers: readonly Helper[],
): string {
  const rows = new Map<string, string>()
  const add = (name: string, about: readonly string[], args: readonly Arg[] = []): void => {
    const docs = parametersOf(args).map((parameter) => parameter.doc)
    rows.set(name, `${quote(name)}: ${literal({ about: about.filter(Boolean), args: docs })},`)
  }
  for (const ugen of ugens) add(ugen.name, describeUGen(ugen), ugen.args)
  for (const operator of operators) add(operator.name, describeOperator(operator))
  for (const method of methods) add(method.name, method.doc, method.args)
  for (const { name, doc, calls } of helpers) {
    add(name, doc)
    for (const call of calls) add(`${name}.${call.name}`, call.doc, call.args)
  }
  return sourceFile(
    block('export const DOCS: Record<string, { about: string[]; args: string[] }> =', [...rows.values()]),
  )
}
