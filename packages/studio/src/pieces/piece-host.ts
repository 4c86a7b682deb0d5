import type { Server } from '@typecollider/engines'
import type { Group, Placement } from '@typecollider/host'
import { Allocations } from './allocations.ts'

/** The methods of a host that start a node, each with the index of its placement among its arguments. */
const PLACEMENT_AT = new Map<unknown, number>([
  ['synth', 2],
  ['play', 1],
  ['group', 0],
  ['parallelGroup', 0],
])
/** The methods of a host that give buses or buffers. */
const ALLOCATES = /^(audioBus|controlBus|bufferFrom|\w+Buffers?)$/

/** A piece's view of a server, which keeps all that the piece makes together, so that it can be faded and freed. */
export class PieceHost {
  /** The server, except that nodes which name no target go into the piece's group. */
  readonly host: Server
  /** The latest time that was given to `at`. */
  lastTime = 0
  readonly group: Group
  readonly allocations: Allocations

  /** The piece may take over buses and buffers from `earlier`, those of its version before. */
  constructor(server: Server, group: Group, earlier?: Allocations) {
    this.allocations = new Allocations(earlier)
    this.group = group
    this.host = new Proxy(server, {
      get: (_, name) => {
        const member: unknown = Reflect.get(server, name)
        if (typeof member !== 'function' || name === 'constructor') return member
        return (...args: unknown[]) => this.#call(name, (given) => member.apply(server, given), args)
      },
    })
  }

  #call(name: string | symbol, method: (args: unknown[]) => unknown, args: unknown[]): unknown {
    if (ALLOCATES.test(String(name))) return this.allocations.take(String(name), args, () => method(args))
    const at = PLACEMENT_AT.get(name)
    if (at !== undefined) args[at] = this.#inGroup(args[at] as Placement | undefined)
    const result = method(args)
    if (name === 'at') this.lastTime = Math.max(this.lastTime, args[0] as number)
    return result
  }

  /** A placement that is wrong is left as it is, for the server to refuse. */
  #inGroup(placement: Placement | undefined = {}): Placement {
    const isPlain = placement?.constructor === Object
    if (!isPlain || placement.target !== undefined) return placement
    const { addAction = 'head' } = placement
    return addAction === 'head' || addAction === 'tail' ? { ...placement, target: this.group } : placement
  }
}
