import { plural, TypeColliderError, type WarningCode } from '@typecollider/common'
import type { Backend } from '../issuing/backend.ts'
import type { Command, Resource } from '../issuing/command.ts'
import { type BufferFacts, misfitOf } from './buffer-fit.ts'
import type { Formula, SlotReader } from './formula.ts'
import type { Holdings } from './holdings.ts'
import { positionOf, valuesAfter } from './slot-values.ts'
import { type BufferInput, type BusInput, controlAt, type Wiring } from './wiring.ts'

/** `kind` is the same for all mistakes that differ only in the number of a buffer or a bus. */
export type Warn = (code: WarningCode, message: string, kind: string) => void

const NO_VALUES: readonly number[] = []

const withControl = ({ def }: Wiring, what: string, { slots }: Formula): string =>
  slots.length === 0 ? what : `${what} ("${controlAt(def, slots[0])}")`

const gives = ({ message }: Command, { slots }: Formula): boolean =>
  slots.some((slot) => positionOf(message, slot) >= 0)

/** The buffer or bus that a command gives, as an object, to a control on which the formula depends. */
function givenTo({ message, uses }: Command, { slots }: Formula): Resource | undefined {
  const { args } = message
  return uses?.find(({ at }) => typeof args[at] === 'number' && slots.includes(args[at - 1] as number))?.resource
}

/** Checks the buffers and buses of a synth that is started or set against what its def does with them. */
export class Widths {
  readonly #holdings: Holdings
  readonly #isFreed: (resource: Resource) => boolean
  readonly #warn: Warn

  constructor(holdings: Holdings, isFreed: (resource: Resource) => boolean, warn: Warn) {
    this.#holdings = holdings
    this.#isFreed = isFreed
    this.#warn = warn
  }

  /** Takes a /s_new or a /n_set. Throws for a buffer that would crash the server. `sizes` are a live server's. */
  check(command: Command, wiring: Wiring, sizes: Backend['sizes']): void {
    const starts = command.role === 'start'
    const read = valuesAfter(command.message, starts ? wiring.defaults : NO_VALUES)
    for (const input of wiring.buffers) {
      if (starts || gives(command, input.number)) this.#checkBuffer(command, wiring, input, read)
    }
    for (const input of wiring.buses) {
      if (!starts && !gives(command, input.number)) continue
      this.#checkBus(command, wiring, input, read)
      if (sizes === undefined) continue
      if (input.inputChannel)
        this.#checkInput(wiring, Math.floor(input.inputChannel.value(read)) + input.width, sizes.numInputs)
      else if (input.access === 'writes' && input.kind === 'audio bus')
        this.#checkOutput(wiring, Math.floor(input.number.value(read)), input.width, sizes.numOutputs)
    }
  }

  /** A run that begins beyond the outputs may be a private bus, and stereo on one speaker is usual. Neither is told. */
  #checkOutput({ def }: Wiring, first: number, width: number, numOutputs: number): void {
    const needed = first + width
    if (!(first < numOutputs && needed > Math.max(numOutputs, 2))) return
    const message = `${def.name} writes up to bus ${needed - 1}, but only the buses below ${numOutputs} are heard. Boot with numOutputBusChannels: ${needed} (--channels ${needed}), or mix it down.`
    this.#warn('missing-outputs', message, message)
  }

  #checkInput({ def }: Wiring, needed: number, numInputs: number): void {
    if (!(needed > numInputs)) return
    const remedy = numInputs > 0 ? 'Channels count from 0' : 'In Node, only scsynth and supernova have any'
    const message = `${def.name} reads channel ${needed - 1} of SoundIn, but the server has ${plural(numInputs, 'input')}. ${remedy}, and numInputBusChannels opens more.`
    this.#warn('input-channels', message, message)
  }

  #bufferFor(wiring: Wiring, { local, number }: BufferInput, read: SlotReader): BufferFacts | undefined {
    if (local) {
      return { label: () => 'its LocalBuf', channels: local.channels.value(read), frames: local.frames.value(read) }
    }
    const held = this.#holdings.at('buffer', number.value(read))
    if (held === undefined || this.#isFreed(held.resource)) return undefined
    return {
      label: () => withControl(wiring, `buffer ${held.resource.id}`, number),
      channels: held.numChannels ?? 0,
      frames: held.numFrames ?? 0,
      speakers: this.#holdings.speakersIn(held.resource),
    }
  }

  #checkBuffer(command: Command, wiring: Wiring, input: BufferInput, read: SlotReader): void {
    const given = givenTo(command, input.number)
    if (given && given.kind !== 'buffer' && input.number.slots.length === 1) {
      this.#warnOfKind(wiring, input, 'buffer', given)
      return
    }
    const buffer = this.#bufferFor(wiring, input, read)
    const misfit = buffer && misfitOf(input, buffer, read)
    if (!buffer || !misfit) return
    const message = `${wiring.def.name}: ${misfit.message}`
    // A control that is left at its default may yet be set before the synth runs.
    const isMeant = input.number.slots.length === 0 || gives(command, input.number)
    if (misfit.fatal && isMeant) {
      throw new TypeColliderError(misfit.code === 'buffer-size' ? 'out-of-range' : 'channel-mismatch', message)
    }
    this.#warn(misfit.code, message, message.replace(buffer.label(), ''))
  }

  #checkBus(command: Command, wiring: Wiring, input: BusInput, read: SlotReader): void {
    const { kind, number, width } = input
    const first = Math.floor(number.value(read))
    const given = givenTo(command, number)
    if (given && given.kind !== kind) {
      const servesAnother = (other: BusInput): boolean =>
        other.kind === given.kind && givenTo(command, other.number) === given
      if (number.slots.length === 1 && !wiring.buses.some(servesAnother)) this.#warnOfKind(wiring, input, kind, given)
      return
    }
    const bus = given ?? this.#holdings.at(kind, first)?.resource
    // A bare number means one of the host's buses only if the user has asked for that bus's number.
    if (bus === undefined || !(given || (bus.pinned && !this.#isFreed(bus)))) return
    const reached = first + width - bus.id
    if (!(reached > bus.size)) return
    const label = withControl(wiring, `${kind} ${bus.id}`, number)
    const [verb, outcome] =
      input.access === 'writes' ? ['writes', 'the rest spills into'] : ['reads', 'the rest comes from']
    const offset = first > bus.id ? ` from channel ${first - bus.id} on` : ''
    const message = `${wiring.def.name}: ${input.ugen} ${verb} ${plural(width, 'channel')}${offset}, but ${label} has ${plural(bus.size, 'channel')}, so ${outcome} the next bus. Reserve ${kind === 'audio bus' ? 'audioBus' : 'controlBus'}(${reached}), or use fewer channels.`
    this.#warn('bus-channels', message, message.replace(label, ''))
  }

  #warnOfKind(wiring: Wiring, { ugen, number }: BusInput | BufferInput, needed: string, given: Resource): void {
    const [wanted, got] = [needed, given.kind].map((kind) => `${kind === 'audio bus' ? 'an' : 'a'} ${kind}`)
    const message = `${wiring.def.name}: ${ugen} needs ${wanted}, but "${controlAt(wiring.def, number.slots[0])}" is given ${got}, whose number means something else to it. Give it ${wanted}.`
    this.#warn('wrong-resource', message, message)
  }
}
