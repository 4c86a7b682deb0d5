import { ugenInfo } from '@typecollider/ge-core'
import type { InputRecord, SynthDefRecord } from '@typecollider/scsyndef'

export { controlAt } from '@typecollider/proxies'

/** What the splitting of a def must know of a kind of UGen. */
interface UGenFacts {
  /** Which of its inputs is the done action. It is -1 if it has none, or if the position varies. */
  readonly doneActionIndex: number
  /** Whether `Done` can tell when it has finished. */
  readonly hasDoneFlag: boolean
  /** Which input is a gate that, if it is closed at the start, has the UGen end at once. It is -1 if none is. */
  readonly endingGateIndex: number
  readonly outputsFftChain: boolean
}

function readFacts(name: string): UGenFacts {
  const info = ugenInfo(name)
  const argsInServerOrder =
    info?.inputs?.flatMap((each) => info.args.filter((arg) => arg.name === each)) ?? info?.args ?? []
  const inputs = argsInServerOrder.filter(({ type, ugenIn }) => type !== 'mul' && (type !== 'int' || ugenIn))
  // An argument that becomes any number of inputs hides the positions of those after it.
  const firstList = inputs.findIndex(
    ({ type, variadic }) => variadic || type === 'string' || type === 'env' || type === 'ienv',
  )
  const fixedInputs = firstList < 0 ? inputs : inputs.slice(0, firstList)
  return {
    doneActionIndex: fixedInputs.findIndex(({ type }) => type === 'action'),
    hasDoneFlag: info?.doneFlag === true,
    endingGateIndex: inputs.some(({ setup }) => setup === 'ends')
      ? fixedInputs.findIndex(({ type }) => type === 'gate')
      : -1,
    outputsFftChain: info?.fftOutput === true,
  }
}

const factsByName = new Map<string, UGenFacts>()

export function factsOf(name: string): UGenFacts {
  const facts = factsByName.get(name) ?? readFacts(name)
  factsByName.set(name, facts)
  return facts
}

/** A done action that is a constant, also where the compiler holds it back with a Latch until a gate has opened. */
export function constantAction(record: SynthDefRecord, action: InputRecord | undefined): number | undefined {
  const source = action && record.ugens[action.ugen]
  const value = source?.name === 'Latch' ? source.inputs[0] : action
  return value?.ugen === -1 ? record.constants[value.index] : undefined
}
