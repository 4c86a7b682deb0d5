import { join } from 'node:path'
import { Line, synthDef } from 'typecollider'
import { readSoundFile } from 'typecollider/server'
import { Delay, Gain, impulseResponse, Mixer, SoundFilePlayer } from 'typecollider/studio'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { onset, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { ACTIONS, AMP, CENTRE, ECHO, gains, sine, steepest, TONES } from './queries-support.ts'

const dir = scratchDir()
const timer = synthDef('timer', { seconds: 1 }, ({ seconds }) => void Line.kr(0, 1, seconds, 2))
const looping = (tone) => new SoundFilePlayer({ channels: [sine(tone, 1)], sampleRate: 48000 }, { loop: true })

describe.skipIf(!canBoot())('on a server', () => {
  const live = liveServer({ sampleRate: 48000 })
  let takes = 0

  /** Waits for seconds of sound, which take longer than seconds of the clock when the machine is busy. */
  const played = (seconds) => live.server.synth(timer, { seconds }).ended

  /** What the mixer sounds like from before `act` until 0.4 s after it. */
  async function heard(mixer, act) {
    const { server } = live
    const [bus, path] = [server.audioBus(2), join(dir, `${takes++}.wav`)]
    ;(await mixer.prepare(server)).play({ out: bus })
    const recording = await server.record(path, { bus, sampleFormat: 'float' })
    await played(0.1)
    await act(mixer)
    await server.sync()
    await played(0.4)
    await recording.stop()
    await mixer.free()
    bus.free()
    const [samples] = (await readSoundFile(path)).channels
    return { samples, after: gains(samples.subarray(-9600), 0, 0.2) }
  }

  async function held() {
    const { numSynths, numGroups, numSynthDefs } = await live.server.status()
    return { numSynths, numGroups, numSynthDefs, ...live.server.usage }
  }

  test.concurrent('a ramp, a start time and a cable to a control are heard, without a click', async () => {
    const constant = new SoundFilePlayer(
      { channels: [new Float32Array(480).fill(0.5)], sampleRate: 48000 },
      { loop: true },
    )
    const mixer = new Mixer([...TONES.map(looping), constant])
    const [first, second, modulator] = mixer.tracks
    await Promise.all([modulator.mute(), second.startAt(0.3)])
    const { samples, after } = await heard(mixer, async () => {
      await first.db(-20, 0.1)
      await mixer.select(modulator.unit('gain')).connect(second.inlet('amp'), -1)
      await played(0.5)
    })
    expect(after).toEqual([0.1, 0.5])
    expect(steepest(samples.subarray(onset(samples) + 64))).toBeLessThan(1.5)
  })

  test.concurrent('a mixer that ends before a track starts leaves nothing to fail', async () => {
    const mixer = new Mixer(TONES.map(looping))
    await mixer.channel(1).startAt(600)
    const { after } = await heard(mixer, () => mixer.channel(1).startAt(900))
    expect([after, mixer.status]).toEqual([[1, 0], 'freed'])
    await mixer.channel(1).startAt(1)
    ;(await mixer.prepare(live.server)).play().release(0.05)
    await played(1.2)
    expect([mixer.status, mixer.channel(1).source?.status]).toEqual(['stopped', 'stopped'])
    await mixer.free()
  })

  test.concurrent.each(ACTIONS)('%s is heard, without a click', async (_, before, act, expected) => {
    const mixer = new Mixer(TONES.map(looping))
    await before(mixer)
    const { samples, after } = await heard(mixer, act)
    expect(after).toEqual(expected)
    expect(steepest(samples)).toBeLessThan(1.3 * Math.max(1, ...expected))
  })

  test('twelve rebuilds at once neither click nor swell', async () => {
    const { samples } = await heard(new Mixer(TONES.map(looping)), (mixer) => {
      for (let i = 0; i < 12; i++) mixer.select(mixer.master.unit('eq'), mixer.channel(0)).respawn()
    })
    expect(peak(samples)).toBeLessThan(2.1 * AMP * CENTRE)
    expect(steepest(samples)).toBeLessThan(1.1)
  })

  test('edits that need buffers take effect in turn, and one that fails is undone', async () => {
    const { after } = await heard(new Mixer([looping(60)]), async (mixer) => {
      await expect(mixer.addTrack(join(dir, 'none.wav'))).rejects.toThrow(/none\.wav/)
      mixer.channel(0).add(impulseResponse(ECHO), { values: { dryMix: 0, wetMix: 0.5 } })
      mixer.addTrack(looping(100))
      await mixer.tracks.db(-20)
    })
    expect(after).toEqual([0.05, 0.1])
  })

  test('a cycle leaves the tree as it was, and a smooth value takes one message', async () => {
    const { server } = live
    const mixer = (await new Mixer(TONES.map(looping)).prepare(server)).play()
    const before = [mixer.toJSON(), await server.tree({ controls: true })]
    expect(() => mixer.channels.connect(mixer.channel('delay'))).toThrow(/cycle/)
    expect([mixer.toJSON(), await server.tree({ controls: true })]).toEqual(before)
    const issued = vi.spyOn(server.issuer, 'send')
    mixer.master.unit('fader').set({ gain: -3 })
    expect(issued.mock.calls.map(([{ message }]) => message.address)).toEqual(['/n_set'])
    issued.mockRestore()
    await mixer.free()
  })

  test('nothing piles up over 300 edits, and nothing is left after free', async () => {
    const { server } = live
    const mixer = new Mixer(TONES.map(looping))
    await (await mixer.prepare(server)).play().free()
    const empty = await held()
    ;(await mixer.prepare(server)).play()
    const playing = await held()
    for (let i = 0; i < 30; i++) {
      const track = await mixer.addTrack(sine(100, 0.1))
      const units = [await track.add(impulseResponse(ECHO)), await mixer.master.add(Delay), await track.add(Gain)]
      units[1].set({ delay: i })
      mixer.select(units[2]).connect(mixer.channel(0).unit('compressor').inlet('sidechain'))
      const copies = await mixer.select(track).duplicate()
      mixer.tracks.respawn()
      mixer.select(units[1], track).remove()
      copies.remove()
    }
    await vi.waitFor(async () => expect(await held()).toEqual(playing), patiently)
    mixer.addTrack(sine(100, 0.1))
    await mixer.free()
    await vi.waitFor(async () => expect(await held()).toEqual(empty), patiently)
  })
})
