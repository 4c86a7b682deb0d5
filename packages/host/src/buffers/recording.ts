import { TypeColliderError } from '@typecollider/common'
import { DiskOut, In, synthDef } from '@typecollider/ge-core'
import type { SampleFormat } from '@typecollider/sound-files'
import { AudioBus } from '../buses/bus.ts'
import { moveNode, ROOT, TAIL } from '../commands/nodes.ts'
import type { NodeState } from '../issuing/command.ts'
import type { Issuer } from '../issuing/issuer.ts'
import type { Placement } from '../nodes/placement.ts'
import { Synth } from '../nodes/synth.ts'
import { wait } from '../platform.ts'
import { begin, openingSteps } from './create.ts'

export interface RecordOptions {
  /** A bus, or the number of the first channel. The default is the first output. */
  readonly bus?: AudioBus | number
  /** The default is the width of the bus, or else 2. */
  readonly channels?: number
  /** The default is `float`, and `int24` for FLAC. */
  readonly sampleFormat?: SampleFormat
  /** Where the recording synth goes. The default is after all other nodes. */
  readonly placement?: Placement
}

/** A sound file that is being written. */
export interface Recording {
  readonly path: string
  /** Ends it, and resolves when the file is whole and has its name. It may be called again. */
  stop(): Promise<void>
}

/** The server's disk thread gets the last samples when the synth ends, and says nothing when it has written them. */
export const FLUSH_SECONDS = 0.15
const DEF_PREFIX = 'typecollider-record-'

export const isRecorder = ({ slot }: NodeState): boolean => slot?.def.name.startsWith(DEF_PREFIX) === true

export async function record(issuer: Issuer, path: string, options: RecordOptions): Promise<Recording> {
  const { backend } = issuer
  const { bus = 0, sampleFormat, placement } = options
  const width = bus instanceof AudioBus ? bus.numChannels : undefined
  const { channels = width ?? 2 } = options
  if (width !== undefined && channels > width) {
    throw new TypeColliderError('bad-option', `record: channels is ${channels}, but the bus has only ${width}.`)
  }
  const def = synthDef(DEF_PREFIX + channels, { buf: 0, bus: 0 }, (c) => DiskOut.ar(c.buf, In.ar(c.bus, channels)))
  const { buffer, done } = begin(issuer, (each) => openingSteps(each, path, channels, { sampleFormat }))
  let synth: Synth | undefined
  try {
    // It starts before anything is awaited, so that it keeps the time of an enclosing `at`.
    if (buffer.numFrames > 0) synth = Synth.start(issuer, def, { buf: buffer, bus }, placement ?? { addAction: 'tail' })
    if (synth && placement === undefined) synth.command('move', moveNode(synth.id, TAIL, ROOT))
    if (synth?.state.slot) synth.state.slot.awaited = true
    await done
    await synth?.state.slot?.loaded
  } catch (error) {
    synth?.free()
    await done.then(() => buffer.free()).catch(() => {})
    throw error
  }

  let stopped: Promise<void> | undefined
  const finish = async (): Promise<void> => {
    forget()
    synth?.free()
    if (backend.abilities.live) await synth?.ended.then(() => wait(backend.platform.timers, FLUSH_SECONDS))
    await buffer.free()
  }
  const stop = (): Promise<void> => {
    stopped ??= issuer.attempt(finish)
    return stopped
  }
  const forget = backend.beforeEnd(stop)
  return { path, stop }
}
