import { checkOptions, describeValue } from '@typecollider/common'
import { ownEffects } from '../def/from-record.ts'
import { addVertex, builderFor, graphError } from '../graph/builder.ts'
import { outputsOf } from '../graph/instantiate.ts'
import { HOLDS_CONTROLS, kindNamed } from '../graph/kind.ts'
import { MAX_CHANNELS } from '../graph/limits.ts'
import { RATE_NAMES, rateCode } from '../graph/rate.ts'
import { RAW_VERTICES } from '../graph/raw.ts'
import { type Input, isGroup } from '../graph/vertex.ts'
import { holdCatalogue } from '../spec/catalogue.ts'
import type { Rate } from '../spec/types.ts'
import { GE, type GEIn } from './ge.ts'
import { describeArg, lower } from './lower.ts'

export interface RawUGenOptions {
  /** The number of outputs. The default is 1. */
  readonly outputs?: number
  /** A number that some UGens read, such as the operator of a BinaryOpUGen. The default is 0. */
  readonly specialIndex?: number
}

/** The optimiser reads these UGens' inputs, so they must be there. */
const INPUT_COUNTS = new Map(Object.entries({ UnaryOpUGen: 1, BinaryOpUGen: 2, MulAdd: 3, Sum3: 3, Sum4: 4 }))

function refuse(what: string, wanted: string, got: unknown): never {
  throw graphError('bad-argument', `rawUGen ${what} must be ${wanted}, but got ${describeArg(got)}.`)
}

function checkWhole(what: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return
  refuse(what, `a whole number from ${least} to ${most}`, value)
}

function inputOf(value: unknown, at: number): Input {
  const tree = typeof value === 'number' ? value : lower(value, 'rawUGen', `input ${at}`)
  return isGroup(tree) ? refuse(`input ${at}`, 'one channel', value) : tree
}

/** A UGen without outputs, exactly as the server gets it. */
export function rawUGen(
  name: string,
  rate: Rate,
  inputs: readonly GEIn[],
  options: RawUGenOptions & { readonly outputs: 0 },
): undefined
/**
 * One UGen exactly as the server gets it: `inputs` are single channels in the server's order, and none is converted or
 * checked, so a wrong one can crash the server. A known name keeps its effects, and any other may do anything.
 */
export function rawUGen<R extends Rate>(name: string, rate: R, inputs: readonly GEIn[], options?: RawUGenOptions): GE<R>
export function rawUGen(name: string, rate: Rate, inputs: readonly GEIn[], options: RawUGenOptions = {}): unknown {
  builderFor('rawUGen')
  checkOptions('rawUGen', options, ['outputs', 'specialIndex'])
  const { outputs = 1, specialIndex = 0 } = options
  if (typeof name !== 'string' || !/^[^\0]+$/.test(name) || new TextEncoder().encode(name).length > 31) {
    refuse('name', 'text of 1 to 31 bytes', name)
  }
  if (!RATE_NAMES.includes(rate)) refuse('rate', `one of ${RATE_NAMES.map(describeValue).join(', ')}`, rate)
  if (!Array.isArray(inputs)) refuse('inputs', 'an array', inputs)
  const count = INPUT_COUNTS.get(name) ?? inputs.length
  if (inputs.length !== count) refuse(`inputs of ${name}`, `an array of ${count}`, inputs)
  checkWhole('outputs', outputs, 0, MAX_CHANNELS)
  checkWhole('specialIndex', specialIndex, -32768, 32767)
  holdCatalogue()
  const kind = kindNamed(name)
  if (kind.effects & HOLDS_CONTROLS || name === 'MaxLocalBufs') {
    throw graphError(
      'bad-argument',
      `rawUGen cannot make ${name}, which the compiler adds for the controls and local buffers of a def. Leave it out.`,
    )
  }
  const vertex = addVertex(kind, rateCode(rate), Array.from(inputs, inputOf), outputs, specialIndex)
  vertex.effects |= ownEffects(vertex)
  RAW_VERTICES.add(vertex)
  return outputs === 0 ? undefined : new GE(outputsOf(vertex))
}
