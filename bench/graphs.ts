import { DoneAction, Env, EnvGen, Mix, Out, Pan2, RLPF, Saw, SinOsc, type SynthDef, synthDef } from 'typecollider'

/** One graph, written for both compilers. */
export interface BenchGraph {
  readonly title: string
  readonly build: () => SynthDef
  readonly sclang: string
}

export const voice: BenchGraph = {
  title: 'typical voice',
  build: () =>
    synthDef('voice', { freq: 220, gate: 1, cutoff: 2000, pan: 0, amp: 0.1 }, ({ freq, gate, cutoff, pan, amp }) => {
      const env = EnvGen.kr(Env.adsr(), { gate, doneAction: DoneAction.freeSelf })
      const saws = Mix(Saw.ar(freq.mul([0.99, 1, 1.01])))
      const sweep = SinOsc.kr(0.5).mulAdd(200, cutoff)
      Out.ar(0, Pan2.ar(RLPF.ar(saws, sweep, 0.3).mul(env).mul(amp), pan))
    }),
  sclang: `SynthDef(\\voice, { |freq = 220, gate = 1, cutoff = 2000, pan = 0, amp = 0.1|
    var env = EnvGen.kr(Env.adsr, gate, doneAction: 2);
    var saws = Mix(Saw.ar(freq * [0.99, 1, 1.01]));
    var sweep = SinOsc.kr(0.5).madd(200, cutoff);
    Out.ar(0, Pan2.ar(RLPF.ar(saws, sweep, 0.3) * env * amp, pan))
  })`,
}

export const additive = (n: number): BenchGraph => ({
  title: `${n} partials`,
  build: () =>
    synthDef('additive', { freq: 55 }, ({ freq }) => {
      Out.ar(
        0,
        Mix.fill(n, (i) => SinOsc.ar(freq.mul(i + 1)).mul(1 / (i + 1))),
      )
    }),
  sclang: `SynthDef(\\additive, { |freq = 55|
    Out.ar(0, Mix.fill(${n}, { |i| SinOsc.ar(freq * (i + 1)) * (1 / (i + 1)) }))
  })`,
})
