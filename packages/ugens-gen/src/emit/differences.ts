import { otherOrders, RATE_METHODS, UNLIKE_SCLANG } from '../model/sclang.ts'
import type { Arg, Helper, OperatorFile, UGen } from '../model/types.ts'

const INTRODUCTION = `# Differences from sclang

<!-- Generated from spec/ by "npm run generate". Do not edit. -->

Look a UGen or a method up here when you port code from sclang and a call does not do what you expect. The tables list
every name, order of arguments and default that differs from sclang's, and a UGen that is not listed has none that
differs. \`typecollider ugen NAME\` shows all the arguments of any UGen, method or helper element.

The tables leave out four differences that hold everywhere:

- UGens do not end with the arguments \`mul\` and \`add\`. Write \`.mul(x).add(y)\` after the call.
- sclang's \`Name.new(...)\` is the plain call \`Name(...)\`, unless the table gives a method.
- An argument may have a default here where sclang has none.
- Methods are in camel case, so sclang's \`linlin\` is \`linLin\`.

In the tables of UGens, TypeCollider's form comes first, and sclang's follows in parentheses. So "\`in\` required (0)"
means that you must give \`in\` here, while sclang takes 0 if you leave it out. None of this applies inside
[\`.scd\` files](scd-files.md), which keep sclang's meaning.`

const code = (text: unknown): string => `\`${text}\``

function table(title: string, header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map((c) => c.replaceAll('|', '\\|')).join(' | ')} |`
  const differing = rows.filter((row) => row.slice(1).some(Boolean)).sort(([a], [b]) => (a < b ? -1 : 1))
  return [`## ${title}\n`, ...[header, header.map(() => '---'), ...differing].map(line)].join('\n')
}

const notesIn = (doc: readonly string[]): string[] =>
  doc.filter((text) => text.startsWith(UNLIKE_SCLANG)).map((text) => text.slice(UNLIKE_SCLANG.length))

function ourDefault({ facts }: Arg): string {
  const values = [facts.default, ...Object.values(facts.at ?? {}).map((at) => at.default)]
  return [...new Set(values.filter((value) => value !== undefined))].join(' or ') || 'required'
}

function ugenRow(ugen: UGen): string[] {
  const { name, args, facts, sclangCalls, sclangRange } = ugen
  const params = sclangCalls.flatMap((call) => call.params)
  const theirs = sclangCalls.flatMap((call) => call.methods)
  const ours: string[] = facts.plainCall ? ['new'] : facts.rates.map((rate) => RATE_METHODS[rate])
  const calls = (methods: string[]): string =>
    methods.map((method) => (method === 'new' ? '()' : `.${method}`)).join(' ')
  const list = (label: string, names: string[]): string[] =>
    names.length === 0 ? [] : [`${label}: ${[...new Set(names)].map(code).join(', ')}.`]
  const sameCalls = theirs.length === 0 || calls(ours.toSorted()) === calls(theirs.toSorted())
  const notes = [
    ...(sameCalls ? [] : [`Called with ${code(calls(ours))}, in sclang with ${code(calls(theirs))}.`]),
    ...list(
      'Only in sclang',
      params.filter((p) => p.arg === undefined && !/^(mul|add)$/.test(p.name)).map((p) => p.name),
    ),
    ...list(
      'Only here',
      theirs.length === 0 ? [] : args.map((a) => a.name).filter((a) => !params.some((p) => p.arg === a)),
    ),
    ...(sclangRange === undefined ? [] : [`sclang's ${code('range')} takes it to be ${sclangRange}.`]),
    ...notesIn(ugen.doc),
  ]
  return [
    name,
    args.flatMap((arg) => arg.sclang?.names.map((their) => `${code(arg.name)} (${code(their)})`) ?? []).join(', '),
    args
      .filter((arg) => arg.sclang?.defaults.length)
      .map((arg) => `${code(arg.name)} ${ourDefault(arg)} (${arg.sclang?.defaults.join(' or ')})`)
      .join(', '),
    otherOrders(ugen)
      .map((order) => `${code(args.map((arg) => arg.name).join(', '))} (${code(order)})`)
      .join('; '),
    notes.join(' '),
  ]
}

/** The manual page that lists where our names, orders and defaults are not sclang's. */
export function emitDifferences(
  ugens: readonly UGen[],
  { operators, methods }: OperatorFile,
  helpers: readonly Helper[],
): string {
  const header = ['UGen', 'names (in sclang)', 'defaults (in sclang)', 'order (in sclang)', 'notes']
  const rows = (thirdParty: true | undefined): string[][] =>
    ugens.filter((ugen) => !ugen.internal && ugen.facts.thirdParty === thirdParty).map(ugenRow)
  const notes = (docs: readonly (readonly string[])[]): string => [...new Set(docs.flatMap(notesIn))].join(' ')
  const sections = [
    INTRODUCTION,
    table(
      'Operators and methods',
      ['method', 'in sclang', 'notes'],
      [
        ...operators.map(({ name, facts, doc }) => [
          name,
          facts.sclang === name ? '' : code(facts.sclang),
          notes([doc]),
        ]),
        ...methods.map(({ name, doc }) => [name, '', notes([doc])]),
      ],
    ),
    table(
      'Helper elements',
      ['element', 'notes'],
      helpers.map(({ name, doc, calls }) => [name, notes([doc, ...calls.map((call) => call.doc)])]),
    ),
    table('Core UGens', header, rows(undefined)),
    table('Plugin UGens', header, rows(true)),
  ]
  return `${sections.join('\n\n')}\n`
}
