// "Lanterns": eight bars in D major for bell, harp, strings and bass. `npm start` renders it.
import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  CombC,
  DoneAction,
  Env,
  EnvGen,
  FreeVerb2,
  HPF,
  In,
  LFNoise1,
  Limiter,
  Line,
  LPF,
  Mix,
  midiCps,
  Out,
  Pan2,
  ReplaceOut,
  Saw,
  SinOsc,
  synthDef,
  XLine,
} from 'typecollider'
import { Score } from 'typecollider/server'

const BEAT = 0.72
const BAR = 4 * BEAT
const DURATION = 8 * BAR + 5
const freeSelf = { doneAction: DoneAction.freeSelf }

/** Frequency modulation that dies away faster than the note, as the overtones of struck metal do. */
export const bell = synthDef('bell', { freq: 440, amp: 0.2, ring: 3, pan: 0 }, ({ freq, amp, ring, pan }) => {
  const strike = SinOsc.ar(freq.mul(4))
    .mul(freq)
    .mul(XLine.kr(3, 0.15, 0.7))
  const tone = Mix(SinOsc.ar(strike.add(freq.mul([1, 1.003]))).mul([0.7, 0.3]))
  Out.ar(0, Pan2.ar(tone.mul(EnvGen.ar(Env.perc(0.004, ring), freeSelf)).mul(amp), pan))
})

export const harp = synthDef('harp', { freq: 440, amp: 0.1, pan: 0 }, ({ freq, amp, pan }) => {
  const string = LPF.ar(Saw.ar(freq), freq.mul(XLine.kr(7, 1.3, 0.35)))
  Out.ar(0, Pan2.ar(string.mul(EnvGen.ar(Env.perc(0.004, 1.5), freeSelf)).mul(amp), pan))
})

/** An array of frequencies makes three players, each a little out of tune and in a seat of their own. */
export const strings = synthDef('strings', { freq: 220, amp: 0.03, hold: 2 }, ({ freq, amp, hold }) => {
  const env = EnvGen.kr(Env.linen(0.9, hold, 1.3, 1, 'sin'), freeSelf)
  const drift = LFNoise1.kr([0.5, 0.7, 0.9]).mul(0.002).add([0.996, 1, 1.004])
  const players = LPF.ar(Saw.ar(freq.mul(drift)), env.mul(1100).add(400))
  Out.ar(0, Mix(Pan2.ar(players.mul(env).mul(amp), [-0.9, 0, 0.9])))
})

export const bass = synthDef('bass', { freq: 55, amp: 0.13, hold: 2 }, ({ freq, amp, hold }) => {
  const tone = Mix(SinOsc.ar(freq.mul([1, 2, 3])).mul([1, 0.4, 0.12]))
  const env = EnvGen.ar(Env.linen(0.03, hold, 0.6, 1, 'sin'), freeSelf).mul(XLine.kr(1, 0.4, 3))
  Out.ar(0, Pan2.ar(tone.mul(env).mul(amp)))
})

/** Echoes that cross sides, then a hall. The bass stays dry, to keep it clear. */
export const hall = synthDef('hall', () => {
  const dry = In.ar(0, 2)
  const send = HPF.ar(dry, 220)
  const echoes = CombC.ar(LPF.ar([send.out(1), send.out(0)], 2500), 1, [0.75 * BEAT, BEAT], 3).mul(0.2)
  const [left, right] = send.add(echoes)
  const wet = FreeVerb2.ar(left, right, 1, 0.88, 0.4).mul(0.55)
  const fade = Line.kr(DURATION / 2, 0, DURATION).min(1)
  ReplaceOut.ar(0, Limiter.ar(dry.add(echoes).add(wet).mul(fade).mul(1.3), 0.9))
})

/** Each bar has a bass note, a chord, and a tune of [beat, note] pairs, all as MIDI notes. */
// biome-ignore format: a bar to a line
const BARS = [
  { root: 38, chord: [57, 62, 64, 66], tune: [[2, 69], [3, 74], [3.5, 76]] },
  { root: 35, chord: [57, 59, 62, 66], tune: [[0, 78], [1.5, 81], [2, 78], [3, 76], [3.5, 74]] },
  { root: 31, chord: [55, 59, 62, 66], tune: [[0, 71], [2, 74], [3, 76], [3.5, 78]] },
  { root: 33, chord: [57, 59, 61, 64], tune: [[0, 76], [2.5, 69], [3, 78], [3.5, 81]] },
  { root: 35, chord: [59, 62, 66, 69], tune: [[0, 83], [1.5, 85], [2, 86], [3, 81]] },
  { root: 43, chord: [59, 62, 67, 69], tune: [[0, 83], [1, 81], [1.5, 78], [2, 79], [3.5, 78]] },
  { root: 45, chord: [58, 62, 64, 67], tune: [[0, 76], [1, 74], [2, 70], [3, 76]] },
  { root: 38, chord: [57, 62, 66, 69], tune: [[0, 74], [3, 86]] },
]
const ARPEGGIO = [0, 1, 2, 3, 4, 3, 2, 1]

function compose(): Score {
  const score = new Score()
  // Later synths go in front of this one, so it hears them all.
  score.synth(hall)
  for (const [bar, { root, chord, tune }] of BARS.entries()) {
    const last = bar === BARS.length - 1
    const swell = 0.7 + 0.3 * Math.sin((Math.PI * bar) / BARS.length)
    const on = (beat: number, play: () => unknown) => score.at(bar * BAR + beat * BEAT, () => void play())
    const hold = last ? BAR : BAR - 0.9
    for (const note of chord) on(0, () => score.synth(strings, { freq: midiCps(note), amp: 0.03 * swell, hold }))
    if (bar > 0) on(0, () => score.synth(bass, { freq: midiCps(root), hold: hold + 0.5 }))
    const rungs = [...chord, chord[0] + 12]
    for (const [step, rung] of (last ? ARPEGGIO.slice(0, 5) : ARPEGGIO).entries()) {
      const amp = (step % 2 === 0 ? 0.2 : 0.14) * swell
      on(step / 2, () => score.synth(harp, { freq: midiCps(rungs[rung]), amp, pan: rung * 0.35 - 0.7 }))
    }
    for (const [beat, note] of tune) {
      const ring = last ? 5 : 2.6
      on(beat, () => score.synth(bell, { freq: midiCps(note), amp: 0.24 * swell, ring, pan: (note - 78) / 30 }))
    }
  }
  return score
}

const program = process.argv[1] ?? ''
if (existsSync(program) && realpathSync(program) === fileURLToPath(import.meta.url)) {
  const path = resolve('out', 'first-piece.wav')
  await compose().render({ duration: DURATION, seed: 1, path })
  console.log(`Rendered ${Math.round(DURATION)} seconds to ${path}`)
}
