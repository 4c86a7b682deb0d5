import { readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { tokenize } from '@typecollider/sclang'
import { SynthDef } from 'typecollider'
import { runSclang } from '../run-sclang.ts'

/** The `randSeed` under which sclang compiles the examples. */
export const SEED = 1

/** One def as source, with what sclang makes of it. */
export interface Example {
  readonly name: string
  readonly source: string
  readonly compiled: SynthDef
  /** sclang gives another def with another seed. */
  readonly random: boolean
}

/** An example is run in sclang, so it must not name anything that reaches beyond its graph. */
const OUTSIDE = new Set(
  `~ s Server Buffer Bus InBus Synth Group Ndef NodeProxy File SoundFile Pipe Platform NetAddr Routine Task Window OSCFunc OSCdef
  SystemClock AppClock TempoClock thisProcess play fork loop wait plot scope load interpret unixCmd systemCmd`.split(
    /\s+/,
  ),
)

/** Only a server on a Bela board has these. */
const BELA = /^((Multiplex)?Analog(In|Out)|Digital(In|Out|IO)|BelaScopeOut|belaScope)$/

/** The text of each `SynthDef(...)` and each `{ ... }.play` in a block of code that needs nothing else. */
function defsInCode(code: string): string[] {
  let tokens: ReturnType<typeof tokenize>
  try {
    tokens = tokenize(code, false)
  } catch {
    return []
  }
  const found: string[] = []
  const open: number[] = []
  tokens.forEach(({ image, startOffset }, i) => {
    if (/^#?[([{]$/.test(image)) open.push(i)
    if (!/^[)\]}]$/.test(image)) return
    const first = open.pop() as number
    const isDef = image === ')' && tokens[first - 1]?.image === 'SynthDef'
    const isPlayed = image === '}' && tokens[i + 2]?.image === 'play'
    if (
      !(isDef || isPlayed) ||
      tokens.slice(first, i).some((token) => OUTSIDE.has(token.image) || BELA.test(token.image))
    )
      return
    const text = code.slice(tokens[first].startOffset, startOffset + 1)
    found.push(isDef ? `SynthDef${text}` : `${text}.asSynthDef(fadeTime: 0.02, name: 'played')`)
  })
  return found
}

/** sclang's bytes for each source under two seeds, or nothing where it fails. */
function compileTwice(sources: readonly string[]): Uint8Array[][] {
  const posted = runSclang(
    `var sources = ("${sources
      .map((source) => Buffer.from(source).toString('hex'))
      .join(' ')
      .replace(/.{8000}/g, '$&" ++ "')}").split($ );
    sources.do { |hex, i|
      var source = String.fill(hex.size div: 2, { |k| (hex[2 * k].digit * 16 + hex[2 * k + 1].digit).asAscii });
      2.do { |seed|
        thisProcess.interpreter.clearAll;
        Routine { thisThread.randSeed = seed + ${SEED}; try {
          var bytes = source.interpret.asBytes;
          "\\nDEF % ".postf(i); bytes.do { |b| (b & 255).asHexString(2).post }; "".postln
        } { } }.next;
        UGen.buildSynthDef = nil;
      }
    }`,
  )
  const results = sources.map((): Uint8Array[] => [])
  for (const [, index, hex] of posted.matchAll(/^DEF (\d+) (\w+)$/gm))
    results[Number(index)].push(Buffer.from(hex, 'hex'))
  return results
}

function readable(bytes: Uint8Array | undefined): SynthDef | undefined {
  try {
    return bytes && SynthDef.fromBytes(bytes)[0]
  } catch {
    return undefined
  }
}

/** The self-contained examples in the `.schelp` and `.scd` files below a folder that sclang itself can compile. */
export function examplesIn(folder: string): Example[] {
  const named = new Map<string, string>()
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((each) => /\.(schelp|scd)$/.test(each))
    .sort()) {
    const text = readFileSync(join(folder, file), 'utf8').replace(/\r\n?/g, '\n')
    const blocks = file.endsWith('.scd')
      ? [text]
      : [...text.matchAll(/^\s*code::\s*\n([\s\S]*?)^\s*::/gim)].map((match) => match[1])
    for (const [i, source] of blocks.flatMap(defsInCode).entries())
      if (!named.has(source)) named.set(source, `${parse(file).name} ${i + 1}`)
  }
  const sources = [...named.keys()]
  const batches = Array.from({ length: Math.ceil(sources.length / 200) }, (_, i) =>
    sources.slice(200 * i, 200 * (i + 1)),
  )
  return batches.flatMap(compileTwice).flatMap(([first, second], i) => {
    const compiled = readable(first)
    return compiled && second
      ? {
          name: named.get(sources[i]) as string,
          source: sources[i],
          compiled,
          random: Buffer.compare(first, second) !== 0,
        }
      : []
  })
}
