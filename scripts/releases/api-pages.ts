import ts from 'typescript'
import { codeBlocksIn } from './manual.ts'

/** All that one page of `api/` declares under one name: overloads, or a class and the interface that merges with it. */
export interface Declared {
  readonly page: string
  readonly name: string
  /** False for a type that exports only mention. Its name is no promise, but its shape is. */
  readonly exported: boolean
  readonly statements: ts.Statement[]
}

function nameOf(statement: ts.Statement): string {
  const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement
  return (ts.getNameOfDeclaration(named as ts.Declaration) as ts.Identifier).text
}

/** Calls `found` with each name that `node` refers to, and whether a user gives values of it or receives them. */
function visitReferences(node: ts.Node, given: boolean, found: (name: string, given: boolean) => void): void {
  if (ts.isIdentifier(node)) {
    const isLabel = (node.parent as ts.NamedDeclaration).name === node
    if (!isLabel) found(node.text, given)
  }
  // Users choose a function's arguments and type arguments. For a callback's, the direction turns once more.
  const turns = ts.isParameter(node) || (ts.isTypeParameterDeclaration(node) && ts.isFunctionLike(node.parent))
  ts.forEachChild(node, (child) => visitReferences(child, turns ? !given : given, found))
}

/** The declarations in the TypeScript pages of an API report. */
export class ApiPages {
  readonly pages = new Map<string, Map<string, Declared>>()

  /** Takes the text of each page by its name, such as `server`. */
  constructor(texts: Readonly<Record<string, string>>) {
    for (const [page, text] of Object.entries(texts)) {
      const names = new Map<string, Declared>()
      this.pages.set(page, names)
      for (const [i, { code }] of codeBlocksIn(text).entries()) {
        for (const statement of ts.createSourceFile('page.d.ts', code, ts.ScriptTarget.Latest, true).statements) {
          const name = nameOf(statement)
          if (!names.has(name)) names.set(name, { page, name, exported: i === 0, statements: [] })
          names.get(name)?.statements.push(statement)
        }
      }
    }
  }

  get all(): Declared[] {
    return [...this.pages.values()].flatMap((names) => [...names.values()])
  }

  /** What `name` means on `page`. The report declares a shared type on one page only. */
  find(page: string, name: string): Declared | undefined {
    const own = this.pages.get(page)?.get(name)
    if (own) return own
    const others = ['typecollider', ...this.pages.keys()].flatMap((each) => this.pages.get(each)?.get(name) ?? [])
    return others.find(({ exported }) => exported) ?? others[0]
  }

  referencesOf({ page, statements }: Declared, given = false): { declared: Declared; given: boolean }[] {
    const references: { declared: Declared; given: boolean }[] = []
    for (const statement of statements) {
      visitReferences(statement, given, (name, direction) => {
        const declared = this.find(page, name)
        if (declared) references.push({ declared, given: direction })
      })
    }
    return references
  }

  /** The types whose values users give to the library, and those whose values they receive from it. */
  directions(): { given: Set<Declared>; received: Set<Declared> } {
    const [given, received] = [new Set<Declared>(), new Set<Declared>()]
    const mark = (declared: Declared, isGiven: boolean): void => {
      const seen = isGiven ? given : received
      if (seen.has(declared) || (isGiven && isClass(declared))) return
      seen.add(declared)
      for (const reference of this.referencesOf(declared, isGiven)) mark(reference.declared, reference.given)
    }
    for (const declared of this.all) if (isClass(declared) || declared.statements.some(isValue)) mark(declared, false)
    return { given, received }
  }
}

export const isClass = ({ statements }: Declared): boolean => statements.some(ts.isClassDeclaration)

export const isValue = (statement: ts.Statement): boolean =>
  ts.isFunctionDeclaration(statement) || ts.isVariableStatement(statement)

export const textOf = ({ statements }: Declared): string => statements.map((each) => each.getText()).join('\n')
