import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { DC, DiskIn, DiskOut, Env, Impulse, Index, Osc, Out, PartConv, RecordBuf, SinOsc, synthDef } from 'typecollider'
import { readSoundFile, Score, writeSoundFile } from 'typecollider/server'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { during, onset, peak, pitch } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'

const dir = scratchDir()
const tone = join(dir, 'tön 44100.flac')
const sine = (freq, frames, rate) =>
  Float32Array.from({ length: frames }, (_, i) => Math.sin((2 * Math.PI * freq * i) / rate) / 2)
const ramp = (length) => Float32Array.from({ length }, (_, i) => i)
beforeAll(() =>
  writeSoundFile(tone, { channels: [sine(441, 88200, 44100), sine(882, 88200, 44100)], sampleRate: 44100 }),
)

/** What every host must do alike. */
function bufferSuite(host) {
  test('samples are set, filled, zeroed and read', async () => {
    const buffer = await host().allocBuffer(4, 2)
    buffer.fill(9)
    buffer.fill(1, 2, 2)
    buffer.set([0, 5], [7, 6])
    buffer.setn(4, [2, 3])
    expect([...(await buffer.getData())]).toEqual([5, 9, 1, 1, 2, 3, 9, 6])
    expect(await buffer.get(7, 0)).toEqual([6, 5])
    buffer.zero()
    buffer.set(1, 4)
    expect([...(await buffer.getn(0, 3))]).toEqual([0, 4, 0])
    await buffer.free()
    expect(() => buffer.set(0, 1)).toThrow(/after free/)
  })

  test('ranges are checked', async () => {
    const buffer = await host().allocBuffer(8)
    expect(() => buffer.setn(6, [1, 2, 3])).toThrow(/holds 8 samples/)
    expect(() => buffer.setn([1])).toThrow(/got 1/)
    expect(() => buffer.set(8, 1)).toThrow(/from 0 to 7/)
    expect(() => buffer.fill(Number.NaN)).toThrow(/finite/)
    await expect(buffer.getData(4, 5)).rejects.toMatchObject({ code: 'out-of-range' })
    await expect(buffer.read(tone)).rejects.toMatchObject({ code: 'channel-mismatch' })
    await expect(host().readBuffer(tone, { channels: [2] })).rejects.toThrow(/from 0 to 1/)
    await expect(host().readBuffer(join(dir, 'gone.wav'))).rejects.toThrow(/gone\.wav/)
    await expect(host().allocBuffer(0)).rejects.toThrow(/frames/)
    await buffer.free()
  })

  test('300,000 samples come back equal', async () => {
    const buffer = await host().bufferFrom(ramp(300_000))
    const back = await buffer.getData()
    expect(back.length).toBe(300_000)
    expect(back.findIndex((x, i) => x !== i)).toBe(-1)
    await buffer.zero()
    expect(await buffer.get(299_999)).toEqual([0])
    await buffer.free()
  })

  test('files are read whole, in part and by channel', async () => {
    const buffer = await host().readBuffer(tone)
    expect([buffer.numFrames, buffer.numChannels, buffer.sampleRate, buffer.duration]).toEqual([88200, 2, 44100, 2])
    await buffer.allocReadChannel(tone, [1], { startFrame: 25, numFrames: 4410 })
    const samples = await buffer.getData()
    expect(pitch(samples, 44100)).toBeCloseTo(882, 1)
    expect(samples[1]).toBeLessThan(0)
    await buffer.readChannel(tone, [0], { bufStartFrame: 2205 })
    expect(pitch(await buffer.getData(2205), 44100)).toBeCloseTo(441, 1)
    await buffer.free()
  })

  test('waves and envelopes are generated', async () => {
    const buffer = await host().allocBuffer(8)
    const rounded = async () => [...(await buffer.getData())].map((x) => Math.round(x * 100) + 0)
    await buffer.sine1([0, 1], { wavetable: false })
    expect(await rounded()).toEqual([0, 100, 0, -100, 0, 100, 0, -100])
    await buffer.sine2([[2, 0.5]], { wavetable: false, normalize: false, clear: false })
    expect((await rounded())[1]).toBe(150)
    await buffer.sine3([[2, 1, Math.PI / 2]], { wavetable: false })
    expect((await rounded())[0]).toBe(100)
    await buffer.cheby([1], { wavetable: false })
    expect((await rounded())[0]).toBe(-100)
    await buffer.fillWithEnv(new Env([0, 0.7], 1))
    expect(await rounded()).toEqual([0, 10, 20, 30, 40, 50, 60, 70])
    await buffer.plot(join(dir, 'plot.png'))
    expect(readFileSync(join(dir, 'plot.png')).subarray(1, 4).toString()).toBe('PNG')
    await buffer.free()
  })
}

function writingSuite(host) {
  test('a part is written to a file', async () => {
    const [owner, path] = [host(), join(dir, `part ${Math.random()}.aiff`)]
    const buffer = await owner.bufferFrom([0.1, 0.25, 0.5, 0.75])
    await buffer.write(path, { startFrame: 1, numFrames: 2, sampleFormat: 'int24' })
    await owner.render?.({ duration: 0.01 })
    expect([...(await readSoundFile(path)).channels[0]]).toEqual([expect.closeTo(0.25, 6), expect.closeTo(0.5, 6)])
    await buffer.free()
  })
}

describe('buffers in a score', () => bufferSuite(() => new Score()))
describe.runIf(installed('scsynth'))('buffers in a score on scsynth', () => writingSuite(() => new Score()))

for (const engine of ['scsynth', 'supernova', 'embedded']) {
  describe.runIf(canBoot(engine))(`buffers on ${engine}`, () => {
    const live = liveServer({ engine })
    bufferSuite(() => live.server)
    if (engine !== 'embedded') writingSuite(() => live.server)

    test('a failure that nobody waits for is reported, and the number is given back', async () => {
      live.server.readBuffer(join(dir, 'gone.wav'))
      await vi.waitUntil(() => live.errors.length > 0, patiently)
      expect(live.errors.pop().code).toBe('file-not-found')
      expect(live.server.usage.buffers).toBe(0)
    })

    test('the output is recorded, or the lack of that is named', async () => {
      const { server } = live
      const path = join(dir, `${engine}.wav`)
      if (engine === 'embedded') {
        await expect(server.record(path)).rejects.toThrow(/Install SuperCollider/)
        expect(readdirSync(dir).filter((name) => name.startsWith('embedded'))).toEqual([])
        return
      }
      const buffer = await server.readBuffer(tone, { numFrames: 22050 })
      const recording = await server.record(path)
      // It must outlast this.
      server.freeAll()
      await buffer.play().ended
      expect(existsSync(path)).toBe(false)
      await recording.stop()
      const { channels } = await readSoundFile(path)
      const start = onset(channels[0]) / 48000
      expect(channels.map((each) => Math.round(pitch(during(each, start + 0.05, start + 0.45))))).toEqual([441, 882])
      await buffer.free()
    })

    test('a score plays on it, beside buffers of its own, and leaves nothing', async () => {
      const { server } = live
      const [own, heard] = [await server.allocBuffer(8), server.controlBus()]
      const before = server.usage
      const score = new Score()
      const [table, bus] = [await score.bufferFrom([3, 4]), score.controlBus()]

      const def = synthDef('lookup', { buf: 0, index: 0 }, ({ buf, index }) => Out.kr(heard.id, Index.kr(buf, index)))
      const synth = score.at(0.1, () => score.synth(def, { buf: table }))
      synth.map({ index: bus })
      score.at(0.2, () => bus.set(1))
      score.at(0.3, () => synth.free())
      await (await score.playOn(server)).ended
      expect(await heard.get()).toBe(4)
      expect(await server.status()).toMatchObject({ numSynths: 0, numGroups: 2 })
      await setTimeout(150)
      expect(server.usage).toEqual(before)
      await own.free()
    })

    if (engine === 'embedded') return
    test.each(['duration', 'stop'])('a played score that records until its %s keeps the sound', async (end) => {
      const { server } = live
      const path = join(dir, `played-${engine}-${end}.wav`)
      const score = new Score()
      const synth = score.synth(synthDef('steady', () => Out.ar(0, DC.ar(0.5))))
      const recording = await score.record(path)
      if (end === 'stop') score.at(0.5, () => void [recording.stop(), synth.free()])
      await (await score.playOn(server, end === 'stop' ? {} : { duration: 0.5 })).ended
      expect(peak((await readSoundFile(path)).channels[0])).toBe(0.5)
      expect(await server.status()).toMatchObject({ numSynths: 0 })
    })
  })
}

for (const engine of ['scsynth', 'embedded']) {
  describe.runIf(engine === 'embedded' || installed(engine))(`sound from buffers on ${engine}`, () => {
    test('a file plays at its own rate, and a wavetable at its pitch', async () => {
      const score = new Score()
      const file = await score.readBuffer(tone)
      file.play()
      const table = await score.bufferFrom(sine(1, 512, 512), { wavetable: true })
      score.synth(synthDef('osc', () => Out.ar(2, Osc.ar(table, 300))))
      score.at(0.5, () => table.zero())
      const { channels } = await score.render({ duration: 1, engine })
      expect(channels.map((each) => Math.round(pitch(during(each, 0, 0.4))))).toEqual([441, 882, 300])
      expect(peak(during(channels[2], 0, 0.4))).toBeCloseTo(0.5, 3)
      expect(peak(during(channels[2], 0.51, 1))).toBe(0)
    })

    test('PartConv convolves with a prepared response', async () => {
      const score = new Score()
      const response = await score.allocBuffer(3000)
      response.set([0, 1], [2500, 0.5])
      const spectra = await score.partConvBuffer(response, 1024)
      score.synth(synthDef('room', () => Out.ar(0, PartConv.ar(Impulse.ar(0), 1024, spectra))))
      const [samples] = (await score.render({ duration: 0.2, engine })).channels
      const first = onset(samples, 0.1)
      expect([samples[first], samples[first + 2500]]).toEqual([expect.closeTo(1, 3), expect.closeTo(0.5, 3)])
    })
  })
}

describe.runIf(installed('scsynth'))('in a score', () => {
  test('DiskIn streams a file, and DiskOut and record write one', async () => {
    const score = new Score({ sampleRate: 44100 })
    const [copy, take] = [join(dir, 'copy.wav'), join(dir, 'take.flac')]
    const [source, target] = [await score.cueBuffer(tone), await score.openBuffer(copy, 2)]
    const stream = () => {
      const sound = DiskIn.ar(2, source)
      DiskOut.ar(target, sound)
      Out.ar(0, sound)
    }
    score.synth(synthDef('stream', stream))
    const recording = await score.at(0.5, () => score.record(take))
    score.at(1.5, () => recording.stop())
    const { channels } = await score.render({ duration: 2 })
    const [original] = (await readSoundFile(tone)).channels
    const [copied] = (await readSoundFile(copy)).channels
    for (const samples of [channels[0], copied]) expect(original.findIndex((x, i) => x !== samples[i])).toBe(-1)
    const [taken] = (await readSoundFile(take)).channels
    expect(taken.length / 44100).toBeCloseTo(1, 2)
    expect(pitch(taken, 44100)).toBeCloseTo(441, 1)
    await expect(score.render({ duration: 1, engine: 'embedded' })).rejects.toThrow(/Install SuperCollider/)
  })

  test('getData tells what synths have recorded by then', async () => {
    const score = new Score()
    const buffer = await score.allocBuffer(48000)
    score.synth(synthDef('fill', () => RecordBuf.ar(DC.ar(1), buffer)))
    const samples = await score.at(0.5, () => buffer.getData())
    expect([samples[23000], samples[25000]]).toEqual([1, 0])
  })

  test('a saved score renders with plain scsynth', async () => {
    const score = new Score()
    score.at(0.25, () => score.play(() => SinOsc.ar(500)))
    await score.save(join(dir, 'piece.osc'), { duration: 0.5 })
    spawnSync('scsynth', ['-D', '0', '-o', '1', '-N', 'piece.osc', '_', 'piece.wav', '48000', 'WAV', 'float'], {
      cwd: dir,
    })
    const [samples] = (await readSoundFile(join(dir, 'piece.wav'))).channels
    expect(onset(samples) / 48000).toBeCloseTo(0.25, 2)
    expect(pitch(during(samples, 0.3, 0.5))).toBeCloseTo(500, 1)
  })
})

test('a failure that nobody waited for fails the render', async () => {
  const score = new Score()
  score.readBuffer(join(dir, 'gone.wav'))
  await expect(score.render({ duration: 1 })).rejects.toThrow(/gone\.wav/)
})

test.runIf(installed('scsynth'))('a file that is placed after the end of a render is warned of', async () => {
  const [score, path] = [new Score(), join(dir, 'too late.wav')]
  const buffer = await score.bufferFrom([0.5, 0.5])
  buffer.play({ loop: true })
  await score.at(2, () => buffer.write(path))
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await score.render({ duration: 0.1 })
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`${path} is not written, since that is placed at 2 s`)]])
  warn.mockRestore()
})
