import type { EngineSettings } from '@typecollider/host'
import { CHUNK_SAMPLES } from '@typecollider/sound-files'
import type { Chunks, RenderPlan } from '../../../render/plan.ts'
import { Recent } from '../../../render/recent.ts'
import { returnSamples } from '../../../render/spares.ts'
import { renderNative } from '../render.ts'
import { type Take, WarmEngine } from './engine.ts'
import { type Needs, needsOf } from './needs.ts'
import { LIGHT_PLUGINS } from './shareable.ts'

/** In KiB. All of a warm engine's real-time memory is cleared for each job, so it gets no more than seems needed. */
const [LEAST_MEMORY, MOST_MEMORY] = [2048, 32768]
const IDLE_MILLISECONDS = 10_000
/** Jobs of other widths and rates need other engines, so this many more are kept than can run at once. */
const SPARE_ENGINES = 4

interface Idle {
  readonly engine: WarmEngine
  readonly kind: string
  readonly timer: NodeJS.Timeout
}

const powerOfTwoFrom = (least: number): number => 2 ** Math.ceil(Math.log2(least))

/** Stands for a program and the plugins that it finds. */
function installationOf(program: string): string {
  const { HOME, XDG_DATA_HOME, SC_PLUGIN_PATH } = process.env
  return [program, HOME, XDG_DATA_HOME, SC_PLUGIN_PATH].join('\0')
}

/**
 * Renders on native engines, and keeps scsynth warm from one short job to the next. A job for which anything goes
 * wrong on a warm engine is rendered again by a process of its own, so it fails, or not, just as it does alone.
 */
export class NativeEngines {
  readonly #mostIdle: number
  /** The one that was used last comes last. */
  readonly #idle: Idle[] = []
  readonly #closing = new Set<Promise<unknown>>()
  readonly #plugins = new Set(LIGHT_PLUGINS)
  /** The installations that crash or complain as they start. */
  readonly #unfit = new Set<string>()
  /** By the names of a job's defs: the memory to try next time, where less was not enough. */
  readonly #memories = new Recent<number>(256)

  constructor(concurrency: number) {
    this.#mostIdle = concurrency + SPARE_ENGINES
  }

  /** `onFree` is called if the engine is free before the sound has been read. */
  async *render(program: string, plan: RenderPlan, onFree?: () => void): Chunks {
    const take = await this.take(program, plan)
    if (!take) return yield* renderNative(program, plan)
    onFree?.()
    for (const line of take.lines) plan.hear(line)
    const step = plan.settings.channels * Math.ceil((4 * CHUNK_SAMPLES) / plan.settings.channels)
    for (let at = 0; at < take.samples.length; at += step) yield take.samples.subarray(at, at + step)
    returnSamples(take.samples)
  }

  /** Renders on a warm engine. Gives undefined if the job needs a process of its own. */
  async take(program: string, plan: RenderPlan): Promise<Take | undefined> {
    // Windows reads a score from a pipe as text, which changes its bytes.
    const needs = process.platform === 'win32' ? undefined : needsOf(plan)
    if (!needs) return undefined
    const installation = installationOf(program)
    const defNames = plan.defs.map(({ name }) => name).join()
    const maxNodes = powerOfTwoFrom(Math.max(plan.settings.maxNodes, 2048))
    // Delay lines are rounded up to a power of two.
    const guess = powerOfTwoFrom(Math.max((2 * needs.leastMemory + 64 * maxNodes) / 1024, LEAST_MEMORY))
    let memorySize = Math.max(guess, this.#memories.get(defNames) ?? 0)
    while (memorySize <= Math.min(MOST_MEMORY, plan.settings.memorySize) && !this.#unfit.has(installation)) {
      plan.signal?.throwIfAborted()
      const settings = { ...plan.settings, maxNodes, memorySize }
      const kind = installation + JSON.stringify(settings)
      const engine = this.#takeIdle(kind, plan, needs) ?? (await this.#start(program, settings, needs))
      if (!engine) return undefined
      const outcome = await engine.render(plan, needs)
      if (typeof outcome !== 'string') {
        this.#keep(engine, kind)
        return outcome
      }
      if (outcome === 'fault') return undefined
      if (outcome === 'no-start') this.#distrust(installation)
      if (outcome === 'no-memory') {
        memorySize = memorySize < MOST_MEMORY ? MOST_MEMORY : Infinity
        // One job that is too large says little of the next, which may have other controls.
        if (memorySize === MOST_MEMORY && memorySize <= plan.settings.memorySize)
          this.#memories.set(defNames, memorySize)
      }
    }
    return undefined
  }

  /** Ends the engines that are idle. */
  async close(): Promise<void> {
    for (const idle of [...this.#idle]) this.#retire(idle)
    await Promise.all(this.#closing)
  }

  #distrust(installation: string): void {
    this.#unfit.add(installation)
    setTimeout(() => this.#unfit.delete(installation), 6 * IDLE_MILLISECONDS).unref()
  }

  #takeIdle(kind: string, { frames }: RenderPlan, needs: Needs): WarmEngine | undefined {
    for (const idle of this.#idle.toReversed()) {
      if (idle.kind !== kind) continue
      if (!idle.engine.hasRoomFor(frames)) this.#retire(idle)
      else if (idle.engine.suits(needs)) return this.#remove(idle)
    }
    return undefined
  }

  /** Gives undefined if the temp folder cannot be used, which a job that writes a file may do without. */
  #start(program: string, settings: EngineSettings, needs: Needs): Promise<WarmEngine | undefined> {
    for (const name of needs.plugins) this.#plugins.add(name)
    return WarmEngine.start(program, settings, new Set(this.#plugins)).catch(() => undefined)
  }

  #keep(engine: WarmEngine, kind: string): void {
    const idle: Idle = { engine, kind, timer: setTimeout(() => this.#retire(idle), IDLE_MILLISECONDS).unref() }
    if (this.#idle.push(idle) > this.#mostIdle) this.#retire(this.#idle[0])
  }

  #remove(idle: Idle): WarmEngine {
    clearTimeout(idle.timer)
    this.#idle.splice(this.#idle.indexOf(idle), 1)
    return idle.engine
  }

  #retire(idle: Idle): void {
    const closed: Promise<unknown> = Promise.allSettled([this.#remove(idle).close()]).then(() =>
      this.#closing.delete(closed),
    )
    this.#closing.add(closed)
  }
}
