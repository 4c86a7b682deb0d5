import type { ArgSpec, UGenInfo } from '@typecollider/ge-core'
import { DOCS } from './generated/docs.ts'

type Call = UGenInfo['calls'][number]

const WIDTH = 100

/** `text` after `head`, with its further lines indented as far. */
function hanging(head: string, text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${Math.max(40, WIDTH - head.length) - 1}}(?= |$)|\\S+`, 'g')) ?? []
  return (head + lines.join(`\n${' '.repeat(head.length)}`)).trimEnd()
}

function rows(entries: readonly (readonly [string, string])[], margin = ''): string {
  const width = Math.max(...entries.map(([label]) => label.length)) + 2
  return entries.map(([label, text]) => hanging(margin + label.padEnd(width), text)).join('\n')
}

function parameter({ name, type, default: value }: ArgSpec): string {
  if (value === undefined) return name
  return `${name} = ${type === 'string' ? JSON.stringify(value) : value}`
}

const signature = ({ name, args }: Call, receiver = ''): string =>
  hanging(`${receiver}${name}(`, `${args.map(parameter).join(', ')})`)

function argumentRows(args: readonly ArgSpec[], docs: readonly string[]): string {
  const describe = ({ type, variadic }: ArgSpec, i: number): string => {
    const marks = [type, variadic && 'any number of channels'].filter(Boolean)
    return `${marks.length === 0 ? '' : `(${marks.join(', ')}) `}${docs[i] ?? ''}`
  }
  return rows(
    args.map((arg, i) => [arg.name, describe(arg, i)]),
    '  ',
  )
}

function outputRule({ outputs, args, fftOutput }: UGenInfo): string | undefined {
  if (typeof outputs !== 'object') return fftOutput ? 'an FFT chain' : outputs?.toString()
  const counted = args.find(({ name }) => name === outputs.from)?.variadic
  return counted ? `one for each channel of ${outputs.from}` : `as many as ${outputs.from}`
}

function facts(info: UGenInfo): string {
  const { operator, calls, kind, thirdParty } = info
  const imported = calls.length > 0 && (kind === 'ugen' || kind === 'helper')
  const entries = Object.entries({
    rates: info.rates.join(', '),
    outputs: outputRule(info),
    range: info.range,
    effects: info.effects?.join(', '),
    'done flag': info.doneFlag && 'set when it has finished',
    server: operator && `${operator.ugen}, special index ${operator.specialIndex}`,
    plugin: info.plugin,
    import: imported && (thirdParty && !info.internal ? 'typecollider/plugins' : 'typecollider'),
  })
  return rows(entries.filter((entry): entry is [string, string] => Boolean(entry[1])))
}

function usage({ name, kind, calls, args }: UGenInfo): string[] {
  if (calls.length === 0) return ['It has no binding: a helper element or the compiler makes it.']
  const ownDocs = (call: Call) => DOCS[call.name === name ? `${name}.call` : call.name]
  if (calls.every(ownDocs)) {
    return calls.map((call) => {
      const docs = ownDocs(call)
      const lines = [
        signature(call),
        ...docs.about.map((text) => hanging('  ', text)),
        argumentRows(call.args, docs.args),
      ]
      return lines.filter(Boolean).join('\n')
    })
  }
  const receiver = kind === 'ugen' ? '' : 'x.'
  return [calls.map((call) => signature(call, receiver)).join('\n'), argumentRows(args, DOCS[name].args)]
}

/** What `typecollider ugen` prints. */
export function ugenPage(info: UGenInfo): string {
  const about = (DOCS[info.name]?.about ?? []).map((text) => hanging('', text))
  return [info.name, ...about, ...usage(info), facts(info)].filter(Boolean).join('\n\n')
}
