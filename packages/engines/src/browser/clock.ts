import type { Clock, Timers } from '@typecollider/host'
import { scriptUrl } from './script-url.ts'

/** A server keeps the time of its context, so its commands cannot drift from its samples. */
export const clockOf = (context: BaseAudioContext): Clock => ({
  origin: 0,
  steadySeconds: () => context.currentTime,
  systemSeconds: () => context.currentTime,
})

/** What is waiting for a message with its number. */
const waiting = new Map<number, () => void>()
const ring = ({ data }: MessageEvent<number>): void => waiting.get(data)?.()
let lastId = 0

/** Has `run` wait for the number that `ask` is given. Returns a function that cancels it. */
function whenRung(run: () => void, ask: (id: number) => void): () => void {
  const id = ++lastId
  const cancel = (): void => void waiting.delete(id)
  waiting.set(id, () => {
    cancel()
    run()
  })
  ask(id)
  return cancel
}

const ALARM_SCRIPT = 'onmessage = ({ data: [id, ms] }) => setTimeout(() => postMessage(id), ms)'
let alarms: Worker | null | undefined
let turns: MessageChannel | undefined

function startAlarms(): Worker | null {
  try {
    return Object.assign(new Worker(scriptUrl(ALARM_SCRIPT)), { onmessage: ring })
  } catch {
    return null
  }
}

/**
 * A background tab runs its own timers once a second at best, but those of a Worker on time. Both are set, and the
 * first to come counts, so that timers also work while the Worker starts and where the page's policy forbids it.
 */
export const timers: Timers = {
  after(seconds, run) {
    if (alarms === undefined) alarms = startAlarms()
    const ms = Math.ceil(1000 * seconds)
    return whenRung(run, (id) => {
      setTimeout(() => waiting.get(id)?.(), ms)
      alarms?.postMessage([id, ms])
    })
  },
  every(seconds, run) {
    let cancel = timers.after(seconds, function again() {
      cancel = timers.after(seconds, again)
      run()
    })
    return () => cancel()
  },
  nextTurn(run) {
    turns ??= new MessageChannel()
    turns.port1.onmessage = ring
    return whenRung(run, (id) => turns?.port2.postMessage(id))
  },
}
