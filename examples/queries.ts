// Arranges four steady loops with queries alone: mutes, a side chain, a copied effect, a solo.
import { resolve } from 'node:path'
import { Score } from 'typecollider/server'
import { Distortion, Mixer } from 'typecollider/studio'

const BAR = 2
const DURATION = 6 * BAR

const samples = (wave: (seconds: number) => number): Float32Array =>
  Float32Array.from({ length: 48000 * DURATION }, (_, i) => wave(i / 48000))
const sine = (cycles: number): number => Math.sin(2 * Math.PI * cycles)
const tone = (freq: number): Float32Array => samples((t) => 0.15 * sine(freq * t + 0.2 * sine(freq * t)))

const mixer = new Mixer()
const kick = await mixer.addTrack(
  samples((t) => 0.6 * sine(50 * (t % 0.5) - 3 * Math.exp(-40 * (t % 0.5))) * Math.exp(-12 * (t % 0.5))),
  'kick',
)
for (const [name, freq] of Object.entries({ low: 110, middle: 164.8, high: 277.2 })) mixer.addTrack(tone(freq), name)
const chord = mixer.tracks.filter((track) => track !== kick)
const compressors = chord.units.where({ type: 'compressor' })
const fuzz = await mixer.channel('low').add(Distortion, { values: { drive: 12, threshold: -16 } })
chord.connect(mixer.channel('reverb'), 0.2)
chord.slice(1).mute()

const score = new Score()
await mixer.prepare(score)
mixer.play()
score.at(1 * BAR, () => chord.mute(false))
score.at(2 * BAR, () => {
  compressors.set({ threshold: -30, ratio: 6 })
  mixer.select(kick).connect(compressors.inlets.where({ name: 'sidechain' }))
})
score.at(3 * BAR, () => mixer.select(fuzz).copy({ channels: 2 }))
score.at(4 * BAR, () => chord.solo())
score.at(5 * BAR, () => mixer.tracks.stop())

const path = resolve('out', 'queries.wav')
await score.render({ duration: DURATION, path })
for (const { name, units } of mixer.tracks) console.log(`${name}: ${units.map((unit) => unit.name).join(', ')}`)
console.log(`Rendered ${DURATION} seconds to ${path}`)
