// The commands that make a scsynth which has run a job as good as new.
import { randomInt } from 'node:crypto'
import type { EngineSettings, OscMessage } from '@typecollider/host'
import { encode, type RateCode, type SynthDefRecord, type UGenRecord } from '@typecollider/scsyndef'
import { loadSeeder, START_SEEDER } from '../../../render/seed.ts'

const [SCALAR, AUDIO] = [0, 2] as const
/** The end of real-time memory that is not cleared, because the synth that clears the rest lies there. */
const UNCLEARED_BYTES = 8192
/** The table of nodes lies at the start of real-time memory, and has two pointers for each. */
const TABLE_BYTES_PER_NODE = 16
const [WIPE, FILL, CLEAR] = [1, 2, 3]

export const command = (address: string, types = '', ...args: OscMessage['args']): OscMessage => ({
  address,
  types,
  args,
})
const nameOf = (id: number): string => `typecollider-reset-${id}`
const start = (id: number): OscMessage => command('/s_new', 'siii', nameOf(id), id, 0, 0)
const FREE_NODES = command('/g_freeAll', 'i', 0)
export const FREE_DEFS: OscMessage = command('/d_freeAll')

const constant = (index: number) => ({ ugen: -1, index })
const output = (ugen: number) => ({ ugen, index: 0 })

function ugen(name: string, rate: RateCode, inputs: UGenRecord['inputs'], outputs = [rate]): UGenRecord {
  return { name, rate, specialIndex: 0, inputs, outputs }
}

function def(id: number, constants: number[], ugens: UGenRecord[]): SynthDefRecord {
  return { name: nameOf(id), constants, parameters: [], parameterNames: [], ugens, variants: [] }
}

/** The defs that clear the first `wires` wire buffers, all audio buses, and real-time memory. */
export function resetDefs({ memorySize, maxNodes, numAudioBuses }: EngineSettings, wires: number): Uint8Array {
  // An output that nothing reads keeps its wire buffer, so each of these gets another.
  const silences = Array.from({ length: wires }, () => ugen('DC', AUDIO, [constant(0)]))
  const toBuses = ugen('ReplaceOut', AUDIO, [constant(0), ...Array(numAudioBuses).fill(output(wires - 1))], [])
  const samples = (1024 * memorySize - TABLE_BYTES_PER_NODE * maxNodes - UNCLEARED_BYTES) / 4
  const allMemory = [
    ugen('MaxLocalBufs', SCALAR, [constant(0)]),
    ugen('LocalBuf', SCALAR, [constant(0), constant(1), output(0)]),
  ]
  return encode([
    def(WIPE, [0], [...silences, toBuses]),
    def(FILL, [1, samples], allMemory),
    def(CLEAR, [1, samples], [...allMemory, ugen('ClearBuf', SCALAR, [output(1)])]),
  ])
}

/**
 * The commands for each of four blocks. Many UGens start from whatever lies in their memory, which on a new engine is
 * zeros. So one synth takes all memory but the end, which puts a second synth there, and the second then takes the
 * memory of the first and clears it. If an earlier job has lost or spoilt any memory, the first fails and says so,
 * before the command `checked` runs.
 */
export function resetBlocks(
  defs: Uint8Array,
  { numControlBuses }: EngineSettings,
  reseed: boolean,
  checked: OscMessage,
): OscMessage[][] {
  return [
    [
      command('/n_run', 'ii', 0, 1),
      command('/c_fill', 'iif', 0, numControlBuses, 0),
      command('/d_recv', 'b', defs),
      start(WIPE),
      ...(reseed ? [loadSeeder(randomInt(2 ** 47)), START_SEEDER] : []),
    ],
    [FREE_NODES, start(FILL)],
    [start(CLEAR), checked, command('/n_free', 'i', FILL)],
    [FREE_NODES, FREE_DEFS],
  ]
}
