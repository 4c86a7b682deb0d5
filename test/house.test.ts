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
  'sclang',
  'studio',
  'controllers',
  'cli',
]
const PORTABLE = ['common', 'scsyndef', 'ge-core', 'sc3-plugins', 'inspect', 'sclang']

function importsIn(folder: string) {
  const files = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  )
  return files.flatMap((name) => {
    const file = join(folder, name).replaceAll(sep, '/')
    const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'))
    return importedFiles.map(({ fileName }) => ({ file, target: fileName }))
  })
}

function faultOf(name: string, { file, target }) {
  if (target.startsWith('.')) {
    const path = join(dirname(file), target)
    return relative(`packages/${name}/src`, path).startsWith('..') && path !== 'package.json' && 'leaves its package'
  }
  if (target.startsWith('node:')) return PORTABLE.includes(name) && 'does not run in a browser'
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
])('the host could not import %s', (target) =>
  expect(faultOf('host', { file: 'packages/host/src/index.ts', target })).toBeTruthy(),
)

test('the examples import only what users have', () => {
  expect(importsIn('examples').filter(({ target }) => !/^(node:|typecollider(\/\w+)?$)/.test(target))).toEqual([])
})

const NODE_GLOBALS = ['Buffer', 'NodeJS', '__dirname', '__filename', 'global', 'process', 'require', 'setImmediate']

/** The names of Node's globals that `source` uses, other than as the names of properties. */
function nodeGlobalsIn(source: string) {
  const found = []
  const visit = (node, parent) => {
    const isName = parent?.name === node && !ts.isShorthandPropertyAssignment(parent)
    if (ts.isIdentifier(node) && NODE_GLOBALS.includes(node.text) && !isName) found.push(node.text)
    ts.forEachChild(node, (child) => visit(child, node))
  }
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest), undefined)
  return found
}

test.for(PORTABLE)('%s uses no global of Node', (name) => {
  const folder = join(root, 'packages', name, 'src')
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
  const usesIn = (file) => nodeGlobalsIn(readFileSync(join(folder, file), 'utf8')).map((used) => `${file}: ${used}`)
  expect(files.flatMap(usesIn)).toEqual([])
})

test('a global of Node is told from a property of the same name', () => {
  expect(nodeGlobalsIn('f({ Buffer: a.global, process }, Buffer.from(x))')).toEqual(['process', 'Buffer'])
})
