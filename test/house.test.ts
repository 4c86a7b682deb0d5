import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

// Cycles between files are Biome's to find, by its rule noImportCycles.

const root = fileURLToPath(new URL('..', import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** A package imports only those before it. */
const ORDER = [
  'common',
  'scsyndef',
  'ugens-gen',
  'ge-core',
  'sc3-plugins',
  'inspect',
  'sound-files',
  'host',
  'engines',
  'patterns',
  'proxies',
  'sclang',
  'studio',
  'controllers',
  'queue',
  'batches',
  'cli',
]
const PORTABLE = [
  'common',
  'scsyndef',
  'ge-core',
  'sc3-plugins',
  'inspect',
  'sound-files',
  'host',
  'patterns',
  'proxies',
  'sclang',
]

const NODE_GLOBALS = [
  'Buffer',
  'process',
  'setImmediate',
  'clearImmediate',
  'require',
  'NodeJS',
  'global',
  '__dirname',
  '__filename',
]
/** The host is handed its clock, its timers and its printer. */
const HANDED_TO_HOST = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'performance',
  'Date.now',
  'console',
]

const isPortable = (name: string, file: string) =>
  PORTABLE.includes(name) ||
  /\.browser\.ts$|\/browser\//.test(file) ||
  (['engines', 'batches'].includes(name) && !file.startsWith(`packages/${name}/src/node/`))

function sourcesIn(folder: string) {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name).replaceAll(sep, '/'))
    .map((file) => ({ file, text: readFileSync(join(root, file), 'utf8') }))
}

function importsIn(folder: string) {
  return sourcesIn(folder).flatMap(({ file, text }) =>
    ts.preProcessFile(text).importedFiles.map(({ fileName }) => ({ file, target: fileName })),
  )
}

/** Which of these globals a module uses. A name that it declares or imports, as the host does `Buffer`, is its own. */
function globalsUsed(text: string, globals: string[]) {
  const source = ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true)
  const options = { noLib: true, noResolve: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source }
  let checker: ts.TypeChecker | undefined
  function isGlobal(node) {
    const { parent } = node
    if (ts.isPropertyAccessExpression(parent) && parent.name === node)
      return parent.expression.getText() === 'globalThis'
    const isOnlyAName = [parent.name, parent.propertyName].includes(node) && !ts.isShorthandPropertyAssignment(parent)
    if (isOnlyAName || (ts.isQualifiedName(parent) && parent.right === node)) return false
    checker ??= ts.createProgram(['module.ts'], options, host).getTypeChecker()
    const { Value, Type, Namespace, Alias } = ts.SymbolFlags
    return checker.resolveName(node.text, node, Value | Type | Namespace | Alias, true) === undefined
  }
  const used = new Set<string>()
  function visit(node) {
    if (ts.isIdentifier(node)) {
      const name = [node.text, `${node.text}.${node.parent.name?.text}`].find((each) => globals.includes(each))
      if (name && isGlobal(node)) used.add(name)
    }
    ts.forEachChild(node, visit)
  }
  visit(source)
  return [...used]
}

function faultOf(name: string, { file, target }) {
  // The entry point typecollider/server is what these two packages make public.
  if (file === 'packages/batches/src/public.ts' && target === '../../engines/src/public.ts') return false
  if (target.startsWith('.')) {
    const path = join(dirname(file), target)
    return relative(`packages/${name}/src`, path).startsWith('..') && path !== 'package.json' && 'leaves its package'
  }
  if (target.startsWith('node:')) return isPortable(name, file) && 'does not run in a browser'
  // Users' files get the published entry points from here.
  if (/^typecollider(\/|$)/.test(target)) return file !== 'packages/cli/src/load/library.ts' && 'is not an index'
  if (target.startsWith('@typecollider/')) {
    const allowed = ORDER.slice(0, ORDER.indexOf(name)).filter(
      (each) => !PORTABLE.includes(name) || PORTABLE.includes(each),
    )
    return !allowed.includes(target.slice('@typecollider/'.length)) && 'is not the index of an earlier package'
  }
  const declared = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies }
  return !(/^(@[^/]+\/)?[^/]+/.exec(target)[0] in declared) && target !== 'chevrotain' && 'is no dependency'
}

test('every package has its place in the order', () => {
  expect(readdirSync(join(root, 'packages')).sort()).toEqual(ORDER.toSorted())
})

test.for(ORDER)('%s imports only earlier packages, through their index', (name) => {
  const imports = importsIn(`packages/${name}/src`)
  expect(imports.length).toBeGreaterThan(0)
  expect(
    imports.filter((each) => faultOf(name, each)).map((each) => `${each.file}: ${each.target} ${faultOf(name, each)}`),
  ).toEqual([])
})

test.for([
  '@typecollider/studio',
  '@typecollider/ge-core/src/ge/ge.ts',
  '../../ge-core/src/index.ts',
  'typecollider',
  'vitest',
  'node:fs',
])('the host could not import %s', (target) =>
  expect(faultOf('host', { file: 'packages/host/src/index.ts', target })).toBeTruthy(),
)

test('of the engines, only those under node/ may import from Node', () => {
  const faultIn = (file) => faultOf('engines', { file: `packages/engines/src/${file}`, target: 'node:fs' })
  expect([faultIn('node/peek.ts'), faultIn('embedded/driver.ts')]).toEqual([false, 'does not run in a browser'])
})

test('each twin for the browser stands beside the file that it replaces', () => {
  const files = ORDER.flatMap((name) => sourcesIn(`packages/${name}/src`)).map(({ file }) => file)
  const twins = files.filter((file) => file.endsWith('.browser.ts'))
  expect(twins).toContain('packages/engines/src/runtime.browser.ts')
  expect(twins.filter((twin) => !files.includes(twin.replace('.browser.ts', '.ts')))).toEqual([])
})

test.for(ORDER)('the portable code of %s uses no global of one platform', (name) => {
  const refused = name === 'host' ? [...NODE_GLOBALS, ...HANDED_TO_HOST] : NODE_GLOBALS
  const uses = sourcesIn(`packages/${name}/src`)
    .filter(({ file }) => isPortable(name, file))
    .flatMap(({ file, text }) => globalsUsed(text, refused).map((global) => `${file}: ${global}`))
  expect(uses).toEqual([])
})

test.for([
  ['Buffer.alloc(1)', ['Buffer']],
  ['let bytes: Buffer, timer: NodeJS.Timeout', ['Buffer', 'NodeJS']],
  ['const all = { process }; globalThis.setImmediate(require)', ['process', 'setImmediate', 'require']],
  [
    'setTimeout(() => console.log(Date.now(), performance.now()))',
    ['setTimeout', 'console', 'Date.now', 'performance'],
  ],
  ['function own(process) { return process }; process.exit()', ['process']],
  ["import type { Buffer } from './buffer.ts'; let buffer: Buffer", []],
  ["driver.process({ console: 'require' }, Date.UTC(0)) // Buffer", []],
])('the search for globals reads %s', ([text, found]) =>
  expect(globalsUsed(`export {}; ${text}`, [...NODE_GLOBALS, ...HANDED_TO_HOST])).toEqual(found),
)

test('the examples import only what users have', () => {
  expect(importsIn('examples').filter(({ target }) => !/^(node:|typecollider(\/\w+)?$)/.test(target))).toEqual([])
})
