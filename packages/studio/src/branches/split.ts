import type { InputRecord, RateCode, SynthDefRecord, UGenRecord } from '@typecollider/scsyndef'
import { addEnding } from './endings.ts'
import { BEGIN, END, RESULT } from './if.ts'
import { type Need, Part } from './part.ts'
import { AUDIO, CONTROL } from './records.ts'
import { type Scope, sectionsOf } from './sections.ts'

export interface Split {
  readonly root: Scope
  /** One for each section. The first has the def's controls, and passes them on as it does any other signal. */
  readonly parts: readonly Part[]
}

/** Feedback between two synths: the signal, and whether it has been written since it was last read. */
interface Loop {
  readonly bus: Need
  readonly written: Need
}

const busFor = (rate: number, channels: number): Need => ({ kind: rate === AUDIO ? 'audio' : 'control', channels })

const outputsOf = ({ ugen }: InputRecord, { outputs }: UGenRecord): InputRecord[] =>
  outputs.map((_, index) => ({ ugen, index }))

/** Like LocalIn, it gives the initial values unless the last block has written others. */
function readLoop(part: Part, { bus, written }: Loop, ugen: UGenRecord, initial: InputRecord[]): InputRecord[] {
  const audio = ugen.rate === AUDIO
  const fresh = part.add('In', CONTROL, [part.given(written)])
  const read = part.add(audio ? 'InFeedback' : 'In', ugen.rate, [part.given(bus)], ugen.outputs.length)
  part.add('ReplaceOut', CONTROL, [part.given(written), 0], 0)
  return outputsOf(read, ugen).map((channel, i) => {
    const first = initial[i] ?? part.constant(0)
    return part.add('Select', ugen.rate, [fresh, audio ? part.toAudio(first) : first, channel])
  })
}

/** Cuts a def with the marks of its branches into synths, joined by buses. */
export function split(record: SynthDefRecord): Split {
  const { ugens, constants } = record
  const { root, scopeOf, sectionOf, branchOf } = sectionsOf(record)
  const parts = scopeOf.map((_, i) => new Part(record, i))
  const whole: Need = { kind: 'patch', scope: root }
  /** Where the outputs of each UGen have gone in its part. */
  const placed: InputRecord[][] = []
  const buses = new Map<InputRecord, Need>()
  const ifOf = ({ inputs }: UGenRecord): number => constants[inputs[0].index]
  const results = new Map(
    ugens
      .filter(({ name }) => name === RESULT)
      .map((ugen) => [ifOf(ugen), { ugen, bus: busFor(ugen.rate, ugen.outputs.length) }]),
  )

  const loops = new Map<RateCode, Loop>()
  ugens.forEach(({ name, rate, inputs }, at) => {
    const reader = name === 'LocalOut' ? ugens.findIndex((each) => each.name === 'LocalIn' && each.rate === rate) : -1
    if (reader >= 0 && sectionOf[reader] !== sectionOf[at])
      loops.set(rate, { bus: busFor(rate, inputs.length), written: { kind: 'flag' } })
  })

  /** A signal of one part, as another gets it. */
  function carry(signal: InputRecord, from: Part, to: Part): InputRecord {
    if (from === to) return signal
    const rate = from.rateOf(signal)
    if (!buses.has(signal)) {
      buses.set(signal, busFor(rate, 1))
      from.add('Out', rate === AUDIO ? AUDIO : CONTROL, [from.given(buses.get(signal) as Need), signal], 0)
    }
    return to.add('In', rate, [to.given(buses.get(signal) as Need)])
  }

  const inputIn = (part: Part, { ugen, index }: InputRecord): InputRecord =>
    ugen < 0 ? part.constant(constants[index]) : carry(placed[ugen][index], parts[sectionOf[ugen]], part)

  /** A done flag can only be read in the synth that has it. */
  function doneIn(part: Part, source: InputRecord): InputRecord {
    const home = source.ugen < 0 ? part : parts[sectionOf[source.ugen]]
    return carry(home.add('Done', CONTROL, [inputIn(home, source)]), home, part)
  }

  function place(ugen: UGenRecord, at: number): InputRecord[] {
    const { name, rate, outputs } = ugen
    const part = parts[sectionOf[at]]
    const result = name === END || name === RESULT ? results.get(ifOf(ugen)) : undefined
    // The optimiser counts the local buffers of each part anew.
    if (name === 'MaxLocalBufs' || (name === END && !result)) return []
    if (name === 'Done') return [doneIn(part, ugen.inputs[0])]
    const inputs = ugen.inputs.slice(0, name === 'LocalBuf' ? 2 : undefined).map((input) => inputIn(part, input))
    const loop = loops.get(rate)
    if (name === 'LocalIn' && loop) return readLoop(part, loop, ugen, inputs)
    if (name === RESULT && result)
      return outputsOf(part.add('In', rate, [part.given(result.bus)], outputs.length), ugen)

    if (name === BEGIN) {
      part.add('Pause', CONTROL, [inputs[1], part.given({ kind: 'branch', scope: branchOf.get(at) as Scope })])
    } else if (result) {
      const channels = result.ugen.outputs.map((_, i) => inputs[1 + (i % (inputs.length - 1))])
      const written = result.ugen.rate === AUDIO ? channels.map((each) => part.toAudio(each)) : channels
      part.add('ReplaceOut', result.ugen.rate, [part.given(result.bus), ...written], 0)
    } else if (name === 'LocalOut' && loop) {
      part.add('Out', rate, [part.given(loop.bus), ...inputs], 0)
      part.add('ReplaceOut', CONTROL, [part.given(loop.written), 1], 0)
    } else if (name === 'FreeSelfWhenDone') {
      part.add('Free', CONTROL, [doneIn(part, ugen.inputs[0]), part.given(whole)])
    } else {
      const where = parts.length === 1 ? 'alone' : scopeOf[sectionOf[at]] === root ? 'top' : 'branch'
      return outputsOf(addEnding(part, ugen, inputs, whole, where), ugen)
    }
    return inputs
  }

  for (const [at, ugen] of ugens.entries()) placed.push(place(ugen, at))
  return { root, parts }
}
