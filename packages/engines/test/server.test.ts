import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'
import { Impulse, In, LPF, Out, Poll, SinOsc, SynthDef, synthDef } from 'typecollider'
import { encode } from 'typecollider/scsyndef'
import { Server } from 'typecollider/server'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { recordOf } from '../../../test/support/graphs.ts'
import { installed } from '../../../test/support/installed.ts'
import { pad } from './pad.ts'

const patiently = { timeout: 20_000, interval: 20 }

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

describe.runIf(process.platform === 'linux' && installed('scsynth', 'jackd'))('a live server', () => {
  const errors = []
  let server
  beforeAll(async () => {
    server = await Server.boot({ device: 'none', maxNodes: 4096, onError: (error) => errors.push(error) })
  })
  afterEach(() => {
    vi.restoreAllMocks()
    expect(errors.splice(0)).toEqual([])
  })
  afterAll(async () => {
    await server.quit()
    expect(isRunning(server.pid)).toBe(false)
    expect(() => server.synth(pad)).toThrow(/has quit/)
  })

  test('the pad sounds at its pitch, follows set, and ends when released', async () => {
    const levels = {}
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
      const [label, value] = String(text).split(': ')
      levels[label] = Number(value)
      return true
    })
    const meter = synthDef('meter', () => {
      for (const freq of [330, 500]) {
        const [re, im] = [0, Math.PI / 2].map((phase) => LPF.ar(In.ar(0).mul(SinOsc.ar(freq, phase)), 10))
        Poll.kr(Impulse.kr(20), re.hypot(im), { label: `at${freq}` })
      }
    })
    const synth = server.synth(pad, { freq: 330 })
    const listener = server.synth(meter, {}, { addAction: 'after', target: synth })
    await vi.waitUntil(() => levels.at330 > 0.01 && levels.at500 < 0.001, patiently)
    synth.set({ freq: 500, cutoff: 500 })
    await vi.waitUntil(() => levels.at500 > 0.01 && levels.at330 < 0.001, patiently)
    synth.release(0.1)
    await synth.ended
    await vi.waitUntil(() => levels.at500 < 1e-5, patiently)
    listener.free()
    await listener.ended
  })

  test('synths that are released as they start end, timed or not', async () => {
    const brief = () => {
      const synth = server.play(() => SinOsc.ar(440).mul(0.1))
      synth.release()
      return synth
    }
    const later = server.at(server.now + 0.7, () => server.play(() => SinOsc.ar(440)))
    later.release()
    const synths = [brief(), server.at(server.now, brief), server.at(server.now + 0.3, brief), later]
    await expect(Promise.all(synths.map(({ ended }) => ended))).resolves.toHaveLength(4)
  })

  test('synths end whose start and release reach a server that is held up', async () => {
    const start = server.now + 0.2
    const synths = [0, 0.02, 0.1].map((length) => {
      const synth = server.at(start, () => server.play(() => SinOsc.ar(440).mul(0.1)))
      server.at(start + length, () => synth.release())
      return synth
    })
    await server.sync()
    process.kill(server.pid, 'SIGSTOP')
    await new Promise((resolve) => setTimeout(resolve, 450))
    process.kill(server.pid, 'SIGCONT')
    await expect(Promise.all(synths.map(({ ended }) => ended))).resolves.toHaveLength(3)
  })

  test('a refused def is an error that names the cause, awaited or not', async () => {
    const record = recordOf(synthDef('odd', () => Out.ar(0, SinOsc.ar())))
    record.ugens[0].name = 'NoSuchUGen'
    const [odd] = SynthDef.fromBytes(encode([record]))
    await expect(server.load(odd)).rejects.toThrow(/odd: .*NoSuchUGen/)
    await expect(server.synth(odd).ended).rejects.toMatchObject({ code: 'ugen-not-installed' })
    server.synth(odd)
    await vi.waitUntil(() => errors.length > 0, patiently)
    expect(errors.pop().message).toMatch(/odd: .*NoSuchUGen/)
  })

  test('every ended settles when nodes run out and thousands end in one block', async () => {
    const idle = synthDef('idle', { x: 0 }, ({ x }) => Out.kr(0, x))
    const synths = Array.from({ length: 4100 }, () => server.synth(idle))
    const outcomes = Promise.allSettled(synths.map(({ ended }) => ended))
    await expect(synths[4099].ended).rejects.toThrow(/idle: .*maxNodes/)
    server.at(server.now + 0.1, () => {
      for (const synth of synths) synth.free()
    })
    expect((await outcomes).filter(({ status }) => status === 'rejected')).toHaveLength(6)
  })

  test('when it is killed, all that is pending rejects with the cause', async () => {
    await using doomed = await Server.boot({ device: 'none', onError: () => {} })
    const pending = Promise.allSettled([doomed.synth(pad).ended, doomed.load(pad)])
    process.kill(doomed.pid, 'SIGKILL')
    for (const { reason } of await pending) expect(reason.message).toMatch(/SIGKILL/)
  })

  test('a boot that fails says why', async () => {
    await expect(Server.boot({ maxNode: 1 })).rejects.toThrow(/"maxNodes"/)
    await expect(Server.boot({ device: `absent-${process.pid}` })).rejects.toMatchObject({ code: 'no-audio-device' })
    const taken = createServer().listen(0, '127.0.0.1')
    await once(taken, 'listening')
    await expect(Server.boot({ device: 'none', port: taken.address().port })).rejects.toMatchObject({
      code: 'port-in-use',
    })
    taken.close()
  })

  test.each(['throw', 'SIGINT', 'SIGKILL'])(
    'no process is left after %s, and the next server boots at once',
    async (how) => {
      const script = fileURLToPath(new URL('boot-and-wait.ts', import.meta.url))
      const program = spawn(process.execPath, ['--import', 'tsx', script], { stdio: ['pipe', 'pipe', 'ignore'] })
      await once(program.stdout, 'data')
      const children = readFileSync(`/proc/${program.pid}/task/${program.pid}/children`, 'utf8').trim().split(' ')
      const names = children.map((pid) => readFileSync(`/proc/${pid}/comm`, 'utf8').trim())
      if (how === 'throw') program.stdin.write('\n')
      else program.kill(how)
      expect(names).toEqual(expect.arrayContaining(['scsynth', 'jackd']))
      await once(program, 'exit')
      await (await Server.boot({ device: 'none' })).quit()
      await vi.waitUntil(() => !children.some(isRunning), patiently)
    },
  )
})
