import { describeValue } from '@typecollider/common'
import { In, Mix, Out, synthDef } from '@typecollider/ge-core'
import type { ServerBuffer } from '@typecollider/host'
import { cachedDefs, PRIVATE_BUS } from '@typecollider/proxies'
import { VBAP, type VBAPSetup } from '@typecollider/sc3-plugins'
import type { Kit } from './kit.ts'
import { Player } from './player.ts'
import type { Run } from './run.ts'
import { Voice } from './voice.ts'

/** `azimuth` and `elevation` are in degrees, and `spread` runs from 0 to 100. */
export type VBAPValues = { azimuth: number; elevation: number; spread: number }

type Speakers = ReturnType<typeof VBAPSetup>

const pannerDef = cachedDefs((inputs: number, speakers: number) =>
  synthDef(
    `studio-vbap-${inputs}-${speakers}`,
    { from: PRIVATE_BUS, out: PRIVATE_BUS, buf: 0, azimuth: 0, elevation: 0, spread: 0 },
    ({ from, out, buf, azimuth, elevation, spread }) => {
      const sound = Mix(In.ar(from, inputs))
      // The azimuth is nudged, since the plugin gives NaN if it starts at exactly -90 degrees with a spread.
      Out.ar(out, VBAP.ar(speakers, sound, buf, azimuth.add(1e-3), elevation, spread))
    },
  ),
)

/** Places another player, mixed to one channel, among the speakers of a ring or a dome. It needs sc3-plugins. */
export class VBAPPlayer extends Voice<VBAPValues> {
  readonly name = 'VBAP'
  readonly numChannels: number
  readonly #source: Player
  readonly #speakers: Speakers
  #buffer: ServerBuffer | undefined

  constructor(source: Player, speakers: Speakers, values: Partial<VBAPValues> = {}) {
    super({ azimuth: 0, elevation: 0, spread: 0 })
    if (!(source instanceof Player) || !(speakers?.bufferData instanceof Float32Array)) {
      throw this.refusal(
        'bad-argument',
        `it takes a player and a VBAPSetup, but got ${describeValue(source)} and ${describeValue(speakers)}.`,
      )
    }
    this.numChannels = speakers.numSpeakers
    this.#source = source
    this.#speakers = speakers
    this.set(values)
  }

  /** @internal */
  protected override get inputPlayers(): Readonly<Record<string, Player>> {
    return { source: this.#source }
  }

  protected override async setUp(kit: Kit): Promise<void> {
    const [buffer] = await Promise.all([kit.bufferFrom(this.#speakers.bufferData), kit.prepare(this.#source)])
    this.#buffer = buffer
    await kit.load(pannerDef(this.#source.numChannels, this.numChannels))
  }

  protected override start(run: Run): void {
    const from = run.audioBus(this.#source.numChannels)
    run.inner = this.#source.launch({ out: from }, run)
    run.head = run.host.synth(
      pannerDef(from.numChannels, this.numChannels),
      { ...this.values, from, out: run.out, buf: this.#buffer },
      run.next,
    )
  }
}
