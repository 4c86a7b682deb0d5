import type { InputRecord, SynthDefRecord } from '@typecollider/scsyndef'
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

const busFor = (rate: number, channels: number): Need => ({ kind: rate === AUDIO ? 'audio' : 'control', channels })

/** Cuts a def with the marks of its branches into synths, joined by buses. */
export function split(record: SynthDefRecord): Split {
  const { name, ugens, constants } = record
  const { root, scopeOf, sectionOf, branchOf } = sectionsOf(record)
  const parts = scopeOf.map((_, i) => (i === 0 ? new Part(name, record) : new Part(`${name.slice(0, 40)}:${i}`)))
  const whole: Need = { kind: 'group', scope: root }
  /** Where each UGen has gone in its part. */
  const placed: number[] = []
  const buses = new Map<string, Need>()
  const results = new Map(
    ugens
      .filter((ugen) => ugen.name === RESULT)
      .map(({ inputs, rate, outputs }) => [constants[inputs[0].index], busFor(rate, outputs.length)]),
  )

  /** Feedback between two synths goes through a bus. */
  const feedback = new Map<number, Need>()
  ugens.forEach(({ name: kind, rate, inputs }, at) => {
    const reader = kind === 'LocalOut' ? ugens.findIndex((each) => each.name === 'LocalIn' && each.rate === rate) : -1
    if (reader >= 0 && sectionOf[reader] !== sectionOf[at]) feedback.set(rate, busFor(rate, inputs.length))
  })

  function inputIn(section: number, { ugen, index }: InputRecord): InputRecord {
    const part = parts[section]
    if (ugen < 0) return part.constant(constants[index])
    const own = { ugen: placed[ugen], index }
    if (sectionOf[ugen] === section) return own
    const { rate } = ugens[ugen]
    const key = `${ugen} ${index}`
    if (!buses.has(key)) {
      const source = parts[sectionOf[ugen]]
      buses.set(key, busFor(rate, 1))
      source.add('Out', rate === AUDIO ? AUDIO : CONTROL, [source.given(buses.get(key) as Need), own], 0)
    }
    return part.add('In', rate, [part.given(buses.get(key) as Need)])
  }

  ugens.forEach((ugen, at) => {
    const { name: kind, rate, outputs } = ugen
    if (kind === 'MaxLocalBufs') return
    const section = sectionOf[at]
    const part = parts[section]
    const inputs = ugen.inputs.slice(0, kind === 'LocalBuf' ? 2 : undefined).map((input) => inputIn(section, input))
    const result = kind === END || kind === RESULT ? results.get(constants[ugen.inputs[0].index]) : undefined
    const loop = kind === 'LocalIn' || kind === 'LocalOut' ? feedback.get(rate) : undefined
    if (kind === BEGIN)
      part.add('Pause', CONTROL, [inputs[1], part.given({ kind: 'group', scope: branchOf.get(at) as Scope })])
    else if (kind === END) {
      if (result === undefined || result.kind === 'group') return
      const channels = Array.from({ length: result.channels }, (_, i) => inputs[1 + (i % (inputs.length - 1))])
      const audio = result.kind === 'audio'
      part.add(
        'ReplaceOut',
        audio ? AUDIO : CONTROL,
        [part.given(result), ...(audio ? channels.map((each) => part.toAudio(each)) : channels)],
        0,
      )
    } else if (kind === 'LocalOut' && loop) part.add('ReplaceOut', rate, [part.given(loop), ...inputs], 0)
    else if (result ?? loop)
      placed[at] = part.add(
        loop && rate === AUDIO ? 'InFeedback' : 'In',
        rate,
        [part.given((result ?? loop) as Need)],
        outputs.length,
      ).ugen
    else placed[at] = addEnding(part, ugen, inputs, whole, scopeOf[section] !== root).ugen
  })
  return { root, parts }
}
