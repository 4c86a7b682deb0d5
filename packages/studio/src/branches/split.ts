import { AUDIO, CONTROL } from '@typecollider/ge-core'
import type { InputRecord, RateCode, SynthDefRecord, UGenRecord } from '@typecollider/scsyndef'
import { addEndingPatch, gateHasOpened, type Nesting } from './endings.ts'
import { BEGIN, END, RESULT } from './if.ts'
import { type BusNeed, type Need, Part } from './part.ts'
import { type Scope, sectionsOf } from './sections.ts'

export interface Split {
  readonly root: Scope
  /** One for each section. The first has the def's controls, and passes them on as it does any other signal. */
  readonly parts: readonly Part[]
}

/** A LocalOut and its LocalIn in different synths. `written` tells whether `bus` was written since it was last read. */
interface Loop {
  readonly bus: Need
  readonly written: Need
}

const busFor = (rate: number, channels: number): BusNeed => ({ kind: rate === AUDIO ? 'audio' : 'control', channels })

const outputsOf = ({ ugen }: InputRecord, { outputs }: UGenRecord): InputRecord[] =>
  outputs.map((_, index) => ({ ugen, index }))

/** Stands in for a LocalIn. Like that, it gives the initial values unless the last block has written others. */
function readLoop(part: Part, { bus, written }: Loop, ugen: UGenRecord, initial: InputRecord[]): InputRecord[] {
  const audio = ugen.rate === AUDIO
  const fresh = part.add('In', CONTROL, [part.controlFor(written)])
  const read = part.add(audio ? 'InFeedback' : 'In', ugen.rate, [part.controlFor(bus)], ugen.outputs.length)
  part.add('ReplaceOut', CONTROL, [part.controlFor(written), 0], 0)
  return outputsOf(read, ugen).map((channel, i) => {
    const first = initial[i] ?? part.constant(0)
    return part.add('Select', ugen.rate, [fresh, audio ? part.toAudio(first) : first, channel])
  })
}

/** The feedback loops that span more than one section, by their rate. A def has at most one loop of each rate. */
function loopsOf(ugens: readonly UGenRecord[], sectionOf: readonly number[]): Map<RateCode, Loop> {
  const loops = new Map<RateCode, Loop>()
  for (const [writer, { name, rate, inputs }] of ugens.entries()) {
    if (name !== 'LocalOut') continue
    const reader = ugens.findIndex((each) => each.name === 'LocalIn' && each.rate === rate)
    if (reader >= 0 && sectionOf[reader] !== sectionOf[writer])
      loops.set(rate, {
        bus: { ...busFor(rate, inputs.length), lasts: true },
        written: { ...busFor(CONTROL, 1), lasts: true },
      })
  }
  return loops
}

/** Cuts a def with the marks of its branches into synths, joined by buses. */
export function split(record: SynthDefRecord): Split {
  const { ugens, constants } = record
  const { root, scopeOf, sectionOf, branchOf } = sectionsOf(record)
  const parts = scopeOf.map((_, i) => new Part(record, i))
  const patchGroup: Need = { kind: 'patch', scope: root }
  /** For each UGen of the def that has been copied to its part, its outputs there. */
  const copiedOutputs: InputRecord[][] = []
  /** The bus of each signal that passes from one part to others. */
  const buses = new Map<InputRecord, Need>()
  /** The number of the If that a mark belongs to. */
  const ifOf = ({ inputs }: UGenRecord): number => constants[inputs[0].index]
  /** For each If that returns a signal, its RESULT mark and the bus that its branches write to. */
  const results = new Map(
    ugens
      .filter(({ name }) => name === RESULT)
      .map((ugen) => [ifOf(ugen), { ugen, bus: busFor(ugen.rate, ugen.outputs.length) }]),
  )

  const loops = loopsOf(ugens, sectionOf)

  /** Takes a signal from one part to another over a bus, and returns it as the second part reads it. */
  function carry(signal: InputRecord, from: Part, to: Part): InputRecord {
    if (from === to) return signal
    const rate = from.rateOf(signal)
    if (!buses.has(signal)) {
      buses.set(signal, busFor(rate, 1))
      from.add('ReplaceOut', rate === AUDIO ? AUDIO : CONTROL, [from.controlFor(buses.get(signal) as Need), signal], 0)
    }
    return to.add('In', rate, [to.controlFor(buses.get(signal) as Need)])
  }

  /** An input of the whole def, as `part` reads it. */
  const inputIn = (part: Part, { ugen, index }: InputRecord): InputRecord =>
    ugen < 0 ? part.constant(constants[index]) : carry(copiedOutputs[ugen][index], parts[sectionOf[ugen]], part)

  /**
   * The done flag of `source`, as `part` reads it. Done must be in the same synth as its source, so its output is
   * carried.
   */
  function doneIn(part: Part, source: InputRecord): InputRecord {
    const home = source.ugen < 0 ? part : parts[sectionOf[source.ugen]]
    return carry(home.add('Done', CONTROL, [inputIn(home, source)]), home, part)
  }

  /** 1 from the block in which a gate first leaves 0, also if `part` rested then. */
  function openedIn(part: Part, gate: InputRecord): InputRecord {
    const home = parts[sectionOf[gate.ugen]]
    return carry(gateHasOpened(home, inputIn(home, gate)), home, part)
  }

  function nestingOf(section: number): Nesting {
    if (parts.length === 1) return 'alone'
    return scopeOf[section] === root ? 'top' : 'branch'
  }

  /** Adds a UGen, or what stands in for it, to the part of its section, and returns its outputs there. */
  function copyUGen(ugen: UGenRecord, at: number): InputRecord[] {
    const { name, rate, outputs } = ugen
    const part = parts[sectionOf[at]]
    const result = name === END || name === RESULT ? results.get(ifOf(ugen)) : undefined
    // The optimiser counts the local buffers of each part anew.
    if (name === 'MaxLocalBufs' || (name === END && !result)) return []
    if (name === 'Done') return [doneIn(part, ugen.inputs[0])]
    // The third input of a LocalBuf is the MaxLocalBufs that was left out above.
    const inputs = ugen.inputs.slice(0, name === 'LocalBuf' ? 2 : undefined).map((input) => inputIn(part, input))
    const loop = loops.get(rate)
    if (name === 'LocalIn' && loop) return readLoop(part, loop, ugen, inputs)
    if (name === RESULT && result)
      return outputsOf(part.add('In', rate, [part.controlFor(result.bus)], outputs.length), ugen)

    if (name === BEGIN) {
      part.add('Pause', CONTROL, [inputs[1], part.controlFor({ kind: 'branch', scope: branchOf.get(at) as Scope })])
    } else if (result) {
      // An END writes its branch's result. If that has fewer channels than the widest branch, they repeat.
      const channels = result.ugen.outputs.map((_, i) => inputs[1 + (i % (inputs.length - 1))])
      const written = result.ugen.rate === AUDIO ? channels.map((each) => part.toAudio(each)) : channels
      part.add('ReplaceOut', result.ugen.rate, [part.controlFor(result.bus), ...written], 0)
    } else if (name === 'LocalOut' && loop) {
      part.add('Out', rate, [part.controlFor(loop.bus), ...inputs], 0)
      part.add('ReplaceOut', CONTROL, [part.controlFor(loop.written), 1], 0)
    } else if (name === 'FreeSelfWhenDone') {
      part.add('Free', CONTROL, [doneIn(part, ugen.inputs[0]), part.controlFor(patchGroup)])
    } else {
      const ending = {
        patchGroup,
        nesting: nestingOf(sectionOf[at]),
        opened: (i: number) => openedIn(part, ugen.inputs[i]),
      }
      return outputsOf(addEndingPatch(part, ugen, inputs, ending), ugen)
    }
    return inputs
  }

  for (const [at, ugen] of ugens.entries()) copiedOutputs.push(copyUGen(ugen, at))
  return { root, parts }
}
