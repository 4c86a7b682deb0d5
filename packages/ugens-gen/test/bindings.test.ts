import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as ours from 'typecollider'
import { generateBindings } from 'typecollider/gen'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { countOf, inputsOf, sound } from '../../../test/support/graphs.ts'
import { peak, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'

const { Out, synthDef } = ours
const { code, ugens, passedOver, warnings } = generateBindings(readFileSync(new URL('mine.xml', import.meta.url)))

function load() {
  const { outputText } = ts.transpileModule(code, { compilerOptions: { module: ts.ModuleKind.CommonJS } })
  const exports = {}
  new Function('exports', 'require', outputText)(exports, (name) => ({ typecollider: ours })[name])
  return exports
}

describe("a user's bindings", () => {
  const dir = scratchDir()
  const mine = load()

  it('export each UGen that the XML describes in full', () => {
    expect(Object.keys(mine).sort()).toEqual(ugens.toSorted())
    expect([ugens.length, passedOver, warnings]).toEqual([5, ['Mix.Mono'], []])
  })

  it('pass strict tsc, and catch a wrong call', () => {
    const use = `
      export const good: GE<'audio'> = PanAz.ar(4, LFSaw.ar({ in: 1 }), { default: 0.5 })
      // @ts-expect-error
      LFSaw.kr()
      // @ts-expect-error
      LFSaw.ar({ frek: 1 })`
    const files = Object.entries({ 'mine.ts': code + use, 'none.ts': generateBindings('<ugens/>').code }).map(
      ([name, text]) => {
        writeFileSync(join(dir, name), text)
        return join(dir, name)
      },
    )
    const root = fileURLToPath(new URL('../../..', import.meta.url))
    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
    const program = ts.createProgram(files, { ...options, types: [], noUnusedLocals: true })
    const problems = files
      .map((file) => program.getSourceFile(file))
      .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
  }, 120_000)

  it('compile to the same bytes as ours', () => {
    const graph = ({ LFSaw, WhiteNoise, PanAz }) =>
      synthDef('a', () => {
        LFSaw.ar(1)
        const sum = LFSaw.ar(2).add(LFSaw.ar(2)).add(WhiteNoise.ar()).add(WhiteNoise.ar())
        Out.ar(0, PanAz.ar(3, sum, 0, 1, 2, 0))
      })
    expect(graph(mine).toBytes()).toEqual(graph(ours).toBytes())
    expect(countOf(graph(mine), 'WhiteNoise')).toBe(2)
    expect(inputsOf(graph(mine), 'LFSaw')).toEqual([2, 0])
  })

  it('keep a UGen that has an effect, and its text', () => {
    const [, ...text] = inputsOf(
      synthDef('a', () => mine.Labelled.kr()),
      'Labelled',
    )
    expect(String.fromCharCode(...text)).toBe(`/* it's \${x} \``)
  })

  it('sound', async () => {
    const [first, second] = await sound(() => mine.PanAz.ar(2, mine.LFSaw.ar(300)))
    expect(pitch(first)).toBeCloseTo(300, -1)
    expect(peak(first)).toBeGreaterThan(0.9)
    expect(peak(second)).toBeLessThan(0.001)
  }, 60_000)
})
