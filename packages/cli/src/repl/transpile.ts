import { createJiti } from 'jiti'

/** A node of Babel's syntax tree, which jiti hands to a plugin without types. */
interface Syntax {
  readonly type: string
  // biome-ignore lint/suspicious/noExplicitAny: the fields differ from type to type.
  [field: string]: any
}
type Builders = Record<string, (...args: unknown[]) => Syntax>

/** An entry of the REPL as the body of an async function, which returns its last expression in an array. */
export interface Transpiled {
  readonly code: string
  /** The names that it declares. The code only assigns to them, so they outlive it and can be declared again. */
  readonly names: readonly string[]
}

/** The function through which transpiled code imports. It is jiti's name, which `import()` is given too. */
export const IMPORT = 'jitiImport'

/** The statement with each of its declarations made an assignment. The declared names are added to `names`. */
function asAssignments(t: Builders, statement: Syntax, names: string[]): Syntax[] {
  const assign = (target: Syntax, value: Syntax): Syntax => {
    names.push(...Object.keys(t.getBindingIdentifiers(target)))
    return t.expressionStatement(t.assignmentExpression('=', { ...target, typeAnnotation: null }, value))
  }
  if (statement.declare || statement.importKind === 'type') return []
  switch (statement.type) {
    case 'VariableDeclaration':
      if (statement.kind.includes('using')) return [statement]
      return statement.declarations.map(({ id, init }: Syntax) => assign(id, init ?? t.identifier('undefined')))
    case 'FunctionDeclaration':
    case 'ClassDeclaration': {
      const value = { ...statement, type: statement.type.replace('Declaration', 'Expression') }
      return [statement.id ? assign(statement.id, value) : t.expressionStatement(value)]
    }
    case 'TSEnumDeclaration': {
      const body = t.blockStatement([statement, t.returnStatement({ ...statement.id })])
      return [assign(statement.id, t.callExpression(t.arrowFunctionExpression([], body), []))]
    }
    case 'ImportDeclaration': {
      const load = (): Syntax => t.awaitExpression(t.callExpression(t.identifier(IMPORT), [statement.source]))
      const bind = ({ type, local, imported = t.identifier('default') }: Syntax): Syntax =>
        assign(
          type === 'ImportNamespaceSpecifier' ? local : t.objectPattern([t.objectProperty(imported, local)]),
          load(),
        )
      const values = statement.specifiers.filter(({ importKind }: Syntax) => importKind !== 'type')
      return values.length > 0 ? values.map(bind) : [t.expressionStatement(load())]
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration': {
      const { declaration } = statement
      if (!declaration) return []
      return t.isExpression(declaration) ? [t.expressionStatement(declaration)] : asAssignments(t, declaration, names)
    }
    default:
      return [statement]
  }
}

function rewrite(t: Builders, program: Syntax, names: string[]): void {
  // The parser takes a text that stands first for a directive, such as "use strict".
  const texts = program.directives.splice(0).map(({ value }: Syntax) => t.stringLiteral(value.extra.expressionValue))
  const statements: Syntax[] = [...texts.map((text: Syntax) => t.expressionStatement(text)), ...program.body]
  const last = statements.at(-1)?.type === 'ExpressionStatement' ? statements.pop() : undefined
  const isHoisted = ({ type }: Syntax): boolean => type === 'ImportDeclaration' || type === 'FunctionDeclaration'
  const inOrder = [...statements.filter(isHoisted), ...statements.filter((each) => !isHoisted(each))]
  program.body = inOrder.flatMap((statement) => asAssignments(t, statement, names))
  if (last) program.body.push(t.returnStatement(t.arrayExpression([last.expression])))
}

function transpileStatements(source: string): Transpiled | undefined {
  const names: string[] = []
  let failure: (Error & { pos?: number; reasonCode?: string }) | undefined
  const plugin = ({ types }: { types: Builders }): object => ({
    parserOverride(code: string, options: object, parse: (code: string, options: object) => Syntax): Syntax {
      try {
        const file = parse(code, options)
        rewrite(types, file.program, names)
        return file
      } catch (error) {
        failure = error as Error
        throw error
      }
    },
  })
  const babel = { plugins: [plugin] }
  const jiti = createJiti(import.meta.url, { fsCache: false, interopDefault: false, transformOptions: { babel } })
  const code = jiti.transform({ source, filename: 'repl.ts', ts: true, async: true })
  if (failure) {
    const isOpen = /^Unterminated(Template|Comment)$|^NoCatchOrFinally$/.test(failure.reasonCode ?? '')
    if (isOpen || (failure.pos ?? 0) >= source.trimEnd().length) return undefined
    throw new SyntaxError(failure.message.split('\n')[0].replace(/^\S*: /, ''))
  }
  const [, refusal] = /^exports\.__JITI_ERROR__ = (.*)/s.exec(code) ?? []
  if (refusal) throw new SyntaxError(JSON.parse(refusal).message)
  return { code, names }
}

/** Gives undefined if the source is only the start of an entry, and throws a SyntaxError if it cannot become one. */
export function transpile(source: string): Transpiled | undefined {
  // Braces around a whole entry are an object, if they can be one.
  if (/^\s*\{/.test(source)) {
    try {
      return transpileStatements(`0, ${source}`)
    } catch {
      // They are a block.
    }
  }
  return transpileStatements(source)
}
