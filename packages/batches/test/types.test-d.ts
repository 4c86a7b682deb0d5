import { Out, SinOsc, type SynthDef, synthDef } from 'typecollider'
import { Pbind } from 'typecollider/patterns'
import { type AnyJob, type BatchJob, type Rendered, renderAll, renderEach, Score } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { expectTypeOf, test } from 'vitest'

const tone = synthDef('tone', { freq: 440 }, ({ freq }) => Out.ar(0, SinOsc.ar(freq)))
const hum = synthDef('hum', { amp: 0.1 }, ({ amp }) => Out.ar(0, SinOsc.ar(50).mul(amp)))
const pattern = Pbind(tone, { dur: 1 })

test('each job of a tuple has the controls of its own def', () => {
  void renderAll([
    { def: tone, controls: { freq: 1 }, duration: 1 },
    { def: hum, controls: { amp: 1 }, duration: 1 },
    { score: new Score(), duration: 1 },
    { pattern, bpm: 90 },
    { mixer: new Mixer(), tail: 1 },
  ])
  void renderAll([
    { def: tone, duration: 1 },
    // @ts-expect-error: that is the control of the other def
    { def: hum, controls: { freq: 1 }, duration: 1 },
  ])
  // @ts-expect-error: a def has no length of its own
  void renderAll([{ def: tone }])
  // @ts-expect-error: a pattern has no controls
  void renderAll([{ pattern, controls: { freq: 1 } }])
})

test('a BatchJob has a duration, and a def or else a score', () => {
  const check = (job: BatchJob) => {
    expectTypeOf(job.duration).toEqualTypeOf<number>()
    if (job.def === undefined) expectTypeOf(job.score).toEqualTypeOf<Score>()
  }
  const jobs: readonly BatchJob[] = []
  jobs.forEach(check)
  expectTypeOf(renderAll(jobs)).toEqualTypeOf<Promise<PromiseSettledResult<Rendered>[]>>()
  void renderEach(jobs)
  void [renderAll([] as AnyJob[]), renderAll([] as AnyJob<typeof tone>[]), renderEach([] as AnyJob[])]
  void renderAll([...[1, 2].map((freq) => ({ def: tone, controls: { freq }, duration: 1 })), { pattern }])
  void renderAll([1, 2].map((seed) => ({ pattern, seed })))
})

test('the results of an iterable have the type of its jobs', async () => {
  function* jobs() {
    yield { def: tone, controls: { freq: 1 }, duration: 1, path: 'a.wav' }
  }
  for await (const result of renderEach(jobs())) {
    expectTypeOf(result.job.controls.freq).toEqualTypeOf<number>()
    if (result.status === 'fulfilled') expectTypeOf(result.value).toEqualTypeOf<Rendered>()
  }
  async function* mixed() {
    yield { def: tone, controls: { freq: 1 }, duration: 1 }
    yield { def: hum, controls: { amp: 1 }, duration: 1 }
    yield { def: hum, duration: 1 }
    yield { pattern, seed: 1 }
    yield { mixer: new Mixer() }
  }
  function* declared(): Generator<AnyJob<typeof tone>> {
    yield { def: tone, controls: { freq: 1 }, duration: 1, engine: 'embedded' }
  }
  void [renderAll(jobs()), renderAll(mixed()), renderEach(mixed()), renderAll(declared()), renderEach(declared())]
  void renderEach([{ def: tone, controls: { freq: 1 }, duration: 1, engine: 'embedded' }, { pattern }])
})

test('a control that the def lacks is an error in an iterable too', () => {
  function* jobs() {
    yield { def: tone, controls: { freq: 1, frq: 1 }, duration: 1 }
  }
  // @ts-expect-error
  void renderEach(jobs())
  // @ts-expect-error
  void renderAll(jobs())
})

test('renderAll serves wherever its released signature did', () => {
  type Released = <D extends readonly unknown[]>(
    jobs: { readonly [K in keyof D]: BatchJob<D[K]> },
    options?: { readonly concurrency?: number; readonly signal?: AbortSignal },
  ) => Promise<PromiseSettledResult<Rendered>[]>
  renderAll satisfies Released
  void renderAll<[typeof tone]>([{ def: tone, controls: { freq: 1 }, duration: 1 }])
  void renderAll([] as BatchJob<typeof tone>[])
  void renderAll([{ def: tone as SynthDef, controls: { freq: 1 }, duration: 1 }])
  void renderAll([1, 2].map((freq) => ({ def: tone, controls: { freq }, duration: 1 })))
})
