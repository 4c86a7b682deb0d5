import { type ArgSpec, ugenInfo } from '@typecollider/ge-core'
import type { InputRecord, SynthDefRecord, UGenRecord } from '@typecollider/scsyndef'

export const [SCALAR, CONTROL, AUDIO, DEMAND] = [0, 1, 2, 3] as const

export const holdsControls = ({ name }: UGenRecord): boolean => /^(Audio|Lag|Trig)?Control$/.test(name)

interface Facts {
  /** The arguments in the order of the server's inputs, as far as each is one input. */
  readonly leading: readonly ArgSpec[]
  readonly doneFlag: boolean
  readonly chain: boolean
}

const known = new Map<string, Facts>()

export function factsOf(name: string): Facts {
  if (!known.has(name)) {
    const info = ugenInfo(name)
    const args = info?.inputs?.flatMap((each) => info.args.filter((arg) => arg.name === each)) ?? info?.args ?? []
    const inputs = args.filter(({ type, ugenIn }) => type !== 'mul' && (type !== 'int' || ugenIn))
    const end = inputs.findIndex(
      ({ type, variadic }) => variadic || type === 'string' || type === 'env' || type === 'ienv',
    )
    known.set(name, {
      leading: end < 0 ? inputs : inputs.slice(0, end),
      doneFlag: info?.doneFlag === true,
      chain: info?.fftOutput === true,
    })
  }
  return known.get(name) as Facts
}

/** The name of the control that an input comes from. */
export function controlAt(
  { ugens, parameterNames }: SynthDefRecord,
  input: InputRecord | undefined,
): string | undefined {
  const source = input && ugens[input.ugen]
  return source && holdsControls(source)
    ? parameterNames.find(({ index }) => index === source.specialIndex + input.index)?.name
    : undefined
}
