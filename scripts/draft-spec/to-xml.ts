/** What one call made. A marker is 101 plus the position of its argument, and the pair is 201 and 202. */
interface Made {
  count: number
  rate: string
  inputs: (number | string)[]
  outputs: number
  range: string
  valid: boolean
}

interface Param {
  name: string
  default?: unknown
  omitted?: Made
  pair?: Made
  /** With this argument at control rate and the others at audio rate. */
  slow?: Made
}

/** One line of probe.scd's output. */
export interface Probe {
  name: string
  method: string
  chain: boolean
  base?: Made
  allAudio?: Made
  params: Param[]
}

const FIRST_MARKER = 101

const attributes = (all: Record<string, unknown>): string =>
  Object.entries(all)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${value}"`)
    .join('')

const isVariadic = ({ pair }: Param): boolean =>
  pair?.count === 1 && pair.inputs.includes(201) && pair.inputs.includes(202)

/** sclang keeps only literal defaults with a method. Any other shows in what the call makes without the argument. */
function defaultOf({ base, params }: Probe, position: number): unknown {
  const { default: literal, omitted } = params[position]
  const value = literal ?? omitted?.inputs[base?.inputs.indexOf(FIRST_MARKER + position) ?? -1]
  return typeof value === 'number' || value === 'inf' || value === '-inf' ? value : undefined
}

const needsAudio = (probe: Probe | undefined, name: string): boolean => {
  const slow = probe?.params.find((param) => param.name === name)?.slow
  return probe?.allAudio?.valid === true && slow !== undefined && (!slow.valid || slow.inputs.includes('K2A'))
}

function sclangCalls(probes: readonly Probe[], args: readonly string[]): string[] {
  const calls = new Map<string, string[]>()
  for (const probe of probes) {
    const params = probe.params.map(({ name }, i) => {
      const arg = args.includes(name) ? name : undefined
      return `      <param${attributes({ name, arg, default: defaultOf(probe, i) })}/>`
    })
    calls.set(params.join('\n'), [...(calls.get(params.join('\n')) ?? []), probe.method])
  }
  return [...calls].flatMap(([params, methods]) => [
    `    <sclang-call methods="${methods.join(' ')}">`,
    ...(params === '' ? [] : [params]),
    '    </sclang-call>',
  ])
}

/** A `<ugen>` with the facts that sclang gives away. A comment marks what is left to work out. */
export function draftUGen(name: string, probes: readonly Probe[]): string {
  const working = probes.filter((probe) => probe.base !== undefined)
  const main = working[0] ?? probes[0]
  const doubts = probes.filter((probe) => probe.base === undefined).map(({ method }) => `${method} could not be called`)
  const base = main?.base ?? { inputs: [], outputs: 1, range: 'bipolar' }
  const params = main?.params ?? []
  const at = (method: string): Probe | undefined => working.find((probe) => probe.method === method)

  const counter =
    params[base.outputs - FIRST_MARKER] ??
    params.find((p) => isVariadic(p) && p.pair?.outputs === 2 && base.outputs === 1)
  const inputs = [...new Set(base.inputs.flatMap((input) => params[Number(input) - FIRST_MARKER] ?? []))]
  if (inputs.length !== base.inputs.length) doubts.push(`the inputs are ${base.inputs.slice(0, 20).join(' ')}`)
  const args = counter === undefined || inputs.includes(counter) ? inputs : [counter, ...inputs]
  const unused = params.filter((param) => !args.includes(param) && !['mul', 'add'].includes(param.name))
  if (unused.length > 0) doubts.push(`${unused.map((param) => param.name).join(', ')} reach no input as they are`)
  if (new Set(working.map((probe) => `${probe.base?.inputs} ${probe.base?.outputs}`)).size > 1)
    doubts.push('the rates differ')

  const inCall = params.filter((param) => args.includes(param))
  const argLines = args.map((param, i) => {
    const int = param === counter && !isVariadic(param)
    const ownRate = needsAudio(at('ar'), param.name) ? 'ugen' : undefined
    return `    <arg${attributes({
      name: param.name,
      type: int ? 'int' : undefined,
      'ugen-in': int && inputs.includes(param),
      default: defaultOf(main, params.indexOf(param)),
      rate: needsAudio(at('kr') ?? at('new'), param.name) ? 'audio' : ownRate,
      variadic: isVariadic(param),
      pos: inCall[i] === param ? undefined : inCall.indexOf(param),
    })}/>`
  })
  const rates = [...new Set(working.map((probe) => probe.base?.rate))]
  const plain = rates.length === 1 && working.every((probe) => probe.method === 'new')
  const outputs =
    counter !== undefined
      ? [`    <output variadic="${counter.name}"/>`]
      : base.outputs === 1
        ? main?.chain
          ? ['    <output type="fft"/>']
          : []
        : base.outputs === 0
          ? ['    <no-outputs/>']
          : new Array<string>(base.outputs).fill('    <output/>')
  return [
    `  <ugen${attributes({ name, range: base.range === 'unipolar' ? base.range : undefined })}>`,
    ...(probes.length === 0 ? ['sclang has no constructor'] : doubts).map((doubt) => `    <!-- check: ${doubt} -->`),
    ...rates.map((rate) => `    <rate${attributes({ name: rate, method: plain && 'apply' })}/>`),
    ...argLines,
    ...outputs,
    ...sclangCalls(
      working.length > 0 ? working : probes,
      args.map((arg) => arg.name),
    ),
    '  </ugen>',
  ].join('\n')
}
