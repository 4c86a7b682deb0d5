import { Out, Phasor, synthDef } from 'typecollider'
import { describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'

const WRAP = 1_000_003
const ramps = synthDef('ramps', { audio: 0, control: 0 }, ({ audio, control }) => {
  const ramp = Phasor.ar(0, 1, 0, WRAP)
  Out.ar(audio, [ramp, ramp.neg()])
  Out.kr(control, Phasor.kr(0, 1, 0, WRAP))
})

/** Reads `seconds` of a ramp, and counts the frames whose value does not follow from their number. */
async function follow(tap, seconds, afterChunk = async () => {}) {
  const found = { wrong: 0, missed: 0, frames: 0 }
  let offset: number | undefined
  for await (const { channels, frame, missed, sampleRate } of tap) {
    offset ??= channels[0][0] - frame
    found.missed += missed
    expect(frame).toBe(found.frames + found.missed)
    channels[0].forEach((value, i) => {
      if (value !== (offset + frame + i) % WRAP || (channels[1] && channels[1][i] !== -value)) found.wrong++
    })
    found.frames += channels[0].length
    if (frame > seconds * sampleRate) break
    await afterChunk()
  }
  return found
}

for (const engine of ['scsynth', 'embedded', 'supernova']) {
  describe.skipIf(!canBoot(engine))(engine, () => {
    const live = liveServer({ engine, sampleRate: 48000 })

    test('taps give every sample in order, say what a slow reader missed, and leave nothing behind', async () => {
      const { server } = live
      heardWarnings()
      const [audio, control] = [server.audioBus(2), server.controlBus()]
      const usage = server.usage
      server.synth(ramps, { audio, control })
      server.synth(ramps, { audio: 0, control: server.controlBus() })
      await server.sync()
      const dawdle = async () => {
        const from = await control.get()
        await vi.waitUntil(async () => (await control.get()) > from + 300, patiently)
      }
      const [slow, ...whole] = await Promise.all([
        follow(server.tap(audio, { bufferSeconds: 0.1 }), 1.3, dawdle),
        ...[audio, control, undefined].map((bus) => follow(server.tap(bus, { bufferSeconds: 20 }), 1)),
      ])
      for (const each of whole) expect(each).toMatchObject({ wrong: 0, missed: 0 })
      expect(slow.wrong).toBe(0)
      expect(slow.missed).toBeGreaterThan(10_000)
      expect(new Set(server.warnings.map(({ code }) => code))).toEqual(new Set(['tap-behind']))
      server.freeAll()
      await vi.waitUntil(async () => (await server.status()).numSynths === 0, patiently)
      expect(server.usage).toEqual({ ...usage, controlBuses: usage.controlBuses + 1 })
    })

    if (engine === 'scsynth')
      test('a tap refuses bad input, outlasts freeAll, and ends with stop or quit', async () => {
        const { server } = live
        expect(() => server.tap('out')).toThrow(/tap takes a bus/)
        expect(() => server.tap(server.audioBus(1), { channels: 2 })).toThrow(/channels/)
        expect(() => server.tap(0, { bufferSeconds: 0 })).toThrow(/bufferSeconds must be/)
        const tap = server.tap()
        server.freeAll()
        let chunks = 0
        for await (const _ of tap) if (++chunks === 3) void tap.stop()
        for await (const _ of server.tap()) if (++chunks === 5) await server.quit()
        expect(chunks).toBe(5)
      })
  })
}
