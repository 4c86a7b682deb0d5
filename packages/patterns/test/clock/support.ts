import { Score } from '@typecollider/engines'
import { DoneAction, Env, EnvGen, Out, SinOsc, synthDef } from '@typecollider/ge-core'
import { decodePacket, Host, WarningLog } from '@typecollider/host'
import { RATE, recordedDispatcher } from '../../../host/test/live/support.ts'
import { tagOf } from '../../../host/test/osc/support.ts'

export const held = synthDef('held', { freq: 440, amp: 0.1, gate: 1 }, ({ freq, amp, gate }) =>
  Out.ar(
    0,
    SinOsc.ar(freq)
      .mul(amp)
      .mul(EnvGen.ar(Env.asr(0.001, 1, 0.005), { gate, doneAction: DoneAction.freeSelf })),
  ),
)
export const ping = synthDef('ping', { freq: 440 }, ({ freq }) =>
  Out.ar(
    0,
    SinOsc.ar(freq)
      .mul(0.1)
      .mul(EnvGen.ar(Env.perc(0.001, 0.02), { doneAction: DoneAction.freeSelf })),
  ),
)
export const drone = synthDef('drone', { freq: 55 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq).mul(0.1)))

const rounded = (value) => Math.round(value * 1e4) / 1e4 + 0

/** The notes in a list of timed messages, as [start, freq] or [start, freq, release]. */
function notesIn(messages, zero = 0) {
  const notes = new Map()
  for (const { time, address, args } of messages) {
    const freqAt = args.indexOf(0, 4)
    if (address === '/s_new') notes.set(args[1], [rounded(time - zero), freqAt < 0 ? 0 : rounded(args[freqAt + 1])])
    const note = notes.get(args[0])
    if (address === '/n_set' && args[1] === 2 && note?.length === 2) note.push(rounded(time - zero))
    if (address === '/n_free' && note?.[0] === rounded(time - zero)) notes.delete(args[0])
  }
  return [...notes.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1])
}

/** The notes that a score has in its first seconds. */
export async function notesOf(score, duration) {
  await score.job({ duration, warn: false })
  const { events } = score.issuer.backend.content(RATE, duration)
  const messages = events.flatMap(({ time, messages }) => messages.map((message) => ({ time, ...message })))
  return notesIn(messages.filter(({ time }) => time < duration))
}

export async function scored(duration, program) {
  const score = new Score()
  program(score)
  return notesOf(score, duration)
}

/** A live host on a fake platform. It has the real dispatcher, and nodes end only when the test says so. */
export function fakeServer() {
  const recorded = recordedDispatcher()
  const { dispatcher, errors } = recorded
  let [ids, closed, tellGone] = [1000, undefined, undefined]
  const loaded = []
  const host = new (class extends Host {})({
    platform: recorded,
    abilities: { live: true },
    ids: { nextNode: () => ids++ },
    sink: dispatcher,
    warnings: new WarningLog({ warning() {} }),
    defaultGroup: 1,
    sampleRate: RATE,
    gone: new Promise((resolve) => {
      tellGone = resolve
    }),
    now: () => recorded.clock.steadySeconds(),
    checkOpen() {
      if (closed) throw closed
    },
    load: async ({ name }) => void loaded.push([name, host.now]),
    ended: (node) => dispatcher.nodes.ended(node),
    report: (error) => errors.push(error),
  })
  const epoch = recorded.clock.origin + 2208988800
  const messages = () =>
    recorded.packets.flatMap((packet) => {
      const [whole, fraction] = tagOf(packet)
      const time = whole === 0 ? Number.NaN : whole - epoch + fraction / 2 ** 32
      return decodePacket(packet).map((message) => ({ time, ...message }))
    })
  return {
    ...recorded,
    host,
    loaded,
    /** The notes that have been sent, with their times counted from `zero`. */
    notes: (zero = 0.2) => notesIn(messages(), zero),
    /** Tells the host that its nodes have run, as a server would. */
    async confirmNodes() {
      for (const { id } of dispatcher.nodes.all()) recorded.reply('/n_go', id)
      await recorded.advance()
      recorded.answerSyncs()
      await recorded.advance()
    },
    endNodes() {
      for (const { id } of dispatcher.nodes.all()) recorded.reply('/n_end', id)
    },
    close(failure) {
      closed = failure ?? new Error('quit')
      dispatcher.abandon(closed)
      tellGone(failure)
      dispatcher.nodes.settleAll(failure ?? true)
    },
  }
}
