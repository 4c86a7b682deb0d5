import { callerLocation, type SourceLocation, takeStack, type WarningCode } from '@typecollider/common'
import type { Backend } from '../issuing/backend.ts'
import { type Command, labelOf, type Resource } from '../issuing/command.ts'
import { Crashes } from './crashes.ts'
import { Holdings } from './holdings.ts'
import { type Misorder, Order, type Step } from './order.ts'
import { isMove } from './places.ts'
import { firstPairOf } from './slot-values.ts'
import { type Warn, Widths } from './widths.ts'
import { type BusInput, type Wiring, wiringOf } from './wiring.ts'

/** Taking a stack costs more than starting a synth, so it is done for only so many commands of each def. */
const STACKS_PER_DEF = 256
/** A host that runs for weeks forgets what it has said beyond this many kinds of mistake. */
const MOST_REMEMBERED = 10_000
/** A mistake in a loop is looked at for its line this many times, and then passed over. */
const LINES_PER_KIND = 16
const LONGEST_WAIT = 60
/** Until some synth reads a bus, the order cannot be wrong, and this many commands may wait to be followed. */
const MOST_PUT_OFF = 32_768

const isReader = ({ access }: BusInput): boolean => access === 'reads'
const byTime = (a: Step, b: Step): number => a.time - b.time

function setsWiredSlot({ message }: Command, { slots }: Wiring): boolean {
  const { args } = message
  for (let at = firstPairOf(message); at < args.length; at += 2) if (slots.has(args[at] as number)) return true
  return false
}

/** Whether a command can change the order of synths, the buses that they use, or how long they last. */
function bearsOnOrder(command: Command): boolean {
  const { node, role, message } = command
  if (node === undefined) return false
  if (message.address !== '/n_set' || role === 'close-gate') return true
  return node.slot !== undefined && setsWiredSlot(command, wiringOf(node.slot.def))
}

const timeOf = ({ time, node }: Command): number => Math.max(time ?? 0, node?.startTime ?? 0)

/** Looks at each command that a host issues, and warns of buffers and buses that do not fit and of a wrong order. */
export class Checks {
  readonly holdings = new Holdings()
  readonly #backend: Backend
  readonly #widths: Widths
  readonly #crashes: Crashes
  readonly #stacksTaken = new WeakMap<Wiring, number>()
  /** The lines for which each kind of mistake has been told, and how often it has been seen. */
  readonly #told = new Map<string, { lines: Set<string>; count: number }>()
  /** The commands of nodes that a live server's order has yet to take. */
  #steps: Step[] = []
  #liveOrder: Order | undefined
  #followsOrder = true
  #hasReaders = false
  /** The time of this turn's commands on a live server, while a look at the order is waiting for the turn to end. */
  #turnTime: number | undefined
  #nextDue = Infinity
  #cancelTimer: (() => void) | undefined

  constructor(backend: Backend, isFreed: (resource: Resource) => boolean) {
    this.#backend = backend
    const warn: Warn = (code, message, kind) => this.#warn(code, message, kind, () => callerLocation())
    this.#widths = new Widths(this.holdings, isFreed, warn)
    this.#crashes = new Crashes(this.holdings, isFreed, warn)
  }

  /** Takes a command as it is issued, while the user's call is on the stack. Throws if it would crash the server. */
  see(command: Command): void {
    const { node, role, message, uses } = command
    if (node === undefined) {
      if (uses?.[0]?.resource.kind === 'buffer') this.holdings.noteContents(uses[0].resource, message)
      return
    }
    const wiring = node.slot && wiringOf(node.slot.def)
    const isSet = message.address === '/n_set'
    const rewires = wiring !== undefined && (role === 'start' || (isSet && setsWiredSlot(command, wiring)))
    if (rewires || (isSet && wiring !== undefined && wiring.guards.length > 0)) this.#checkValues(command, wiring)
    if (!this.#followsOrder || !bearsOnOrder(command)) return
    if (rewires && !this.#hasReaders) this.#hasReaders = wiring.audioBuses.some(isReader)
    const stack = (rewires ? this.#mayTakeStack(wiring) : role !== 'start' && isMove(message)) ? takeStack() : undefined
    if (!this.#backend.abilities.live) {
      command.stack = stack
      return
    }
    const time = Math.max(timeOf(command), this.#now())
    this.#steps.push({ command, time, stack })
    if (time < this.#nextDue) this.#nextDue = time
  }

  /** Issues the commands of a score on a server. The score has checked their order itself. */
  withoutOrder(issue: () => void): void {
    this.#followsOrder = false
    try {
      issue()
    } finally {
      this.#followsOrder = true
    }
  }

  /** Takes back the commands of an `at` that threw. */
  forget(commands: readonly Command[]): void {
    const dropped = new Set(commands)
    if (dropped.size > 0) this.#steps = this.#steps.filter(({ command }) => !dropped.has(command))
  }

  /** Checks the order of a score up to `end`. Its calls come in any order of time, so this waits until it is used. */
  checkScore(commands: Iterable<Command>, end = Infinity): void {
    if (!this.#hasReaders) return
    const steps: Step[] = []
    for (const command of commands) {
      const time = timeOf(command)
      if (time < end && bearsOnOrder(command)) steps.push({ command, time, stack: command.stack })
    }
    steps.sort(byTime)
    this.#replay(new Order(this.#backend.defaultGroup, this.holdings, false), steps)
  }

  #checkValues(command: Command, wiring: Wiring): void {
    try {
      this.#widths.check(command, wiring, this.#backend.sizes)
      if (wiring.guards.length > 0) this.#crashes.check(command, wiring)
    } catch (error) {
      const { node, role } = command
      if (node && role === 'start') {
        node.outcome = error as Error
        node.parent?.children?.delete(node)
      }
      throw error
    }
  }

  #mayTakeStack(wiring: Wiring): boolean {
    const taken = this.#stacksTaken.get(wiring) ?? 0
    if (taken >= STACKS_PER_DEF || wiring.audioBuses.length === 0) return false
    this.#stacksTaken.set(wiring, taken + 1)
    return true
  }

  /** On a live server, the calls up to the next `await` count as one step, so that later ones can mend the order. */
  #now(): number {
    if (this.#turnTime === undefined) {
      this.#turnTime = this.#backend.now()
      void Promise.resolve().then(() => this.#catchUp())
    }
    return this.#turnTime
  }

  /** Follows a live server's order up to the present, and waits for the next timed command. */
  #catchUp(): void {
    const backend = this.#backend
    const now = this.#turnTime ?? backend.now()
    this.#turnTime = undefined
    if (!this.#hasReaders && this.#steps.length < MOST_PUT_OFF) return
    if (this.#nextDue <= now) {
      if (!this.#hasReaders) this.#steps = this.#steps.filter(({ command }) => !command.node?.outcome)
      const steps = this.#steps.sort(byTime)
      const firstLater = steps.findIndex(({ time }) => time > now)
      const due = steps.splice(0, firstLater < 0 ? steps.length : firstLater)
      this.#nextDue = steps[0]?.time ?? Infinity
      this.#liveOrder ??= new Order(backend.defaultGroup, this.holdings, true)
      this.#replay(this.#liveOrder, due)
    }
    this.#cancelTimer?.()
    this.#cancelTimer = undefined
    if (!this.#hasReaders || this.#nextDue === Infinity) return
    const wait = Math.min(this.#nextDue - now, LONGEST_WAIT)
    this.#cancelTimer = backend.platform.timers.after(wait, () => this.#catchUp(), { background: true })
  }

  #replay(order: Order, steps: readonly Step[]): void {
    steps.forEach((step, i) => {
      order.apply(step)
      if (steps[i + 1]?.time !== step.time) for (const found of order.check(step.time)) this.#warnOfOrder(found)
    })
  }

  #warnOfOrder({ reader, writer, channel, step: { stack } }: Misorder): void {
    const [first, second] = [labelOf(reader.node), labelOf(writer.node)]
    const bus = this.holdings.at('audio bus', channel)?.resource.id ?? channel
    const message = `${first} reads audio bus ${bus}, but runs before ${second}, which writes to it, so it does not get that sound. Nodes run in order, and a new one goes first: start ${first} with { addAction: 'after', target: source }, or read with InFeedback.`
    this.#warn('node-order', message, `${first} ${second}`, () => stack && callerLocation(stack))
  }

  /** Warns once for each kind of mistake and line, however many synths, buffers and buses it is made with. */
  #warn(code: WarningCode, message: string, kind: string, locate: () => SourceLocation | undefined): void {
    if (this.#told.size > MOST_REMEMBERED) this.#told.clear()
    const told = this.#told.get(kind) ?? { lines: new Set(), count: 0 }
    this.#told.set(kind, told)
    if (++told.count > LINES_PER_KIND) return
    const location = locate()
    const line = JSON.stringify(location ?? null)
    if (told.lines.has(line) || (location === undefined && told.lines.size > 0)) return
    told.lines.add(line)
    this.#backend.warnings.add(code, message, location ?? {})
  }
}
