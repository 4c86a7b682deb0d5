// "Lanterns": eight bars in D major for bell, harp, strings and bass. `npm start` renders it.
// To hear each change as you save it: npm run typecollider -- play examples/first-piece.ts --watch
import { resolve } from 'node:path'
// biome-ignore format: the UGens on one line
import {
  CombC, DoneAction, Env, FreeVerb2, HPF, In, LPF, Mix, Out, Pan2, Saw, SinOsc, synthDef, XLine,
} from 'typecollider'
import { Pbind, Pseq, Pstep, Pwhite, piece, Rest } from 'typecollider/patterns'
import { renderPiece } from 'typecollider/studio'

const freeSelf = DoneAction.freeSelf

/** Frequency modulation that dies away faster than the note, as the overtones of struck metal do. */
const bell = synthDef('bell', { freq: 440, amp: 0.2, pan: 0 }, ({ freq, amp, pan }) => {
  const strike = SinOsc.ar(freq.mul(4)).mul(XLine.kr(3, 0.15, 0.7).mul(freq))
  const tone = Mix(SinOsc.ar(strike.add(freq.mul([1, 1.003]))).mul([0.7, 0.3]))
  Out.ar(0, Pan2.ar(tone.mul(Env.perc(0.004, 3).ar(freeSelf)), pan, amp))
})

const harp = synthDef('harp', { freq: 440, amp: 0.1, pan: 0 }, ({ freq, amp, pan }) => {
  const string = LPF.ar(Saw.ar(freq), freq.mul(XLine.kr(7, 1.3, 0.35)))
  Out.ar(0, Pan2.ar(string.mul(Env.perc(0.004, 1.5).ar(freeSelf)), pan, amp))
})

/** An array of frequencies makes three players, each a little out of tune and in a seat of their own. */
const strings = synthDef('strings', { freq: 220, amp: 0.03, gate: 1 }, ({ freq, amp, gate }) => {
  const env = Env.asr(0.9, 1, 1.3, 'sin').kr({ gate, doneAction: freeSelf })
  const players = LPF.ar(Saw.ar(freq.mul([0.996, 1, 1.004])), env.mul(1100).add(400))
  Out.ar(0, Mix(Pan2.ar(players.mul(env), [-0.9, 0, 0.9], amp)))
})

const bass = synthDef('bass', { freq: 55, amp: 0.13, gate: 1 }, ({ freq, amp, gate }) => {
  const tone = Mix(SinOsc.ar(freq.mul([1, 2, 3])).mul([1, 0.4, 0.12]))
  Out.ar(0, Pan2.ar(tone.mul(Env.adsr(0.03, 2, 0.5, 0.6).ar({ gate, doneAction: freeSelf })), 0, amp))
})

/** Echoes that cross sides, then a hall. The bass stays dry, to keep it clear. */
const hall = synthDef('hall', { beat: 1 }, ({ beat }) => {
  const [left, right] = HPF.ar(In.ar(0, 2), 220)
  const echoes = CombC.ar(LPF.ar([right, left], 2500), 3, beat.mul([0.75, 1]), 3).mul(0.2)
  Out.ar(0, echoes.add(FreeVerb2.ar(left.add(echoes.out(0)), right.add(echoes.out(1)), 1, 0.88, 0.4).mul(0.55)))
})

// Pitches are degrees of the major scale, and 0 is D. Each bar has a bass note, a chord and a phrase of the tune.
// biome-ignore format: a bar to a line
const bars = [
  { low: Rest(), chord: [-3, 0, 1, 2], tune: [Rest(), 4, 7, 8], rhythm: [2, 1, 0.5, 0.5] },
  { low: -2, chord: [-3, -2, 0, 2], tune: [9, 11, 9, 8, 7], rhythm: [1.5, 0.5, 1, 0.5, 0.5] },
  { low: -4, chord: [-4, -2, 0, 2], tune: [5, 7, 8, 9], rhythm: [2, 1, 0.5, 0.5] },
  { low: -3, chord: [-3, -2, -1, 1], tune: [8, 4, 9, 11], rhythm: [2.5, 0.5, 0.5, 0.5] },
  { low: -2, chord: [-2, 0, 2, 4], tune: [12, 13, 14, 11], rhythm: [1.5, 0.5, 1, 1] },
  { low: 3, chord: [-2, 0, 3, 4], tune: [12, 11, 9, 10, 9], rhythm: [1, 0.5, 0.5, 1.5, 0.5] },
  { low: 4, chord: [-2.1, 0, 1, 3], tune: [8, 7, 4.9, 8], rhythm: [1, 1, 1, 1] }, // a tenth less is a flat
  { low: 0, chord: [-3, 0, 2, 4], tune: [7, 14], rhythm: [3, 1] },
]
const root = 2
const swell = Pstep([-3, -2, -1, 0, 0, 0, -1, -4], 4) // decibels, bar by bar
const arpeggio = bars.flatMap(({ chord: [a, b, c, d] }) => [a, b, c, d, a + 7, d, c, b]).slice(0, -3)
const accents = Pseq([-12, -15], Infinity)
const [tune, rhythm] = [bars.flatMap((bar) => bar.tune), bars.flatMap((bar) => bar.rhythm)]

const parts = [
  Pbind(strings, { root, degree: Pseq(bars.map((bar) => bar.chord)), dur: 4, db: swell.sub(28) }),
  Pbind(bass, { root, degree: Pseq(bars.map((bar) => bar.low)), octave: 3, dur: 4, legato: 0.9, db: -14 }),
  Pbind(harp, { root, degree: Pseq(arpeggio), dur: 0.5, db: swell.add(accents), pan: Pwhite(-0.7, 0.7) }),
  Pbind(bell, { root, degree: Pseq(tune), dur: Pseq(rhythm), db: swell.sub(11), pan: Pwhite(-0.3, 0.3) }),
]

const lanterns = piece(
  (host, clock) => {
    host.synth(hall, { beat: 60 / clock.bpm }) // later synths go in front of it, so it hears them all
    for (const part of parts) clock.play(part)
  },
  { bpm: 84, seed: 1 },
)
export default lanterns

if (process.argv[1]?.endsWith('first-piece.ts')) {
  const path = resolve('out', 'first-piece.wav')
  await renderPiece(lanterns, { path, plot: path.replace(/wav$/, 'png') })
  console.log(`Rendered ${path}, with a picture beside it.`)
}
