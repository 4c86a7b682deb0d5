// The time to render one heavy voice, eight of them as the branches of an If, and the same eight through Select.
import { type GE, LFNoise1, Mix, Out, RLPF, Saw, Select, synthDef } from 'typecollider'
import { Score } from 'typecollider/server'
import { branchingDef, If, Patch } from 'typecollider/studio'
import { median, report } from './support.ts'

const SECONDS = 16
const ROUNDS = 5
const MOST = 2
const VOICES = [0, 1, 2, 3, 4, 5, 6, 7]

/** 64 filtered saws. Each is added as it is made, so that few wires are held. */
function voice(n: number): GE {
  const saw = (i: number) => RLPF.ar(Saw.ar(55 * (n + 1) + i / 7), LFNoise1.kr(1).range(400, 2000), 0.4)
  return Mix(Array.from({ length: 64 }, (_, i) => saw(i))).mul(0.005)
}

const controls = { out: 0, which: 0 }
const patches = [
  new Patch(synthDef('one', controls, ({ out }) => Out.ar(out, voice(0)))),
  new Patch(
    branchingDef('if', controls, ({ out, which }) => {
      const chain = If(which.lt(1), () => voice(0))
      for (const n of VOICES.slice(1, -1)) chain.elseIf(which.lt(n + 1), () => voice(n))
      Out.ar(
        out,
        chain.else(() => voice(7)),
      )
    }),
  ),
  new Patch(synthDef('select', controls, ({ out, which }) => Out.ar(out, Select.ar(which, VOICES.map(voice))))),
]

const scores = await Promise.all(
  patches.map(async (patch) => {
    const score = new Score()
    await patch.prepare(score)
    patch.play()
    for (let second = 1; second < SECONDS; second++)
      score.at(second, () => patch.set({ which: second % VOICES.length }))
    return score
  }),
)

const rows: [string, ...number[]][] = []
for (const engine of ['scsynth', 'embedded'] as const) {
  const timeOf = async (score: Score, duration: number): Promise<number> => {
    const start = performance.now()
    const { levels } = await score.render({ engine, duration, progress: false })
    if (levels.peak === 0) throw new Error(`A render on ${engine} is silent.`)
    return performance.now() - start
  }
  const times = scores.map((): number[] => [])
  for (let round = 0; round < ROUNDS; round++) {
    // Starting the engine is taken off, since it would bring each ratio closer to 1.
    for (const [i, score] of scores.entries())
      times[i].push((await timeOf(score, SECONDS)) - (await timeOf(score, 0.01)))
  }
  const [one, branches, select] = times.map(median)
  rows.push([engine, one, branches, select, branches / one, select / branches])
  if (branches / one >= MOST) process.exitCode = 1
}
report(
  `Milliseconds to render ${SECONDS} s, with a switch each second; If / one must be under ${MOST}`,
  ['engine', 'one', 'If of 8', 'Select of 8', 'If / one', 'Select / If'],
  rows,
)
