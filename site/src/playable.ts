import { ugenInfo } from 'typecollider'
import ts from 'typescript'
import type { Program } from '../playground/messages.ts'

/** An example of the manual in the form in which the playground plays it. */
export interface Playable extends Program {
  /** The length of the render that the example asks for. */
  readonly seconds?: number
}

const IN_PLAYGROUND = /^(typecollider(\/(patterns|sclang|server|studio|inspect|scsyndef))?|node:timers\/promises)$/
const SLEEP = 'const setTimeout = (ms: number) => new Promise((done) => globalThis.setTimeout(done, ms))'

/** A sound file that is read and not written, the microphone, or an audio context of the reader's own. */
const NEEDS_MORE = /(?<!path: )'[^'\n]*\.(wav|flac|aiff?|mp3|ogg)'|\bSoundIn\b|\b(fetch\(|declare |AudioContext\b)/
/** A server that reboots, and the helper elements whose UGens the embedded engine lacks. */
const NEEDS_SCSYNTH = /\b(reboot:|PV_Collect\(|UnpackFFT\()/
/** An example about warnings is wrong on purpose. */
const IS_MISTAKE = /[wW]arnings\b/
/** A statement that renders, or that works on a page of the reader's own. */
const ENDS_PLAYING = /\brender(All|Each|Piece)?\(|\bdocument\./

/** Whether the code has an audio-rate UGen that sounds by itself. An effect has none, nor has a def that waits for a buffer. */
const hasSource = (code: string): boolean =>
  [...code.matchAll(/\b(\w+)\.ar\b/g)].some(([, name]) => {
    const info = ugenInfo(name)
    return (
      info?.kind === 'ugen' && !info.args.some((arg) => arg.name === 'in' || arg.type === 'bus' || arg.type === 'buf')
    )
  })

const textOf = (statements: readonly ts.Node[]): string => statements.map((each) => each.getFullText()).join('')

/** The first constant whose value begins like this, with its place among the statements. */
function constantOf(statements: readonly ts.Statement[], value: RegExp): { name: string; at: number } | undefined {
  for (const [at, statement] of statements.entries()) {
    if (!ts.isVariableStatement(statement)) continue
    const [{ name, initializer }] = statement.declarationList.declarations
    const first = /^\[?(\w+)/.exec(name.getText())?.[1]
    if (first && value.test(initializer?.getText() ?? '')) return { name: first, at }
  }
  return undefined
}

/** The statements that fill a score, as a piece. Its times count from the start of the piece. */
function scoreAsPiece(statements: readonly ts.Statement[], { name, at }: { name: string; at: number }): string {
  const filling = textOf(statements.slice(at + 1))
  const timed = filling.replace(new RegExp(`\\b(${name}\\.at\\(|at: )(?=\\d)`, 'g'), '$&start + ')
  const body = (timed === filling ? '' : `\nconst start = ${name}.now`) + timed
  const indented = body.replace(new RegExp(`\\b${name}\\b`, 'g'), 'host').replace(/\n(?=.)/g, '\n  ')
  return `${textOf(statements.slice(0, at))}\n\nexport default piece(async (host) => {${indented}\n})`
}

/** What a call of `render` or `renderPiece` would write to a file, as a default export. */
function renderedBy(call: string): string | undefined {
  const [, isPiece, name] = /\brender(Piece)?\((\w+),/.exec(call) ?? []
  const [bpm, controls] = [/\bbpm: [\d.]+/.exec(call)?.[0], /\bcontrols: (\{.*?\})/.exec(call)?.[1]]
  if (name && isPiece && bpm) return `piece(() => ${name}, { ${bpm} })`
  return name && controls ? `piece((host) => host.synth(${name}, ${controls}))` : name
}

/** The statements as ones that play, if they can. A render becomes live sound, and what follows it is left out. */
function playing(all: readonly ts.Statement[], bpm?: string): string | undefined {
  const end = all.findIndex((statement) => ENDS_PLAYING.test(statement.getText()))
  const statements = end < 0 ? all : all.slice(0, end)
  const text = textOf(statements)
  if (NEEDS_MORE.test(text + (all[end]?.getText() ?? ''))) return undefined
  const exported = statements.find(ts.isExportAssignment)?.expression.getText()
  if (exported !== undefined) {
    const takesTempo = bpm !== undefined && /^P\w+\(/.test(exported)
    return takesTempo
      ? text.replace(`default ${exported}`, () => `default piece(() => ${exported}, { bpm: ${bpm} })`)
      : text
  }
  const score = constantOf(statements, /^new Score\(/)
  if (score) return scoreAsPiece(statements, score)
  if (constantOf(statements, /^await Server\.boot\(/)) return hasSource(text) ? text : undefined
  const mixer = constantOf(statements, /^new Mixer\(/)?.name
  if (mixer && end >= 0) {
    return `${text}\n\nexport default piece(async (host) => {\n  await ${mixer}.prepare(host)\n  ${mixer}.play()\n})`
  }
  if (!hasSource(text)) return undefined
  const def = constantOf(statements, /^(synthDef|branchingDef|compileScd)\(/)
  const sound = renderedBy(all[end]?.getText() ?? '') ?? def?.name
  if (sound === undefined) return undefined
  return text.includes(`export const ${sound} `) ? text : `${text}\n\nexport default ${sound}`
}

/** The imports that `body` needs: those of the example that it still uses, and `piece`. */
function importsFor(imports: readonly ts.ImportDeclaration[], body: string): string[] {
  const modules = new Map<string, string[]>()
  for (const each of imports) {
    const names = /\{(.*)\}/s.exec(each.getText())?.[1].split(',') ?? []
    const from = (each.moduleSpecifier as ts.StringLiteral).text
    modules.set(from, [...(modules.get(from) ?? []), ...names.map((name) => name.trim())])
  }
  modules.set('typecollider/patterns', [...new Set([...(modules.get('typecollider/patterns') ?? []), 'piece'])])
  const isUsed = (name: string): boolean =>
    name === 'piece' ? /\bpiece\(/.test(body) : name !== '' && new RegExp(`\\b${name.split(' ').at(-1)}\\b`).test(body)
  const lines = [...modules].flatMap(([from, names]) => {
    const used = names.filter(isUsed)
    return used.length === 0 || from.startsWith('node:') ? [] : `import { ${used.join(', ')} } from '${from}'`
  })
  return modules.has('node:timers/promises') ? [...lines, '', SLEEP] : lines
}

/**
 * Decides from its code whether an example can sound in a page, and gives the program that does.
 * `commands` is the shell block that follows it, whose `--bpm` a bare pattern takes.
 */
export function playableOf(code: string, language: string, commands = ''): Playable | undefined {
  if (language === 'supercollider')
    return /^SynthDef\(/.test(code) && hasSource(code) ? { language: 'scd', source: code } : undefined
  if (language !== 'ts' || [IS_MISTAKE, NEEDS_SCSYNTH].some((sign) => sign.test(code))) return undefined
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
  const imports = statements.filter(ts.isImportDeclaration)
  if (!imports.every((each) => IN_PLAYGROUND.test((each.moduleSpecifier as ts.StringLiteral).text))) return undefined
  const body = playing(
    statements.filter((each) => !ts.isImportDeclaration(each)),
    /--bpm ([\d.]+)/.exec(commands)?.[1],
  )
  if (body === undefined) return undefined
  const seconds = /\brender\(.*\bduration: ([\d.]+)/.exec(code)?.[1]
  const source = `${importsFor(imports, body).join('\n')}\n\n${body.trim()}\n`
  return { language: 'ts', source, ...(seconds && { seconds: Number(seconds) }) }
}
