import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { decode, encode } from 'typecollider/scsyndef'
import { encodeSoundFile } from 'typecollider/server'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { AUDIO, CONTROL, newDef, SCALAR } from '../../../test/catalogue/raw-def.ts'
import { installed } from '../../../test/support/installed.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { alone, message, Warm } from '../../../test/support/warm.ts'
import { EmbeddedDriver } from '../src/embedded/driver.ts'
import { ReusedInstance } from '../src/node/embedded/render-instance.ts'
import { EncoderThreads } from '../src/node/files/encoder-threads.ts'
import { openSoundWriter } from '../src/node/files/write-sound.ts'
import { localRunner } from '../src/node/local-runner.ts'
import { inputOfSamples } from '../src/render/input.ts'
import { jobOf } from '../src/render/job.ts'
import { loadSeeder } from '../src/render/seed.ts'

const dir = scratchDir()
const start = (id = 1000) => message('/s_new', 'siii', 'same-name', id, 1, 0)
const at = (time, ...messages) => ({ time, messages })

/** A job of one raw def, whose signal goes out on the first channel. All the defs have one name. */
function job(engine, signal, events = [at(0, start())], { sampleRate = 48000, ...options } = {}) {
  const parts = newDef('same-name')
  const sound = signal?.(parts)
  if (sound) parts.many('OffsetOut', AUDIO, [0, sound], 0)
  const defs = signal ? [{ name: 'same-name', bytes: encode([parts.def]) }] : []
  const all = { engine, duration: 0.1, channels: 1, seed: 7, progress: false, ...options }
  return jobOf({ defs, events, sampleRate, sizes: {} }, all)
}

const noise = ({ one }) => one('WhiteNoise', AUDIO)
const held = (one, value) => one('K2A', AUDIO, value)
const phase = (one, frames) => one('Phasor', AUDIO, 0, 1, 0, frames, 0)
const firstWith = (...messages) => [at(0, ...messages, start())]
const times = fc.sample(fc.double({ min: 0, max: 0.09, noNaN: true }), { seed: 1, numRuns: 10 })
const onSamples = [64, 65, 127, 128, 4096].map((frame) => frame / 44100)
const notes = [...times, ...onSamples, 0.0123, 0.0456].toSorted((a, b) => a - b).map((time) => at(time, start(-1)))

/** The arguments of `job`. Each leaves something behind, or would hear what another left. */
const SHARED = {
  noise: [noise],
  'another seed and width': [noise, undefined, { seed: 8, channels: 2 }],
  'another generator': [(def) => def.one('RandID', SCALAR, 5) && noise(def)],
  'notes between samples': [({ one }) => one('Impulse', AUDIO, 90, 0), notes, { sampleRate: 44100, duration: 0.093 }],
  'noise at that rate': [noise, undefined, { sampleRate: 44100, duration: 0.3 }],
  'fills memory, wires and buses': [
    ({ one, many }) => {
      const noises = Array.from({ length: 40 }, () => one('WhiteNoise', AUDIO))
      // With a constant length, the job would be given another engine, with more memory.
      for (const each of noises) one('DelayN', AUDIO, each, one('DC', CONTROL, 0.08), 0.08)
      many('Out', AUDIO, [1, ...noises], 0)
      many('Out', CONTROL, [0, 1, 2, 3], 0)
      return noises[0]
    },
  ],
  'reads memory that it did not clear': [
    ({ one }) =>
      one('BufRd', AUDIO, one('LocalBuf', SCALAR, 1, 4096, one('MaxLocalBufs', SCALAR, 1)), phase(one, 4096), 1, 1),
  ],
  // DC writes only its first output.
  'reads a wire that it did not write': [({ many }) => many('DC', AUDIO, [0], 8)[7]],
  'reads an audio bus': [({ one }) => one('InFeedback', AUDIO, 3)],
  'reads a control bus': [({ one }) => held(one, one('In', CONTROL, 1))],
  'is mapped to an audio bus': [
    ({ one }) => held(one, one('Control', CONTROL)),
    [at(0, start(), message('/n_mapa', 'iii', 1000, 0, 5))],
  ],
  'counts synths': [({ one }) => held(one, one('NumRunningSynths', CONTROL))],
  'feeds back': [
    ({ one, many, operator }) => {
      const sum = operator(0, one('LocalIn', AUDIO, 0), one('DC', AUDIO, 0.01))
      many('LocalOut', AUDIO, [sum], 0)
      return sum
    },
  ],
  'fills a buffer': [
    ({ one }) => one('BufRd', AUDIO, 0, phase(one, 512), 1, 1),
    firstWith(message('/b_alloc', 'iii', 0, 512, 1), message('/b_fill', 'iiif', 0, 0, 512, 0.5)),
  ],
  'measures a buffer that it lacks': [({ one }) => held(one, one('BufFrames', CONTROL, 0))],
  'asks the rate of that buffer': [({ one }) => held(one, one('BufSampleRate', CONTROL, 0))],
  'pauses the root': [noise, [at(0, start()), at(0.05, message('/n_run', 'ii', 0, 0))]],
  'needs more memory than it seems to': [
    (def) => def.one('DelayN', AUDIO, noise(def), def.one('DC', CONTROL, 20), 0.01),
    undefined,
    { channels: 3 },
  ],
  polls: [
    ({ one }) =>
      one('Poll', CONTROL, one('Impulse', CONTROL, 30, 0), one('Rand', SCALAR, 0, 1), -1, 1, 97) && undefined,
  ],
  'hears an input': [
    ({ one }) => one('In', AUDIO, 1),
    undefined,
    { input: inputOfSamples({ input: Array.from({ length: 4700 }, (_, i) => i / 5000), duration: 1 }, 48000) },
  ],
  'hears a shorter input': [
    ({ one }) => one('InFeedback', AUDIO, 1),
    undefined,
    { input: inputOfSamples({ input: [0.5, 0.25], duration: 1 }, 48000) },
  ],
}

/** On scsynth these need a process of their own. */
const NOT_SHARED = {
  'silences errors': [noise, firstWith(message('/error', 'i', 0))],
  'prints its commands': [noise, firstWith(message('/dumpOSC', 'i', 1))],
  'starts a def that it lacks': [undefined],
  'asks its offset': [({ one }) => held(one, one('SubsampleOffset', SCALAR))],
  'asks its id': [({ one }) => held(one, one('NodeID', SCALAR)), [at(0, start(-1))]],
  'feeds back from a default': [({ one }) => one('LocalIn', AUDIO, 0.5)],
}

for (const engine of ['scsynth', 'embedded']) {
  describe.runIf(engine === 'embedded' || installed(engine))(engine, { timeout: 120_000 }, () => {
    const warm = new Warm()
    afterAll(() => warm.close())

    test('a job gives what it gives alone, whatever ran before it', async () => {
      const jobs = []
      for (const [name, args] of Object.entries({ ...SHARED, ...NOT_SHARED })) {
        const made = job(engine, ...args)
        jobs.push({ name, made, expected: await alone(made), isShared: name in SHARED || engine === 'embedded' })
      }
      const failing = jobs.filter(({ expected }) => expected.error)
      expect(failing.map(({ name }) => name)).toEqual(['starts a def that it lacks'])
      async function runAll(order) {
        for (const { name, made, expected, isShared } of order) {
          expect({ ...(await warm.run(made)), isShared: warm.wasShared }, name).toEqual({ ...expected, isShared })
        }
      }
      await runAll(jobs.toReversed())
      const shared = jobs.filter(({ name }) => name in SHARED)
      const orders = fc.shuffledSubarray(shared, { minLength: shared.length })
      await fc.assert(fc.asyncProperty(orders, runAll), { seed: 19, numRuns: 8, endOnFailure: true })
    })

    test('unseeded noise differs, even where the same seeded job came before', async () => {
      const sounds = new Set()
      for (let i = 0; i < 3; i++) {
        await warm.run(job(engine, noise))
        for (let k = 0; k < 2; k++)
          sounds.add((await warm.run(job(engine, noise, undefined, { seed: undefined }))).sound)
      }
      expect(sounds.size).toBe(6)
    })

    test('a job that crashes the engine, and one that is aborted, end alone', async () => {
      const runner = localRunner(1)
      onTestFinished(() => runner.close())
      const folder = join(dir, `crash-${engine}`)
      const good = (name) => job(engine, noise, undefined, { path: join(folder, name) })
      // This reads the name of its message from far more inputs than it has.
      const crashing = ({ many }) => void many('Poll', CONTROL, [1, 1, -1, 100_000], 0)
      const [running, waiting] = [new AbortController(), new AbortController()]
      const heavy = ({ one }) => Array.from({ length: 50 }, () => one('Blip', AUDIO, 100, 200))[0]
      const results = Promise.allSettled([
        runner.run(good('a.wav')),
        runner.run(job(engine, crashing, undefined, { path: join(folder, 'crash.wav') })),
        runner.run(job(engine, heavy, undefined, { duration: 80, path: join(folder, 'heavy.wav') }), {
          signal: running.signal,
          progress: { advance: () => running.abort('running'), stop() {} },
        }),
        runner.run(good('waiting.wav'), { signal: waiting.signal }),
        runner.run(good('b.wav')),
      ])
      waiting.abort('waiting')
      const causes = (await results).map(({ reason }) => reason?.code ?? reason)
      expect(causes).toEqual([undefined, 'engine-crashed', 'running', 'waiting', undefined])
      expect(readdirSync(folder).sort()).toEqual(['a.wav', 'b.wav'])
      expect(readFileSync(join(folder, 'a.wav')).equals(readFileSync(join(folder, 'b.wav')))).toBe(true)
    })
  })
}

test('an embedded engine that is started again differs from a new one only in its random generators', async () => {
  const sizes = { maxDefs: 64, maxNodes: 64, numBuffers: 16, numAudioBuses: 128, numControlBuses: 256, numWireBufs: 64 }
  const settings = { ...sizes, sampleRate: 48000, channels: 1, inputs: 0, memorySize: 1024, blockSize: 64 }
  const reused = new ReusedInstance()
  let memory: Buffer
  const startEngine = () =>
    EmbeddedDriver.start(settings, async () => {
      const instance = await reused.fresh(settings)
      memory = Buffer.from(instance.memory)
      return instance
    })
  const hashWithout = ({ world }) =>
    createHash('md5')
      .update(memory.subarray(0, world.generators))
      .update(memory.subarray(world.generators + 64 * 12))
      .digest('hex')
  const first = await startEngine()
  const expected = hashWithout(first)
  first.process(0)
  for (const place of [5, 60_000_001, memory.length - 1]) memory[place] = 1
  reused.tidy()
  expect(hashWithout(await startEngine())).toBe(expected)
}, 60_000)

test.runIf(installed('scsynth'))(
  'a warm scsynth keeps notes on their samples for minutes, while its files are emptied',
  async () => {
    const warm = new Warm()
    onTestFinished(() => warm.close())
    const { input } = SHARED['hears an input'][2]
    const long = job('scsynth', ({ one }) => one('In', AUDIO, 1), notes, { input, duration: 20 })
    const expected = await alone(long)
    for (let i = 0; i < 7; i++) expect([await warm.run(long), warm.wasShared]).toEqual([expected, true])
  },
  60_000,
)

test.runIf(process.platform === 'linux' && installed('scsynth')).each(['', "process.kill(process.pid, 'SIGKILL')"])(
  'a program with a warm scsynth ends, and leaves no file or process %s',
  async (ending) => {
    const temp = join(dir, `temp-${ending.length}`)
    mkdirSync(temp)
    const program = `
      import { readFileSync, writeSync } from 'node:fs'
      import { Score } from 'typecollider/server'
      await new Score().render({ duration: 0.1, engine: 'scsynth', warn: false })
      const children = readFileSync('/proc/self/task/' + process.pid + '/children', 'utf8').trim().split(' ')
      writeSync(1, children.filter((pid) => readFileSync('/proc/' + pid + '/comm', 'utf8') === 'scsynth\\n').join())
      // An engine that held the program would be ended only by its idle timer, after this one.
      setTimeout(() => writeSync(1, ' and was held'), 9000).unref()
      ${ending}`
    const args = [
      '--import',
      'tsx',
      '--input-type=module',
      '-e',
      `process.env.TMPDIR = ${JSON.stringify(temp)}${program}`,
    ]
    const { stdout } = await promisify(execFile)(process.execPath, args).catch((killed) => killed)
    expect(stdout).toMatch(/^\d+$/)
    expect(readdirSync(temp)).toEqual([])
    // A process that has ended has no program, even if nobody has yet asked after it.
    await expect.poll(() => existsSync(`/proc/${stdout}/exe`), { timeout: 30_000 }).toBe(false)
  },
  90_000,
)

test.each([0, 1, -5, Number.MIN_SAFE_INTEGER])(
  'the seed %d gives each generator the number that it always has',
  (seed) => {
    const [{ ugens, constants }] = decode(loadSeeder(seed).args[0])
    const seeds = ugens.filter(({ name }) => name === 'RandSeed').map(({ inputs }) => constants[inputs[1].index])
    const hashed = (_, id) => createHash('sha256').update(`${seed} ${id}`).digest().readInt32BE() >> 8
    expect(seeds).toEqual(Array.from({ length: 64 }, hashed))
  },
)

test('FLAC that is encoded on another thread has the same bytes', async () => {
  const threads = new EncoderThreads(1)
  onTestFinished(() => threads.close())
  const shape = { numFrames: 10_000, numChannels: 1, sampleRate: 48000 }
  // A batch starts threads only once it has much to encode.
  ;(await threads.encoderFor('much.flac', { ...shape, numFrames: 2 ** 24 })).close()
  async function check(pitch) {
    const samples = Float32Array.from({ length: shape.numFrames }, (_, i) => Math.sin(i * pitch))
    const path = join(dir, `${pitch}.flac`)
    const writer = await openSoundWriter(path, shape, 'int16', (...file) => threads.encoderFor(...file))
    for (const part of [samples.subarray(0, 5000), samples.subarray(5000)]) await writer.write(part)
    await writer.commit()
    const expected = await encodeSoundFile(
      { channels: [samples], sampleRate: 48000 },
      { format: 'flac', sampleFormat: 'int16' },
    )
    expect(readFileSync(path).equals(expected)).toBe(true)
  }
  await Promise.all([0.1, 0.2].map(check))
}, 60_000)
