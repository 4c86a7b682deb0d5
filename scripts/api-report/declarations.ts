import ts from 'typescript'

const printer = ts.createPrinter({ removeComments: true })

/** The statement at the top of its file that holds a declaration. */
function statementOf(node: ts.Node): ts.Node {
  return ts.isSourceFile(node.parent) ? node : statementOf(node.parent)
}

function textOf(statement: ts.Node): string {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^declare /, '')
    .replace(/^ *#private;\n/m, '')
    .replace(/\$\d+\b/g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
  const line = text.replace(/\n */g, ' ')
  return line.length <= 120 ? line : text
}

export interface Declarations {
  readonly exported: readonly string[]
  /** Types that the exports mention, and that no entry point exports. */
  readonly mentioned: readonly string[]
}

/** The declarations of built entry points, by name and without comments. Each stands under the first that needs it. */
export function declarationsOf(files: readonly string[]): Declarations[] {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noEmit: true })
  const checker = program.getTypeChecker()
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exportsOf = (file: string): ts.Symbol[] =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol)
      .map(resolved)
  const statementsOf = ({ declarations = [] }: ts.Symbol): ts.Node[] =>
    declarations
      .filter((each) => !ts.isSourceFile(each) && !each.getSourceFile().fileName.includes('/node_modules/'))
      .filter((each) => (ts.isVariableDeclaration(each) ? each.parent.parent : each) === statementOf(each))
      .map(statementOf)
  const texts = (symbols: readonly ts.Symbol[]): string[] =>
    symbols
      .map((symbol) => statementsOf(symbol).map(textOf).join('\n'))
      .map((text, i) => ({ text, key: `${symbols[i].name.replace(/\$\d+$/, '')} ${text}` }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ text }) => text)

  const seen = new Set(files.flatMap(exportsOf))
  return files.map((file) => {
    const exported = exportsOf(file)
    const all = [...exported]
    const visit = (node: ts.Node): void => {
      const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
      const symbol = found && resolved(found)
      if (symbol && !seen.has(symbol) && statementsOf(symbol).length > 0) {
        seen.add(symbol)
        all.push(symbol)
      }
      ts.forEachChild(node, visit)
    }
    for (const symbol of all) statementsOf(symbol).forEach(visit)
    return { exported: texts(exported), mentioned: texts(all.slice(exported.length)) }
  })
}
