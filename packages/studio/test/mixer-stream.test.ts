import { join } from 'node:path'
import { Score, writeSoundFile } from 'typecollider/server'
import { BlockInput, ConvolutionReverb, impulseResponse, Mixer } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { onset, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { ACTIONS, CENTRE, gains, sine, steepest, TONES } from './queries-support.ts'

const dir = scratchDir()
const FRAMES = 9600
/** A tone that stops half way, so that the second half holds only what the effects carry over. */
const burst = (tone) => sine(tone, FRAMES / 48000).fill(0, FRAMES / 2)
const [LOW, LEFT, RIGHT] = [220, 3001, 777].map(burst)
const joined = (blocks) => Float32Array.from(blocks.flatMap((block) => [...block]))
const difference = (a, b) => peak(a.map((x, i) => x - b[i]))
const inputs = () => new Mixer([new BlockInput(), new BlockInput(2)])
const samples = () => new Mixer([LOW, { channels: [LEFT, RIGHT], sampleRate: 48000 }])

async function withEffects(mixer) {
  await mixer.tracks.set({ threshold: -30, ratio: 8, firstBandGain: 6 })
  await mixer.channel('delay').unit('delay').set({ delay: 1234, feedback: 0.6 })
  await mixer.channel(0).send('delay', 0.5)
  await mixer.channel(1).send('reverb', 0.5)
  await mixer.channel(0).add(ConvolutionReverb, { values: { wetMix: 0.5 } })
  return mixer
}

/** Streams the bursts in blocks whose sizes repeat. `before` is called with the frame at which each begins. */
async function streamed(mixer, sizes, options?, before = (_frame) => {}) {
  const stream = await mixer.stream(options)
  const blocks: Float32Array[][] = []
  for (let at = 0; at < FRAMES; at += blocks.at(-1)[0].length) {
    const cut = (all) => all.subarray(at, at + sizes[blocks.length % sizes.length])
    before(at)
    blocks.push(await stream.process([cut(LOW), [cut(LEFT), cut(RIGHT)]]))
  }
  expect(stream.time).toBe(FRAMES / 48000)
  await stream.close()
  return [0, 1].map((side) => joined(blocks.map((block) => block[side])))
}

describe('a stream', () => {
  test.each([
    [[1, 63, 0, 441, 1000, 7], undefined],
    [[480], 480],
    [[64, 512], 64],
  ])('in blocks of %j equals one whole render', async (sizes, blockSize) => {
    const whole = await (await withEffects(samples())).render({ engine: 'embedded' })
    const sides = await streamed(await withEffects(inputs()), sizes, { blockSize })
    for (const side of [0, 1]) {
      expect(peak(sides[side].subarray(-1000))).toBeGreaterThan(1e-3)
      expect(difference(sides[side], whole.channels[side])).toBeLessThan(1e-5)
    }
  })

  test('with changes between calls equals a score with those changes', async () => {
    const changes = {
      1280: (mixer) => mixer.channel(0).db(-20, 0.05),
      2560: (mixer) => mixer.tracks.set({ pan: 0.2 }),
      3840: (mixer) => mixer.channel(1).mute(),
    }
    const [score, scored, mixer] = [new Score(), await withEffects(samples()), await withEffects(inputs())]
    ;(await scored.prepare(score)).play()
    for (const [frame, change] of Object.entries(changes)) score.at(Number(frame) / 48000, () => change(scored))
    const { channels } = await score.render({ duration: FRAMES / 48000, channels: 2, engine: 'embedded' })
    const [left] = await streamed(mixer, [128], { blockSize: 128 }, (frame) => changes[frame]?.(mixer))
    expect(difference(left, channels[0])).toBeLessThan(1e-6)
  })

  test.each(ACTIONS)('takes %s between calls, without a click', async (_, before, act, expected) => {
    const mixer = new Mixer(TONES.map(() => new BlockInput()))
    const tones = TONES.map((tone) => sine(tone, 0.4))
    await before(mixer)
    const stream = await mixer.stream({ blockSize: 64 })
    const [first] = await stream.process(tones.map((tone) => tone.subarray(0, 4992)))
    act(mixer)
    const left = joined([first, (await stream.process(tones.map((tone) => tone.subarray(4992))))[0]])
    expect(gains(left, 0.2, 0.4)).toEqual(expected)
    expect(steepest(left)).toBeLessThan(1.7)
  })

  test('plays files beside its inputs, and waits for an edit that needs buffers', async () => {
    const path = join(dir, 'click.wav')
    await writeSoundFile(path, { channels: [Float32Array.of(0.5, 0, 0, 0)], sampleRate: 48000 })
    const mixer = new Mixer([new BlockInput(), path])
    await mixer.channel('click').startAt(0.1)
    const stream = await mixer.stream()
    await stream.process(100)
    mixer.master.add(impulseResponse({ channels: [[0, 0, 1]], sampleRate: 48000 }), {
      values: { dryMix: 0, wetMix: 1 },
    })
    const [left] = await stream.process(5000)
    expect(onset(left)).toBeCloseTo(4800 - 100 + 2)
    expect(peak(left)).toBeCloseTo(0.5 * CENTRE, 3)
  })

  test('refuses bad blocks by their cause, and goes on', async () => {
    const mixer = inputs()
    const stream = await mixer.stream({ blockSize: 2 })
    const [two, three] = [2, 3].map((length) => new Float32Array(length))
    await expect(stream.process([two])).rejects.toThrow(/array of 2 blocks/)
    await expect(stream.process([two, two])).rejects.toThrow(/block 1 must be 2 Float32Arrays/)
    await expect(stream.process([two, [two, three]])).rejects.toThrow(/block 1 has 3 frames, but the first has 2/)
    await expect(stream.process(3)).rejects.toThrow(/no multiple of the blockSize 2/)
    await expect(stream.process([Float32Array.of(0, NaN), [two, two]])).rejects.toThrow(/block 0 holds NaN/)
    await expect(mixer.addTrack(new BlockInput())).rejects.toThrow(/must be a track before/)
    const first = stream.process(2)
    await expect(stream.process(2)).rejects.toThrow(/Await each call/)
    expect(await first).toEqual([two, two])
    await stream.close()
    await expect(stream.process(2)).rejects.toThrow(/closed/)
    await expect(mixer.render({ duration: 1 })).rejects.toThrow(/only in mixer.stream/)
    await expect(new Mixer([new BlockInput(127)]).stream()).rejects.toThrow(/up to 126 channels/)
  })
})
