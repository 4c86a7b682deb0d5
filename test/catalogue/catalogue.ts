import { readdirSync, readFileSync } from 'node:fs'
import { defineUGen, UGEN_SPECS } from '@typecollider/ge-core'
import { readUGens } from '@typecollider/ugens-gen'
import { Env, Line, LocalIn, Out, synthDef } from 'typecollider'
import { recordOf } from '../support/graphs.ts'

export const UGENS = ['core', 'plugins'].flatMap((folder) => {
  const url = new URL(`../../spec/${folder}/`, import.meta.url)
  return readdirSync(url)
    .sort()
    .flatMap((file) => readUGens(readFileSync(new URL(file, url), 'utf8'), file).ugens)
})

export const RATES = ['scalar', 'control', 'audio', 'demand']
export const METHODS = { scalar: 'ir', control: 'kr', audio: 'ar', demand: 'dr' }

/** Each UGen at each of its rates. */
export const CASES = UGENS.flatMap((ugen) =>
  ugen.facts.rates.map((rate) => ({ ...ugen, rate, id: `${ugen.name}.${METHODS[rate]}` })),
)

export const inputRate = (arg, rate) => arg.at?.[rate]?.rate ?? arg.rate

/** Whether the compiler converts a slower input here to audio rate. */
export const needsAudio = (arg, rate) =>
  !arg.audioWith && ['audio', rate === 'audio' && 'ugen'].includes(inputRate(arg, rate))

/** The position in the call of the argument that a marker stands for, or a negative number if it is no marker. */
export const positionOf = (marker) => Math.floor(marker / 1000) - 1

/** One value for each of several names, which spaces separate. */
export const all = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value]))

const series = (first, length) => Array.from({ length }, (_, i) => first + i)

/** Arguments that cannot take just any value. */
const COUNTS = {
  Dfsm: { sizes: [1, 1], rules: [1000, 1001, 1002, 1003] },
  MatchingP: { ntofind: 1 },
  Dwrand: { weights: [0.25, 0.75] },
  FM7: { ctlMatrix: series(1000, 18), modMatrix: series(2000, 36) },
  PackFFT: { from: 7, to: 7 },
  PermModArray: { pattern: [1, 0] },
}

/** A different value for each argument, by name. A variadic one gets two values or groups; ints start at `count`. */
export function markersOf({ facts }, count = 3) {
  let ints = count
  const marker = (arg, first) => {
    if (arg.type === 'int') return ints++
    if (arg.type === 'string') return '/ab'
    if (arg.type === 'mul') return 1
    return arg.variadic ? series(first, 2 * (arg.tuple ?? 1)) : first
  }
  const markers = facts.args.map((arg, i) => [arg.name, marker(arg, 1000 * (i + 1))])
  return { ...Object.fromEntries(markers), ...COUNTS[facts.name] }
}

/** What the compiler makes of one call. An input that was converted to a signal shows as its value. */
export function buildHere({ facts, rate }, values) {
  const spec = UGEN_SPECS[facts.name]
  // Markers are no sensible sizes, so the rules are left out.
  const binding = defineUGen({ ...spec, args: spec.args.map(({ rules, ...arg }) => arg) })
  const args = () =>
    facts.args
      .filter((arg) => !arg.derived)
      .map(({ name, type }) => {
        if (type === 'env' || type === 'ienv') return Env.triangle(2, 3)
        return type === 'done-flag' ? Line.kr(values[name]) : values[name]
      })
  const graph = () => {
    Out.kr(0, 0)
    if (facts.name === 'LocalOut') LocalIn[METHODS[rate]]([0, 0])
    ;(facts.plainCall ? binding : binding[METHODS[rate]])(...args())
  }
  const { ugens, constants } = recordOf(
    synthDef('probe', graph, { optimize: false, silence: ['conflicting-arguments', 'out-of-range', 'sclang-order'] }),
  )
  const show = ({ ugen, index }) => (ugen < 0 ? constants[index] : show(ugens[ugen].inputs[0]))
  const made = ugens.findLast(({ name }) => name === facts.name)
  return { name: made.name, rate: RATES[made.rate], inputs: made.inputs.map(show), outputs: made.outputs.length }
}
