import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../../scripts/generated-files.ts'

/** An export, or a member of one. */
export interface Declared {
  readonly name: string
  readonly kind: 'class' | 'function' | 'constant' | 'type' | 'member'
  /** Its declarations, without bodies. */
  readonly code: string
  /** Its doc comment, as Markdown. */
  readonly doc: string
  readonly members: readonly Declared[]
}

export interface EntryPoint {
  readonly name: string
  readonly exports: readonly Declared[]
  /** The names of its UGens and helper elements, whose pages come from the XML. */
  readonly ugens: readonly string[]
}

const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/')
const isBinding = (node: ts.Node): boolean => /\/generated\/(ugens|helpers)\.ts$/.test(node.getSourceFile().fileName)

function isPublic(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node)
  if (name && ts.isPrivateIdentifier(name)) return false
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return false
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
  const comments = statement.getSourceFile().text.slice(statement.getFullStart(), statement.getStart())
  return isOurs(node) && !comments.includes('@internal')
}

/** The source of a declaration up to `end`, without comments, its indentation and `export`. */
function sourceOf(node: ts.Node, end = node.getEnd()): string {
  const file = node.getSourceFile()
  const { character } = file.getLineAndCharacterOfPosition(node.getStart())
  return file.text
    .slice(node.getStart(), end)
    .replace(/^ *\/\/.*\n/gm, '')
    .replace(new RegExp(`^ {0,${character}}`, 'gm'), '')
    .replace(/\b(export|declare|override|async) /g, '')
    .trimEnd()
}

/** Reads the declarations and doc comments of each entry point in tsconfig's `paths`. */
export function readEntryPoints(): EntryPoint[] {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, ROOT)
  const files = Object.entries(options.paths ?? {})
    .filter(([name]) => name.startsWith('typecollider'))
    .map(([name, [file]]) => ({ name, file: join(ROOT, file) }))
  const program = ts.createProgram(
    files.map(({ file }) => file),
    { ...options, types: [] },
  )
  const checker = program.getTypeChecker()

  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  function exportsOf(file: string): ts.Symbol[] {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol
    return checker.getExportsOfModule(module)
  }
  const exported = new Set(files.flatMap(({ file }) => exportsOf(file).map(resolved)))
  const typeText = (type: ts.Type): string => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)

  function codeOf(node: ts.Declaration): string {
    if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return sourceOf(node, node.members.pos - 1)
    if (ts.isFunctionLike(node)) {
      const body = 'body' in node ? node.body : undefined
      const head = sourceOf(node, body?.getStart())
      const signature = checker.getSignatureFromDeclaration(node)
      const isWhole = node.type || !signature || ts.isConstructorDeclaration(node) || ts.isSetAccessor(node)
      return isWhole ? head : `${head}: ${typeText(signature.getReturnType())}`
    }
    if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) {
      const head = (ts.isVariableDeclaration(node) ? 'const ' : '') + sourceOf(node, node.name.getEnd())
      const written = 'type' in node ? node.type : undefined
      if (written) return head + sourceOf(node, written.getEnd()).slice(sourceOf(node, node.name.getEnd()).length)
      const isObject = node.initializer && membersOfObject(node).length > 0
      return isObject ? head : `${head}: ${typeText(checker.getTypeAtLocation(node))}`
    }
    return sourceOf(node)
  }

  function docOf(symbol: ts.Symbol): string {
    const parameters = new Map<string, string>()
    for (const { name, text = [] } of symbol.getJsDocTags(checker)) {
      if (name === 'param')
        parameters.set(text[0].text, `- \`${text[0].text}\`:${ts.displayPartsToString(text.slice(1))}`)
    }
    const about = symbol.getDocumentationComment(checker)
    return [ts.displayPartsToString(about), [...parameters.values()].join('\n')].join('\n\n').trim()
  }

  function declarationsOf(symbol: ts.Symbol): ts.Declaration[] {
    const all = (symbol.declarations ?? []).filter(isPublic)
    // Where a function has overloads, its implementation is not part of its type.
    const hasBody = (node: ts.Node): boolean => !ts.isAccessor(node) && 'body' in node && node.body !== undefined
    const overloads = all.filter((node) => ts.isFunctionLike(node) && !hasBody(node))
    return overloads.length > 0 ? all.filter((node) => !hasBody(node)) : all
  }

  /** The members of a constant that is a table, as `DoneAction` is. */
  function membersOfObject(node: ts.Declaration): ts.Symbol[] {
    if (!ts.isVariableDeclaration(node)) return []
    const type = checker.getTypeAtLocation(node)
    const isTable = type.flags & ts.TypeFlags.Object && type.getCallSignatures().length === 0
    return isTable && !exported.has(type.symbol) ? type.getProperties() : []
  }

  function membersOf(symbol: ts.Symbol): ts.Symbol[] {
    const { Class, Interface } = ts.SymbolFlags
    const ofConstant = symbol.valueDeclaration ? membersOfObject(symbol.valueDeclaration) : []
    if (!(symbol.flags & (Class | Interface))) return ofConstant
    const isListedHere = (member: ts.Symbol): boolean => {
      const owner = member.declarations?.[0]?.parent as ts.NamedDeclaration | undefined
      const ownerSymbol = owner?.name && checker.getSymbolAtLocation(owner.name)
      return ownerSymbol === symbol || !ownerSymbol || !exported.has(ownerSymbol)
    }
    const constructors = symbol.members?.get(ts.InternalSymbolName.Constructor) ?? []
    const statics = symbol.flags & Class ? checker.getTypeOfSymbol(symbol).getProperties() : ofConstant
    const own = checker.getDeclaredTypeOfSymbol(symbol).getProperties()
    return [constructors, [...statics, ...own].filter(isListedHere)].flat()
  }

  function describe(symbol: ts.Symbol, name: string, kind: Declared['kind']): Declared[] {
    const code = [...new Set(declarationsOf(symbol).map(codeOf))].join('\n')
    const nameOf = (member: ts.Symbol): string =>
      ts.getNameOfDeclaration(member.declarations?.[0])?.getText() ?? member.name.replace(/^__/, '')
    const members = kind === 'member' ? [] : membersOf(symbol).flatMap((each) => describe(each, nameOf(each), 'member'))
    return code === '' ? [] : [{ name, kind, code, doc: docOf(symbol), members }]
  }

  function kindOf(symbol: ts.Symbol): Declared['kind'] {
    if (symbol.flags & ts.SymbolFlags.Class) return 'class'
    if (!(symbol.flags & ts.SymbolFlags.Value)) return 'type'
    return checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0 ? 'function' : 'constant'
  }

  return files.map(({ name, file }) => {
    const all = exportsOf(file).sort((a, b) => a.name.localeCompare(b.name, 'en'))
    const isUGen = (symbol: ts.Symbol): boolean => resolved(symbol).declarations?.some(isBinding) ?? false
    return {
      name,
      exports: all.flatMap((each) => (isUGen(each) ? [] : describe(resolved(each), each.name, kindOf(resolved(each))))),
      ugens: all.filter(isUGen).map((each) => each.name),
    }
  })
}
