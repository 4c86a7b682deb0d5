// Puts the declarations of a release and of today into one TypeScript program, so that its checker can compare them.
// Each released declaration X is restated as X$released. Where it names another export, that means today's, which is
// compared in its own turn. So one change is reported once, and a class of then and of today is the same class.
import ts from 'typescript'
import { type ApiPages, type Declared, isClass, isValue, textOf } from './api-pages.ts'

type ObjectDeclaration = ts.ClassDeclaration | ts.InterfaceDeclaration
type Member = ts.ClassElement | ts.TypeElement

/** A type of the release and its counterpart of today. `value` is that of a function or constant. */
export interface TypePair {
  readonly declared: Declared
  readonly side: 'value' | 'alias' | 'instance' | 'static'
  readonly released: ts.Type
  readonly today: ts.Type
  /** What the checker has against naming today's type as the release allowed. */
  readonly errors: readonly string[]
}

export const hasFlag = (node: ts.Node, flags: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node as ts.Declaration) & flags) !== 0

const isObject = (statement: ts.Statement): statement is ObjectDeclaration =>
  ts.isClassDeclaration(statement) || ts.isInterfaceDeclaration(statement)
const listOf = (texts: readonly string[] = []): string => (texts.length === 0 ? '' : `<${texts.join(', ')}>`)
const parametersOf = ({ typeParameters }: ObjectDeclaration | ts.TypeAliasDeclaration): string =>
  listOf(typeParameters?.map((each) => each.getText().replace(/^(in |out )+/, '')))
const argumentsOf = ({ typeParameters }: ObjectDeclaration): string =>
  listOf(typeParameters?.map(({ name }) => name.text))

/** Methods become properties that hold functions, since TypeScript lets the parameter of a method narrow. */
function restateMembers(members: readonly Member[], self: string): string {
  const overloads = new Map<string, string>()
  const others = members.map((member) => {
    const name = member.name?.getText() as string
    const text = member.getText().replace(/\bthis\b(?!:)/g, self)
    if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
      const key = member.questionToken ? `${name}?` : name
      const nameEnd = (member.questionToken ?? member.name).end - member.getStart()
      overloads.set(key, (overloads.get(key) ?? '') + text.slice(nameEnd))
      return ''
    }
    if (ts.isPropertyDeclaration(member) && member.initializer)
      return `readonly ${name}: ${member.initializer.getText()};`
    return ts.isConstructorDeclaration(member) ? '' : text.replace(/^((static|abstract|protected) )+/, '')
  })
  return [...others, ...[...overloads].map(([name, calls]) => `readonly ${name}: { ${calls} };`)].join('\n')
}

function restateObject(node: ObjectDeclaration, { page, name }: Declared, released: ApiPages): string {
  const self = name + argumentsOf(node)
  const members = [...node.members].filter((member) => !hasFlag(member, ts.ModifierFlags.Private))
  const isStatic = (member: Member): boolean => hasFlag(member, ts.ModifierFlags.Static)
  // Members may move between a class and a base that is not exported, so such a base is the released one.
  const bases = (node.heritageClauses ?? [])
    .flatMap(({ types }) => [...types])
    .map((base) =>
      base.getText().replace(/^\w+/, (id) => (released.find(page, id)?.exported === false ? `${id}$released` : id)),
    )
  const heritage = bases.length === 0 ? '' : `extends ${bases.join(', ')}`
  const constructors = (hasFlag(node, ts.ModifierFlags.Abstract) ? [] : members)
    .filter(ts.isConstructorDeclaration)
    .filter((each) => !hasFlag(each, ts.ModifierFlags.Protected))
    .map(({ parameters }) => `new ${parametersOf(node)}(${parameters.map((each) => each.getText())}): ${self};`)
  const instance = members.filter((member) => !isStatic(member))
  return `export interface ${name}$released${parametersOf(node)} ${heritage} { ${restateMembers(instance, self)} }
    export interface ${name}$static { ${constructors.join('\n')} ${restateMembers(members.filter(isStatic), self)} }`
}

/** The parameters of a function whose two arguments have the types to compare. */
function probesOf(node: ts.Statement, { name }: Declared): [TypePair['side'], string][] {
  if (isValue(node)) return [['value', `(released: typeof ${name}$released, today: typeof ${name})`]]
  if (ts.isTypeAliasDeclaration(node)) {
    // The checker cannot compare conditional types until it knows their arguments, so each gets its widest.
    const widest = listOf(node.typeParameters?.map(({ constraint }) => constraint?.getText() ?? 'any'))
    return [['alias', `(released: ${name}$released${widest}, today: ${name}${widest})`]]
  }
  if (!isObject(node)) return []
  const args = argumentsOf(node)
  const required = listOf(node.typeParameters?.flatMap((each) => (each.default ? [] : each.name.text)))
  const instance = `${parametersOf(node)}(released: ${name}$released${args}, today: ${name}${args}): ${name}${required}`
  const statics: [TypePair['side'], string] = ['static', `(released: ${name}$static, today: typeof ${name})`]
  return ts.isClassDeclaration(node) ? [['instance', instance], statics] : [['instance', instance]]
}

/** The declarations whose text differs today, and those that mention a changed type that is not exported. */
function changedSince(released: ApiPages, today: ApiPages): Set<Declared> {
  const changed = new Set(
    released.all.filter((declared) => {
      const twin = today.find(declared.page, declared.name)
      return twin === undefined || textOf(twin) !== textOf(declared)
    }),
  )
  const users = new Map<Declared, Declared[]>(released.all.map((declared) => [declared, []]))
  for (const user of released.all)
    for (const { declared } of released.referencesOf(user)) users.get(declared)?.push(user)
  for (const declared of changed)
    if (!declared.exported) for (const user of users.get(declared) ?? []) changed.add(user)
  return changed
}

function programOf(files: ReadonlyMap<string, string>): ts.Program {
  const options = { strict: true, types: [], lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts'], noEmit: true }
  const host = ts.createCompilerHost(options, true)
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path)
  host.resolveModuleNameLiterals = (names) =>
    names.map(({ text }) => ({ resolvedModule: { resolvedFileName: `/${text}.d.ts`, extension: '.d.ts' } }))
  return ts.createProgram([...files.keys()], options, host)
}

/** The types to compare for each changed export that still exists. */
export function sideBySide(released: ApiPages, today: ApiPages): { checker: ts.TypeChecker; pairs: TypePair[] } {
  const changed = changedSince(released, today)
  const files = new Map<string, string>()
  const usedBy = (api: ApiPages, all: readonly Declared[]): Set<Declared> =>
    new Set(all.flatMap((each) => [each, ...api.referencesOf(each).map(({ declared }) => declared)]))

  for (const [page, names] of today.pages) {
    const lines = [...usedBy(today, [...names.values()])].flatMap(({ name, page: home, statements }) =>
      home === page ? statements.map((each) => `export ${each.getText()}`) : `import { ${name} } from 'today/${home}'`,
    )
    files.set(`/today/${page}.d.ts`, lines.join('\n'))
  }

  const probes: { declared: Declared; side: TypePair['side']; text: string }[] = []
  for (const [page, names] of released.pages) {
    const lines = [...usedBy(released, [...names.values()])].flatMap((declared) => {
      const { name, page: home, statements } = declared
      const twin = today.find(home, name)
      const meansToday = twin && (declared.exported || !changed.has(declared) || (isClass(declared) && isClass(twin)))
      const binding = meansToday
        ? `import { ${name} } from 'today/${twin.page}'`
        : `import { ${name}$released as ${name} } from 'released/${home}'`
      if (home !== page) return [binding, `import { ${name}$released } from 'released/${home}'`]
      if (declared.exported && changed.has(declared) && today.pages.get(page)?.get(name)?.exported) {
        const sides = new Map(statements.flatMap((each) => probesOf(each, declared)))
        for (const [side, text] of sides) probes.push({ declared, side, text })
      }
      const restated = statements.map((each) =>
        isObject(each)
          ? restateObject(each, declared, released)
          : `export ${each.getText().replace(/^(\w+ [\w$]+)/, '$1$$released')}`,
      )
      return [binding, ...restated]
    })
    const own = probes.flatMap(({ declared, text }, i) => (declared.page === page ? `type $${i} = { ${text} }` : []))
    files.set(`/released/${page}.d.ts`, [...lines, ...own].join('\n'))
  }

  const program = programOf(files)
  const checker = program.getTypeChecker()
  const pairs = probes.map(({ declared, side }, i): TypePair => {
    const file = program.getSourceFile(`/released/${declared.page}.d.ts`) as ts.SourceFile
    const alias = file.statements.findLast((each) => ts.isTypeAliasDeclaration(each) && each.name.text === `$${i}`)
    const probe = ((alias as ts.TypeAliasDeclaration).type as ts.TypeLiteralNode)
      .members[0] as ts.CallSignatureDeclaration
    const nodes = probe.parameters.map(({ type }) => type as ts.TypeNode)
    const [before, after, shortest] = [...nodes, probe.type ?? nodes[1]].map((node) =>
      checker.getTypeFromTypeNode(node),
    )
    const isBroken = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0 && type !== checker.getAnyType()
    const errors = [after, shortest].some(isBroken) ? ['cannot be named as it was'] : []
    return { declared, side, released: before, today: after, errors }
  })
  return { checker, pairs }
}
