import { TypeColliderError } from '@typecollider/ge-core'
import { queryNode } from '../commands/nodes.ts'
import { type Diagnosis, diagnose } from '../engines/log.ts'
import type { Command, NodeState } from '../host/port.ts'
import type { Clock } from './clock.ts'
import type { Connection } from './connection.ts'

/** The server drops notifications past 1023 in a block, so after about as many, some may be missing. */
const SUSPECT_NOTIFICATIONS = 1000
const QUERIES_AT_ONCE = 256
/** Seconds after its time by which a timed node has surely been started. */
const START_MARGIN = 0.5

export interface Watched {
  readonly node: NodeState
  sent: boolean
  /** The server has told of it. */
  seen: boolean
  /** It has computed a block. */
  ran: boolean
  /** Commands that wait until it has. */
  held: Command[] | undefined
}

/** Follows each node from its start to its end, also when the server fails to say. */
export class NodeWatcher {
  readonly #connection: Connection
  readonly #clock: Clock
  readonly #report: (error: Error) => void
  readonly #resume: (commands: readonly Command[]) => void
  readonly #nodes = new Map<number, Watched>()
  readonly #waiters = new Map<NodeState, (outcome: true | Error) => void>()
  #starting: Watched[] = []
  /** Why starts failed. The server does not say whose. */
  #refusals: Diagnosis[] = []
  #notifications = 0
  #auditing = false
  #auditAgain = false

  constructor(
    connection: Connection,
    clock: Clock,
    report: (error: Error) => void,
    resume: (commands: readonly Command[]) => void,
  ) {
    this.#connection = connection
    this.#clock = clock
    this.#report = report
    this.#resume = resume
    connection.on('/n_go', ({ args }) => {
      this.#notifications++
      this.#see(args[0] as number)
    })
    connection.on('/n_info', ({ args }) => this.#see(args[0] as number))
    connection.on('/n_end', ({ args }) => {
      this.#notifications++
      const watched = this.#nodes.get(args[0] as number)
      if (watched) this.settle(watched.node, true)
    })
  }

  get(id: number): Watched | undefined {
    return this.#nodes.get(id)
  }

  add(node: NodeState): void {
    this.#nodes.set(node.id, { node, sent: false, seen: false, ran: false, held: undefined })
  }

  /** The command that starts it is on its way. */
  sent(watched: Watched): void {
    watched.sent = true
    if (watched.node.startTime === undefined) this.#confirm(watched)
  }

  ended(node: NodeState): Promise<void> {
    return new Promise((resolve, reject) => {
      const finish = (outcome: true | Error): void => (outcome === true ? resolve() : reject(outcome))
      if (node.outcome) finish(node.outcome)
      else this.#waiters.set(node, finish)
    })
  }

  /** Returns whether someone was waiting to hear. */
  settle(node: NodeState, outcome: true | Error): boolean {
    node.outcome ??= outcome
    this.#nodes.delete(node.id)
    this.#waiters.get(node)?.(node.outcome)
    return this.#waiters.delete(node)
  }

  settleAll(outcome: true | Error): boolean {
    const heard = this.#waiters.size > 0
    for (const { node } of this.#nodes.values()) this.settle(node, outcome)
    for (const node of this.#waiters.keys()) this.settle(node, outcome)
    for (const { code, message } of this.#refusals.splice(0)) this.#report(new TypeColliderError(code, message))
    return heard
  }

  /** Takes the server's reason for not starting some synth. */
  startRefused(reason: string): void {
    const gone = {
      code: 'target-not-found',
      message: 'The synth was not started, because the target of its placement had ended or not yet started.',
    }
    const found = /(Node|Group) -?\d+ not found/.test(reason) ? gone : diagnose(`FAILURE IN SERVER /s_new ${reason}`)
    this.#refusals.push(found ?? { code: 'command-failed', message: `The synth was not started (${reason}).` })
    void this.#audit()
  }

  /** Takes the server's word that it has no such node. */
  missing(id: number): void {
    const watched = this.#nodes.get(id)
    if (!watched) return
    const { node, seen } = watched
    const refusal = seen ? undefined : this.#refusals.shift()
    if (refusal) {
      const error = new TypeColliderError(refusal.code, `${node.slot.def.name}: ${refusal.message}`)
      if (!this.settle(node, error)) this.#report(error)
    } else if (seen || (node.startTime ?? -Infinity) + START_MARGIN < this.#clock.now()) this.settle(node, true)
    else this.#auditAgain = true
  }

  /** Call it now and then. */
  check(): void {
    if (this.#auditAgain || this.#notifications >= SUSPECT_NOTIFICATIONS) void this.#audit()
  }

  #see(id: number): void {
    const watched = this.#nodes.get(id)
    if (!watched || watched.seen) return
    watched.seen = true
    if (watched.node.startTime !== undefined) this.#confirm(watched)
  }

  /** One round trip shows that all nodes of this turn of the event loop have run. */
  #confirm(watched: Watched): void {
    if (this.#starting.push(watched) > 1) return
    queueMicrotask(() => {
      const batch = this.#starting
      this.#starting = []
      const release = (): void => {
        for (const each of batch) {
          const { held } = each
          each.ran = true
          each.held = undefined
          if (held) this.#resume(held)
        }
      }
      // A lost connection settles every node by itself.
      this.#connection.sync().then(release, () => {})
    })
  }

  /** Asks after every node that should exist. The answers come to `#see` and `missing`. */
  async #audit(): Promise<void> {
    this.#auditAgain = this.#auditing
    if (this.#auditing) return
    this.#auditing = true
    this.#notifications = 0
    try {
      await this.#connection.sync()
      const now = this.#clock.now()
      const sent = [...this.#nodes.values()].filter((each) => each.sent)
      const due = sent.filter(({ node }) => (node.startTime ?? now) <= now)
      for (let i = 0; i < due.length; i += QUERIES_AT_ONCE) {
        for (const { node } of due.slice(i, i + QUERIES_AT_ONCE)) this.#connection.send(queryNode(node.id))
        await this.#connection.sync()
      }
      if (this.#refusals.length > 0 && due.length < sent.length) this.#auditAgain = true
    } catch {
      // A lost connection settles every node by itself.
    } finally {
      this.#auditing = false
    }
  }
}
