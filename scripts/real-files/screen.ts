// Decides what of other people's source the real sclang may run. It keeps ordinary code from reaching files,
// processes, the network and the interpreter; it is no sandbox for code that was written to get past it.
import { blanked, piecesOf } from './cut.ts'

/** With the UGens, these are the only classes of sclang that the source may name. */
export const PLAIN_CLASSES: readonly string[] =
  `SynthDef Env Done Mix NamedControl Array List Signal Wavetable FloatArray Int32Array DoubleArray Array2D Dictionary
  IdentityDictionary Event Set IdentitySet Association Ref Scale Tuning ControlSpec Spec Complex Polar Point Error Harmonics
  Integer Float Number SimpleNumber Collection SequenceableCollection Interval Pseq Pser Prand Pxrand Pshuf Pwhite Pseries
  Pgeom`.split(/\s+/)

/** Methods and variables that reach outside, or that find a class or a method by a computed name. */
const REACHES_OUT = new RegExp(
  `^(?:${`this[A-Z]\\w* _[A-Z]\\w* unixCmd\\w* systemCmd runInTerminal \\w*[iI]nterpret\\w* compile\\w* execute\\w* load\\w*
  \\w*[pP]erform\\w* applyTo asClass \\w*[sS]ubclasses superclass\\w* findMethod findRespondingMethodFor methods dump\\w*
  write(?:Def\\w*|Once|\\w*Archive\\w*|File\\w*|Input\\w*)? read(?:\\w*Archive\\w*|New|File\\w*)? store\\w* save\\w* open\\w*
  send(?:Msg|Bundle|Raw|Collection|ToBuffer)? doSend pathMatch \\w*[pP]ath mkdir getenv setenv unsetenv gethostbyname
  exit halt crash shutdown recompile boot\\w* reboot quit play plot\\w* scope freqscope gui inspect browse help speak
  asBuffer asBus asTarget getToFloatArray fork\\w* defer sched\\w* wait yield\\w* bench instVar\\w* slot\\w* setSlots addUniqueMethod`
    .trim()
    .split(/\s+/)
    .join('|')})$`,
)

const classesNamedIn = (source: string): string[] => blanked(source).match(/(?<![\w\\~])[A-Z]\w*\b(?!:)/g) ?? []

/** Whether `word` only ever stands for a variable here. A variable's name is no call unless it is used as one. */
const isOnlyVariable = (word: string, code: string): boolean =>
  !/^(this|_)/.test(word) &&
  !new RegExp(`\\.\\s*${word}\\b|(?<![\\w\\\\])${word}\\s*[({:]|[\\\\'"]${word}\\b(?!'?\\.[aikt]r\\b)`).test(code)

/** The first name in `source` that keeps it from being run, if there is one. */
export function refusedName(source: string, classes: ReadonlySet<string>): string | undefined {
  const code = blanked(source, true)
  return (
    classesNamedIn(source).find((name) => !classes.has(name)) ??
    code.match(/\w+/g)?.find((word) => REACHES_OUT.test(word) && !isOnlyVariable(word, code))
  )
}

const CLASS_HEAD = /^[A-Z]\w*\s*(?::\s*[A-Z]\w*\s*)?\{/
const METHOD_HEAD = /(?<![\w.])\*?[a-z]\w*\s*\{/

/**
 * The source of the UGens and pseudo-UGens in `classFiles` that `defs` need, by name. A method that does not pass the
 * screen is cut out, `initClass` too, and extensions of sclang's own classes are left behind.
 */
export function neededClasses(
  classFiles: readonly string[],
  defs: readonly string[],
  allowed: ReadonlySet<string>,
  installed: ReadonlySet<string>,
): Map<string, string> {
  const offered = new Map(
    classFiles
      .flatMap((text) => piecesOf(text, CLASS_HEAD))
      .map(({ text }) => [text.split(/\W/)[0], text] as const)
      .filter(([name, text]) => !installed.has(name) && /\*[aik]r\s*\{|^\w+\s*:\s*\w*UGen\b/.test(blanked(text))),
  )
  const known = new Set([...allowed, ...offered.keys()])
  const needed = new Map<string, string>()
  const names = new Set(defs.flatMap(classesNamedIn))
  for (const name of names) {
    let text = offered.get(name)
    if (text === undefined) continue
    for (const method of piecesOf(text.slice(text.indexOf('{') + 1), METHOD_HEAD))
      if (refusedName(method.text, known)) text = text.replace(method.text, '')
    if (refusedName(text, known)) continue
    needed.set(name, text)
    for (const other of classesNamedIn(text)) names.add(other)
  }
  // A class that names one that was refused would keep sclang from starting.
  for (let size = -1; size !== needed.size; ) {
    size = needed.size
    for (const [name, text] of needed)
      if (classesNamedIn(text).some((other) => !allowed.has(other) && !needed.has(other))) needed.delete(name)
  }
  return needed
}
