// Tells when the positional arguments of a call make sense in sclang's order and not in ours.
import { TypeColliderError } from '@typecollider/common'
import type { RateCode } from '@typecollider/scsyndef'
import { describeTree } from '../graph/describe.ts'
import { flatten } from '../graph/expand.ts'
import type { ArgValue } from '../graph/lists.ts'
import { AUDIO, DEMAND } from '../graph/rate.ts'
import { givenArgs } from '../graph/signature.ts'
import { type Input, isGroup, rateOf, type Tree } from '../graph/vertex.ts'
import type { ArgSpec, UGenSpec } from '../spec/types.ts'
import { isDoneAction } from './check.ts'
import { isTrigger, mayMove } from './signals.ts'

// How much one value speaks for sclang's order. A call is told of when its values add up to SURE.
const HINT = 1
const SURE = 2
const RULED_OUT = -Infinity

/** One positional value, with the argument that it is here and the one that it would be in sclang. */
interface Slot {
  readonly ours: ArgSpec
  readonly theirs: ArgSpec
  /** The UGen runs at audio rate. */
  readonly audio: boolean
}

const takesWhole = ({ type }: ArgSpec): boolean => type === 'ge-int' || type === 'buf' || type === 'action'
const takesStreams = ({ demand, type }: ArgSpec): boolean => demand === true && type !== 'trig'
const takesChannels = ({ variadic, demand }: ArgSpec): boolean => variadic === true && !demand

function weighConstant(value: number, { ours, theirs, audio }: Slot): number {
  const whole = Number.isInteger(value)
  if (theirs.type === 'trig') return value === 0 ? HINT : RULED_OUT
  if (theirs.rate === 'ugen' || (takesWhole(theirs) && !whole)) return RULED_OUT
  if (ours.type === 'action') return isDoneAction(value) ? RULED_OUT : SURE
  if (takesWhole(ours)) return whole ? 0 : SURE
  if (takesWhole(theirs)) return ours.rate === 'ugen' ? SURE : HINT
  if (value === 0) return RULED_OUT
  // A constant in a trigger input can only mean "once, at the start", which is written 1 and is no use to a reset.
  if (ours.type === 'trig') return whole && ours.default !== 0 ? 0 : SURE
  return takesChannels(ours) && (audio || !whole) ? HINT : 0
}

function weighChannel(input: Input, slot: Slot): number {
  if (typeof input === 'number') return weighConstant(input, slot)
  const { ours, theirs, audio } = slot
  if (input.rate === DEMAND) return takesStreams(theirs) ? SURE : RULED_OUT
  if (isTrigger(input) && ours.type === 'trig') return RULED_OUT
  if (isTrigger(input) && theirs.type === 'trig') return SURE
  if (mayMove(input)) {
    if (takesWhole(theirs) || (theirs.type === 'trig' && takesStreams(ours))) return RULED_OUT
    if (takesWhole(ours))
      return input.rate === AUDIO && (theirs.rate === 'ugen' || ours.type !== 'ge-int') ? SURE : HINT
    if (ours.type === 'trig' && takesStreams(theirs)) return HINT
  }
  if (takesChannels(theirs)) return input.rate === AUDIO ? HINT : 0
  return takesChannels(ours) && audio && input.rate !== AUDIO ? HINT : 0
}

function weigh(value: Tree, slot: Slot): number {
  const channels = flatten(value)
  const weight = channels.reduce<number>((least, channel) => Math.min(least, weighChannel(channel, slot)), SURE)
  const isSignal = channels.some((channel) => typeof channel !== 'number' && rateOf(channel) !== DEMAND)
  return weight + (channels.length > 1 && isSignal && takesChannels(slot.theirs) && !takesWhole(slot.ours) ? HINT : 0)
}

function bothOrders(spec: UGenSpec): string {
  const ours = givenArgs(spec).map(({ name }) => name)
  return `The order of the arguments differs here: it is (${ours.join(', ')}), and sclang's is (${spec.sclangOrder?.join(', ')}).`
}

const isSignalArg = ({ type }: ArgSpec): boolean => type !== 'string' && type !== 'env' && type !== 'ienv'

/** What to tell of a call whose `positional` values look like sclang's order, in words that follow its name. */
export function sclangOrderIn(spec: UGenSpec, rate: RateCode, positional: readonly ArgValue[]): string | undefined {
  const args = givenArgs(spec)
  let total = 0
  let strongest = { weight: 0, at: 0 }
  for (const [at, value] of (positional as readonly Tree[]).entries()) {
    const ours = args[at]
    const name = spec.sclangOrder?.[at]
    if (name === undefined || name === ours.name) continue
    const place = args.findIndex((arg) => arg.name === name)
    const theirs = args[place] ?? { name }
    // Two arguments that trade places say nothing unless the call gives both.
    if (place >= positional.length || !isSignalArg(ours) || !isSignalArg(theirs)) return undefined
    // Where sclang counts the outputs and we list them, any count but 1 fails for want of channels.
    const counts = place < 0 && typeof spec.outputs === 'object' && spec.outputs.from === ours.name
    const countWeight = rate === AUDIO && !isGroup(value) && value === 1 ? SURE : 0
    const weight = counts ? countWeight : weigh(value, { ours, theirs, audio: rate === AUDIO })
    total += weight
    if (weight >= strongest.weight) strongest = { weight, at }
  }
  if (total < SURE) return undefined
  const { at } = strongest
  return `got ${describeTree(positional[at] as Tree)} as ${args[at].name}, where sclang takes ${spec.sclangOrder?.[at]}. ${bothOrders(spec)} Reorder the arguments, or pass them by name.`
}

const ERRORS_OF_ORDER = ['bad-argument', 'duplicate-argument', 'not-a-constant', 'rate-mismatch', 'too-many-arguments']

/** `error` with a word on the two orders, if the call had enough positional arguments for them to differ. */
export function withSclangOrder(error: unknown, spec: UGenSpec, numPositional: number): unknown {
  if (!(error instanceof TypeColliderError) || !ERRORS_OF_ORDER.includes(error.code)) return error
  const moved = spec.sclangOrder?.slice(0, numPositional).some((name, at) => name !== spec.args[at]?.name)
  return moved ? new TypeColliderError(error.code, `${error.message} ${bothOrders(spec)}`) : error
}
