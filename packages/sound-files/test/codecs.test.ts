import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { copyByScsynth } from '../../../test/support/copy-by-scsynth.ts'
import { installed } from '../../../test/support/installed.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import {
  decodeSound,
  encodeSound,
  memorySource,
  probeSound,
  type SampleFormat,
  SoundEncoder,
  soundFormatOf,
} from '../src/index.ts'

const dir = scratchDir()
const run = (program: string, args: string, input?: Buffer) =>
  execFileSync(program, args.split(' '), { cwd: dir, input, stdio: 'pipe', maxBuffer: 2 ** 26, timeout: 20000 })
const fault = (code: string, text: string) => ({ code, message: expect.stringContaining(text) })
const sound = (...channels: number[][]) => ({ channels: channels.map((c) => Float32Array.from(c)), sampleRate: 44100 })
// The bytes begin within their buffer, as those of a file in an archive or a message do.
const sourceOf = (name: string) =>
  memorySource(name, Buffer.concat([Buffer.alloc(3), readFileSync(join(dir, name))]).subarray(3))
const read = (name: string, range = {}) => decodeSound(sourceOf(name), range)
const write = (name: string, audio, sampleFormat?: SampleFormat) =>
  put(name, encodeSound(name, audio, { sampleFormat, createMd5: () => createHash('md5') }))
function errorOf(name: string, range = {}) {
  try {
    read(name, range)
  } catch (error) {
    return error
  }
}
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
  test.each(variants)('sox -b %s as %s, whatever its name', (format, type) => {
    synth(`-b ${format}`, `a.${type}`)
    const { channels, sampleRate } = read(put('a.mp3', readFileSync(join(dir, `a.${type}`))))
    expect(probeSound(sourceOf('a.mp3'))).toEqual({
      numFrames: 9001,
      numChannels: channels.length,
      sampleRate: 44100,
    })
    expect(sampleRate).toBe(44100)
    expect(distance(channels, bySox(`a.${type}`, channels.length))).toBeLessThan(1e-7)
  })

  test.runIf(installed('scsynth'))('have exactly the values that scsynth reads', () => {
    const names = variants.map(([format, type], i) => {
      synth(`-b ${format}`, `${i}.${type}`, 1000)
      return `${i}.${type}`
    })
    copyByScsynth(dir, names)
    for (const name of names) {
      expect(distance(read(name).channels, read(`${name}.wav`).channels), name).toBe(0)
    }
  })

  test.each(['wav', 'aiff', 'flac'])('%s from a pipe, of unknown length', (type) => {
    synth('-b 16', 'raw.wav')
    const format = '--force-raw-format --endian=little --sign=signed --channels=2 --bps=16 --sample-rate=44100'
    const raw = run('sox', 'raw.wav -t s16 -')
    const bytes =
      type === 'flac' ? run('flac', `${format} -c -`, raw) : run('sox', `-t s16 -r 44100 -c 2 - -t ${type} -`, raw)
    expect(distance(read(put('piped', bytes)).channels, bySox('raw.wav', 2))).toBe(0)
  })

  test.each([
    ['32', '-8'],
    ['24', '--lax -l 32 -b 20000'],
    ['16', '-0 -b 192'],
  ])('%s-bit flac %s, tagged, whole and in part', (bits, options) => {
    synth(`-b ${bits}`, 'in.wav', 100000)
    const name = put('tagged', 'ID3\x04\0\0\0\0\0\x03abc', run('flac', `${options} -c in.wav`), 'TAG'.padEnd(128))
    const { channels } = read('in.wav')
    expect(distance(read(name).channels, channels)).toBe(0)
    for (const file of [name, 'in.wav']) {
      const part = read(file, { startFrame: 77777, numFrames: 5000 })
      expect(
        distance(
          part.channels,
          channels.map((c) => c.subarray(77777, 82777)),
        ),
      ).toBe(0)
    }
    expect(errorOf(name, { startFrame: 99999, numFrames: 2 })).toMatchObject(fault('out-of-range', '100000'))
  })

  test.each(['wav', 'aiff', 'flac'])('%s that is cut short or has a false byte gives a named error', (type) => {
    synth('-b 16', `whole.${type}`, 300)
    const bytes = readFileSync(join(dir, `whole.${type}`))
    for (let at = 0; at < 130; at++) {
      expect(errorOf(put('cut', bytes.subarray(0, at)))).toMatchObject(fault('corrupt-sound-file', 'cut'))
      const flipped = bytes.map((byte, i) => (i === at ? ~byte : byte))
      const error = errorOf(put('false', flipped))
      if (error) expect(error.code).toMatch(/^(corrupt|unsupported)-sound-file$/)
    }
  })

  test('a damaged FLAC frame and other codecs are named', () => {
    synth('-b 16', 'hit.flac')
    const bytes = readFileSync(join(dir, 'hit.flac'))
    bytes[1000] ^= 1
    expect(errorOf(put('hit', bytes))).toMatchObject(fault('corrupt-sound-file', 'checksum'))
    synth('-e ima-adpcm', 'ima.wav')
    expect(errorOf('ima.wav')).toMatchObject(fault('unsupported-sound-file', 'ADPCM'))
  })

  const formats = ['wav', 'aiff', 'flac'].flatMap((type) =>
    (type === 'flac' ? ['int16', 'int24'] : ['int16', 'int24', 'int32', 'float']).map(
      (f) => [type, f as SampleFormat] as const,
    ),
  )
  test.each(formats)('sox reads our %s of %s', (type, format) => {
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
      write(name, audio, format)
      if (type === 'flac') run('flac', `-t ${name}`)
      const error = format === 'int16' ? 2 ** -16 : 2 ** -24
      expect(distance(bySox(name, count), audio.channels)).toBeLessThanOrEqual(error)
      expect(distance(read(name).channels, audio.channels)).toBeLessThanOrEqual(error)
    }
  })

  test('a FLAC file has the MD5 of its samples if a hash is handed in, and is valid without one', () => {
    const audio = sound([0.5, -1])
    const md5Of = (name: string) => readFileSync(join(dir, name)).toString('hex', 26, 42)
    expect(md5Of(write('summed.flac', audio, 'int16'))).toBe(
      createHash('md5').update(Int16Array.of(16384, -32768)).digest('hex'),
    )
    expect(md5Of(put('plain.flac', encodeSound('plain.flac', audio)))).toBe('0'.repeat(32))
    run('flac', '-t plain.flac')
    expect(read('plain.flac')).toEqual(audio)
  })

  test('our FLAC is about as small as that of flac', () => {
    run('sox', '-R -r 44100 -c 2 -n -b 16 music.wav synth 4 pluck 220 pluck 331 vol 0.5 reverb')
    write('small.flac', read('music.wav'), 'int16')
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
  ])('%s', (_, bytes) => {
    expect(read(put('hand', bytes))).toEqual(sound([0.5, -1]))
  })

  test('errors name the file and the cause', () => {
    expect(errorOf(put('x', '\xff\xfd\x90\0'))).toMatchObject(fault('unsupported-sound-file', 'MP2'))
    expect(errorOf(put('x', 'caff'))).toMatchObject(fault('unsupported-sound-file', 'CAF'))
    const claim = put('x', `RIFF\0\0\0\0WAVE${format}data\0\0\0\x60${samples}`)
    expect(errorOf(claim)).toMatchObject(fault('corrupt-sound-file', 'cut short'))
  })
})

describe('writing', () => {
  test('the ending chooses the format, and what cannot be is refused', () => {
    expect(soundFormatOf('a.AIF')).toEqual({ header: 'aiff', sampleFormat: 'float' })
    expect(soundFormatOf('a.flac')).toEqual({ header: 'flac', sampleFormat: 'int24' })
    expect(() => soundFormatOf('a.mp3')).toThrow('End it in .wav')
    expect(() => soundFormatOf('a.flac', 'float')).toThrow('int16, int24, not "float"')
    const shape = { numFrames: 2 ** 30, numChannels: 9, sampleRate: 48000 }
    expect(() => new SoundEncoder('no.flac', shape)).toThrow('1 to 8 channels')
    expect(() => new SoundEncoder('no.aiff', shape)).toThrow('4 GiB')
    expect(() => encodeSound('no.wav', sound([0], [0, 0]))).toThrow('equally long')
  })

  test.each(['wav', 'a.wav/b', 'folder/.wav', 'a.wav.'])('%s has no ending', (name) => {
    expect(() => soundFormatOf(name)).toThrow('End it in .wav')
  })

  test('too few frames are refused', () => {
    const encoder = new SoundEncoder('a.wav', { numFrames: 2, numChannels: 2, sampleRate: 48000 })
    encoder.encode(Float32Array.of(0, 0))
    expect(() => encoder.finish()).toThrow('1 frames came instead of 2')
  })
})

test.each(['wav', 'aiff', 'flac'])('a long %s is read in pieces', (type) => {
  const noise = Float32Array.from({ length: 2 ** 20 }, (_, i) => Math.sin(i * i))
  const memory = memorySource('long', encodeSound(`long.${type}`, { channels: [noise], sampleRate: 48000 }))
  const lengths: number[] = []
  const source = {
    ...memory,
    read(at: number, length: number) {
      lengths.push(length)
      return memory.read(at, length)
    },
  }
  expect(distance(decodeSound(source).channels, [noise])).toBeLessThan(2 ** -22)
  expect(Math.max(...lengths)).toBeLessThanOrEqual(2 ** 18)
})
