import { TypeColliderError } from '@typecollider/common'
import { A2K, In, Mix, NamedControl, OffsetOut, ReplaceOut, synthDef } from '@typecollider/ge-core'
import type { AudioBus, ControlBus, Group, Synth } from '@typecollider/host'
import { cachedDefs, PRIVATE_BUS, SHORT_FADE } from '@typecollider/proxies'
import type { Run } from '../players/run.ts'
import type { ChannelData, Layout } from './layout.ts'
import { inletKey, sourceKey, spareKey } from './strip-plan.ts'
import { controlsOf, endsAtControl } from './track-controls.ts'

/** Adds what arrives at the inlet of a track's control to that control's value. The control follows the bus `to`. */
export const modulatorDef = cachedDefs(() =>
  synthDef('studio-modulator', { from: PRIVATE_BUS, to: PRIVATE_BUS }, ({ from, to }) => {
    ReplaceOut.kr(to, A2K.kr(Mix(In.ar(from, 2))).mulAdd(0.5, NamedControl.kr('value', 0)))
  }),
)

/** A player starts with the block in which its time falls. This moves its sound to the very sample. */
const offsetDef = cachedDefs((channels: number) =>
  synthDef(`studio-offset-${channels}`, { from: PRIVATE_BUS, to: PRIVATE_BUS }, ({ from, to }) => {
    OffsetOut.ar(to, In.ar(from, channels))
  }),
)

interface Modulator {
  readonly synth: Synth
  readonly bus: ControlBus
}

/** What plays in a track before its strip. */
export interface PlayingSource {
  /** There is none while the track is stopped. */
  readonly run: Run | undefined
  /** The channel's count of respawns and its start time, as they were when the run began. */
  readonly generation: number
  readonly start: number
  /** By the name of the control. One stays when its cables are gone, and then only passes the value on. */
  readonly modulators: ReadonlyMap<string, Modulator>
}

/** Starts and stops the players of the tracks in one run of a mixer, and leads cables to their controls. */
export class TrackSources {
  readonly #run: Run
  readonly #bus: (key: string, channels?: number) => AudioBus
  /** The runs that were started just now, outside `at`. Respawning one would only make it sound twice for a moment. */
  readonly #justStarted = new Set<Run>()

  constructor(run: Run, bus: (key: string, channels?: number) => AudioBus) {
    this.#run = run
    this.#bus = bus
  }

  /** Stops, starts or respawns a track's source in `group` as the channel says, and returns what plays afterwards. */
  update(layout: Layout, channel: ChannelData, group: Group, fadeIn: number, playing?: PlayingSource): PlayingSource {
    const { generation, start, stopped } = channel
    const { host } = this.#run
    let run = playing?.run
    if (playing && run) {
      const isFresh = playing.generation === generation || (!host.timed && this.#justStarted.has(run))
      if (!isFresh || stopped || playing.start !== start) {
        if (run.startTime >= host.now) run.cancel()
        else run.release(SHORT_FADE)
        run = undefined
      }
    }
    if (!stopped) run ??= this.#launch(channel, group, fadeIn)
    for (const time of run ? [run.startTime, ...run.innerStarts] : [])
      if (time > host.now) this.#run.innerStarts.add(time)

    const modulators = new Map(playing?.modulators)
    for (const { inlet } of layout.cables.filter((cable) => endsAtControl(cable, channel))) {
      if (modulators.has(inlet)) continue
      const bus = this.#run.controlBus()
      const controls = { from: this.#bus(inletKey(channel.id, inlet)), to: bus }
      modulators.set(inlet, { bus, synth: host.synth(modulatorDef(), controls, { target: group }) })
    }
    for (const [name, modulator] of modulators)
      if (run && (run !== playing?.run || !playing.modulators.has(name))) this.#attach(channel, run, name, modulator)
    return { run, generation, start, modulators }
  }

  #launch({ id, source, start }: ChannelData, group: Group, fadeIn: number): Run | undefined {
    if (!source) return undefined
    const { host, startTime } = this.#run
    const { numChannels } = source
    const out = this.#bus(sourceKey(id), numChannels)
    const placement = { target: group }
    const at = startTime + start
    if (at >= this.#run.endTime) return undefined
    if (start > 0 && at > host.now) {
      // The player's own output is not on the sample yet, and so goes to a bus that nothing reads.
      return source.launch({ at, out: this.#bus(spareKey(id), numChannels), placement }, undefined, (run) => {
        host.synth(offsetDef(numChannels), { from: run.out, to: out }, run.next)
      })
    }
    const run = source.launch({ out, fadeIn, placement })
    if (!host.timed) this.#justStarted.add(run)
    queueMicrotask(() => this.#justStarted.clear())
    return run
  }

  /** Has a control of a run follow its modulator, which takes the player's values for that control from then on. */
  #attach(channel: ChannelData, run: Run, name: string, { synth, bus }: Modulator): void {
    const { host, head } = run
    const rate = head?.def.controls.find((each) => each.name === name)?.rate
    if (rate === 'scalar' || rate === 'trigger') {
      const reason = `${channel.name}: no cable can lead to "${name}", since a ${rate} control cannot follow a signal.`
      throw new TypeColliderError('bad-input', reason)
    }
    synth.set({ value: controlsOf(channel)[name] })
    const follow = (): void => {
      if (head?.alive) head.map({ [name]: bus })
    }
    if (run.startTime > host.now) host.at(run.startTime, follow)
    else follow()
    run.modulators.set(name, synth)
  }
}
