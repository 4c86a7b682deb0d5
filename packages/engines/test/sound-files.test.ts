import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { appendFileSync, existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SoundEncoder } from '@typecollider/sound-files'
import { describe, expect, test } from 'vitest'
import { copyByScsynth } from '../../../test/support/copy-by-scsynth.ts'
import { installed } from '../../../test/support/installed.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { probeSoundFile, readSoundFile } from '../src/node/files/read-sound.ts'
import { fileSink } from '../src/node/files/sinks.ts'
import { writeSoundFile } from '../src/node/files/write-sound.ts'

const dir = scratchDir()
const run = (program: string, args: string, input?: Buffer) =>
  execFileSync(program, args.split(' '), { cwd: dir, input, stdio: 'pipe', maxBuffer: 2 ** 26, timeout: 20000 })
const fault = (code: string, text: string) => ({ code, message: expect.stringContaining(text) })
const sound = (...channels: number[][]) => ({ channels: channels.map((c) => Float32Array.from(c)), sampleRate: 44100 })
const read = (name: string, range = {}) => readSoundFile(join(dir, name), range)
function put(name: string, ...parts: (string | Uint8Array)[]) {
  writeFileSync(
    join(dir, name),
    Buffer.concat(parts.map((p) => (typeof p === 'string' ? Buffer.from(p, 'latin1') : p))),
  )
  return name
}

describe('reading', () => {
  test('errors name the file and the cause', async () => {
    await expect(read('none.wav')).rejects.toMatchObject(fault('file-not-found', 'none.wav'))
    await expect(read('.')).rejects.toMatchObject(fault('file-not-found', 'folder'))
    await expect(read(put('x', 'caff'))).rejects.toMatchObject(fault('unsupported-sound-file', join(dir, 'x')))
  })

  test.for(['we', 'scsynth'])('WAV past 4 GiB is RF64, which %s can read', async (reader, { skip }) => {
    skip(reader === 'scsynth' && !installed('scsynth'))
    const shape = { numFrames: 2 ** 30, numChannels: 2, sampleRate: 48000 }
    const { header } = new SoundEncoder('huge.wav', shape)
    const path = join(dir, put('huge.wav', header))
    truncateSync(path, header.length + 2 ** 33 - 8)
    appendFileSync(path, Buffer.from(Float32Array.of(0.5, -1).buffer))
    expect(Buffer.from(header).toString('latin1', 0, 4)).toBe('RF64')
    expect(probeSoundFile(path)).toEqual(shape)
    const end = { ...sound([0.5], [-1]), sampleRate: 48000 }
    if (reader === 'scsynth') copyByScsynth(dir, ['huge.wav'], shape.numFrames - 1)
    const last = reader === 'scsynth' ? read('huge.wav.wav') : read('huge.wav', { startFrame: shape.numFrames - 1 })
    expect(await last).toEqual(end)
  })
})

describe('writing', () => {
  test('a FLAC file gets the MD5 of its samples', async () => {
    await writeSoundFile(join(dir, 'md5.flac'), sound([0.5, -1]), { sampleFormat: 'int16' })
    const md5 = createHash('md5').update(Int16Array.of(16384, -32768)).digest('hex')
    expect(readFileSync(join(dir, 'md5.flac')).toString('hex', 26, 42)).toBe(md5)
  })

  test.each(['wav', 'aiff', 'flac'])('%s rounds and clips, appears when whole, and may be empty', async (type) => {
    const path = join(dir, `clip.${type}`)
    const sink = await fileSink(path, { numFrames: 5, numChannels: 1, sampleRate: 44100 }, 'int16')
    await sink.write(Float32Array.of(2, -2, 0.6 / 32768, -0.4 / 32768, Number.NaN))
    expect(existsSync(path)).toBe(false)
    const audio = await sink.finish()
    expect(await readSoundFile(path)).toEqual(sound([32767 / 32768, -1, 1 / 32768, 0, 0]))
    const { channels } = await readSoundFile(path)
    rmSync(path)
    expect(audio.channels).toEqual(channels)
    await writeSoundFile(path, sound([]))
    expect(await readSoundFile(path)).toEqual(sound([]))
  })

  async function writeLongFlac() {
    const sink = await fileSink(join(dir, 'long.flac'), { numFrames: 130 * 2 ** 16, numChannels: 1, sampleRate: 48000 })
    for (let i = 0; i < 130; i++) await sink.write(new Float32Array(2 ** 16).fill(i / 256))
    return sink.finish()
  }

  test('a long render is read back from its file', async () => {
    const [samples] = (await writeLongFlac()).channels
    expect([samples.length, samples[2 ** 16], samples.at(-1)]).toEqual([130 * 2 ** 16, 1 / 256, 129 / 256])
  })

  test.runIf(installed('flac'))('flac finds no fault in a long file', async () => {
    await writeLongFlac()
    expect(() => run('flac', '-t long.flac')).not.toThrow()
  })
})
