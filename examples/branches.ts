// One instrument with three ways to sound, of which the server computes only the one that is chosen.
import { resolve } from 'node:path'
import {
  Decay2,
  FreeVerb,
  Impulse,
  Line,
  LPF,
  Mix,
  midiCps,
  Out,
  Pan2,
  Ringz,
  Saw,
  SinOsc,
  trigger,
} from 'typecollider'
import { Score } from 'typecollider/server'
import { branchingDef, If, Patch } from 'typecollider/studio'

const STEP = 0.3
const NOTES = [50, 57, 62, 65, 69, 74, 77, 81, 86, 81, 76, 72, 67, 64, 57, 52, 50, 62, 74, 86]
const DURATION = NOTES.length * STEP + 2

const registers = branchingDef('registers', { out: 0, freq: 220, hit: trigger() }, ({ out, freq, hit }) => {
  const env = Decay2.kr(hit, 0.02, 0.5)
  const tone = If(freq.lt(280), () => LPF.ar(Mix(Saw.ar(freq.mul([0.995, 1, 1.005]))), 900).mul(0.5))
    .elseIf(freq.lt(650), () => SinOsc.ar(SinOsc.ar(freq.mul(2)).mul(env).mul(freq).add(freq)))
    .else(() => Mix(Ringz.ar(Impulse.ar(24), freq.mul([1, 2.76, 5.4]), 0.2).mul([0.6, 0.2, 0.1])))
  // What stands outside the If runs all the time, so the reverb rings on across a switch.
  const wet = FreeVerb.ar(tone.mul(env).mul(0.5), 0.35, 0.8)
  Out.ar(out, Pan2.ar(wet.mul(Line.kr(DURATION, 0, DURATION).min(1))))
})

const score = new Score()
const patch = await new Patch(registers).prepare(score)
patch.play()
for (const [i, note] of NOTES.entries()) score.at((i + 1) * STEP, () => patch.set({ freq: midiCps(note), hit: 1 }))

const path = resolve('out', 'branches.wav')
await score.render({ duration: DURATION, path })
console.log(`Rendered ${Math.round(DURATION)} seconds to ${path}`)
