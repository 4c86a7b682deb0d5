import { checkWhole, documentOf } from '@typecollider/common'
import { In, Out, synthDef } from '@typecollider/ge-core'
import type { Host } from '@typecollider/host'
import { cachedDefs, PRIVATE_BUS } from '@typecollider/proxies'
import type { Kit } from '../players/kit.ts'
import { Player } from '../players/player.ts'
import type { Run } from '../players/run.ts'

const FORMAT = 'typecollider-block-input'

/** For the host of each stream, the bus on which the first channel of each of its inputs arrives. */
export const inputBuses = new WeakMap<Host, ReadonlyMap<BlockInput, number>>()

const inputDef = cachedDefs((channels: number) =>
  synthDef(`studio-input-${channels}`, { from: PRIVATE_BUS, out: PRIVATE_BUS }, ({ from, out }) => {
    Out.ar(out, In.ar(from, channels))
  }),
)

/** A track whose samples the program hands in, block by block, through `mixer.stream()`. */
export class BlockInput extends Player {
  readonly name = 'input'
  readonly numChannels: number

  constructor(numChannels = 1) {
    super()
    checkWhole('BlockInput: the number of channels', numChannels, 1)
    this.numChannels = numChannels
  }

  override toJSON(): object {
    return { format: FORMAT, version: 1 }
  }

  override async restore(saved: unknown): Promise<void> {
    documentOf(saved, FORMAT, [])
  }

  protected override async setUp(kit: Kit): Promise<void> {
    if (!inputBuses.get(kit.host)?.has(this))
      throw this.refusal(
        'bad-input',
        'a BlockInput sounds only in mixer.stream(), and must be a track before that call.',
      )
    await kit.load(inputDef(this.numChannels))
  }

  protected override start({ host, out, next }: Run): void {
    host.synth(inputDef(this.numChannels), { from: inputBuses.get(host)?.get(this), out }, next)
  }
}
