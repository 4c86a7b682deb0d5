import {
  type Curve,
  DemandEnvGen,
  Dseq,
  Duty,
  Env,
  EnvGen,
  type GE,
  IEnvGen,
  Line,
  Out,
  type SynthDef,
  synthDef,
  TypeColliderError,
  VarLag,
} from 'typecollider'
import { type RenderOptions, Score } from 'typecollider/server'

const SEGMENT_SECONDS = 0.4
const SAMPLE_RATE = 48000
/** A UGen may be this many seconds early or late, which is three blocks, and this far off in level. */
const SLACK = 0.004
const TOLERANCE = 0.005

const SHAPE_NUMBERS = { step: 0, lin: 1, exp: 2, sin: 3, wel: 4, sqr: 6, cub: 7, hold: 8 } as const
type Shape = keyof typeof SHAPE_NUMBERS | number

const SHAPES = [...Object.keys(SHAPE_NUMBERS), 0, -4, 3, -2.5, 0.7, 5.9] as readonly Shape[]
export const LEVELS: readonly (readonly number[])[] = [
  [0.1, 1, 0.3],
  [1, 0, 0.5],
  [-0.2, -1, -0.4],
  [-1, 1, -0.5],
]

type Rate = 'ar' | 'kr'
type Player = (rate: Rate, levels: readonly number[], shape: Shape) => GE

const envOf = (levels: readonly number[], shape: Shape): Env => new Env(levels, SEGMENT_SECONDS, shape as Curve)

/** No UGen of sc3-plugins takes an envelope. */
export const PLAYERS: Readonly<Record<string, Player>> = {
  EnvGen: (rate, levels, shape) => EnvGen[rate](envOf(levels, shape)),
  IEnvGen: (rate, levels, shape) => IEnvGen[rate](envOf(levels, shape), Line[rate](0, 1, 1)),
  DemandEnvGen: (rate, levels, shape) =>
    typeof shape === 'number'
      ? DemandEnvGen[rate](Dseq(levels), SEGMENT_SECONDS, 5, shape)
      : DemandEnvGen[rate](Dseq(levels), SEGMENT_SECONDS, SHAPE_NUMBERS[shape]),
  VarLag(rate, levels, shape) {
    // It sets out from the first level, so its target has to be that for a moment.
    const target = Duty[rate]({ dur: Dseq([0.0015, SEGMENT_SECONDS, 9]), level: Dseq(levels) })
    return VarLag[rate](target, SEGMENT_SECONDS, shape as number)
  },
}

export interface Case {
  readonly player: string
  readonly rate: Rate
  readonly levels: readonly number[]
  readonly shape: Shape
}

/** `told` is a disagreement that is refused or warned of. The last two are faults of ours. */
export type Verdict = 'agrees' | 'told' | 'disagrees' | 'needless warning'

/** Whether the samples follow the envelope, looked at every 10 ms. */
function follows(samples: Float32Array, env: Env): boolean {
  for (let time = 0.015; time < env.duration + 0.03; time += 0.01) {
    const near = [time - SLACK, time, time + SLACK].map((each) => env.at(each))
    const level = samples[Math.round(time * SAMPLE_RATE)]
    if (!(level >= Math.min(...near) - TOLERANCE && level <= Math.max(...near) + TOLERANCE)) return false
  }
  return true
}

/** The def that plays a case on `bus`, or `told` if it is refused. */
function defOf({ player, rate, levels, shape }: Case, bus: number): SynthDef | 'told' {
  try {
    envOf(levels, shape)
    return synthDef(`case${bus}`, () => Out.ar(bus, PLAYERS[player](rate, levels, shape)))
  } catch (error) {
    if (error instanceof TypeColliderError && ['bad-env', 'exponential-zero'].includes(error.code)) return 'told'
    throw error
  }
}

/** Plays the cases in one render, each on a channel of its own, and compares them with `env.at`. */
export async function judge(cases: readonly Case[], engine: RenderOptions['engine']): Promise<Verdict[]> {
  const defs = cases.map(defOf)
  const score = new Score()
  const all = synthDef('all', () => {
    for (const [bus, { player, rate, levels, shape }] of cases.entries()) {
      if (defs[bus] !== 'told') Out.ar(bus, PLAYERS[player](rate, levels, shape))
    }
  })
  score.synth(all)
  const { channels } = await score.render({ duration: 0.9, engine, sampleRate: SAMPLE_RATE, channels: cases.length })
  return defs.map((def, i): Verdict => {
    if (typeof def !== 'object') return 'told'
    const warned = def.warnings.length > 0
    if (follows(channels[i], envOf(cases[i].levels, cases[i].shape))) return warned ? 'needless warning' : 'agrees'
    return warned ? 'told' : 'disagrees'
  })
}

/** Every shape between every set of levels, for one UGen. VarLag takes only a curvature. */
export function casesOf(player: string, rate: Rate): Case[] {
  const shapes = SHAPES.filter((shape) => player !== 'VarLag' || typeof shape === 'number')
  return shapes.flatMap((shape) => LEVELS.map((levels) => ({ player, rate, levels, shape })))
}
