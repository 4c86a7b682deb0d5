import { type Node, parse } from 'acorn'
import { simple } from 'acorn-walk'
import { transform } from 'sucrase'

/** The name under which a program's loops call their guard. */
export const GUARD = '__guardLoop'

/** A module as the body of a CommonJS function, with a call to the guard in each loop. Every line keeps its number. */
export function transpile(source: string): string {
  const { code } = transform(source, { transforms: ['typescript', 'imports'], disableESTransforms: true })
  const insertions: { at: number; text: string }[] = []
  const guard = ({ body }: { body: Node }): void => {
    insertions.push({ at: body.start, text: `{${GUARD}();` }, { at: body.end, text: '}' })
  }
  simple(parse(code, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true }), {
    WhileStatement: guard,
    DoWhileStatement: guard,
    ForStatement: guard,
    ForInStatement: guard,
    ForOfStatement: guard,
  })
  insertions.sort((a, b) => b.at - a.at)
  return insertions.reduce((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), code)
}
