import { childrenOf, flag, parseSpec, type Tag } from '../xml/parse.ts'
import { checkUnique, nameOf, option, readArgs, readDoc } from './common.ts'
import type { Method, Operator, OperatorFile } from './types.ts'

/** Reads an `<operators>` file. */
export function readOperators(text: string, file: string): OperatorFile {
  const root = parseSpec(text, file, 'operators')
  const operators = root.children.filter((tag) => tag.name !== 'method').map(readOperator)
  const methods = childrenOf(root, 'method').map(readMethod)
  checkUnique([...operators, ...methods], 'operator')
  checkUnique(
    operators.map(({ facts, at }) => ({ name: `${facts.index} of arity ${facts.arity}`, at })),
    'index',
  )
  return { operators, methods }
}

function readOperator(tag: Tag): Operator {
  const { index, sclang, range } = tag.attributes
  const name = nameOf(tag)
  const arity = tag.name === 'unary' ? 1 : 2
  return {
    name,
    at: tag.at,
    doc: readDoc(tag),
    facts: { name, arity, index: Number(index), sclang: sclang as string, random: option(tag, 'random'), range },
  }
}

function readMethod(tag: Tag): Method {
  return {
    name: nameOf(tag),
    at: tag.at,
    args: readArgs(tag),
    doc: readDoc(tag),
    followsReceiver: tag.attributes.rate === 'receiver',
    numbers: flag(tag, 'numbers'),
  }
}
