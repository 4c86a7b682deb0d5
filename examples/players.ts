// "Tide": a chord that breathes, and a chime that is rendered once and then played as a sample, forwards and backwards.
import { resolve } from 'node:path'
import {
  CombC,
  Env,
  FreeVerb2,
  In,
  LFNoise1,
  Limiter,
  LPF,
  Mix,
  midiCps,
  Out,
  Pan2,
  Saw,
  SinOsc,
  synthDef,
} from 'typecollider'
import { render, Score } from 'typecollider/server'
import { Patch, SoundFilePlayer } from 'typecollider/studio'

const BAR = 4
const CHORDS = [
  [45, 57, 64, 71],
  [41, 57, 64, 67],
  [48, 55, 64, 67],
  [43, 55, 62, 69],
  [45, 57, 64, 72],
]
/** For each bar, semitones above the chime's own A. */
const TUNE = [[0, 7, 3, 2], [0, 3, 7, 10], [7, 3, -2, 3], [2, 5, 10, 14], [12]]

const strike = synthDef('strike', () => {
  const partials = [1, 2, 3.01, 5.4].map((ratio) =>
    SinOsc.ar(440 * ratio).mul(Env.perc(0.003, 2 / ratio, 0.3 / ratio).ar()),
  )
  Out.ar(0, Mix(partials))
})

const swell = synthDef('swell', { out: 0, low: 300, high: 1600 }, ({ out, low, high }) =>
  Out.ar(out, SinOsc.ar(1 / BAR, -Math.PI / 2).expRange(low, high)),
)

const strings = synthDef(
  'strings',
  { out: 0, freqs: CHORDS[0].map(midiCps), cutoff: 800 },
  ({ out, freqs, cutoff }) => {
    const seat = (pan: number) => {
      const drift = LFNoise1.kr([0.4, 0.5, 0.6, 0.7]).mul(0.004).add(1)
      return Pan2.ar(LPF.ar(Mix(Saw.ar(freqs.lag(0.15).mul(drift))), cutoff), pan)
    }
    Out.ar(out, seat(-0.8).add(seat(0.8)).mul(0.07))
  },
)

/** With a gate and no done action, the patch ends when its tail has died away. */
const hall = synthDef('hall', { out: 0, pad: 0, chime: 0, gate: 1 }, ({ out, pad, chime, gate }) => {
  const bell = In.ar(chime)
  const pads = In.ar(pad, 2).mul(Env.asr(2, 1, 3, 'sin').kr({ gate }))
  const [left, right] = pads.add(bell).add(CombC.ar(bell, 1, [0.5, 0.75], 3).mul(0.35))
  Out.ar(out, Limiter.ar(FreeVerb2.ar(left, right, 0.35, 0.85, 0.4).mul(2), 0.9))
})

const score = new Score()
const sample = await render(strike, { duration: 2 })
const chimes = score.audioBus()
const pad = new Patch(strings, { cutoff: new Patch(swell) })
const piece = await new Patch(hall, { pad, chime: chimes }).prepare(score)
piece.play()

/** A later player goes in front of the hall, which therefore hears it. */
async function chime(at: number, rate: number, amp: number): Promise<void> {
  const player = await new SoundFilePlayer(sample, { rate, amp }).prepare(score)
  player.play({ at, out: chimes })
}

for (const [bar, chord] of CHORDS.entries()) {
  score.at(bar * BAR, () => pad.set({ freqs: chord.map(midiCps) }))
  const rates = TUNE[bar].map((semitones) => 2 ** (semitones / 12))
  for (const [i, rate] of rates.entries()) await chime(bar * BAR + [0, 1.5, 2, 3][i], rate, 0.8 - 0.1 * i)
  // Backwards, the first note of a bar swells into its own strike.
  if (bar > 0) await chime(bar * BAR - 2 / rates[0], -rates[0], 0.4)
}
score.at(4.5 * BAR, () => piece.release())

const path = resolve('out', 'players.wav')
await score.render({ duration: 6 * BAR, seed: 1, path })
console.log(`Rendered ${6 * BAR} seconds to ${path}`)
