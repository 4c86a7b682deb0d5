// Renders each UGen at each rate on a new engine, and twice on a warm one: after the UGen before it, and after a job
// that fills memory, wires and buses with noise. All three must agree. Arguments name the engines, UGens or plugins to try.
import { isDeepStrictEqual } from 'node:util'
import { specNamed } from '@typecollider/ge-core'
import { encode, type SynthDefRecord } from 'typecollider/scsyndef'
import { isShareable } from '../../packages/engines/src/node/native/warm/shareable.ts'
import { jobOf, type RenderJob } from '../../packages/engines/src/render/job.ts'
import { BUFFER_FRAMES, PRISTINE } from '../../test/catalogue/engine.ts'
import { probeDef, RUN } from '../../test/catalogue/probe.ts'
import { AUDIO, CONTROL, newDef, SCALAR } from '../../test/catalogue/raw-def.ts'
import { alone, message, Warm } from '../../test/support/warm.ts'

const ENGINES = ['scsynth', 'embedded'] as const
type EngineName = (typeof ENGINES)[number]

const BUFFERS = Array.from({ length: PRISTINE + 1 }, (_, id) => [
  message('/b_alloc', 'iii', id, BUFFER_FRAMES, 1),
  message('/b_gen', 'isifff', id, 'sine1', 5, 1, 0.5, 0.25),
]).flat()

function jobFor(def: SynthDefRecord, engine: EngineName): RenderJob {
  const events = [{ time: 0, messages: [...BUFFERS, message('/s_new', 'siii', def.name, 1000, 0, 0)] }]
  const content = { defs: [{ name: def.name, bytes: encode([def]) }], events, sampleRate: 48000, sizes: {} }
  return jobOf(content, { engine, duration: 0.2, channels: 4, seed: 1, progress: false })
}

function litter(): SynthDefRecord {
  const { def, many, one } = newDef('probe')
  const noises = Array.from({ length: 64 }, () => one('WhiteNoise', AUDIO))
  // A hundred delay lines fill the first 1.6 MiB of real-time memory.
  // Their length is no constant, or the job would be given another engine, with more memory.
  const seconds = one('DC', CONTROL, 0.08)
  for (let i = 0; i < 100; i++) one('DelayN', AUDIO, noises[i % 64], seconds, 0.08)
  many('Out', AUDIO, [0, ...noises], 0)
  many('Out', CONTROL, [0, ...noises.map(() => one('Rand', SCALAR, 1, 2))], 0)
  return def
}

const names = process.argv.slice(2)
const engines = ENGINES.some((engine) => names.includes(engine)) ? ENGINES.filter((e) => names.includes(e)) : ENGINES
const wanted = names.filter((name) => !ENGINES.includes(name as EngineName))
const cases = RUN.filter(
  ({ name }) => !wanted.length || [name, specNamed(name)?.plugin].some((n) => wanted.includes(n ?? '')),
)

for (const engine of engines) {
  const warm = new Warm()
  const found: Record<string, string[]> = { same: [], 'run alone': [], fail: [], 'never repeat': [], DIFFER: [] }
  for (const each of cases) {
    if (engine === 'scsynth' && !isShareable(each.name)) {
      found['run alone'].push(each.id)
      continue
    }
    const job = jobFor(probeDef(each), engine)
    const first = await warm.run(job)
    await warm.run(jobFor(litter(), engine))
    const second = await warm.run(job)
    const { wasShared } = warm
    const expected = await alone(job)
    let verdict = 'error' in expected ? 'fail' : wasShared ? 'same' : 'run alone'
    if (![first, second].every((outcome) => isDeepStrictEqual(outcome, expected))) {
      verdict = 'DIFFER'
      for (let i = 0; i < 4; i++) if (!isDeepStrictEqual(await alone(job), expected)) verdict = 'never repeat'
    }
    found[verdict].push(each.id)
  }
  await warm.close()
  for (const [verdict, ids] of Object.entries(found)) {
    console.log(`${engine}: ${ids.length} ${verdict}`, /never|DIFFER/.test(verdict) ? ids.join(' ') : '')
  }
  if (found.DIFFER.length > 0) process.exitCode = 1
}
