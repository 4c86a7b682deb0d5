// The random UGens of a synth draw from one generator in turn, so two defs that run them in different orders sound
// different although both are right. These functions take the order out of the comparison.
import { GE, SynthDef, type UGenInfo, ugenInfo } from 'typecollider'
// Loaded so that `ugenInfo` knows the UGens of sc3-plugins.
import 'typecollider/plugins'
import { decode, encode, type InputRecord, type RateCode, type UGenRecord } from 'typecollider/scsyndef'

const [SCALAR, AUDIO]: RateCode[] = [0, 2]
/** Twice in each block of 64 samples at 48 kHz. */
const RESEEDS_PER_SECOND = 1500

/**
 * The same def, but the generator is seeded with the time just before each UGen starts and before it computes each
 * block. Each random UGen then gives a fixed signal, which depends on its inputs and not on what ran before it.
 */
export function withFixedNoise(def: SynthDef): SynthDef {
  const [record] = decode(def.toBytes())
  const constants = [...record.constants]
  const ugens: UGenRecord[] = []
  const constant = (value: number): InputRecord => ({ ugen: -1, index: constants.push(value) - 1 })
  const add = (name: string, rate: RateCode, inputs: InputRecord[]): InputRecord => ({
    ugen: ugens.push({ name, rate, specialIndex: 0, inputs, outputs: [rate] }) - 1,
    index: 0,
  })
  const [zero, one] = [constant(0), constant(1)]
  const tick = add('Impulse', AUDIO, [constant(RESEEDS_PER_SECOND), zero])
  const time = add('PulseCount', AUDIO, [tick, zero])
  const newIndices: number[] = []
  for (const ugen of record.ugens) {
    add('RandSeed', AUDIO, [tick, time])
    add('RandSeed', SCALAR, [one, one])
    const inputs = ugen.inputs.map((input) => (input.ugen < 0 ? input : { ...input, ugen: newIndices[input.ugen] }))
    newIndices.push(ugens.push({ ...ugen, inputs }) - 1)
  }
  return SynthDef.fromBytes(encode([{ ...record, constants, ugens }]))[0]
}

/** Each operator is a method of signals. */
const OPERATORS = Object.getOwnPropertyNames(GE.prototype).flatMap((name) => ugenInfo(name) ?? [])

function infoOf({ name, specialIndex }: UGenRecord): UGenInfo | undefined {
  const asOperator = OPERATORS.find(({ operator }) => operator?.ugen === name && operator.specialIndex === specialIndex)
  return asOperator ?? ugenInfo(name)
}

/**
 * The name and rate of each random UGen that a bus, a buffer or a message depends on. Equal UGens get the same fixed
 * signal, so only this list shows that two of them were made one.
 */
export function noisesOf(def: SynthDef): string[] {
  const { ugens } = decode(def.toBytes())[0]
  const has = (ugen: UGenRecord, ...wanted: string[]): boolean =>
    infoOf(ugen)?.effects?.some((effect) => wanted.includes(effect)) ?? false
  const used = new Set(ugens.filter((ugen) => has(ugen, 'writes-bus', 'writes-buf', 'side-effect')))
  for (const { inputs } of used) for (const { ugen } of inputs) if (ugen >= 0) used.add(ugens[ugen])
  return [...used].flatMap((ugen) => (has(ugen, 'random') ? `${infoOf(ugen)?.name} ${ugen.rate}` : [])).sort()
}
