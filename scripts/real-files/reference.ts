// What the real sclang makes of single, screened SynthDef expressions. Its answers are kept in a cache folder.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SynthDef } from 'typecollider'
import { runSclang } from '../run-sclang.ts'
import { neededClasses, PLAIN_CLASSES, refusedName } from './screen.ts'

export type Reference =
  /** `random` says that another seed gives another def. */
  | { readonly kind: 'built'; readonly def: SynthDef; readonly random: boolean }
  | { readonly kind: 'failed' }
  | { readonly kind: 'screened'; readonly name: string }

export const SEED = 1

function cached(cache: string, question: string, ask: () => string): string {
  const file = join(cache, `${createHash('sha256').update(question).digest('hex').slice(0, 32)}.txt`)
  if (existsSync(file)) return readFileSync(file, 'utf8')
  const answer = ask()
  mkdirSync(cache, { recursive: true })
  writeFileSync(`${file}.${process.pid}`, answer)
  renameSync(`${file}.${process.pid}`, file)
  return answer
}

/** Posts the names of all classes, and on a second line those of the UGens and pseudo-UGens. */
const LIST_CLASSES = `var all = Class.allClasses.reject(_.isMetaClass);
  var isUGen = { |class| class == UGen or: { class.superclasses.asArray.includes(UGen) } };
  var isPseudo = { |class| [\\ar, \\kr].any { |rate| class.respondsTo(rate) } };
  var holdsState = { |class| class.respondsTo(\\all) or: { class.findRespondingMethodFor(\\free).ownerClass != Object } };
  all.do { |class| "% ".postf(class.name) };
  "".postln;
  all.select { |class| isUGen.(class) or: { isPseudo.(class) and: { holdsState.(class).not } } }
    .do { |class| "% ".postf(class.name) }`

/** Has sclang build each source with two seeds, and post the bytes. */
function build(sources: readonly string[], classes: string): string {
  const dir = mkdtempSync(join(tmpdir(), 'typecollider-defs-'))
  try {
    for (const [i, source] of sources.entries()) writeFileSync(join(dir, `${i}.txt`), source)
    writeFileSync(join(dir, 'classes.sc'), classes)
    writeFileSync(join(dir, 'config.yaml'), `includePaths: [${JSON.stringify(dir)}]\n`)
    const code = `${sources.length}.do { |i|
      var source = File.readAllString(${JSON.stringify(dir)} +/+ i ++ ".txt");
      2.do { |run|
        thisProcess.interpreter.clearAll;
        currentEnvironment.clear;
        Routine { thisThread.randSeed = ${SEED} + run; try {
          var bytes = source.interpret.asBytes;
          "\\nDEF % ".postf(i); bytes.do { |b| (b & 255).asHexString(2).post }; "".postln
        } { } }.next;
        UGen.buildSynthDef = nil;
      }
    }`
    return (runSclang(code, 600, ['-l', join(dir, 'config.yaml')]).match(/^DEF \d+ \w+$/gm) ?? []).join('\n')
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}

function referenceFrom([first, second]: readonly string[]): Reference {
  try {
    return { kind: 'built', def: SynthDef.fromBytes(Buffer.from(first, 'hex'))[0], random: first !== second }
  } catch {
    return { kind: 'failed' }
  }
}

/** sclang's def for each of `sources`, given the UGens and pseudo-UGens in `classFiles`. */
export function referencesFor(sources: readonly string[], classFiles: readonly string[], cache: string): Reference[] {
  const [installed, ugens] = cached(cache, LIST_CLASSES, () => runSclang(LIST_CLASSES))
    .split('\n')
    .map((line) => line.trim().split(' '))
  const allowed = new Set([...ugens, ...PLAIN_CLASSES])
  const classes = neededClasses(classFiles, sources, allowed, new Set(installed))
  for (const name of classes.keys()) allowed.add(name)
  const refused = sources.map((source) => refusedName(source, allowed))
  const passed = [...new Set(sources.filter((_, i) => refused[i] === undefined))]
  const classSource = [...classes.values()].join('\n')
  const posted = cached(cache, JSON.stringify([SEED, passed, classSource]), () => build(passed, classSource))
  const answers = new Map(passed.map((source): [string, string[]] => [source, []]))
  for (const [, index, hex] of posted.matchAll(/^DEF (\d+) (\w+)$/gm)) answers.get(passed[Number(index)])?.push(hex)
  return sources.map((source, i) => {
    const name = refused[i]
    return name === undefined ? referenceFrom(answers.get(source) ?? []) : { kind: 'screened', name }
  })
}
