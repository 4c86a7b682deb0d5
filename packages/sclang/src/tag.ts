import { describeValue, TypeColliderError } from '@typecollider/common'
import { asSclang, Env, GE, type GEIn, lower } from '@typecollider/ge-core'
import { located } from './compile.ts'
import { Fault } from './error.ts'
import { EnvValue } from './graph/env.ts'
import { fromTree, toTree } from './graph/signals.ts'
import { topScope } from './library/library.ts'
import { runProgram } from './runtime/evaluate.ts'
import { Evaluation, withEvaluation } from './runtime/state.ts'
import type { Value } from './runtime/values.ts'
import { type Node, nodesIn } from './syntax/ast.ts'
import { sourceText } from './syntax/decode.ts'
import { parse } from './syntax/parser.ts'
import { GIVEN_MARK } from './syntax/tokens.ts'

/** What a template can take. A string becomes a symbol. */
export type ScValue = GEIn | Env | string | readonly ScValue[]

const parsed = new WeakMap<TemplateStringsArray, Node[]>()

/** Successive templates draw different numbers, and a program draws the same ones on each run. */
let templates = 0

function toValue(given: unknown, depth = 0): Value {
  if (typeof given === 'number' && (given | 0) === given) return BigInt(given)
  if (typeof given === 'string' || typeof given === 'boolean') return given
  if (Array.isArray(given) && depth < 32) return given.map((item) => toValue(item, depth + 1))
  if (!(given instanceof Env)) return fromTree(lower(given, 'sc', 'value'))
  const { levels, times, curves, releaseNode = null, loopNode = null } = given
  return new EnvValue(toValue(levels), toValue(times), toValue(curves), releaseNode, loopNode, 0)
}

function parseTemplate(text: string, count: number): Node[] {
  const body = parse(text, false)
  const givens = body.flatMap(nodesIn).filter((node) => node.kind === 'given')
  if (givens.length === count) return body
  const offsets = [...text.matchAll(new RegExp(GIVEN_MARK, 'g'))].map(({ index }) => index)
  const lost = offsets.find((offset) => !givens.some(({ at }) => at === offset))
  throw new Fault(
    'scd-syntax',
    'A value cannot go inside a string, a symbol or a comment, since it never becomes text.',
    lost,
  )
}

/**
 * Evaluates an expression of sclang inside a graph function, with infix operators and sclang's meaning throughout.
 * What is interpolated goes in as a value, never as text.
 */
export function sc(strings: TemplateStringsArray, ...values: readonly ScValue[]): GE {
  if (!Array.isArray(strings?.raw)) {
    throw new TypeColliderError(
      'bad-argument',
      `sc is a template tag, written sc\`a + b\`, but was called with ${describeValue(strings)}.`,
    )
  }
  // In a template, a backtick must be escaped.
  const text = sourceText(strings.raw.join(GIVEN_MARK).replaceAll('\\`', '`'))
  const run = Object.assign(new Evaluation(templates++), {
    inGraph: true,
    givens: values.map((value) => toValue(value)),
  })
  return located({ file: 'sc', text: text.replaceAll(GIVEN_MARK, '$') }, () => {
    const body = parsed.get(strings) ?? parseTemplate(text, values.length)
    parsed.set(strings, body)
    return withEvaluation(run, () => asSclang(() => new GE(toTree(runProgram(body, topScope()), 'The result'))))
  })
}
