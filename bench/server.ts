import { createRequire } from 'node:module'
import { setTimeout } from 'node:timers/promises'
import { Out, SinOsc, synthDef } from 'typecollider'
import { type Group, Server } from 'typecollider/server'
import { median, report } from './support.ts'

const sc: typeof import('supercolliderjs') = createRequire(import.meta.url)('supercolliderjs')
const { msg } = sc.server

const [NOTES, ROUNDS, TARGET, SAMPLES] = [10_000, 9, 8, 5_000_000]

const note = synthDef('note', { freq: 440, amp: 0.1, out: 0 }, ({ freq, amp, out }) => {
  Out.ar(out, SinOsc.ar(freq).mul(amp))
})

function fail(problem: unknown): void {
  console.error(String(problem))
  process.exitCode = 1
}

const server = await Server.boot({ engine: 'scsynth', device: 'none', onError: fail })
const peer = new sc.server.default({ serverPort: String(server.port), echo: false })

/** Times one burst. Its group is paused, so that the server does not spend the processor on sound. */
async function burst(issue: (group: Group) => void, sync: () => Promise<unknown>) {
  const group = server.group()
  group.pause()
  await server.sync()
  const start = performance.now()
  issue(group)
  const issued = performance.now() - start
  await sync()
  const confirmed = performance.now() - start
  const lost = NOTES - (await server.status()).numSynths
  group.free()
  await server.sync()
  await setTimeout(100)
  return { issued, confirmed, lost }
}

function ours(target: Group): void {
  for (let i = 0; i < NOTES; i++) server.synth(note, { freq: 200 + i, amp: 0.1, out: 0 }, { target })
}

/** Its own ids start at 1000, whoever else is on the server. It sends them as floats, exact up to 2 ** 24. */
let peerId = 2 ** 23

/** Its fastest way: a bare message, with no handle and no promise. */
function theirs({ id }: Group): void {
  for (let i = 0; i < NOTES; i++) {
    peer.send.msg(msg.synthNew('note', peerId++, 0, id, { freq: 200 + i, amp: 0.1, out: 0 }))
  }
}

let syncs = 0

/** UDP may lose the question itself. */
async function peerSync(): Promise<void> {
  for (let tries = 0; tries < 40; tries++) {
    if (await peer.callAndResponse(msg.sync(++syncs), 250).catch(() => false)) return
  }
  throw new Error('supercolliderjs got no answer to /sync.')
}

async function notes(): Promise<void> {
  await server.load(note)
  await peer.connect()
  // Otherwise it would decode the start and end of every node, in our time too.
  await peer.callAndResponse(msg.notify(0))
  const rounds: Awaited<ReturnType<typeof burst>>[][] = []
  for (let i = 0; i <= ROUNDS; i++) rounds.push([await burst(ours, () => server.sync()), await burst(theirs, peerSync)])
  const [us, them] = [0, 1].map((side) => ({
    issued: median(rounds.slice(1).map((round) => round[side].issued)),
    confirmed: median(rounds.slice(1).map((round) => round[side].confirmed)),
    lost: rounds.reduce((sum, round) => sum + round[side].lost, 0),
  }))
  report(
    `${NOTES} synths`,
    ['client', 'ms to issue', 'a second', 'times faster', 'ms until confirmed', 'times faster', 'lost in all rounds'],
    Object.entries({ typecollider: us, supercolliderjs: them }).map(([name, { issued, confirmed, lost }]) => [
      name,
      issued,
      Math.round(NOTES / issued) * 1000,
      them.issued / issued,
      confirmed,
      them.confirmed / confirmed,
      lost,
    ]),
  )
  if (us.lost !== 0) fail(`${us.lost} synths were lost.`)
  if (them.issued / us.issued < TARGET) fail(`Issuing is less than ${TARGET} times as fast as in supercolliderjs.`)
}

async function samples(): Promise<void> {
  const sent = Float32Array.from({ length: SAMPLES }, (_, i) => Math.sin(i))
  const buffer = await server.allocBuffer(SAMPLES)
  const start = performance.now()
  await buffer.setData(sent)
  const middle = performance.now()
  const back = await buffer.getData()
  const end = performance.now()
  const different = sent.reduce((count, x, i) => count + Number(x !== back[i]), 0)
  report(
    `${SAMPLES} samples`,
    ['ms to send', 'ms to read back', 'different'],
    [[middle - start, end - middle, different]],
  )
  if (different > 0) fail(`${different} samples came back changed.`)
}

try {
  await notes()
  await samples()
} finally {
  peer.disconnect()
  await server.quit()
}
