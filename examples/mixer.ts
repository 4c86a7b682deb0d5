// Renders four stems, mixes them through the console, and saves the mix with its settings.
import { existsSync, realpathSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  Decay2,
  type GE,
  HPF,
  Impulse,
  LFPulse,
  LPF,
  Mix,
  midiCps,
  Out,
  Saw,
  SinOsc,
  synthDef,
  WhiteNoise,
} from 'typecollider'
import { render } from 'typecollider/server'
import {
  Compressor,
  ConvolutionReverb,
  Delay,
  Distortion,
  defineProcessor,
  Equalizer,
  Mixer,
  StereoPanner,
} from 'typecollider/studio'

const hits = (perSecond: number, seconds: number, phase = 0): GE =>
  Decay2.ar(Impulse.ar(perSecond, phase), 0.004, seconds)
/** A minor and F major take turns, two seconds each. */
const either = (a: number, b: number): GE => LFPulse.kr(0.25).mulAdd(midiCps(a) - midiCps(b), midiCps(b))

const STEMS: Record<string, () => GE> = {
  kick: () => SinOsc.ar(hits(2, 0.08).mulAdd(130, 48)).mul(hits(2, 0.4)),
  hats: () => HPF.ar(WhiteNoise.ar(), 7000).mul(hits(4, 0.08, 0.5)),
  bass: () => LPF.ar(Saw.ar(either(33, 29)), 500).mul(hits(4, 0.5)),
  keys: () => Mix(SinOsc.ar([either(69, 69), either(72, 72), either(76, 77)])).mul(hits(1, 1.5).div(3)),
}

const Tremolo = defineProcessor(
  'tremolo',
  { speed: { min: 0.1, max: 20, default: 6, unit: 'Hz' } },
  (input, { speed }) => input.mul(SinOsc.ar(speed).mulAdd(0.3, 0.7)),
)

async function compose(): Promise<Mixer> {
  const mixer = new Mixer()
  for (const [name, sound] of Object.entries(STEMS)) {
    const def = synthDef(name, () => void Out.ar(0, sound().mul(0.6)))
    await mixer.addTrack(await render(def, { duration: 8, seed: 1 }), name)
  }
  const [kick, hats, bass, keys] = mixer.tracks
  await kick.unit(Equalizer).set({ lowShelfGain: 3, firstBandGain: -4 })
  await hats.unit('fader').set({ gain: -8 })
  await hats.unit(StereoPanner).set({ pan: 0.7 })
  await bass.add(Distortion, { values: { drive: 9, threshold: -8 } })
  await keys.unit(StereoPanner).set({ pan: 0.35 })
  await keys.send('delay', 0.4)
  await keys.send('reverb', 0.3)
  await mixer.channel('delay').unit(Delay).set({ delay: 18000, feedback: 0.45 })
  await mixer.channel('delay').add(ConvolutionReverb, { values: { type: 'plate', wetMix: 0.4 } })
  await mixer.master.unit(Compressor).set({ threshold: -12, ratio: 3, makeupGain: 2 })
  await mixer.master.unit('fader').set({ gain: -3 })
  await keys.add(Tremolo)
  return mixer
}

const program = process.argv[1] ?? ''
if (existsSync(program) && realpathSync(program) === fileURLToPath(import.meta.url)) {
  const path = resolve('out', 'mixer.wav')
  const mixer = await compose()
  const { levels } = await mixer.render({ path, tail: 3 })
  writeFileSync(resolve('out', 'mixer.json'), JSON.stringify(mixer, null, 2))
  console.log(`Mixed ${mixer.tracks.length} tracks to ${path}, with a peak of ${levels.peak.toFixed(2)}`)
}
