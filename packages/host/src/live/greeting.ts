import { TypeColliderError } from '@typecollider/common'
import { newGroup } from '../commands/nodes.ts'
import { notify, status } from '../commands/server.ts'
import type { LiveEngine } from '../engine/live-engine.ts'
import type { OscMessage } from '../osc/message.ts'
import { askSizes } from './ask-sizes.ts'
import { type ClientShare, defaultGroupOf, firstNodeOf } from './client-ids.ts'
import { ANY_ADDRESS, type Connection } from './connection.ts'
import { askTree } from './tree.ts'

/** What a server says about itself. */
export interface ServerStatus {
  readonly numUGens: number
  readonly numSynths: number
  readonly numGroups: number
  readonly numSynthDefs: number
  /** In percent. */
  readonly averageCpu: number
  readonly peakCpu: number
  readonly sampleRate: number
  /** As measured against the system's clock. */
  readonly actualSampleRate: number
}

export function statusOf({ args }: OscMessage): ServerStatus {
  const [, numUGens, numSynths, numGroups, numSynthDefs, averageCpu, peakCpu, sampleRate, actualSampleRate] =
    args as number[]
  return { numUGens, numSynths, numGroups, numSynthDefs, averageCpu, peakCpu, sampleRate, actualSampleRate }
}

export const askStatus = async (connection: Connection): Promise<ServerStatus> =>
  statusOf(await connection.request(status(), '/status.reply'))

export interface Login {
  readonly id: number
  /** supernova does not say. */
  readonly maxLogins: number | undefined
}

const NOTIFY_TRIES = 6

const askNotify = (connection: Connection, message: OscMessage): Promise<OscMessage> =>
  connection.request(message, '/done', ({ args }) => args[0] === '/notify')

/**
 * Asks for notifications and a client id; `returning` is the id that this client had before its connection dropped.
 * scsynth tells TCP clients apart by comparing uninitialised memory, so it may answer "already registered" to a new
 * client. Asking again often helps. If it does not, we log the other client out and ourselves in, in one packet.
 */
export async function logIn(connection: Connection, returning?: number): Promise<Login> {
  const taken = ({ address, args }: OscMessage): boolean => address === '/fail' && String(args[1]).includes('already')
  let reply = await askNotify(connection, notify(true, returning))
  for (let tries = 1; taken(reply) && tries < NOTIFY_TRIES; tries++) {
    const replies: OscMessage[] = []
    const stop = connection.on(ANY_ADDRESS, (each) => each.args[0] === '/notify' && replies.push(each))
    if (tries >= NOTIFY_TRIES / 2) connection.send(notify(false))
    connection.send(notify(true, returning))
    await connection.sync().finally(stop)
    reply = replies.at(-1) ?? reply
  }
  if (reply.address === '/done')
    return { id: Number(reply.args[1] ?? 0), maxLogins: reply.args[2] as number | undefined }
  throw new TypeColliderError(
    'too-many-clients',
    `The server takes no further client ("${String(reply.args[1]).trim()}"). Start it with a higher maxLogins (scsynth -l).`,
  )
}

/** Gives the client id back. As with `logIn`, that may take several tries. */
export async function logOut(connection: Connection): Promise<void> {
  for (let tries = 0; tries < NOTIFY_TRIES; tries++) {
    if ((await askNotify(connection, notify(false))).address === '/done') return
  }
}

export interface Greeting extends ClientShare {
  readonly sampleRate: number
  /** No share of the server's numbers was surely free. */
  readonly mayBeShared?: boolean
}

/**
 * supernova numbers a new client by counting those that it has, so after one has left, it gives out an id that is in
 * use. The default groups tell which ids are: this takes the first, from `given` on, that has none, and makes its group.
 */
async function claimClientId(connection: Connection, given: number, clients: number): Promise<number | undefined> {
  const askGroups = async (): Promise<Set<number>> =>
    new Set((await askTree(connection, false)).children?.map(({ id }) => id))
  let groups = await askGroups()
  for (let step = 0; step < clients; step++) {
    const client = (given + step) % clients
    if (groups.has(defaultGroupOf(client))) continue
    // The question and the new group leave in one bundle, so of two clients that join at once, only one finds no group.
    const before = askGroups()
    connection.send(newGroup(defaultGroupOf(client), 1, 0))
    groups = await before
    if (!groups.has(defaultGroupOf(client))) return client
  }
  return undefined
}

export async function greet(connection: Connection, engine: LiveEngine): Promise<Greeting> {
  const { id, maxLogins: clients = engine.maxLogins ?? 1 } = await logIn(connection)
  const mustClaim = engine.abilities.repeatsClientIds && !engine.onOutput
  // A server whose tree is too large to send leaves the id in doubt, as one with no free id does.
  const claimed = mustClaim ? await claimClientId(connection, id, clients).catch(() => undefined) : undefined
  const mayBeShared = mustClaim && claimed === undefined
  if (mayBeShared && id >= clients) {
    await logOut(connection)
    throw new TypeColliderError(
      'too-many-clients',
      `The server already has ${id} clients, and its ids are divided among ${clients}. Start it and join it with a higher maxLogins.`,
    )
  }
  const client = claimed ?? id % clients
  // sclang makes a default group for every possible client, so this one may be there already.
  if (claimed === undefined) connection.send(newGroup(defaultGroupOf(client), 1, 0))
  const sizes = engine.sizes ?? (await askSizes(connection, firstNodeOf(client) + 2))
  return { client, clients, sizes, mayBeShared, sampleRate: (await askStatus(connection)).sampleRate }
}
