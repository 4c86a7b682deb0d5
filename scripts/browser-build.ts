// The build of dist/browser/, which the export condition `browser` chooses. A page can load it without a bundler.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Rolldown, type UserConfig } from 'tsdown'

const root = fileURLToPath(new URL('..', import.meta.url))
const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'))
const tsconfig = join(root, 'tsconfig.json')

/** Each export of package.json that has the condition `browser`, with its source. */
function entries(): Record<string, string> {
  const { paths } = readJson(tsconfig).compilerOptions
  const exported = Object.entries<{ browser?: string }>(readJson(join(root, 'package.json')).exports)
  return Object.fromEntries(
    exported
      .filter(([, { browser }]) => browser !== undefined)
      .map(([name]) => [name.slice(2) || 'index', join(root, paths[`typecollider${name.slice(1)}`][0])]),
  )
}

/** Takes a twin such as `x.browser.ts` in place of `x.ts`, and refuses Node's modules. A twin may import its original. */
const twins = (endings = ['.browser.ts']): Rolldown.Plugin => ({
  name: 'browser-twins',
  resolveId: {
    filter: { id: /^(node:|@typecollider\/)|\.ts$/ },
    async handler(source, importer, options) {
      if (source.startsWith('node:'))
        this.error(`${importer} imports ${source}. Give it a twin that ends in .browser.ts.`)
      const resolved = await this.resolve(source, importer, options)
      const twin = endings.map((ending) => resolved?.id.replace(/\.ts$/, ending) ?? '').find(existsSync)
      if (twin === undefined || twin === resolved?.id || twin === importer) return resolved
      return this.resolve(twin, importer, options)
    },
  },
})

/** These hold code under the LGPL, so they are never bundled. A browser has decoders of its own. */
const DECODERS = /^(mpg123-decoder|opus-decoder|@wasm-audio-decoders\/.*)$/
const NO_DECODER = '\0no-decoder'
const noDecoders: Rolldown.Plugin = {
  name: 'no-decoders',
  resolveId: { filter: { id: DECODERS }, handler: () => NO_DECODER },
  load: {
    filter: { id: new RegExp(NO_DECODER.slice(1)) },
    handler: () => `import { notInBrowser } from ${JSON.stringify(join(root, 'packages/common/src/not-in-browser.ts'))}
      function refuse() { throw notInBrowser('decode MP3 or Ogg here', 'Decode it with decodeAudioData of an AudioContext.') }
      export { refuse as MPEGDecoder, refuse as OggVorbisDecoder, refuse as OpusDecoder }`,
  },
}

/** Our modules do nothing when they are loaded, so one whose exports are unused is left out whole. */
const treeshake = { moduleSideEffects: (id: string): boolean => id.includes('node_modules') }

const workletText = join(root, 'packages/engines/src/browser/worklet-text.ts')
const LACKED_BY_WORKLETS: Record<string, [string, string]> = {
  TextEncoder: [workletText, 'TextEncoder'],
  TextDecoder: [workletText, 'TextDecoder'],
}

/** `import script from './x.ts?script'` gives that module, bundled, as text for a Worker or a worklet. */
const SCRIPT = /\?script$/
const scripts: Rolldown.Plugin = {
  name: 'scripts',
  resolveId: { filter: { id: SCRIPT }, handler: (source, importer = '') => join(importer, '..', source) },
  load: {
    filter: { id: SCRIPT },
    async handler(id) {
      const isWorklet = id.endsWith('worklet.ts?script')
      const { output } = await Rolldown.build({
        input: id.replace(SCRIPT, ''),
        platform: 'browser',
        tsconfig,
        treeshake,
        plugins: [twins(isWorklet ? ['.worklet.ts', '.browser.ts'] : undefined), noDecoders],
        transform: isWorklet ? { inject: LACKED_BY_WORKLETS } : {},
        write: false,
        // The worklet imports nothing lazily, and is smaller without the wrappers that joining lazy imports takes.
        output: isWorklet ? { minify: true } : { format: 'iife', minify: true, codeSplitting: false },
      })
      if (output[0].imports.length > 0) this.error(`${id} must be one script, but imports ${output[0].imports}.`)
      return { code: `export default ${JSON.stringify(output[0].code)}`, moduleType: 'js' }
    },
  },
}

/** Writes the terms of each package that is bundled. */
const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle(_, files) {
    const ids = Object.values(files).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
    const folders = new Set(ids.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []))
    const terms = [...folders].map((folder) => {
      const { name, license } = readJson(join(folder, 'package.json'))
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
      return `This build holds ${name}, under these terms:\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}`
    })
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: terms.sort().join('\n\n') })
  },
}

/** Chunks that let a bundler take a small part of the library without the rest. */
export const CHUNKS = [
  // Patterns print without the compiler.
  { name: 'print', test: /[\\/]common[\\/]src[\\/]print\.ts$/ },
  // The functions on numbers can be bundled without the compiler.
  { name: 'numbers', test: /[\\/](math[\\/]functions|number-functions)\.ts$/ },
]

/** Nearly every chunk needs these, and as a handful of tiny files they compress badly. */
const ERRORS = { name: 'errors', test: /[\\/]common[\\/]src[\\/](error|not-in-browser|options)\.ts$/ }

/**
 * A batch needs the code of patterns only for a job that is one. A page without a bundler loads all that is imported, so
 * its server.js imports that code when it is first called. But esbuild keeps all that such an import reaches, even where
 * nothing calls it, and so bundlers get a copy of server.js with a plain import, which they drop if it is unused.
 */
const PIECE_JOB = './piece-job.js'
const LAZY_PIECE_JOB = `const pieceJob = async (...given) => (await import('${PIECE_JOB}')).pieceJob(...given);`
const twoServers: Rolldown.Plugin = {
  name: 'two-servers',
  resolveId: { filter: { id: /^\.\/piece-job\.ts$/ }, handler: () => ({ id: PIECE_JOB, external: true }) },
  generateBundle(_, files) {
    const server = files['server.js'] as Rolldown.OutputChunk
    const plainImport = `import { pieceJob } from "${PIECE_JOB}";`
    if (!server.code.includes(plainImport)) this.error(`server.js lacks the line ${plainImport}`)
    this.emitFile({ type: 'asset', fileName: 'server-for-bundlers.js', source: server.code })
    server.code = server.code.replace(plainImport, LAZY_PIECE_JOB)
  },
}

/** What any build of the source for a page needs. */
export const PAGE_PLUGINS = [scripts, twins(), noDecoders, licences]

export const browserBuild: UserConfig = {
  cwd: root,
  entry: {
    ...entries(),
    'piece-job': join(root, 'packages/batches/src/piece-job.browser.ts'),
    // Nobody imports this. It parts the chunks of a live server from those of rendering, which bundlers need.
    'live-server': join(root, 'packages/engines/src/server.ts'),
  },
  outDir: 'dist/browser',
  platform: 'browser',
  target: 'es2022',
  deps: { alwaysBundle: [/./], onlyBundle: false },
  plugins: [twoServers, ...PAGE_PLUGINS],
  treeshake,
  checks: { pluginTimings: false },
  // Minifying would take out the marks of pure calls, by which a bundler drops the UGens that a program does not use.
  outputOptions: { codeSplitting: { groups: [...CHUNKS, ERRORS] }, comments: { annotation: true, jsdoc: false } },
  // The types are those of the build for Node.
  dts: false,
  fixedExtension: false,
  logLevel: 'warn',
}
