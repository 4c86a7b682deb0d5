// The calls that the crash sweep tries: each UGen at each rate, with its defaults and with awkward sizes.
import { TypeColliderError } from '@typecollider/common'
import { type ArgSpec, defineUGen, type Rate, UGEN_SPECS, type UGenSpec } from '@typecollider/ge-core'
import { Env, type GEIn, SynthDef, synthDef } from 'typecollider'
import { Score } from 'typecollider/server'

export interface Case {
  readonly spec: UGenSpec
  readonly rate: Rate
  /** The one argument that differs from the usual call. For a buffer or an FFT chain, the frames of its LocalBuf. */
  readonly change?: { readonly arg: ArgSpec; readonly value: number }
}

/** A case that the compiler accepted, and the number of frames that it needs in order to wake. */
export interface Probe extends Case {
  readonly bytes: Uint8Array
  readonly frames: number
  /** The compiler warned that it can crash the server. */
  readonly warned: boolean
}

const METHODS = { scalar: 'ir', control: 'kr', audio: 'ar', demand: 'dr' } as const
const SIZES = [0, -1, 7, 1001, 65536, 1e9]
const BUFFER_SIZES = [1, 7, 1001]
const CHAIN_SIZES = [64, 8192]
/** Enough for each FFT chain that is tried. The compiler cannot see the size of a buffer that is no LocalBuf. */
export const BUFFER_FRAMES = 8192
export const NUM_BUFFERS = 4

/** Names of sizes and counts that the spec neither types as whole numbers nor marks as read at the start. */
const SIZE_NAME =
  /size|^num|^n$|^k$|length|^max(?!freq)|^memory|blocks|frames|peaks|overlaps|^outof|^drop|downsample|^nCycles|^instr|^lms|^hop|^ffthop/i
/** Arguments that are read at the start, but are levels, phases or pitches. */
const NO_SIZE = /^([xy]i|i?phase|start|end|lo|hi|in|init|id|root|amp|.*Amp|.*thresh|.*id|seed|node)$/i
const SOUND_NAME = /^(in|inp|input|sig|signal|source|car|mod|kernel|control|excitation|[wxyz])(\d|[ABLR]|Array)?$/

const series = (length: number, value: number): number[] => Array(length).fill(value)

/** Values for required arguments that cannot take the usual guess. */
const REQUIRED: Record<string, Record<string, unknown>> = {
  DelTapRd: { phase: 0, delayTime: 0.01 },
  Dfsm: { sizes: [1, 1], rules: [0.5, 1, 0.25, 0] },
  Dwrand: { weights: [0.25, 0.75] },
  Dtag: { bufsize: 64, v: 1, axiom: [0, 1], rules: [[0, 1], [1]] },
  DbufTag: { v: 1, axiom: [0, 1], rules: [[0, 1], [1]] },
  FM7: { ctlMatrix: series(18, 1), modMatrix: series(36, 0) },
  NTube: { lossarray: series(3, 0.9), karray: [0.5], delaylengtharray: series(2, 0.01) },
  PackFFT: { to: 0 },
  PermModArray: { pattern: [1, 0] },
}

function valuesToTry(arg: ArgSpec): readonly number[] {
  if (arg.derived || arg.variadic) return []
  if (arg.type === 'fft') return CHAIN_SIZES
  if (arg.type === 'buf') return BUFFER_SIZES
  const isNumber = arg.type === undefined || ['ge', 'ge-int', 'int'].includes(arg.type)
  const isSize = arg.type === 'int' || arg.type === 'ge-int' || arg.init || SIZE_NAME.test(arg.name)
  return isNumber && isSize && !NO_SIZE.test(arg.name) ? SIZES : []
}

export const casesOf = (spec: UGenSpec): Case[] =>
  spec.rates.flatMap((rate) => [
    { spec, rate },
    ...spec.args.flatMap((arg) => valuesToTry(arg).map((value) => ({ spec, rate, change: { arg, value } }))),
  ])

export const callOf = ({ spec, rate }: Case): string => `${spec.name}.${METHODS[rate]}`

/** Calls the binding of a UGen, with its arguments in order. */
function call(name: string, rate: Rate, ...args: unknown[]): GEIn {
  const spec = (UGEN_SPECS as Record<string, UGenSpec>)[name]
  type Method = (...args: unknown[]) => GEIn
  const binding = defineUGen(spec) as unknown as Method & Record<string, Method>
  return (spec.plainCall ? binding : binding[METHODS[rate]])(...args)
}

function clearedBuffer(frames: number): GEIn {
  const buffer = call('LocalBuf', 'scalar', frames)
  call('ClearBuf', 'scalar', buffer)
  return buffer
}

const isFftSize = (arg: ArgSpec): boolean => /^fftsize$/i.test(arg.name)

function chainSize({ spec, change }: Case): number {
  if (change?.arg.type === 'fft') return change.value
  return Number(spec.args.find(isFftSize)?.default ?? 1024)
}

/** What the case passes for an argument. `undefined` leaves it at its default. */
function argumentOf(each: Case, arg: ArgSpec, position: number): unknown {
  const { spec, rate, change } = each
  const moves = rate === 'audio' || rate === 'control'
  const sound = (at: Rate): GEIn => call('LFSaw', at, 441 + 13 * position)
  if (arg.type === 'fft') {
    const needsGlobal = change?.arg !== arg && arg.rules?.some((rule) => rule.notLocal)
    return call('FFT', 'control', needsGlobal ? 0 : clearedBuffer(chainSize(each)), sound('audio'))
  }
  if (change?.arg === arg) return arg.type === 'buf' ? clearedBuffer(change.value) : change.value
  if (arg.type === 'trig' && moves && arg.name !== 'reset')
    return call('Impulse', arg.rate === 'control' ? 'control' : rate, 100)
  if (SOUND_NAME.test(arg.name) && moves && !arg.default && arg.type !== 'ge-int') return sound(rate)
  if (arg.default !== undefined || arg.at?.[rate]?.default !== undefined) return undefined
  if (REQUIRED[spec.name]?.[arg.name] !== undefined) return REQUIRED[spec.name][arg.name]
  if (arg.type === 'buf') return position % NUM_BUFFERS
  if (arg.type === 'env' || arg.type === 'ienv') return Env.triangle(0.02, 1)
  if (arg.type === 'done-flag') return call('Line', 'control', 0, 1, 0.01)
  if (arg.type === 'string') return '/probe'
  if (arg.variadic) return series(arg.size ?? 2 * (arg.tuple ?? 1), 0.5)
  if (/^(fft|frame)size$/i.test(arg.name)) return 1024
  if (arg.type === 'int' || arg.type === 'ge-int' || arg.type === 'bus') return 1
  return /freq/i.test(arg.name) ? 440 : 0.5
}

function graphOf(each: Case): void {
  const { spec, rate } = each
  const args = spec.args.filter((arg) => !arg.derived).map((arg, position) => argumentOf(each, arg, position))
  if (spec.name === 'LocalOut') call('LocalIn', rate, 0)
  const output = call(spec.name, rate, ...args)
  if (rate === 'demand') call('Demand', 'audio', call('Impulse', 'audio', 2000), output)
  call('Out', 'control', 0, 0)
}

/** Builds a case as a user would. The result is `undefined` if the compiler refuses it. */
export function probeOf(each: Case): Probe | undefined {
  try {
    // Without the optimiser, a UGen that nothing reads stays in the def.
    const def = synthDef('probe', () => graphOf(each), { optimize: false })
    const hasChain = each.spec.args.some((arg) => arg.type === 'fft')
    const frames = hasChain ? Math.max(4096, 2 * chainSize(each)) : 3072
    return { ...each, bytes: def.toBytes(), frames, warned: def.warnings.some(({ code }) => code === 'may-crash') }
  } catch (error) {
    if (error instanceof TypeColliderError) return undefined
    throw error
  }
}

/** Starts a probe in a score that has the buffers of the sweep. The result is `undefined` if the host refuses it. */
export async function startedByHost(probe: Probe): Promise<Probe | undefined> {
  if (!probe.spec.args.some(({ type }) => type === 'buf' || type === 'fft')) return probe
  const score = new Score()
  for (let i = 0; i < NUM_BUFFERS; i++) await score.allocBuffer(BUFFER_FRAMES, 1)
  try {
    score.synth(SynthDef.fromBytes(probe.bytes)[0])
  } catch (error) {
    if (error instanceof TypeColliderError) return undefined
    throw error
  }
  return score.warnings.some(({ code }) => code === 'may-crash') ? { ...probe, warned: true } : probe
}
