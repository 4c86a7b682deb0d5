import { join } from 'node:path'
import { seededRandom } from '@typecollider/common'
import { Out, SinOsc, synthDef } from 'typecollider'
import { Score, writeSoundFile } from 'typecollider/server'
import {
  Compressor,
  ConvolutionReverb,
  Delay,
  Distortion,
  defineProcessor,
  Equalizer,
  impulseResponse,
  Mixer,
  Patch,
  Reverb,
  SoundFilePlayer,
} from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { describeOnEngines, installed } from '../../../test/support/installed.ts'
import { amplitudeAt, during, peak, rms } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'

const dir = scratchDir()
const CENTRE = Math.sqrt(0.5 * Math.SQRT1_2)
const noise = (frames, seed = 1) => new Float32Array(frames).map(seededRandom(seed)).map((x) => 2 * x - 1)
const tone = (freq, seconds, sampleRate = 48000) =>
  new Float32Array(Math.round(seconds * sampleRate)).map(
    (_, i) => 0.2 * Math.sin((2 * Math.PI * freq * i) / sampleRate),
  )
const error = (a, b, gain = 1) => peak(a.map((x, i) => x - gain * (b[i] ?? 0)))

describeOnEngines('on', (engine) => {
  test.for([
    [1, 1000, 0],
    [2, 1024, 0],
    [1, 1025, 0.01],
    [2, 1000, 0.01],
    [1, 1, 0.01],
  ])('defaults change nothing but the pan law (channels, frames, tail: %j)', async ([width, frames, tail]) => {
    const channels = [noise(frames), noise(frames, 2).map(Math.sign)].slice(-width)
    const mix = await new Mixer([{ channels, sampleRate: 48000 }]).render({ engine, tail })
    expect(mix.channels.map(({ length }) => length)).toEqual([frames + tail * 48000, frames + tail * 48000])
    for (const [i, side] of mix.channels.entries()) expect(error(side, channels[i % width], CENTRE)).toBeLessThan(1e-6)
  })

  test('mixes arrays, files and players of different lengths and rates', async () => {
    const path = join(dir, `${engine}.flac`)
    await writeSoundFile(path, { channels: [tone(1000, 0.6, 44100), tone(15000, 0.6, 44100)], sampleRate: 44100 })
    const player = new SoundFilePlayer({ channels: [tone(300, 0.8)], sampleRate: 48000 }, { rate: 2 })
    const mixer = new Mixer([tone(200, 0.2), path, player, { channels: [tone(3000, 0.4, 8000)], sampleRate: 8000 }])
    const [left, right] = (await mixer.render({ engine })).channels
    expect(left.length).toBe(28800)
    for (const freq of [200, 600, 1000, 3000])
      expect(amplitudeAt(during(left, 0, 0.2), freq)).toBeCloseTo(0.2 * CENTRE, 3)
    expect(error(during(left, 0.41, 0.59), during(tone(1000, 0.6), 0.41, 0.59), CENTRE)).toBeLessThan(1e-4)
    expect(error(during(right, 0.41, 0.59), during(tone(15000, 0.6), 0.41, 0.59), CENTRE)).toBeLessThan(1e-4)
  })

  test('filters out what the lower rate cannot hold', async () => {
    const mix = await new Mixer([{ channels: [tone(30000, 0.2, 96000)], sampleRate: 96000 }]).render({ engine })
    expect(mix.channels[0].length).toBe(9600)
    expect(peak(during(mix.channels[0], 0.01, 0.19))).toBeLessThan(1e-4)
  })

  test('spreads six channels from left to right', async () => {
    const freqs = [200, 400, 600, 800, 1000, 1200]
    const mix = await new Mixer([{ channels: freqs.map((freq) => tone(freq, 0.2)), sampleRate: 48000 }]).render({
      engine,
    })
    for (const [i, freq] of freqs.entries()) {
      const [left, right] = mix.channels.map((side) => amplitudeAt(side, freq))
      expect(Math.atan2(right, left)).toBeCloseTo((i * Math.PI) / 10, 2)
      expect(Math.hypot(left, right)).toBeCloseTo((0.2 * CENTRE) / Math.sqrt(6), 3)
    }
  })

  test('a player without an end needs a duration', async () => {
    const def = synthDef('hum', { out: 0 }, ({ out }) => void Out.ar(out, SinOsc.ar(500).mul(0.2)))
    const mixer = new Mixer([new Patch(def)])
    await expect(mixer.render({ engine })).rejects.toThrow(/needs a duration.*hum/)
    expect(amplitudeAt((await mixer.render({ engine, duration: 0.1 })).channels[1], 500)).toBeCloseTo(0.2 * CENTRE, 3)
  })

  test('counts the samples that clip', async () => {
    const mixer = new Mixer([tone(100, 0.1)])
    await mixer.master.unit('fader').set({ gain: 24 })
    const { levels, channels } = await mixer.render({ engine })
    expect(levels.clippedSamples).toBe(2 * channels[0].filter((x) => Math.abs(x) > 1).length)
    expect(levels.peak).toBeCloseTo(0.2 * CENTRE * 10 ** 1.2, 3)
  })
})

async function randomized(seed) {
  const mixer = new Mixer([noise(9000), { channels: [noise(5000, 2), noise(5000, 3)], sampleRate: 48000 }])
  await mixer.channel(0).add([Delay, Distortion, Reverb, ConvolutionReverb][seed % 4])
  await mixer.randomize(seed)
  return mixer
}

test.concurrent.for(Array.from({ length: 24 }, (_, i) => i))('the seed %i gives finite sound', async (seed) => {
  const mixer = await randomized(seed)
  const names = mixer.channel(0).units.map(({ name }) => name)
  expect([...names.slice(0, 2), ...names.slice(-2)]).toEqual(['gain', 'polarity', 'fader', 'panner'])
  const { levels } = await mixer.render({ engine: 'embedded', sampleRate: [48000, 44100, 8000][seed % 3], tail: 0.2 })
  expect(levels.firstNotFinite).toBeUndefined()
  expect(levels.peak).toBeGreaterThan(0)
})

test.runIf(installed('scsynth')).for([0, 1, 2, 3])(
  'saved settings of seed %i sound alike on both engines',
  async (seed) => {
    const [mixer, other] = [await randomized(seed), await randomized(99)]
    await other.restore(JSON.stringify(mixer))
    const [native] = (await mixer.render({ engine: 'scsynth', tail: 0.2 })).channels
    const [embedded] = (await other.render({ engine: 'embedded', tail: 0.2 })).channels
    expect(rms(native.map((x, i) => x - embedded[i])) / rms(native)).toBeLessThan(0.001)
  },
)

test.for([4, 5, 6, 7])('seed %i sounds in a score as it does in a render', async (seed) => {
  const mixer = await randomized(seed)
  const options = { engine: 'embedded', duration: 0.3 }
  const [rendered] = (await mixer.render(options)).channels
  const score = new Score()
  await mixer.prepare(score)
  mixer.play()
  expect(error((await score.render(options)).channels[0], rendered) / peak(rendered)).toBeLessThan(0.001)
})

describe('refuses', () => {
  test.for([
    [Equalizer, 'firstBandQ', 11],
    [Compressor, 'ratio', Number.NaN],
    [Delay, 'delay', 1.5],
    [ConvolutionReverb, 'type', 'cave'],
  ])('a value out of range by name (%#)', ([processor, name, value]) => {
    const add = () => new Mixer().master.add(processor, { name: 'it', values: { [name]: value } })
    expect(add).toThrow(new RegExp(`^master/it: ${name} must be .*, but got "?${value}`))
  })

  test('a render without tracks, or with a wrong option', async () => {
    await expect(new Mixer([]).render()).rejects.toThrow('no tracks')
    const mixer = new Mixer([noise(10)])
    await expect(mixer.render({ tail: -1 })).rejects.toThrow('tail must be')
    await expect(mixer.render({ tail: 1, duration: 1 })).rejects.toThrow('not both')
    await expect(mixer.render({ tial: 1 })).rejects.toThrow('"tail"')
    await expect(mixer.render({ channels: 1 })).rejects.toThrow('"channels"')
  })

  test.for([
    [[[1], [1], [1]], '3 channels'],
    [[[]], 'silent'],
    [[[1, Number.NaN]], 'NaN'],
  ])('the response %j', async ([channels, message]) => {
    const mixer = new Mixer([noise(10)])
    await mixer.master.add(impulseResponse({ channels, sampleRate: 48000 }))
    await expect(mixer.render()).rejects.toThrow(message)
  })

  test('a processor whose range is upside down', () => {
    expect(() => defineProcessor('x', { depth: { min: 1, max: 0, default: 0 } }, (x) => x)).toThrow('depth')
  })
})
