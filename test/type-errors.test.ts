import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))

function errorsOf(lines) {
  const path = join(root, 'examples/misspelt.ts')
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => (join(file) === path ? lines.join('\n') : ts.sys.readFile(file))
  const program = ts.createProgram([path], options, host)
  return program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ file, start, length, messageText }) => ({
    at: file.text.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }))
}

test('the type error for a misspelt control is one short line that names it', () => {
  const errors = errorsOf([
    "import { Out, SinOsc, synthDef } from 'typecollider'",
    "import type { Server } from 'typecollider/server'",
    'declare const server: Server',
    'const controls = { freq: 220, gate: 1, cutoff: 2000 }',
    "const pad = synthDef('pad', controls, ({ freq }) => Out.ar(0, SinOsc.ar(freq)))",
    'server.synth(pad, { cutof: 1 })',
    'server.synth(pad).set({ cutof: 1 })',
    "synthDef('pad', controls, ({ cutof }) => Out.ar(0, SinOsc.ar(cutof)))",
  ])
  expect(errors.map(({ at }) => at)).toEqual(['cutof', 'cutof', 'cutof'])
  for (const { message } of errors) {
    expect(message).toMatch(/^[^\n]{1,220}$/)
    expect(message).toContain("'cutof'")
    expect(message).toContain('cutoff')
  }
})

test('a mistake in the keys of a Pbind is reported at its key, and not at the def', () => {
  const errors = errorsOf([
    "import type { SynthDef } from 'typecollider'",
    "import { Pbind } from 'typecollider/patterns'",
    'declare const pad: SynthDef<{ cutoff: number }>',
    'Pbind(pad, { cutof: 1 })',
    "Pbind(pad, { cutoff: 'high' })",
  ])
  expect(errors.map(({ at }) => at)).toEqual(['cutof', 'cutoff'])
  expect(errors[0].message).toContain('is neither a control of the def nor a key of events')
  // TypeScript 7 shows only the last overload that fails, so there must be no choice of them.
  for (const { message } of errors) expect(message).not.toContain('overload')
})
