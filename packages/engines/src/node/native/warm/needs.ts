// Which jobs a scsynth that has run others can render exactly as a new one would, and what they need of it.
import { type SynthDef, specNamed } from '@typecollider/ge-core'
import type { EngineSettings, OscMessage } from '@typecollider/host'
import type { SynthDefRecord, UGenRecord } from '@typecollider/scsyndef'
import type { RenderPlan } from '../../../render/plan.ts'
import { isShareable } from './shareable.ts'

/** The sound of a job is held whole until the engine is through with it. A longer job streams from its own process. */
const MOST_SAMPLES = 2 ** 22
export const BLOCK = 64

/** Commands whose effects end with the nodes, defs, buses and buffers that are cleared between jobs. */
const LEAVES_NO_TRACE =
  /^\/(d_free|s_new|[gp]_new|g_(head|tail|freeAll|deepFree)|n_(set|setn|fill|free|run|mapa?n?|before|after|order)|[bc]_(set|setn|fill)|b_gen|b_zero|b_free|b_alloc(Read(Channel)?)?|b_read(Channel)?)$/
const MAKES_NODES = /^\/[sgp]_new$/
/** A freed buffer keeps its sample rate, which these give. */
const READS_BUFFER_RATE = /^Buf(SampleRate|RateScale)$/
const DELAY = /^(Delay|Comb|Allpass)[NLC]$/
/** The argument of /b_read and /b_readChannel that leaves the file open. */
const LEAVE_OPEN = 5

export interface Needs {
  /** The plugins of its UGens, by the names of their files. */
  readonly plugins: readonly string[]
  /** The most wire buffers that one of its defs writes. */
  readonly wires: number
  /** The bytes of real-time memory that one synth of each def is seen to take. The job may well take more. */
  readonly leastMemory: number
  /** The buffers that it allocates, and those of them that it allocates before any synth runs. */
  readonly buffers: ReadonlySet<number>
  readonly earlyBuffers: ReadonlySet<number>
  readonly readsBufferRates: boolean
  /** It leaves the random generators in a state that another job could leave them in too. */
  readonly seeds: boolean
}

interface DefNeeds extends Pick<Needs, 'plugins' | 'readsBufferRates' | 'seeds'> {
  readonly delaySeconds: number
  readonly localSamples: number
  readonly feedsBack: boolean
}

const known = new WeakMap<SynthDef, DefNeeds | undefined>()

function examine({ ugens, constants }: SynthDefRecord): DefNeeds | undefined {
  if (!ugens.every(({ name }) => isShareable(name))) return undefined
  const constant = ({ inputs }: UGenRecord, at: number): number | undefined =>
    inputs[at]?.ugen < 0 ? constants[inputs[at].index] : undefined
  const named = (pattern: RegExp): UGenRecord[] => ugens.filter(({ name }) => pattern.test(name))
  const sum = (pattern: RegExp, size: (ugen: UGenRecord) => number): number =>
    named(pattern).reduce((total, ugen) => total + (size(ugen) || 0), 0)
  // In the very first block of an engine, LocalIn gives the memory that it was allotted. Later it gives its defaults.
  const feedback = named(/^LocalIn$/)
  if (feedback.some((ugen) => ugen.inputs.some((_, at) => !Object.is(constant(ugen, at), 0)))) return undefined
  return {
    plugins: [...new Set(ugens.flatMap(({ name }) => specNamed(name)?.plugin ?? []))],
    readsBufferRates: named(READS_BUFFER_RATE).length > 0,
    seeds: named(/^RandSeed$/).length > 0,
    delaySeconds: sum(DELAY, (ugen) => constant(ugen, 1) ?? 0),
    localSamples: sum(/^LocalBuf$/, (ugen) => (constant(ugen, 0) ?? 0) * (constant(ugen, 1) ?? 0)),
    feedsBack: feedback.length > 0,
  }
}

function needsOfDef(def: SynthDef): DefNeeds | undefined {
  if (!known.has(def)) known.set(def, examine(def.record))
  return known.get(def)
}

function leavesNoTrace({ address, types, args }: OscMessage, { numBuffers }: EngineSettings): boolean {
  // A blob is a further command, to be run on completion.
  if (!LEAVES_NO_TRACE.test(address) || types.includes('b')) return false
  const [first] = args
  if (address.startsWith('/b_')) {
    if (address.startsWith('/b_read') && args[LEAVE_OPEN]) return false
    return types[0] === 'i' && (first as number) >= 0 && (first as number) < numBuffers
  }
  // The ids that the engine gives to nodes count down from one job to the next.
  return !(typeof first === 'number' && first < -1)
}

/** Gives undefined for a job that must have a process of its own. */
export function needsOf({
  engine,
  settings,
  events,
  frames,
  defs,
  onlyOwnDefs,
  seeded,
}: RenderPlan): Needs | undefined {
  const width = Math.max(settings.channels, settings.inputs ?? 0)
  if (engine.name !== 'scsynth' || !onlyOwnDefs || settings.blockSize !== BLOCK) return undefined
  if (frames * width > MOST_SAMPLES) return undefined
  const ofDefs = defs.map(needsOfDef)
  if (!ofDefs.every((each) => each !== undefined)) return undefined

  const buffers = new Set<number>()
  const earlyBuffers = new Set<number>()
  let nodes = 0
  for (const { time, messages } of events) {
    for (const message of messages) {
      const { address, args } = message
      if (address === '/d_recv') continue
      if (!leavesNoTrace(message, settings)) return undefined
      if (MAKES_NODES.test(address)) nodes += address === '/s_new' ? 1 : args.length / 3
      if (!address.startsWith('/b_alloc')) continue
      buffers.add(args[0] as number)
      if (time === 0) earlyBuffers.add(args[0] as number)
    }
  }
  // A warm engine has room for more nodes than the job asks for, and would not refuse those beyond.
  if (nodes >= settings.maxNodes) return undefined
  // The memory that LocalIn gives in the first block is all zeros, unless another def or a buffer's command lay there.
  if (ofDefs.some(({ feedsBack }) => feedsBack) && (defs.length > 1 || buffers.size > 0)) return undefined

  const samples = ofDefs.reduce((sum, def) => sum + def.delaySeconds * settings.sampleRate + def.localSamples, 0)
  return {
    plugins: ofDefs.flatMap(({ plugins }) => plugins),
    wires: defs.reduce((most, { numWires }) => Math.max(most, numWires), 0),
    leastMemory: samples * Float32Array.BYTES_PER_ELEMENT,
    buffers,
    earlyBuffers,
    readsBufferRates: ofDefs.some(({ readsBufferRates }) => readsBufferRates),
    seeds: seeded || ofDefs.some(({ seeds }) => seeds),
  }
}
