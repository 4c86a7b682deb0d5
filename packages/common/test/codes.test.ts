import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { parseCodes, readCodes } from '../../../scripts/code-tables.ts'
import { ROOT } from '../../../scripts/generated-files.ts'

/** Whether a string is only compared with, or stands in a type or a list of names, and so gives no error its code. */
function isOnlyMentioned(literal) {
  const { parent } = literal
  if (ts.isArrayLiteralExpression(parent)) return parent.elements.every(ts.isStringLiteral)
  if (ts.isBinaryExpression(parent)) return ['===', '!=='].includes(ts.tokenToString(parent.operatorToken.kind))
  return ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent) || parent.name === literal
}

function stringsGivenIn(source) {
  const found = []
  const visit = (node) => {
    if (ts.isStringLiteral(node) && !isOnlyMentioned(node)) found.push(node.text)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true))
  return found
}

test('every listed code is given somewhere in the source', () => {
  const files = readdirSync(join(ROOT, 'packages')).flatMap((name) => {
    const folder = join(ROOT, 'packages', name, 'src')
    const paths = readdirSync(folder, { recursive: true })
    return paths.filter((path) => path.endsWith('.ts') && !path.includes('generated')).map((path) => join(folder, path))
  })
  const given = new Set(files.flatMap((file) => stringsGivenIn(readFileSync(file, 'utf8'))))
  const listed = [...readCodes('errors'), ...readCodes('warnings')].map(({ code }) => code)
  expect(listed).toContain('js-operator')
  expect(listed.filter((code) => !given.has(code))).toEqual([])
})

test('a code that is only compared with does not count as given', () => {
  const source = `type A = 'a'; if (code === 'b' || ['c', 'd'].includes(code)) throw refusal('e', { 'f': 1 })`
  expect(stringsGivenIn(source)).toEqual(['e'])
})

test("under the project's tsconfig.json, an unlisted code is a type error", () => {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
  const probe = join(ROOT, 'packages/common/src/probe.ts').replaceAll('\\', '/')
  const source = `import { TypeColliderError, type WarningCode } from './index.ts'
    new TypeColliderError('bad-call', '')
    new TypeColliderError('not-listed', '')
    new TypeColliderError(String(1), '')
    export const codes: WarningCode[] = ['no-ugens']
    codes.push('bad-call')`
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => (file === probe ? source : ts.sys.readFile(file))
  const common = fileNames.filter((file) => file.includes('packages/common/'))
  const program = ts.createProgram([...common, probe], { ...options, types: [] }, host)
  const file = program.getSourceFile(probe)
  const lines = program.getSemanticDiagnostics(file).map(({ start }) => file.getLineAndCharacterOfPosition(start).line)
  expect(lines.map((line) => line + 1)).toEqual([3, 4, 6])
})

test.for(['\n', '\r\n'])('a list is read in alphabetical order, with lines that end in %j', (end) => {
  const source = ['export interface A {', "  'b-c': true // Second.", '  a: true // First.', '}', ''].join(end)
  expect(parseCodes(source, 'a.ts')).toEqual([
    { code: 'a', meaning: 'First.' },
    { code: 'b-c', meaning: 'Second.' },
  ])
})

test.for(["  'no-meaning': true", '  camelCase: true // Wrong.', "  'no-stop': true // Wrong"])(
  'the line "%s" is refused',
  (line) => expect(() => parseCodes(`export interface A {\n${line}\n}\n`, 'a.ts')).toThrow('a.ts:2: '),
)
