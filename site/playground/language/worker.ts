// TypeScript's language service for the one file in the editor, in a Worker.
import { expose } from 'comlink'
import ts from 'typescript'

/** What the build writes to types.json. */
export interface Declarations {
  readonly files: Record<string, string>
  readonly paths: Record<string, string[]>
}

export interface Description {
  readonly signature: string
  readonly text: string
}

const FILE = '/piece.ts'
const PREFERENCES = { includeCompletionsForModuleExports: true, quotePreference: 'single' } as const
let source = ''
let version = 0

async function start(): Promise<ts.LanguageService> {
  const { files, paths }: Declarations = await (await fetch('types.json')).json()
  const read = (name: string): string | undefined => (name === FILE ? source : files[name])
  const roots = [FILE, '/globals.d.ts', '/lib.esnext.disposable.d.ts', ...Object.values(paths).flat()]
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: [],
    paths,
  }
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => roots,
    getScriptVersion: (name) => String(name === FILE ? version : 0),
    getScriptSnapshot: (name) =>
      read(name) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib.es2023.d.ts',
    fileExists: (name) => read(name) !== undefined,
    readFile: read,
  })
}

const started = start()

async function serviceFor(text: string): Promise<ts.LanguageService> {
  const service = await started
  if (text !== source) version++
  source = text
  return service
}

const textOf = (parts: readonly ts.SymbolDisplayPart[] = []): string =>
  parts.map(({ kind, text }) => (kind === 'parameterName' ? `\`${text}\`` : text)).join('')

const describe = (info: Pick<ts.QuickInfo, 'displayParts' | 'documentation' | 'tags'>): Description => ({
  signature: ts.displayPartsToString(info.displayParts),
  text: [info.documentation, ...(info.tags ?? []).map((tag) => tag.text)].map(textOf).join('\n').trim(),
})

const isPublic = ({ source: from }: ts.CompletionEntry): boolean => from === undefined || /^typecollider/.test(from)

const language = {
  async errors(text: string) {
    const service = await serviceFor(text)
    return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map(
      ({ start = 0, length = 0, messageText }) => ({
        from: start,
        to: start + length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    )
  },

  async hover(text: string, at: number) {
    const info = (await serviceFor(text)).getQuickInfoAtPosition(FILE, at)
    return info && { from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan), ...describe(info) }
  },

  async completions(text: string, at: number) {
    const found = (await serviceFor(text)).getCompletionsAtPosition(FILE, at, PREFERENCES)
    return (found?.entries ?? []).filter(isPublic).map(({ name, kind, source, data }) => ({ name, kind, source, data }))
  },

  /** What a completion is, and the edits that import it. */
  async details(text: string, at: number, entry: Pick<ts.CompletionEntry, 'name' | 'source' | 'data'>) {
    const format = { ...ts.getDefaultFormatCodeSettings('\n'), semicolons: ts.SemicolonPreference.Remove }
    const service = await serviceFor(text)
    const found = service.getCompletionEntryDetails(FILE, at, entry.name, format, entry.source, PREFERENCES, entry.data)
    const edits = (found?.codeActions?.[0]?.changes[0]?.textChanges ?? []).map(({ span, newText }) => ({
      from: span.start,
      to: ts.textSpanEnd(span),
      insert: newText,
    }))
    return found && { ...describe(found), edits }
  },
}

export type LanguageCalls = typeof language

expose(language)
