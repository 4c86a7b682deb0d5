import { TypeColliderError } from '@typecollider/common'
import { queryNode } from '../commands/nodes.ts'
import { notify } from '../commands/server.ts'
import type { EngineAbilities } from '../engine/abilities.ts'
import { diagnoseFailure, type Fault } from '../engine/diagnose.ts'
import { type Command, labelOf, type NodeState } from '../issuing/command.ts'
import type { OscMessage } from '../osc/message.ts'
import { ANY_ADDRESS, type Connection } from './connection.ts'
import { statusOf } from './greeting.ts'
import type { ServerClock } from './server-clock.ts'

/** The server drops notifications past 1023 in a block, so after about as many, some may be missing. */
const SUSPECT_NOTIFICATIONS = 1000
const QUERIES_AT_ONCE = 256
/** Seconds after its time by which a timed node has surely been started. */
const START_MARGIN = 0.5

const TARGET_GONE: Fault = {
  code: 'target-not-found',
  message: 'It was not started, because the target of its placement had ended or not yet started.',
}

export interface WatchedNode {
  readonly node: NodeState
  sent: boolean
  /** The server has told of it. */
  seen: boolean
  /** When it was heard of, or Infinity. */
  seenAt: number
  /** The messages that it was sent before it was known to have run. */
  readonly early: OscMessage[]
  /** It has computed a block. */
  ran: boolean
  /** Commands that wait until it has. */
  held: Command[] | undefined
}

/** Follows each node from its start to its end, also when the server fails to say. */
export class NodeWatcher {
  /** Another client has taken the notifications, so the nodes must be asked after. */
  deaf = false
  /** Hears of each node that is no more. */
  onSettled: ((node: NodeState) => void) | undefined
  readonly #connection: Connection
  readonly #clock: ServerClock
  /** Asked after a node that it lacks, the server says so. If not, its silence is all that tells us. */
  readonly #answersFailures: boolean
  readonly #report: (error: Error) => void
  readonly #resume: (commands: readonly Command[]) => void
  readonly #nodes = new Map<number, WatchedNode>()
  readonly #waiters = new Map<NodeState, (outcome: true | Error) => void>()
  readonly #unanswered = new Set<number>()
  #starting: WatchedNode[] = []
  /** Why starts failed. The server does not say whose. */
  #refusals: Fault[] = []
  #notifications = 0
  /** Rounds of questions in a row that got no word of any node that exists. */
  #mutePasses = 0
  #auditing = false
  #auditAgain = false

  constructor(
    connection: Connection,
    clock: ServerClock,
    engine: EngineAbilities,
    report: (error: Error) => void,
    resume: (commands: readonly Command[]) => void,
  ) {
    this.#connection = connection
    this.#clock = clock
    this.#answersFailures = engine.answersFailures
    this.#report = report
    this.#resume = resume
    connection.on('/n_go', ({ args }) => {
      this.#notifications++
      this.deaf = false
      this.#see(args[0] as number)
    })
    connection.on('/n_info', ({ args }) => {
      this.deaf = false
      this.#mutePasses = 0
      this.#see(args[0] as number)
    })
    connection.on('/n_end', ({ args }) => {
      this.#notifications++
      const watched = this.#nodes.get(args[0] as number)
      if (watched) this.settle(watched.node, true)
    })
    connection.on('/status.reply', (reply) => {
      const { numSynths, numGroups } = statusOf(reply)
      let running = 0
      for (const { ran } of this.#nodes.values()) if (ran) running++
      // The root and the default group are not among ours.
      if (numSynths + numGroups - 2 < running) this.#auditAgain = true
    })
    connection.on(ANY_ADDRESS, (message) => {
      const hear = this.#nodes.get(message.args[0] as number)?.node.onMessage
      // The listener runs in a microtask of its own, so that if it throws, the replies behind this one are not lost.
      if (hear) queueMicrotask(() => hear(message))
    })
  }

  get(id: number): WatchedNode | undefined {
    return this.#nodes.get(id)
  }

  /** Undefined once the node has ended, even if its id has gone to another since. */
  watching(node: NodeState): WatchedNode | undefined {
    const watched = this.#nodes.get(node.id)
    return watched?.node === node ? watched : undefined
  }

  all(): NodeState[] {
    return [...this.#nodes.values()].map(({ node }) => node)
  }

  add(node: NodeState): void {
    this.#nodes.set(node.id, {
      node,
      sent: false,
      seen: false,
      seenAt: Infinity,
      early: [],
      ran: false,
      held: undefined,
    })
  }

  /** The command that starts it is on its way. */
  sent(watched: WatchedNode): void {
    watched.sent = true
    if (watched.node.startTime === undefined) this.#confirm(watched)
  }

  ended(node: NodeState): Promise<void> {
    return new Promise((resolve, reject) => {
      const finish = (outcome: true | Error): void => (outcome === true ? resolve() : reject(outcome))
      const earlier = this.#waiters.get(node)
      if (node.outcome) finish(node.outcome)
      else this.#waiters.set(node, earlier ? (outcome) => [earlier, finish].map((each) => each(outcome)) : finish)
    })
  }

  /** Returns whether someone was waiting to hear. */
  settle(node: NodeState, outcome: true | Error): boolean {
    const watched = this.watching(node)
    const held = watched?.held
    node.outcome ??= outcome
    node.parent?.children?.delete(node)
    if (watched) {
      this.#nodes.delete(node.id)
      this.onSettled?.(node)
    }
    node.onEnd?.()
    if (held) this.#resume(held)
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

  /** Takes the server's reason for not starting some node. */
  startRefused(reason: string): void {
    const found = /(Node|Group|target).* not found/i.test(reason) ? TARGET_GONE : diagnoseFailure('/s_new', reason)
    this.#refusals.push(found ?? { code: 'command-failed', message: `It was not started (${reason}).` })
    void this.audit()
  }

  /** Takes the server's word that it has no such node. */
  missing(id: number): void {
    this.#unanswered.delete(id)
    const watched = this.#nodes.get(id)
    if (!watched) return
    const { node, seen } = watched
    const overdue = (node.startTime ?? -Infinity) + START_MARGIN < this.#clock.now()
    // supernova tells of every start, and gives no reason where there was none.
    const refusal = seen
      ? undefined
      : (this.#refusals.shift() ?? (!this.#answersFailures && overdue ? TARGET_GONE : undefined))
    if (refusal) {
      const error = new TypeColliderError(refusal.code, `${labelOf(node)}: ${refusal.message}`)
      if (!this.settle(node, error)) this.#report(error)
    } else if (seen || overdue) this.settle(node, true)
    else this.#auditAgain = true
  }

  /** Call it now and then. With `thorough`, nodes that someone waits for are asked after in any case. */
  check(thorough: boolean): void {
    const wanted = (): boolean => this.#waiters.size > 0 || this.all().some((node) => node.onMessage)
    const doubt = this.deaf ? this.#nodes.size > 0 : thorough && wanted()
    // The client that took the notifications may have left.
    if (this.deaf && thorough) this.#connection.send(notify(true))
    if (doubt || this.#auditAgain || this.#notifications >= SUSPECT_NOTIFICATIONS) void this.audit()
  }

  /** Asks after every node that should exist. The answers come to `#see` and `missing`. */
  async audit(): Promise<void> {
    this.#auditAgain = this.#auditing
    if (this.#auditing) return
    this.#auditing = true
    this.#notifications = 0
    try {
      const now = this.#clock.now()
      const sent = [...this.#nodes.values()].filter((each) => each.sent)
      const due = sent.filter(({ node }) => (node.startTime ?? now) <= now).map(({ node }) => node)
      const unexplained = this.#refusals.length
      await this.#connection.sync()
      for (let i = 0; i < due.length; i += QUERIES_AT_ONCE) await this.#ask(due.slice(i, i + QUERIES_AT_ONCE), now)
      if (this.#refusals.length === 0) return
      if (due.length < sent.length || this.#auditAgain || this.#refusals.length > unexplained) this.#auditAgain = true
      // Every node of ours is accounted for, so the refusals were about nodes that raw commands started.
      else for (const { code, message } of this.#refusals.splice(0)) this.#report(new TypeColliderError(code, message))
    } catch {
      // A lost connection settles every node by itself, and one that returns asks again.
    } finally {
      this.#auditing = false
    }
  }

  async #ask(nodes: readonly NodeState[], since: number): Promise<void> {
    this.#unanswered.clear()
    for (const { id } of nodes) {
      if (!this.#nodes.has(id)) continue
      this.#unanswered.add(id)
      this.#connection.send(queryNode(id))
    }
    for (let round = 0; round < 2 && this.#unanswered.size > 0; round++) await this.#connection.sync()
    const shouldHaveAnswered = this.#unanswered.size > 0 && this.#answersFailures && !this.deaf
    if (shouldHaveAnswered) {
      this.#mutePasses++
      if (this.#mutePasses > 2) this.#goDeaf()
    }
    for (const { id, startTime } of nodes.filter((node) => this.#unanswered.has(node.id))) {
      if (!this.#answersFailures) this.missing(id)
      else if (!this.deaf) this.#auditAgain = true
      else if ((startTime ?? since) <= since) this.#see(id)
    }
  }

  #goDeaf(): void {
    this.deaf = true
    this.#mutePasses = 0
    if (this.all().some((node) => node.onMessage)) this.#report(cannotHear())
  }

  #see(id: number): void {
    this.#unanswered.delete(id)
    const watched = this.#nodes.get(id)
    if (!watched || watched.seen) return
    watched.seen = true
    watched.seenAt = this.#clock.now()
    if (watched.node.startTime !== undefined) this.#confirm(watched)
  }

  /** One round trip shows that all nodes of this turn of the event loop have run. */
  #confirm(watched: WatchedNode): void {
    if (this.#starting.push(watched) > 1) return
    queueMicrotask(() => {
      const batch = this.#starting
      this.#starting = []
      const release = (): void => {
        if (!batch.some(({ seen, node }) => seen || node.outcome)) this.#auditAgain = true
        for (const each of batch) {
          const { held } = each
          each.ran = true
          each.early.length = 0
          each.held = undefined
          if (held) this.#resume(held)
        }
      }
      this.#connection.sync().then(release, release)
    })
  }
}

export const cannotHear = (): TypeColliderError =>
  new TypeColliderError(
    'notifications-taken',
    "scsynth has taken another TCP client for this one, and sends it the replies. Connect the others with transport: 'udp'.",
  )
