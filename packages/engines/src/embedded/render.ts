import type { Files } from '@typecollider/host'
import { inputPieces } from '../render/input.ts'
import { type Chunks, chunkLength, type RenderPlan } from '../render/plan.ts'
import { borrowSamples, returnSamples } from '../render/spares.ts'
import { blockRunner, type TakeEvent } from './block-runner.ts'
import { EmbeddedDriver } from './driver.ts'
import type { EngineInstance } from './instance.ts'

const BUSY_MILLISECONDS = 20

/** What the thread that computes a render provides. */
export interface Surroundings extends Pick<Files, 'readSound'> {
  instantiate(): Promise<EngineInstance>
  /** Lets the other work of the thread run. */
  rest(): Promise<void>
}

/** The part of a plan that the engine needs. */
export type BlocksPlan = Pick<RenderPlan, 'events' | 'frames' | 'input' | 'settings' | 'signal' | 'hear' | 'onReply'>

export async function* renderBlocks(
  { instantiate, readSound, rest }: Surroundings,
  { events, frames, input, settings, signal, hear, onReply }: BlocksPlan,
): Chunks {
  const { blockSize, channels } = settings
  const driver = await EmbeddedDriver.start(settings, instantiate)
  let next = 0
  const pieces = input && inputPieces(input, Math.ceil(frames / blockSize) * blockSize, blockSize, readSound)
  /** The piece of the input that is being heard, and the frame of it at which the present block begins. */
  let piece: Float32Array[] = []
  let inPiece = 0

  function fillInput(): void {
    for (let i = 0; i < piece.length; i++) {
      driver.inputBlock.set(piece[i].subarray(inPiece, inPiece + blockSize), i * blockSize)
    }
  }
  const runBlock = blockRunner(driver, { settings, hear, onReply, fillInput })
  const takeBefore: TakeEvent = (seconds) =>
    next < events.length && events[next].time < seconds ? events[next++] : undefined

  const chunk = borrowSamples(chunkLength(settings))
  let filled = 0
  let rested = performance.now()
  for (let start = 0; start < frames; start += blockSize) {
    if (pieces && inPiece === (piece[0]?.length ?? 0)) {
      piece = (await pieces.next()).value ?? []
      inPiece = 0
    }
    const block = runBlock(start, takeBefore)
    inPiece += blockSize
    const count = Math.min(blockSize, frames - start)
    for (let channel = 0; channel < channels; channel++) {
      for (let i = 0; i < count; i++) chunk[filled + i * channels + channel] = block[channel * blockSize + i]
    }
    filled += count * channels
    if (filled + blockSize * channels > chunk.length || start + count === frames) {
      yield chunk.subarray(0, filled)
      filled = 0
    }
    if (performance.now() - rested > BUSY_MILLISECONDS) {
      await rest()
      signal?.throwIfAborted()
      rested = performance.now()
    }
  }
  returnSamples(chunk)
}
