import type { Command, NodeState } from '../issuing/command.ts'
import type { OscArg, OscMessage } from '../osc/message.ts'
import { OscWriter } from '../osc/writer.ts'

/** What the time at which a command runs depends on. */
export type CommandTiming = Pick<Command, 'time' | 'node' | 'role' | 'uses'>

/** What the packed commands of one kind have in common. */
interface Shape {
  readonly address: string
  readonly types: string
  readonly role: Command['role']
  /** The first argument of a /s_new. All other arguments are numbers. */
  readonly defName: string | undefined
  readonly target: NodeState | undefined
  /** The encoded start of its messages, once one has been written. */
  head: Int32Array | undefined
}

/** A new command is compared with this many of the latest shapes. */
const SHAPES_KEPT = 16
/** The numbers lie in blocks, so that none is copied as the list grows. */
const BLOCK_BITS = 14
const BLOCK_LENGTH = 1 << BLOCK_BITS
const IN_BLOCK = BLOCK_LENGTH - 1

/** Whether a command is a timed start or change of a synth, with nothing but plain numbers for its controls. */
function isPackable({ message: { address, types, args }, time, node, uses, groups, task, stack }: Command): boolean {
  if (time === undefined || node === undefined || uses || groups || task || stack) return false
  if ((address !== '/s_new' && address !== '/n_set') || args.length !== types.length) return false
  for (let i = address === '/s_new' ? 1 : 0; i < args.length; i++) if (typeof args[i] !== 'number') return false
  return args.length < BLOCK_LENGTH
}

/**
 * The commands of a score, in the order in which they were issued. Those of notes are packed as numbers and made anew
 * when they are read: as objects, they would have the garbage collector take most of the time of a long score.
 */
export class CommandList implements Iterable<Command> {
  /** The commands that are not packed. All that concern buffers, buses and files are among them. */
  readonly whole: Command[] = []
  // These three have an entry for each command.
  readonly #shapes: (Shape | undefined)[] = []
  readonly #nodes: (NodeState | undefined)[] = []
  /** Where its time and then its arguments lie in the blocks, or if it has no shape, its index in `whole`. */
  readonly #places: number[] = []
  readonly #blocks: Float64Array[] = []
  #used = BLOCK_LENGTH
  readonly #latestShapes: Shape[] = []

  get length(): number {
    return this.#places.length
  }

  push(command: Command): void {
    const shape = isPackable(command) ? this.#shapeOf(command) : undefined
    this.#shapes.push(shape)
    this.#nodes.push(command.node)
    this.#places.push(shape ? this.#pack(command, shape) : this.whole.push(command) - 1)
  }

  timingAt(index: number): CommandTiming {
    const shape = this.#shapes[index]
    const place = this.#places[index]
    if (shape === undefined) return this.whole[place]
    const time = this.#blocks[place >> BLOCK_BITS][place & IN_BLOCK]
    return { time, node: this.#nodes[index], role: shape.role, uses: undefined }
  }

  messageAt(index: number): OscMessage {
    const shape = this.#shapes[index]
    const place = this.#places[index]
    if (shape === undefined) return this.whole[place].message
    const { address, types, defName } = shape
    const block = this.#blocks[place >> BLOCK_BITS]
    const args = new Array<OscArg>(types.length)
    let next = 0
    if (defName !== undefined) args[next++] = defName
    for (let at = (place & IN_BLOCK) + 1; next < args.length; at++) args[next++] = block[at]
    return { address, types, args }
  }

  /** Encodes a packed command straight from its numbers. Returns false for any other. */
  writePacked(index: number, writer: OscWriter): boolean {
    const shape = this.#shapes[index]
    if (shape === undefined) return false
    const place = this.#places[index]
    const count = shape.types.length - (shape.defName === undefined ? 0 : 1)
    shape.head ??= OscWriter.headOf(this.messageAt(index), count)
    writer.numbers(shape.head, shape.types, count, this.#blocks[place >> BLOCK_BITS], (place & IN_BLOCK) + 1)
    return true
  }

  *[Symbol.iterator](): Iterator<Command> {
    for (let index = 0; index < this.length; index++) {
      const shape = this.#shapes[index]
      if (shape === undefined) yield this.whole[this.#places[index]]
      else {
        const { time, node, role } = this.timingAt(index)
        yield { message: this.messageAt(index), time, node, role, target: shape.target }
      }
    }
  }

  #shapeOf({ message: { address, types, args }, role, target }: Command): Shape {
    const defName = address === '/s_new' ? (args[0] as string) : undefined
    for (const shape of this.#latestShapes) {
      if (shape.types === types && shape.defName === defName && shape.role === role && shape.target === target)
        return shape
    }
    const shape = { address, types, role, defName, target, head: undefined }
    if (this.#latestShapes.unshift(shape) > SHAPES_KEPT) this.#latestShapes.pop()
    return shape
  }

  /** Returns the place of the command's numbers. */
  #pack({ time, message: { args } }: Command, { defName }: Shape): number {
    if (this.#used + 1 + args.length > BLOCK_LENGTH) {
      this.#blocks.push(new Float64Array(BLOCK_LENGTH))
      this.#used = 0
    }
    const last = this.#blocks.length - 1
    const block = this.#blocks[last]
    const start = this.#used
    let at = start
    block[at++] = time as number
    for (let i = defName === undefined ? 0 : 1; i < args.length; i++) block[at++] = args[i] as number
    this.#used = at
    return last * BLOCK_LENGTH + start
  }
}
