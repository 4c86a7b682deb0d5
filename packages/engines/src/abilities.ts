import type { EngineAbilities, Fault, Transport } from '@typecollider/host'
import { installAdvice } from './node/install-advice.ts'

/** What computes the sound. `'auto'` is scsynth when it is installed, and otherwise the embedded engine. */
export type EngineName = 'auto' | 'scsynth' | 'supernova' | 'embedded'

export const ENGINE_NAMES: readonly EngineName[] = ['auto', 'scsynth', 'supernova', 'embedded']

/** An engine's whole record: what a host asks of it, and what it takes to start it and to render on it. */
export interface Engine extends EngineAbilities {
  /** The program that it is. Without one, it runs inside this program. */
  readonly program: 'scsynth' | 'supernova' | undefined
  /** What a connection to it may carry, where that is less than the network allows. */
  readonly packetLimits: Pick<Transport, 'gatherBytes' | 'maxBytes' | 'window'> | undefined
  /** It rounds the number of its clients up to a power of two. */
  readonly roundsLogins: boolean
  /** The input file of a render reaches its input buses. If not, a synth plays the file onto them from a buffer. */
  readonly hearsInputFile: boolean
  /** The real-time memory of a render, in KiB. */
  readonly renderMemorySize: number
  /** In a render it runs every bundle one block late, except those at time zero. */
  readonly rendersABlockLate: boolean
  /** Its synths draw from shared random generators. If not, each has one of its own, which nothing outside can seed. */
  readonly sharesRandomGenerators: boolean
  /** It computes on several threads, and makes shared memory that is named after its port even in a render. */
  readonly threaded: boolean
}

const scsynth: Engine = {
  name: 'scsynth',
  program: 'scsynth',
  longestControlName: 31,
  longestDefName: 255,
  limitsWires: true,
  runsBranches: true,
  answersFailures: true,
  valuesPerMessage: 12_000,
  maxBufferSamples: Infinity,
  lackedFileCommands: [],
  setsBufferRates: false,
  readKeepsRate: false,
  repeatsClientIds: false,
  roundsLogins: true,
  hearsInputFile: true,
  packetLimits: undefined,
  renderMemorySize: 131072,
  rendersABlockLate: false,
  sharesRandomGenerators: true,
  threaded: false,
  explain: ({ message }) => message,
}

const supernova: Engine = {
  ...scsynth,
  name: 'supernova',
  program: 'supernova',
  // A longer name of either kind ends the whole server.
  longestControlName: 127,
  longestDefName: 127,
  limitsWires: false,
  runsBranches: false,
  answersFailures: false,
  // It refuses to send a longer reply until it has once used that much memory.
  valuesPerMessage: 4000,
  lackedFileCommands: ['/b_readChannel'],
  readKeepsRate: true,
  repeatsClientIds: true,
  roundsLogins: false,
  hearsInputFile: false,
  // It dies of a burst, and drops large messages.
  packetLimits: { gatherBytes: 8192, maxBytes: 200_000, window: { messages: 256, bytes: 2 ** 18 } },
  rendersABlockLate: true,
  sharesRandomGenerators: false,
  threaded: true,
}

function explainOnEmbedded({ code, message, ugen }: Fault): string {
  if (ugen !== undefined) {
    return `The embedded engine lacks the UGen ${ugen}. ${installAdvice('scsynth')} Some UGens need sc3-plugins too.`
  }
  if (code !== 'out-of-memory' && code !== 'out-of-buffer-memory') return message
  return `${message} The embedded engine has about 70 MiB in all; for more, install SuperCollider.`
}

const embedded: Engine = {
  ...scsynth,
  name: 'embedded',
  program: undefined,
  // Buffers and real-time memory share one memory of a fixed size.
  maxBufferSamples: 17_000_000,
  renderMemorySize: 32768,
  lackedFileCommands: ['/b_allocRead', '/b_allocReadChannel', '/b_read', '/b_readChannel', '/b_write'],
  setsBufferRates: true,
  explain: explainOnEmbedded,
}

export const ENGINES: Readonly<Record<Engine['name'], Engine>> = { scsynth, supernova, embedded }

/** The transport, held to what the engine can take. */
export function withinLimits(transport: Transport, { packetLimits: limits }: Engine): Transport {
  if (limits === undefined) return transport
  return {
    ...transport,
    gatherBytes: limits.gatherBytes,
    maxBytes: Math.min(transport.maxBytes, limits.maxBytes),
    window: {
      messages: Math.min(transport.window.messages, limits.window.messages),
      bytes: Math.min(transport.window.bytes, limits.window.bytes),
    },
  }
}
