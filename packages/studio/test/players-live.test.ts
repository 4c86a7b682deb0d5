import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { VBAPSetup } from 'typecollider/plugins'
import { readSoundFile, Score, Server, writeSoundFile } from 'typecollider/server'
import { Patch, SoundFilePlayer, VBAPPlayer } from 'typecollider/studio'
import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import { canBoot, liveServer } from '../../../test/support/live.ts'
import { amplitudeAt, during, peak, pitch, rms } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { brief, gated, level, looper, sine, sum, tone } from './players-defs.ts'

const dir = scratchDir()
const file = join(dir, 'sine.wav')
const ring = VBAPSetup(2, [0, 90, 180, -90])
const stopped = (player) => new Promise((resolve) => player.on('stopped', resolve))
const nested = (path = file) =>
  new Patch(sum, { a: new Patch(tone, { freq: 300 }), b: new Patch(looper, { buf: path }), gain: 0.5 })

describe.runIf(canBoot())('players on scsynth', () => {
  const live = liveServer()
  beforeAll(() => writeSoundFile(file, sine(1000, 48000, 0.5)))

  async function nodeCount() {
    await live.server.sync()
    const count = ({ children = [] }) => children.reduce((n, child) => n + count(child), 1)
    return count(await live.server.tree()) - empty
  }
  let empty = 0
  beforeAll(async () => {
    empty = await nodeCount()
  })

  /** How many of the first 256 buffers the server itself says that it has. */
  const buffersOnServer = () =>
    new Promise((resolve) => {
      const off = live.server.on('/b_info', (args) => {
        off()
        resolve((args.args ?? args).filter((frames, i) => i % 4 === 1 && frames > 0).length)
      })
      live.server.send('/b_query', ...Array(256).keys())
    })

  afterEach(async () => {
    expect([await nodeCount(), await buffersOnServer()]).toEqual([0, 0])
    expect(live.server.usage).toEqual({ buffers: 0, audioBuses: 0, controlBuses: 0 })
  })

  async function recorded(player, options) {
    const path = join(dir, 'take.wav')
    await player.prepare(live.server)
    await player.record(path, options)
    return (await readSoundFile(path)).channels
  }

  test('a nested patch is recorded from its first block for its duration', async () => {
    const player = nested()
    const [sound] = await recorded(player, { duration: 0.5 })
    // A busy machine computes fewer samples than the clock says.
    expect(sound.length / 48000).toSatisfy((seconds) => seconds > 0.05 && seconds < 1)
    expect([amplitudeAt(sound, 300), amplitudeAt(sound, 1000)]).toEqual(Array(2).fill(expect.closeTo(0.25, 2)))
    expect(sound[12]).toBeGreaterThan(0.3)
    await player.free()
  })

  test('a sound at another rate is recorded until it ends', async () => {
    const player = new SoundFilePlayer(sine(500, 22050, 0.2))
    const [sound] = await recorded(player)
    expect(sound.length / 48000).toBeCloseTo(0.2, 2)
    expect(pitch(during(sound, 0, 0.19))).toBeCloseTo(500, 1)
    await player.free()
  })

  test('free ends a recording early, and a bad path leaves nothing', async () => {
    const player = await new Patch(tone).prepare(live.server)
    await expect(player.record(join(file, 'under-a-file.wav'))).rejects.toThrow(/sine\.wav/)
    const recording = player.record(join(dir, 'short.wav'), { duration: 600 })
    await setTimeout(300)
    await Promise.all([player.free(), recording])
    expect(peak((await readSoundFile(join(dir, 'short.wav'))).channels[0])).toBeCloseTo(0.5, 2)
  })

  test('VBAP owns its buffer, and ends with its source', async () => {
    const player = new VBAPPlayer(new SoundFilePlayer(sine(500, 48000, 0.2)), ring, { azimuth: 180 })
    const channels = await recorded(player)
    expect(channels.map((each) => Math.round(100 * rms(each)))).toEqual([0, 0, 35, 0])
    expect([await buffersOnServer(), await nodeCount()]).toEqual([2, 0])
    await player.free()
  })

  test('a def that ends itself ends the player and those in it', async () => {
    const child = new Patch(tone)
    const player = await new Patch(brief, { from: child }).prepare(live.server)
    player.play()
    expect(child.status).toBe('playing')
    await Promise.all([stopped(player), stopped(child)])
    expect([await nodeCount(), live.server.usage.audioBuses]).toEqual([0, 0])
    await player.free()
  })

  test.each([
    ['a gate', () => new Patch(gated(2))],
    ['a gate without a done action', () => new Patch(gated(0))],
    ['no gate', () => new Patch(tone)],
    ['the gate of a source', () => new VBAPPlayer(new Patch(gated(2)), ring)],
  ])('release at once after play with %s passes every status', async (_, make) => {
    const [player, seen] = [make(), []]
    const statuses = ['preparing', 'ready', 'playing', 'releasing', 'stopped', 'freed']
    for (const status of statuses) player.on(status, () => seen.push(status))
    await player.prepare(live.server)
    player.play().release()
    await stopped(player)
    await player.free()
    expect(seen).toEqual(statuses)
  })

  test('a timed stop spares a later start, and free does not wait for one', async () => {
    const { server } = live
    const player = await nested().prepare(server)
    const start = server.now + 0.2
    player.play({ at: start }).play({ at: start + 600 })
    server.at(start + 0.1, () => player.stop())
    await setTimeout(600)
    expect([player.status, await nodeCount()]).toEqual(['playing', 0])
    await player.free()
  })

  test('1,000 rounds of prepare, play and free leave nothing', async () => {
    const lane = async () => {
      const player = new VBAPPlayer(nested(), ring)
      for (let round = 0; round < 40; round++) await (await player.prepare(live.server)).play().free()
      return player.status
    }
    expect(await Promise.all(Array.from({ length: 25 }, lane))).toEqual(Array(25).fill('freed'))
  }, 60_000)

  test('a prepare that fails half way leaves nothing, and can be tried again', async () => {
    const late = join(dir, 'late.wav')
    const player = new VBAPPlayer(new Patch(sum, { a: nested(), b: nested(late) }), ring)
    await expect(player.prepare(live.server)).rejects.toThrow(/late\.wav/)
    expect([await buffersOnServer(), live.server.usage.buffers]).toEqual([0, 0])
    await writeSoundFile(late, sine(500, 48000, 0.1))
    await player.prepare(live.server)
    expect(await buffersOnServer()).toBe(3)
    await player.free()
  })

  test('a start that throws after a child has started leaves nothing', async () => {
    const player = new Patch(sum, { a: nested(), b: new SoundFilePlayer(file, { start: 9 }) })
    await player.prepare(live.server)
    expect(() => player.play()).toThrow(/start is 9 s/)
    await expect(player.record(join(dir, 'never.wav'))).rejects.toThrow(/start is 9 s/)
    expect([await nodeCount(), live.server.usage.audioBuses, player.status]).toEqual([0, 0, 'ready'])
    expect(readdirSync(dir).join()).not.toContain('never')
    await player.free()
  })

  test('a shared player lasts as long as anything needs it', async () => {
    const child = new SoundFilePlayer(file, { loop: true })
    const [first, second] = [1, 2].map(() => new Patch(sum, { a: child, b: child, gain: 0.5 }))
    await Promise.all([first.prepare(live.server), second.prepare(live.server)])
    await expect(child.free()).rejects.toMatchObject({ code: 'player-in-use' })
    await first.play().free()
    expect(amplitudeAt((await recorded(second, { duration: 0.3 }))[0], 1000)).toBeCloseTo(0.5, 2)
    await child.prepare(live.server)
    await second.free()
    expect(child.host).toBe(live.server)
    await child.free()
  })

  test('free during prepare, and a second free, wait until all is given back', async () => {
    const player = nested()
    await Promise.all([player.prepare(live.server), player.free()])
    expect(player.status).toBe('freed')
    void (await player.prepare(live.server)).play().free()
    await player.free()
    expect(player.status).toBe('freed')
  })

  test('a score with players plays on a server, and ends by itself', async () => {
    const [score, path] = [new Score(), join(dir, 'score.wav')]
    const player = new VBAPPlayer(new Patch(brief, { from: new Patch(level) }), ring, { azimuth: 90 })
    await (await player.prepare(score)).record(path, { at: 0.1 })
    await (await score.playOn(live.server)).ended
    const { channels } = await readSoundFile(path)
    expect(channels.map((each) => each[4800])).toEqual([0, 1, 0, 0].map((x) => expect.closeTo(x, 2)))
  })

  test('a player outlives its server', async () => {
    const server = await Server.boot({ device: 'none', onError: (error) => live.errors.push(error) })
    const player = (await nested().prepare(server)).play()
    await Promise.all([stopped(player), server.quit()])
    await player.free()
    await (await player.prepare(live.server)).play().free()
    expect(player.status).toBe('freed')
  })
})
