import type { ChangeOptions, TempoClock } from '@typecollider/patterns'
import { type NamedNode, ProxySpace } from '@typecollider/proxies'
import { unsupported } from '../error.ts'
import { quantOf } from '../music/clocks.ts'
import { type Playing, playing } from '../music/playing.ts'
import type { Value } from '../runtime/values.ts'

/** A grid so fine that it delays nothing, but has a change wait for the clock to start, as the first notes do. */
const WITH_THE_CLOCK = { quant: 2 ** -20 }

/** The one space on which all proxies of a file run, so that any of them can read any other. */
export class Home {
  readonly #now: Playing
  readonly #names = new Set<string>()
  #space: ProxySpace | undefined

  constructor(now: Playing) {
    this.#now = now
    now.onClearing.add(() => {
      if (this.#space && now.setUp)
        throw unsupported('This would end the proxies that have just started. Remove it, or put it off with fork.')
      // The nodes of this space go with the default group. Proxies that are woken later get a new space.
      this.#space = undefined
    })
  }

  get space(): ProxySpace {
    this.#space ??= new ProxySpace(this.#now.host, { clock: this.#now.clock })
    return this.#space
  }

  isCurrent(space: ProxySpace | undefined): boolean {
    return space !== undefined && space === this.#space
  }

  node(name: string): NamedNode {
    return this.space.node(name) as NamedNode
  }

  /** A name for a node that no other proxy has. */
  newName(wish: string): string {
    let name = wish.replace(/[^\w-]/g, '_') || 'proxy'
    while (this.#names.has(name)) name += `-${this.#names.size}`
    this.#names.add(name)
    return name
  }

  /** Makes changes at the present time of the source, or on a quant. */
  change(work: (grid: ChangeOptions) => void, quant: Value = null, clock?: TempoClock): void {
    const { host, delay, setUp } = this.#now
    const grid = quantOf(quant, this.clockFor(quant === null ? this.space.clock : clock))
    const waits = setUp && host.abilities.live && !grid.quant && !grid.phase
    if (delay > 0) host.at(host.now + delay, () => work(grid))
    else work(waits ? WITH_THE_CLOCK : grid)
  }

  /** The clock of the space, which must be the one that a proxy asks for. */
  clockFor(wish = this.#now.clock): TempoClock {
    if (wish === this.space.clock) return wish
    throw unsupported('Proxies count beats only on the clock that was TempoClock.default when the first was used.')
  }
}

const homes = new WeakMap<Playing, Home>()

export function home(): Home {
  const now = playing()
  if (!homes.has(now)) homes.set(now, new Home(now))
  return homes.get(now) as Home
}
