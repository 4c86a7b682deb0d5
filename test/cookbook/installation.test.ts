import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { edited, importProgram, programOf } from '../support/cookbook.ts'
import { canBoot, patiently } from '../support/live.ts'
import { amplitudeAt, peak } from '../support/measure.ts'
import { heardWarnings } from '../support/warnings.ts'

const FRAMES = 4800
const AUDIBLE = 1e-3

describe.runIf(canBoot())('the room', () => {
  let room
  /** The latest samples of each speaker. */
  let latest: Float32Array[] = []
  /** Each hears the speakers after every tenth of a second. */
  const listeners = new Set<() => void>()
  const sounding = () => latest.flatMap((samples, speaker) => (peak(samples) > AUDIBLE ? speaker : []))
  const hear = (speakers) => vi.waitFor(() => expect(sounding()).toEqual(speakers), patiently)
  const send = (...words) =>
    importProgram(
      edited(
        programOf('installation', 1),
        'process.argv.slice(2)',
        JSON.stringify([room.osc.port, ...words].map(String)),
      ),
    )

  async function listen() {
    let block = Array.from({ length: 8 }, () => [])
    for await (const { channels } of room.server.tap(undefined, { bufferSeconds: 20 })) {
      for (let frame = 0; frame < channels[0].length; frame++) {
        for (const [speaker, samples] of channels.entries()) block[speaker].push(samples[frame])
        if (block[0].length < FRAMES) continue
        latest = block.map((samples) => Float32Array.from(samples))
        block = block.map(() => [])
        for (const listener of listeners) listener()
      }
    }
  }

  beforeAll(async () => {
    const program = edited(programOf('installation'), 'reboot: true', "reboot: true, device: 'none'")
    room = await importProgram(`${edited(program, 'process.argv[2]', 'undefined')}\nexport { server, osc }`)
    void listen()
    await vi.waitUntil(() => latest[0]?.length === FRAMES, patiently)
  })
  afterAll(async () => {
    await room?.osc.close()
    await room?.server.quit()
  })

  test('rings a bell on its speaker alone, and refuses a speaker that is not there', async () => {
    const printed = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const heard = new Set()
    let loudest = 0
    listeners.add(() => {
      for (const speaker of sounding()) heard.add(speaker)
      loudest = Math.max(loudest, amplitudeAt(latest[5], 440))
    })
    await send('/bell', 8)
    await send('/bell', 5, 69)
    await vi.waitUntil(() => loudest > 0.01, patiently)
    listeners.clear()
    expect([...heard]).toEqual([5])
    expect(printed).toHaveBeenCalledWith(expect.stringContaining('a speaker from 0 to 7'))
    printed.mockRestore()
  })

  test('moves the wind the short way round, and brings it back after a crash', async () => {
    const warnings = heardWarnings()
    await send('/wind/angle', 315)
    await send('/wind/level', 1)
    await hear([7])
    const passed = new Set()
    listeners.add(() => {
      for (const speaker of sounding()) passed.add(speaker)
    })
    await send('/wind/angle', 45)
    await hear([1])
    expect([2, 3, 4, 5, 6].filter((speaker) => passed.has(speaker))).toEqual([])

    const back = new Promise((resolve) => room.server.onReboot(resolve))
    process.kill(room.server.pid, 'SIGKILL')
    await back
    latest = []
    await hear([1])
    await send('/wind/angle', 135)
    await hear([3])
    expect(warnings.map(({ code }) => code)).toContain('server-rebooted')
  })
})
