import { control, DoneAction, Env, EnvGen, Mix, Out, Pan2, RLPF, Saw, synthDef } from 'typecollider'

export const pad = synthDef(
  'pad',
  { freq: 220, gate: 1, cutoff: control(2000, { lag: 0.1 }) },
  ({ freq, gate, cutoff }) => {
    const env = EnvGen.kr(Env.adsr(), { gate, doneAction: DoneAction.freeSelf })
    const saws = Saw.ar(freq.mul([0.99, 1, 1.01]))
    Out.ar(0, Pan2.ar(RLPF.ar(Mix(saws), cutoff, 0.3).mul(env).mul(0.1)))
  },
)
