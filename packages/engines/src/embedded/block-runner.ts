import { TypeColliderError } from '@typecollider/common'
import { decodePacket, type EngineSettings, type ScoreEvent } from '@typecollider/host'
import type { RenderPlan } from '../render/plan.ts'
import type { EmbeddedDriver } from './driver.ts'
import { callPaused, RESUME } from './pause.ts'
import { type DueMessages, packRounds } from './rounds.ts'

/** In samples: how far a time may lie from a block's start, by rounding, and still be on it. */
const TOLERANCE = 1e-4

const overflow = (seconds: number): TypeColliderError =>
  new TypeColliderError(
    'embedded-limit',
    `At ${seconds.toFixed(3)} s the embedded engine had more messages in one block than it can hold. Poll less often, or install SuperCollider.`,
  )

interface RunnerOptions extends Pick<RenderPlan, 'hear' | 'onReply'> {
  readonly settings: EngineSettings
  /** Writes the present block of the input to the driver. It may be called several times for one block. */
  readonly fillInput: () => void
}

/** Gives the next event and moves past it, if its time is before `seconds`. */
export type TakeEvent = (seconds: number) => ScoreEvent | undefined

/** Makes a function that runs the events of the block that begins at the frame `start`, and computes that block. */
export function blockRunner(
  driver: EmbeddedDriver,
  { settings: { blockSize, sampleRate }, hear, onReply, fillInput }: RunnerOptions,
): (start: number, takeBefore: TakeEvent) => Float32Array {
  function call(seconds: number, packets: readonly Uint8Array[]): Float32Array {
    for (const packet of packets) if (!driver.send(packet)) throw overflow(seconds)
    fillInput()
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

  return (start, takeBefore) => {
    const seconds = start / sampleRate
    const end = (start + blockSize - TOLERANCE) / sampleRate
    const due: DueMessages[] = []
    for (let event = takeBefore(end); event; event = takeBefore(end)) {
      const { time, messages } = event
      due.push({ when: time * sampleRate - start < TOLERANCE ? 'now' : time, messages })
    }
    if (due.length === 0) return call(seconds, [])
    const rounds = packRounds(due)
    if (rounds.length === 1) return call(seconds, rounds[0])
    for (const round of rounds.slice(0, -1)) callPaused(driver, round, (packets) => call(seconds, packets))
    return call(seconds, [RESUME, ...rounds[rounds.length - 1]])
  }
}
