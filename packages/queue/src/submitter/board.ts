import { randomUUID } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { TypeColliderError, tellWarning, type WarningCode } from '@typecollider/common'
import { platform } from '@typecollider/engines'
import type { Queue } from 'bullmq'
import type { Redis } from 'ioredis'
import type { Outcome, QueuedJob } from '../job/format.ts'
import type { RedisAddress } from '../redis/address.ts'
import { type Connections, type Libraries, openConnections, queueError } from '../redis/connection.ts'
import { channelsOf, claimKey, holdersKey, KEPT_SECONDS, QUEUE_NAME } from '../redis/names.ts'
import { unlessAborted } from '../waiting.ts'

/** Once in this time the board counts the workers, and looks for jobs whose end it did not hear of. */
const ROUND_MILLISECONDS = 1000
const ROUNDS_UNTIL_WARNING = 3
const ROUNDS_UNTIL_GIVING_UP = 60
/** A job that runs is asked this often to stop, a tenth of a second apart. That outlasts the lock of a dead worker. */
const WITHDRAWALS = 170

/** Takes a job's id, unless another submitter that is still running has it. */
const CLAIM = `
local owner = redis.call('GET', KEYS[1])
if owner and owner ~= ARGV[1] and redis.call('PUBSUB', 'NUMSUB', owner)[2] > 0 then return 0 end
redis.call('SET', KEYS[1], ARGV[1], 'EX', ARGV[2])
return 1`

const UNCLAIM = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`

const HOLD = `redis.call('SADD', KEYS[1], ARGV[1]) redis.call('EXPIRE', KEYS[1], ARGV[2])`

/** Lets go of a file, and gives 1 if no submitter that is still running holds it. */
const LET_GO = `
redis.call('SREM', KEYS[1], ARGV[1])
for _, holder in ipairs(redis.call('SMEMBERS', KEYS[1])) do
  if redis.call('PUBSUB', 'NUMSUB', holder)[2] > 0 then return 0 end
end
redis.call('DEL', KEYS[1])
return 1`

/** Of the keys of jobs, the places of those that have ended or are gone. */
const SETTLED = `
local places = {}
for place, key in ipairs(KEYS) do
  local times = redis.call('HMGET', key, 'timestamp', 'finishedOn')
  if times[2] or not times[1] then places[#places + 1] = place - 1 end
end
return places`

const warn = (code: WarningCode, message: string): void => tellWarning({ code, message }, platform.printer.warning)

/** All that a submitter does in Redis. */
export class Board {
  readonly #address: RedisAddress
  readonly #redis: Redis
  readonly #listener: Redis
  readonly #queue: Queue
  readonly #presence: string
  readonly #claimed = new Set<string>()
  /** For each job that is waited for, the function that has it looked at again. */
  readonly #wakers = new Map<string, () => void>()
  readonly #ended = new AbortController()
  readonly #timer = setInterval(() => this.#round(), ROUND_MILLISECONDS)
  #silentRounds = 0
  #roundsWithoutWorker = 0
  /** How many jobs all workers together render at once. */
  slots = 0

  private constructor({ bullmq }: Libraries, address: RedisAddress, connections: Connections, presence: string) {
    this.#address = address
    this.#redis = connections.redis
    this.#listener = connections.listener
    this.#presence = presence
    this.#queue = new bullmq.Queue(QUEUE_NAME, { connection: this.#redis, streams: { events: { maxLen: 100 } } })
    // The rounds notice a lost connection, and the commands that fail report their own errors.
    this.#queue.on('error', () => {})
    this.#listener.on('message', (_channel, id) => this.#wakers.get(id)?.())
    setMaxListeners(0, this.#ended.signal)
  }

  static async open(libraries: Libraries, address: RedisAddress): Promise<Board> {
    const { finished, submitter } = channelsOf(address.database)
    const presence = submitter + randomUUID()
    const connections = await openConnections(libraries, address, [finished, presence])
    const board = new Board(libraries, address, connections, presence)
    try {
      await board.#ask(() => board.#queue.waitUntilReady())
      await board.#ask(() => board.#countSlots())
      return board
    } catch (error) {
      await board.close()
      throw error
    }
  }

  get isConnected(): boolean {
    return this.#redis.status === 'ready' && this.#silentRounds < ROUNDS_UNTIL_WARNING
  }

  /**
   * The id for one render of the job with this digest: the first that nobody is waiting for. So equal jobs that run at
   * once stay apart, and a submitter that is run again comes upon the jobs that it left.
   */
  async claim(digest: string): Promise<string> {
    for (let count = 0; ; count++) {
      const id = `${digest}-${count}`
      if (this.#claimed.has(id)) continue
      this.#claimed.add(id)
      if (await this.#script(CLAIM, claimKey(id))) return id
      this.#claimed.delete(id)
    }
  }

  async unclaim(id: string): Promise<void> {
    await this.#script(UNCLAIM, claimKey(id)).finally(() => this.#claimed.delete(id))
  }

  async hold(hash: string): Promise<void> {
    await this.#script(HOLD, holdersKey(hash))
  }

  /** Whether the file may be removed from the store. */
  async letGo(hash: string): Promise<boolean> {
    return (await this.#script(LET_GO, holdersKey(hash))) === 1
  }

  /** Does nothing if a job of this id is there already. */
  async add(id: string, job: QueuedJob): Promise<void> {
    await this.#ask(() => this.#queue.add('render', job, { jobId: id, stackTraceLimit: 0 }))
  }

  /** Waits for the end of a job. Gives nothing if Redis has lost the job, or once it is removed. */
  async outcomeOf(id: string): Promise<Outcome | undefined> {
    const fields = ['timestamp', 'finishedOn', 'returnvalue', 'failedReason']
    try {
      for (;;) {
        const woken = new Promise<void>((wake) => this.#wakers.set(id, wake))
        const [added, ended, value, reason] = await this.#ask(() => this.#redis.hmget(this.#queue.toKey(id), ...fields))
        if (!added) return undefined
        if (ended && value) return JSON.parse(value) ?? {}
        if (ended) return { error: { code: 'worker-failed', message: `No worker could finish the job: ${reason}.` } }
        await unlessAborted(woken, this.#ended.signal)
      }
    } finally {
      this.#wakers.delete(id)
    }
  }

  /** Takes a job off the queue in whatever state it is. A worker that is rendering it is told to stop. */
  async remove(id: string): Promise<void> {
    for (let asked = 0; asked < WITHDRAWALS && !(await this.#ask(() => this.#queue.remove(id))); asked++) {
      await this.#ask(() => this.#redis.publish(channelsOf(this.#address.database).withdrawn, id))
      await sleep(100)
    }
    this.#wakers.get(id)?.()
  }

  async close(): Promise<void> {
    clearInterval(this.#timer)
    this.#ended.abort(new TypeColliderError('queue-failed', 'The connection to the queue has been closed.'))
    this.#queue.close().catch(() => {})
    this.#listener.disconnect()
    this.#redis.disconnect()
  }

  /** A command waits while Redis is away, until the board gives up. */
  async #ask<T>(command: () => Promise<T>): Promise<T> {
    const { signal } = this.#ended
    signal.throwIfAborted()
    const answer = command().catch((error) => Promise.reject(queueError(this.#address, error)))
    return unlessAborted(answer, signal)
  }

  #script(script: string, key: string): Promise<unknown> {
    return this.#ask(() => this.#redis.eval(script, 1, key, this.#presence, KEPT_SECONDS))
  }

  async #countSlots(): Promise<void> {
    const presences = (await this.#redis.pubsub(
      'CHANNELS',
      `${channelsOf(this.#address.database).worker}*`,
    )) as string[]
    this.slots = presences.reduce((sum, presence) => sum + (Number(presence.split(':').at(-1)) || 1), 0)
  }

  /** Rounds are counted, and not seconds, so that a program that was held up does not blame Redis. */
  #round(): void {
    const { label } = this.#address
    const silent = this.#silentRounds++
    if (silent === 0) {
      this.#look()
        .catch(() => {})
        .finally(() => (this.#silentRounds = 0))
    } else if (silent === ROUNDS_UNTIL_WARNING) {
      warn('queue-away', `The queue at ${label} does not answer. The batch waits a minute for it to come back.`)
    } else if (silent === ROUNDS_UNTIL_GIVING_UP) {
      const message = `The queue at ${label} has not answered for a minute. Run the batch again when Redis is back.`
      this.#ended.abort(new TypeColliderError('queue-failed', message))
    }
  }

  async #look(): Promise<void> {
    const ids = [...this.#wakers.keys()]
    const keys = ids.map((id) => this.#queue.toKey(id))
    for (const place of (await this.#redis.eval(SETTLED, keys.length, keys)) as number[])
      this.#wakers.get(ids[place])?.()
    await this.#countSlots()
    this.#roundsWithoutWorker = this.slots === 0 && ids.length > 0 ? this.#roundsWithoutWorker + 1 : 0
    if (this.#roundsWithoutWorker !== ROUNDS_UNTIL_WARNING) return
    const { label } = this.#address
    warn(
      'no-worker',
      `No worker is connected to the queue at ${label}, so the jobs wait. Start one with: typecollider worker --queue ${label} --store STORE`,
    )
  }
}
