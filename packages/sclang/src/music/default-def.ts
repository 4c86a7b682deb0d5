import { DoneAction, Env, EnvGen, LPF, Out, Pan2, Saw, SinOsc, type SynthDef, synthDef } from '@typecollider/ge-core'

let made: SynthDef | undefined

/** `\default`: a sine under a sawtooth that is bright at first and then mellows, held until its gate closes. */
export function defaultDef(): SynthDef {
  made ??= synthDef('default', { out: 0, freq: 440, amp: 0.1, pan: 0, gate: 1 }, ({ out, freq, amp, pan, gate }) => {
    const brightness = EnvGen.kr(Env.perc(0.005, 0.6)).mul(6).add(3)
    const tone = SinOsc.ar(freq)
      .mul(0.6)
      .add(LPF.ar(Saw.ar(freq), freq.abs().mul(brightness).clip(40, 12000)).mul(0.5))
    const level = EnvGen.ar(Env.adsr(0.006, 0.4, 0.7, 0.25), { gate, doneAction: DoneAction.freeSelf })
    Out.ar(out, Pan2.ar(tone.mul(level).mul(amp), pan))
  }) as SynthDef
  return made
}
