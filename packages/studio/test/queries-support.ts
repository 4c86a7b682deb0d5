import { Score } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { amplitudeAt, during } from '../../../test/support/measure.ts'

export const TONES = [60, 100]
export const AMP = 0.25
/** The gain of the default pan law in the centre. */
export const CENTRE = Math.sqrt(0.5 * Math.SQRT1_2)

export const sine = (frequency, seconds = 1.2) =>
  Float32Array.from({ length: 48000 * seconds }, (_, i) => AMP * Math.sin((2 * Math.PI * frequency * i) / 48000))

export const ECHO = { channels: [Float32Array.of(1)], sampleRate: 48000 }

/** The tracks `track` and `track-2`, with one tone each. */
export const twoTones = (seconds?, options?) =>
  new Mixer(
    TONES.map((tone) => sine(tone, seconds)),
    options,
  )

/** The gain of each tone, where 1 is that of an untouched track. */
export const gains = (samples, from, to) =>
  TONES.map((tone) => Math.round((100 * amplitudeAt(during(samples, from, to), tone)) / AMP / CENTRE) / 100)

/** The largest step between samples, where 1 is the largest that both tones make at a gain of 1. */
export const steepest = (samples) =>
  samples.reduce((most, x, i) => Math.max(most, Math.abs(x - (samples[i - 1] ?? x))), 0) /
  ((AMP * CENTRE * 2 * Math.PI * (TONES[0] + TONES[1])) / 48000)

export async function playing(mixer = twoTones()) {
  const score = new Score()
  ;(await mixer.prepare(score)).play()
  const left = async () => (await score.render({ duration: 1, channels: 2 })).channels[0]
  return { score, mixer, left }
}

const first = (mixer) => mixer.tracks.slice(0, 1)
const unit = (mixer, name) => first(mixer).units.where({ name })
const halve = (mixer) => unit(mixer, 'gain').set({ gain: -6.02 })
const nothing = () => {}

/** The name, what comes before, the action, and the gains of the two tones after it. */
export const ACTIONS = [
  ['set', nothing, (m) => m.tracks.units.where({ name: 'gain' }).set({ gain: -6.02 }), [0.5, 0.5]],
  ['set of inlets', nothing, (m) => first(m).inlets.where({ name: 'pan' }).set(1), [0, 1]],
  ['set of a choice', nothing, (m) => m.tracks.set({ panLaw: 'linear' }), [0.84, 0.84]],
  ['mute', nothing, (m) => first(m).mute(), [0, 1]],
  ['unmute', (m) => m.tracks.mute(), (m) => m.tracks.mute(false), [1, 1]],
  ['solo', nothing, (m) => first(m).solo(), [1, 0]],
  ['db', nothing, (m) => m.tracks.db(-20), [0.1, 0.1]],
  ['connect', (m) => m.addBus('aux'), (m) => first(m).connect(m.channel('aux'), 0.5), [1.5, 1]],
  ['connect of a unit', nothing, (m) => unit(m, 'eq').connect(m.master.unit('fader'), CENTRE / 2), [1.5, 1]],
  ['disconnect', nothing, (m) => first(m).disconnect(), [0, 1]],
  ['duplicate', halve, (m) => unit(m, 'gain').duplicate(), [0.25, 1]],
  ['move', halve, (m) => unit(m, 'gain').move({ channels: 1 }), [1, 0.5]],
  ['copy', halve, (m) => unit(m, 'gain').copy({ channels: 1, places: 2 }), [0.5, 0.5]],
  ['remove of a unit', halve, (m) => unit(m, 'gain').remove(), [1, 1]],
  ['remove of a track', nothing, (m) => first(m).remove(), [0, 1]],
  [
    'remove of a bus',
    (m) => Promise.all([m.addBus('aux'), first(m).disconnect(), first(m).connect(m.channel('aux'))]),
    (m) => m.channels.where({ name: 'aux' }).remove(),
    [0, 1],
  ],
  ['stop of a track', nothing, (m) => first(m).stop(), [0, 1]],
  ['stop of a unit', halve, (m) => unit(m, 'gain').stop(), [1, 1]],
  ['play', (m) => m.tracks.stop(), (m) => m.tracks.play(), [1, 1]],
  ['respawn', nothing, (m) => m.channels.respawn(), [1, 1]],
]
