import { readFileSync } from 'node:fs'
import { runSclang } from '../../../scripts/run-sclang.ts'
import { located } from '../src/compile.ts'
import { ScdError } from '../src/error.ts'
import { topScope } from '../src/library/library.ts'
import { textOf } from '../src/runtime/convert.ts'
import { runProgram } from '../src/runtime/evaluate.ts'
import { Evaluation, withEvaluation } from '../src/runtime/state.ts'
import { classOf, Dict, Ref, type Value } from '../src/runtime/values.ts'
import { parse } from '../src/syntax/parser.ts'

/** Each line of the file is one topic. */
export const EXPRESSIONS = readFileSync(new URL('expressions.txt', import.meta.url), 'utf8')
  .trim()
  .split(/\n| ¦ /)

function show(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`
  if (value instanceof Ref) return `\`${show(value.value)}`
  if (!(value instanceof Dict)) return `${classOf(value)}:${textOf(value)}`
  const pairs = value.entries.map(([key, item]) => `${show(key)}=${show(item)}`)
  return `(${pairs.sort().join(' ')})`
}

const SHOW = `var ask, show = { |v| case
  { v.isKindOf(Array) or: { v.isKindOf(Signal) } } { "[" ++ v.as(Array).collect(show.(_)).join(" ") ++ "]" }
  { v.isKindOf(Ref) } { "\`" ++ show.(v.value) }
  { v.isKindOf(Dictionary) } { "(" ++ v.keys.asArray.collect { |k| show.(k) ++ "=" ++ show.(v[k]) }.sort.join(" ") ++ ")" }
  { (if(v.isKindOf(Class)) { "Class" } { v.class.name.asString }) ++ ":" ++ v.asString } };`

const rounded = (text: string): string =>
  text
    .replace(/Float:(-?\d[\d.e+-]*)/g, (_, digits) => `Float:${Number(Number(digits).toPrecision(8))}`)
    .replace(/-nan/g, 'nan')

/** What an expression gives inside a graph function: its value with its classes, `error` or `unsupported`. */
export function ours(text: string): string {
  const run = Object.assign(new Evaluation(0), { inGraph: true })
  try {
    return rounded(
      located({ file: 'test', text }, () =>
        withEvaluation(run, () => show(runProgram(parse(text, false), topScope()))),
      ),
    )
  } catch (error) {
    if (!(error instanceof ScdError)) throw error
    return error.code === 'scd-unsupported' ? 'unsupported' : 'error'
  }
}

export function theirs(texts: readonly string[]): string[] {
  const lines = texts.map((text) => `ask.(${JSON.stringify(text)});`)
  const posted = runSclang(
    `${SHOW} ask = { |text| var f = text.compile, r = "error";
      if(f.notNil) { try { r = show.(f.value) } { } }; ("<<" ++ r ++ ">>").postln };\n${lines.join('\n')}`,
    30,
  )
  return [...posted.matchAll(/^<<([\s\S]*?)>>$/gm)].map(([, text]) => rounded(text))
}
