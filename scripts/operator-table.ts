// The tables of operators and methods in docs/graphs.md. The rest of that page is written by hand.
import type { readOperators } from '@typecollider/ugens-gen'

type OperatorFile = ReturnType<typeof readOperators>

const START = '<!-- Made from spec/operators.xml by `npm run generate`. -->'
const END = '<!-- End of the generated tables. -->'

const row = (...cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
const table = (head: string[], rows: string[]): string =>
  [row(...head), `|${'---|'.repeat(head.length)}`, ...rows].join('\n')
const marked = (call: string, worksOnNumbers: boolean): string => `\`${call}\`${worksOnNumbers ? '' : ' †'}`

function tablesOf({ operators, methods }: OperatorFile): string {
  const operatorRows = operators.map(({ name, facts, doc }) =>
    row(
      marked(`${name}(${facts.arity === 2 ? 'b' : ''})`, !facts.random),
      facts.sclang === name ? '' : `\`${facts.sclang}\``,
      doc[0],
    ),
  )
  const methodRows = methods.map(({ name, args, numbers, doc }) => {
    const parameters = args.map(({ name, facts: { default: value } }) =>
      value === undefined ? name : `${name} = ${typeof value === 'string' ? `'${value}'` : value}`,
    )
    return row(marked(`${name}(${parameters.join(', ')})`, numbers), doc[0])
  })
  return [
    table(['operator', 'in sclang, if it differs', 'gives'], operatorRows),
    table(['method', 'gives'], methodRows),
  ].join('\n\n')
}

/** `page`, with fresh tables between its two markers. */
export function withOperatorTables(page: string, operators: OperatorFile): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)]
  if (start < 0 || end < start) throw new Error(`docs/graphs.md needs the line ${START} and, after it, ${END}`)
  return `${page.slice(0, start)}${START}\n\n${tablesOf(operators)}\n\n${page.slice(end)}`
}
