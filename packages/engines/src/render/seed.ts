import { type EngineSettings, type OscMessage, RANDOM_GENERATORS, type ScoreEvent } from '@typecollider/host'
import { decode, encode, type RateCode, type SynthDefRecord, type UGenRecord } from '@typecollider/scsyndef'
import type { Engine } from '../abilities.ts'
import { firstWordOfSha256 } from './seed-hash.ts'

const NAME = 'typecollider-seed'

function ugen(name: string, rate: RateCode, constants: number[]): UGenRecord {
  return { name, rate, specialIndex: 0, inputs: constants.map((index) => ({ ugen: -1, index })), outputs: [rate] }
}

/** A synth that seeds every generator that RandID can choose, and frees itself. Its seeds are left at 0. */
function seeder(): SynthDefRecord {
  const constants = [1]
  const ugens: UGenRecord[] = []
  for (let id = 0; id < RANDOM_GENERATORS; id++) {
    const at = constants.push(id, 0) - 2
    ugens.push(ugen('RandID', 0, [at]), ugen('RandSeed', 0, [0, at + 1]))
  }
  ugens.push(ugen('FreeSelf', 1, [0]))
  return { name: NAME, constants, parameters: [], parameterNames: [], ugens, variants: [] }
}

/** Where the seeder's constants begin in its bytes: behind the file's header, its name and their count. */
const CONSTANTS_AT = 10 + 1 + NAME.length + 4
let blankSeeder: Uint8Array | undefined
let latest: { readonly seed: number; readonly message: OscMessage } | undefined

/** Loads the def that `START_SEEDER` starts. */
export function loadSeeder(seed: number): OscMessage {
  if (latest?.seed === seed) return latest.message
  blankSeeder ??= encode([seeder()])
  const bytes = blankSeeder.slice()
  const view = new DataView(bytes.buffer)
  for (let id = 0; id < RANDOM_GENERATORS; id++) {
    // A constant is a 32-bit float, in which large seeds that lie close together would be equal.
    view.setFloat32(CONSTANTS_AT + 4 * (2 + 2 * id), firstWordOfSha256(`${seed} ${id}`) >> 8)
  }
  latest = { seed, message: { address: '/d_recv', types: 'b', args: [bytes] } }
  return latest.message
}

export const START_SEEDER: OscMessage = { address: '/s_new', types: 'siii', args: [NAME, -1, 0, 0] }

/** Puts a RandID at the start of each def, so that its synths draw from a shared generator, which the seeder reaches. */
function shareGenerator(message: OscMessage): OscMessage {
  if (message.address !== '/d_recv') return message
  const records = decode(message.args[0] as Uint8Array).map((record) => ({
    ...record,
    constants: [...record.constants, 0],
    ugens: [
      ugen('RandID', 0, [record.constants.length]),
      ...record.ugens.map((each) => ({
        ...each,
        inputs: each.inputs.map((input) => (input.ugen < 0 ? input : { ...input, ugen: input.ugen + 1 })),
      })),
    ],
  }))
  return { ...message, args: [encode(records), ...message.args.slice(1)] }
}

/** The same events, with randomness that repeats. */
export function withSeed(
  events: readonly ScoreEvent[],
  seed: number,
  engine: Engine,
  { blockSize, sampleRate }: EngineSettings,
): ScoreEvent[] {
  const seeded: ScoreEvent[] = [{ time: 0, messages: [loadSeeder(seed)] }]
  const all = [{ time: 0, messages: [] }, ...events]
  for (const [i, { time, messages }] of all.entries()) {
    seeded.push({ time, messages: engine.sharesRandomGenerators ? messages : messages.map(shareGenerator) })
    // The seeder must be at the head of the tree in the first block, whatever else is put there in that block.
    if (time * sampleRate <= blockSize && all[i + 1]?.time !== time) seeded.push({ time, messages: [START_SEEDER] })
  }
  return seeded
}
