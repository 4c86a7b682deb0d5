import { setImmediate } from 'node:timers/promises'
import { TypeColliderError } from '@typecollider/common'
import { decodePacket } from '@typecollider/host'
import { EmbeddedDriver } from '../../embedded/driver.ts'
import { callPaused, RESUME } from '../../embedded/pause.ts'
import { type DueMessages, packRounds } from '../../embedded/rounds.ts'
import { type Chunks, chunkLength, type RenderPlan } from '../../render/plan.ts'
import { inputPieces } from '../render-input.ts'
import { instantiate } from './module.ts'

/** In samples: how far a time may lie from a block's start, by rounding, and still be on it. */
const TOLERANCE = 1e-4
const BUSY_MILLISECONDS = 20

const overflow = (seconds: number): TypeColliderError =>
  new TypeColliderError(
    'embedded-limit',
    `At ${seconds.toFixed(3)} s the embedded engine had more messages in one block than it can hold. Poll less often, or install SuperCollider.`,
  )

export async function* renderEmbedded({
  events,
  frames,
  input,
  settings,
  signal,
  hear,
  onReply,
}: Omit<RenderPlan, 'engine'>): Chunks {
  const { blockSize, channels, sampleRate } = settings
  const driver = await EmbeddedDriver.start(settings, instantiate)
  let next = 0
  const pieces = input && inputPieces(input, Math.ceil(frames / blockSize) * blockSize, blockSize)
  /** The piece of the input that is being heard, and the frame of it at which the present block begins. */
  let piece: Float32Array[] = []
  let inPiece = 0

  function call(seconds: number, packets: readonly Uint8Array[]): Float32Array {
    for (const packet of packets) if (!driver.send(packet)) throw overflow(seconds)
    for (let i = 0; i < piece.length; i++) {
      driver.inputBlock.set(piece[i].subarray(inPiece, inPiece + blockSize), i * blockSize)
    }
    const block = driver.process(seconds)
    for (const line of driver.readLog()) hear(line)
    for (const reply of driver.readReplies()) {
      for (const message of decodePacket(reply)) {
        const [command, ...reason] = message.args
        if (message.address === '/fail') hear({ command: String(command), reason: reason.join(' ').trim() })
        else onReply?.(message)
      }
    }
    if (driver.overflowed) throw overflow(seconds)
    return block
  }

  function blockAt(start: number): Float32Array {
    const seconds = start / sampleRate
    const due: DueMessages[] = []
    for (; next < events.length; next++) {
      const { time, messages } = events[next]
      const offset = time * sampleRate - start
      if (offset >= blockSize - TOLERANCE) break
      due.push({ when: offset < TOLERANCE ? 'now' : time, messages })
    }
    if (due.length === 0) return call(seconds, [])
    const rounds = packRounds(due)
    if (rounds.length === 1) return call(seconds, rounds[0])
    for (const round of rounds.slice(0, -1)) callPaused(driver, round, (packets) => call(seconds, packets))
    return call(seconds, [RESUME, ...rounds[rounds.length - 1]])
  }

  const chunk = new Float32Array(chunkLength(settings))
  let filled = 0
  let rested = performance.now()
  for (let start = 0; start < frames; start += blockSize) {
    if (pieces && inPiece === (piece[0]?.length ?? 0)) {
      piece = (await pieces.next()).value ?? []
      inPiece = 0
    }
    const block = blockAt(start)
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
      await setImmediate()
      signal?.throwIfAborted()
      rested = performance.now()
    }
  }
}
