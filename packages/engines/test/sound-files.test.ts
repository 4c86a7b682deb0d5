import { execFileSync } from 'node:child_process'
import { appendFileSync, existsSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeScoreFile } from '@typecollider/host'
import { type SampleFormat, soundFormatOf, wavHeader } from '@typecollider/sound-files'
import { describe, expect, test } from 'vitest'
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
function distance(a: Float32Array[], b: Float32Array[]) {
  expect(a.map((c) => c.length)).toEqual(b.map((c) => c.length))
  return Math.max(...a.map((c, n) => c.reduce((most, x, i) => Math.max(most, Math.abs(x - b[n][i])), 0)))
}
function bySox(name: string, count: number) {
  const all = new Int32Array(Uint8Array.from(run('sox', `${name} -t s32 -`)).buffer)
  const length = all.length / count
  return Array.from({ length: count }, (_, c) => Float32Array.from({ length }, (_, i) => all[i * count + c] / 2 ** 31))
}
/** Has scsynth read each file, and write it as floats to NAME.wav. */
function copyByScsynth(names: string[], startFrame = 0) {
  const messages = names.flatMap((name, i) => [
    { address: '/b_allocRead', types: 'isi', args: [i, name, startFrame] },
    { address: '/b_write', types: 'isss', args: [i, `${name}.wav`, 'wav', 'float'] },
  ])
  put('copy.osc', encodeScoreFile([{ time: 0, messages }], 0.01))
  run('scsynth', '-D 0 -o 1 -N copy.osc _ out.wav 44100 wav float')
}
const synth = (format: string, name: string, frames = 9001) =>
  run('sox', `-R -r 44100 -c 2 -n ${format} ${name} synth ${frames}s sine 440 pinknoise vol 0.8`)

describe.runIf(installed('sox', 'flac'))('files of other programs', () => {
  const variants = [
    ...['8', '16', '24', '32', '32 -e float', '64 -e float', '8 -e a-law', '8 -e u-law', '16 -B', '24 -c 5'].map(
      (f) => [f, 'wav'],
    ),
    ...['8', '16', '24', '32'].map((f) => [f, 'aiff']),
    ...['16', '32 -e float', '64 -e float'].map((f) => [f, 'aifc']),
    ...['8', '16', '24', '24 -c 6'].map((f) => [f, 'flac']),
  ]
  test.each(variants)('sox -b %s as %s, whatever its name', async (format, type) => {
    synth(`-b ${format}`, `a.${type}`)
    const { channels, sampleRate } = await read(put('a.mp3', readFileSync(join(dir, `a.${type}`))))
    expect(probeSoundFile(join(dir, 'a.mp3'))).toEqual({
      numFrames: 9001,
      numChannels: channels.length,
      sampleRate: 44100,
    })
    expect(sampleRate).toBe(44100)
    expect(distance(channels, bySox(`a.${type}`, channels.length))).toBeLessThan(1e-7)
  })

  test.runIf(installed('scsynth'))('have exactly the values that scsynth reads', async () => {
    const names = variants.map(([format, type], i) => {
      synth(`-b ${format}`, `${i}.${type}`, 1000)
      return `${i}.${type}`
    })
    copyByScsynth(names)
    for (const name of names) {
      expect(distance((await read(name)).channels, (await read(`${name}.wav`)).channels), name).toBe(0)
    }
  })

  test.each(['wav', 'aiff', 'flac'])('%s from a pipe, of unknown length', async (type) => {
    synth('-b 16', 'raw.wav')
    const format = '--force-raw-format --endian=little --sign=signed --channels=2 --bps=16 --sample-rate=44100'
    const raw = run('sox', 'raw.wav -t s16 -')
    const bytes =
      type === 'flac' ? run('flac', `${format} -c -`, raw) : run('sox', `-t s16 -r 44100 -c 2 - -t ${type} -`, raw)
    expect(distance((await read(put('piped', bytes))).channels, bySox('raw.wav', 2))).toBe(0)
  })

  test.each([
    ['32', '-8'],
    ['24', '--lax -l 32 -b 20000'],
    ['16', '-0 -b 192'],
  ])('%s-bit flac %s, tagged, whole and in part', async (bits, options) => {
    synth(`-b ${bits}`, 'in.wav', 100000)
    const name = put('tagged', 'ID3\x04\0\0\0\0\0\x03abc', run('flac', `${options} -c in.wav`), 'TAG'.padEnd(128))
    const { channels } = await read('in.wav')
    expect(distance((await read(name)).channels, channels)).toBe(0)
    for (const file of [name, 'in.wav']) {
      const part = await read(file, { startFrame: 77777, numFrames: 5000 })
      expect(
        distance(
          part.channels,
          channels.map((c) => c.subarray(77777, 82777)),
        ),
      ).toBe(0)
    }
    await expect(read(name, { startFrame: 99999, numFrames: 2 })).rejects.toMatchObject(fault('out-of-range', '100000'))
  })

  test.each(['wav', 'aiff', 'flac'])('%s that is cut short or has a false byte gives a named error', async (type) => {
    synth('-b 16', `whole.${type}`, 300)
    const bytes = readFileSync(join(dir, `whole.${type}`))
    for (let at = 0; at < 130; at++) {
      await expect(read(put('cut', bytes.subarray(0, at)))).rejects.toMatchObject(fault('corrupt-sound-file', 'cut'))
      const error = await read(
        put(
          'false',
          bytes.map((byte, i) => (i === at ? ~byte : byte)),
        ),
      ).then(
        () => undefined,
        (e) => e,
      )
      if (error) expect(error.code).toMatch(/^(corrupt|unsupported)-sound-file$/)
    }
  })

  test('a damaged FLAC frame and other codecs are named', async () => {
    synth('-b 16', 'hit.flac')
    const bytes = readFileSync(join(dir, 'hit.flac'))
    bytes[1000] ^= 1
    await expect(read(put('hit', bytes))).rejects.toMatchObject(fault('corrupt-sound-file', 'checksum'))
    synth('-e ima-adpcm', 'ima.wav')
    await expect(read('ima.wav')).rejects.toMatchObject(fault('unsupported-sound-file', 'ADPCM'))
  })

  const formats = ['wav', 'aiff', 'flac'].flatMap((type) =>
    (type === 'flac' ? ['int16', 'int24'] : ['int16', 'int24', 'int32', 'float']).map(
      (f) => [type, f as SampleFormat] as const,
    ),
  )
  test.each(formats)('sox reads our %s of %s', async (type, format) => {
    for (const [count, length] of [
      [1, 1],
      [1, 4097],
      [2, 13001],
      [3, 4352],
    ]) {
      const wave = (c: number, i: number) =>
        (i < 4096 ? Math.sin(i / 9 + c) : i < 8192 ? Math.sin(i * i * (c + 1)) : 0.5) * 0.99
      const audio = sound(...Array.from({ length: count }, (_, c) => Array.from({ length }, (_, i) => wave(c, i))))
      const name = `ours.${type === 'aiff' && format === 'float' ? 'aifc' : type}`
      await writeSoundFile(join(dir, name), audio, { sampleFormat: format })
      if (type === 'flac') run('flac', `-t ${name}`)
      const error = format === 'int16' ? 2 ** -16 : 2 ** -24
      expect(distance(bySox(name, count), audio.channels)).toBeLessThanOrEqual(error)
      expect(distance((await read(name)).channels, audio.channels)).toBeLessThanOrEqual(error)
    }
  })

  test('our FLAC is about as small as that of flac', async () => {
    run('sox', '-R -r 44100 -c 2 -n -b 16 music.wav synth 4 pluck 220 pluck 331 vol 0.5 reverb')
    await writeSoundFile(join(dir, 'small.flac'), await read('music.wav'), { sampleFormat: 'int16' })
    run('flac', '-t small.flac')
    expect(statSync(join(dir, 'small.flac')).size / run('flac', '--no-padding -c music.wav').length).toBeLessThan(1.1)
  })
})

describe('files made by hand', () => {
  const format = 'fmt \x10\0\0\0\x01\0\x01\0\x44\xac\0\0\x88\x58\x01\0\x02\0\x10\0'
  const samples = '\0\x40\0\x80'
  const common = 'COMM\0\0\0\x18\0\x01\0\0\0\x02\0\x10\x40\x0e\xac\x44\0\0\0\0\0\0sowt\0\0'
  const ds64 = `ds64\x1c\0\0\0${'\0'.repeat(8)}\x04${'\0'.repeat(19)}`
  test.each([
    ['odd chunks', `RIFF\0\0\0\0WAVEbext\x03\0\0\0abc\0${format}iXML\x01\0\0\0xdata\x04\0\0\0${samples}LIST\0\0\0\0`],
    ['size 0', `RIFF\0\0\0\0WAVE${format}data\0\0\0\0${samples}`],
    ['the largest size', `RIFF\xff\xff\xff\xffWAVE${format}data\xff\xff\xff\xff${samples}\x01`],
    ['an ID3 tag', `ID3\x03\0\0\0\0\0\x01xRIFF\0\0\0\0WAVE${format}data\x04\0\0\0${samples}`],
    ['BW64', `BW64\xff\xff\xff\xffWAVE${ds64}${format}data\xff\xff\xff\xff${samples}JUNK\0\0\0\0`],
    ['sowt and an offset', `FORM\0\0\0\0AIFCSSND\0\0\0\x0e\0\0\0\x02\0\0\0\0xx${samples}${common}`],
  ])('%s', async (_, bytes) => {
    expect(await read(put('hand', bytes))).toEqual(sound([0.5, -1]))
  })

  test('errors name the file and the cause', async () => {
    await expect(read('none.wav')).rejects.toMatchObject(fault('file-not-found', 'none.wav'))
    await expect(read('.')).rejects.toMatchObject(fault('file-not-found', 'folder'))
    await expect(read(put('x', '\xff\xfb\x90\0'))).rejects.toMatchObject(fault('unsupported-sound-file', 'MP3'))
    await expect(read(put('x', 'OggS'))).rejects.toMatchObject(fault('unsupported-sound-file', 'Ogg'))
    const claim = put('x', `RIFF\0\0\0\0WAVE${format}data\0\0\0\x60${samples}`)
    await expect(read(claim)).rejects.toMatchObject(fault('corrupt-sound-file', 'cut short'))
  })

  test('WAV past 4 GiB is RF64', async () => {
    const shape = { numFrames: 2 ** 30, numChannels: 2, sampleRate: 48000 }
    const header = wavHeader(shape, 'float')
    const path = join(dir, put('huge.wav', header))
    truncateSync(path, header.length + 2 ** 33 - 8)
    appendFileSync(path, Buffer.from(Float32Array.of(0.5, -1).buffer))
    expect(Buffer.from(header).toString('latin1', 0, 4)).toBe('RF64')
    expect(probeSoundFile(path)).toEqual(shape)
    const end = { ...sound([0.5], [-1]), sampleRate: 48000 }
    expect(await read('huge.wav', { startFrame: shape.numFrames - 1 })).toEqual(end)
    if (!installed('scsynth')) return
    copyByScsynth(['huge.wav'], shape.numFrames - 1)
    expect(await read('huge.wav.wav')).toEqual(end)
  })
})

describe('writing', () => {
  test('the ending chooses the format, and what cannot be is refused', async () => {
    expect(soundFormatOf('a.AIF')).toEqual({ header: 'aiff', sampleFormat: 'float' })
    expect(soundFormatOf('a.flac')).toEqual({ header: 'flac', sampleFormat: 'int24' })
    expect(() => soundFormatOf('a.mp3')).toThrow('End it in .wav')
    expect(() => soundFormatOf('a.flac', 'float')).toThrow('int16, int24, not "float"')
    const shape = { numFrames: 2 ** 30, numChannels: 9, sampleRate: 48000 }
    await expect(fileSink(join(dir, 'no.flac'), shape)).rejects.toThrow('1 to 8 channels')
    await expect(fileSink(join(dir, 'no.aiff'), shape)).rejects.toThrow('4 GiB')
    await expect(writeSoundFile(join(dir, 'no.wav'), sound([0], [0, 0]))).rejects.toThrow('equally long')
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

  test('a long render is read back from its file', async () => {
    const sink = await fileSink(join(dir, 'long.flac'), { numFrames: 130 * 2 ** 16, numChannels: 1, sampleRate: 48000 })
    for (let i = 0; i < 130; i++) await sink.write(new Float32Array(2 ** 16).fill(i / 256))
    const [samples] = (await sink.finish()).channels
    expect([samples.length, samples[2 ** 16], samples.at(-1)]).toEqual([130 * 2 ** 16, 1 / 256, 129 / 256])
    if (installed('flac')) run('flac', '-t long.flac')
  })
})
