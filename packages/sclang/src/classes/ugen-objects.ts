import { CONTROL, GE, lower, RATE_NAMES, type Rate, rawUGen, specNamed, type Tree, ugen } from '@typecollider/ge-core'
import { mistake } from '../error.ts'
import { fromTree, rateOf, selectorForRate, toTree } from '../graph/signals.ts'
import { Source } from '../graph/source.ts'
import { describe, listOf, textOf, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { int, isNumber, isSignal, Opaque, Str, unusable, type Value } from '../runtime/values.ts'
import { InputObject, type ObjectState, stateOf, withState } from './objects.ts'

/** The variables that every UGen inherits. */
export const UGEN_VARIABLES: readonly (readonly [string, Value])[] = [
  ['inputs', null],
  ['rate', 'audio'],
  ['specialIndex', 0n],
  ['channels', null],
  ['synthDef', new Opaque("sclang's own record of the def")],
]

const isChain = (input: Tree): boolean => {
  const signal = fromTree(input)
  return isSignal(signal) && signal.vertex.kind.spec?.fftOutput === true
}

/** An unknown UGen of an FFT chain is taken to write to its first chain, which is copied if others read it too. */
function chainUGen(name: string, inputs: Tree[]): Tree {
  const args = inputs.map((input, i) => ({
    name: `input ${i}`,
    type: isChain(input) ? ('fft' as const) : ('ge' as const),
    rate: 'any' as const,
    demand: true,
  }))
  const effects = ['reads-fft', 'writes-fft', 'side-effect', 'random', 'indiv'] as const
  return ugen({ name, rates: ['control'], args, outputs: 1, fftOutput: true, effects }, CONTROL, ...inputs)
}

/** A UGen of a user's class while its `init` sets its inputs and outputs. It joins the graph when it is first used. */
export class UGenObject extends Source {
  readonly className: string
  readonly state: ObjectState
  /** `init` has been sent to it. */
  begun = false
  #outputs: Value[] | undefined

  constructor(state: ObjectState) {
    super()
    this.className = state.userClass.outline.name
    this.state = state
    withState(this, state)
  }

  get(name: string): Value {
    return this.state.variables.get(name) ?? null
  }

  set(name: string, value: Value): this {
    this.state.variables.set(name, value)
    return this
  }

  inherits(name: string): boolean {
    return this.state.userClass.lineage.includes(name)
  }

  signal(): Value {
    return this.outputs()[0] ?? 0
  }

  outputs(): Value[] {
    this.#outputs ??= this.#build()
    return this.#outputs
  }

  #build(): Value[] {
    const complaint = send(this, 'checkInputs')
    if (complaint !== null) throw mistake(`${this.className}: ${textOf(complaint)}`)
    const [name, rate, outputs] = [textOf(send(this, 'name')), this.get('rate'), whole(send(this, 'numOutputs'))]
    if (!RATE_NAMES.includes(rate as Rate))
      throw mistake(`The rate of ${name} must be one of ${RATE_NAMES.join(', ')}, but is ${describe(rate)}.`)
    const inputs = listOf(this.get('inputs')).map((given, i) => {
      const input = withFinishedSignals(given)
      if (input instanceof Opaque) throw unusable(input)
      if (isNumber(input) || isSignal(input)) return toTree(input, `${name} input ${i}`)
      throw mistake(`${name} input ${i} must be a signal or a number, but got ${describe(input)}.`)
    })
    let made: Value[]
    if (this.inherits('PV_ChainUGen') && rate === 'control' && outputs === 1 && specNamed(name) === undefined) {
      made = [fromTree(chainUGen(name, inputs))]
    } else {
      const signals = inputs.map((input) => (typeof input === 'number' ? input : new GE(input)))
      const signal = rawUGen(name, rate as Rate, signals, { outputs, specialIndex: whole(this.get('specialIndex')) })
      made = outputs === 0 ? [] : listOf(fromTree(lower(signal, name, 'output')))
    }
    // The class's own methods can then be sent to the signal.
    if (made.length === 1 && isSignal(made[0])) withState(made[0], this.state)
    return made
  }
}

/** The value with a signal in the place of each UGen or output that was still being set up. */
export function withFinishedSignals(value: Value): Value {
  if (Array.isArray(value)) return value.map(withFinishedSignals)
  return value instanceof UGenObject || (value instanceof InputObject && !stateOf(value)) ? value.signal() : value
}

export function outputProxy(source: Value, index: Value): Value {
  if (source instanceof UGenObject) return new InputObject('OutputProxy', () => source.outputs()[whole(index)] ?? null)
  throw mistake(`OutputProxy takes the UGen that is being made, but got ${describe(source)}.`)
}

/** The complaint about the first of `count` inputs that lacks the UGen's own rate. */
function checkRates(self: UGenObject, count: number): Value {
  const rate = textOf(self.get('rate'))
  const inputs = listOf(self.get('inputs')).slice(0, count).map(withFinishedSignals)
  const at = inputs.findIndex((input) => rateOf(input) !== rate)
  return at < 0 ? null : new Str(`input ${at} must be ${rate} rate, but is ${describe(inputs[at])}.`)
}

const checkAudio = (self: UGenObject, count: number): Value =>
  self.get('rate') === 'audio' ? checkRates(self, count) : null

/** What a user's UGen inherits. Any other message goes to its signal. */
export const UGEN_OBJECTS = methods<UGenObject>({
  'init ...': (self, ...inputs) => self.set('inputs', inputs),
  'initOutputs numChannels rate': (self, count) => {
    if (!isNumber(count) || whole(count) < 1)
      throw mistake(`${self.className} needs at least one channel, but got ${describe(count)}.`)
    const channels = fill(whole(count), (i) => outputProxy(self, int(i)))
    self.set('channels', channels)
    return channels.length === 1 ? channels[0] : channels
  },
  addToSynth: (self) => self,
  name: (self) => new Str(self.className),
  numInputs: (self) => int(listOf(self.get('inputs')).length),
  numOutputs: (self) =>
    int(self.inherits('MultiOutUGen') ? listOf(self.get('channels')).length : self.inherits('AbstractOut') ? 0 : 1),
  methodSelectorForRate: (self) => selectorForRate(self.get('rate')),
  checkInputs: (self) =>
    self.inherits('Filter') ? checkRates(self, 1) : self.inherits('Panner') ? checkAudio(self, 1) : null,
  // Every input is checked when the UGen joins the graph.
  checkValidInputs: () => null,
  checkSameRateAsFirstInput: (self) => checkRates(self, 1),
  'checkNInputs n': (self, count) => checkAudio(self, whole(count)),
  'argNameForInputAt i': (_, i) => new Str(`input ${textOf(i)}`),
  ...Object.fromEntries(
    UGEN_VARIABLES.flatMap(([name]) => [
      [name, (self: UGenObject) => self.get(name)],
      [`${name}_ value`, (self: UGenObject, value: Value) => self.set(name, value)],
    ]),
  ),
})
