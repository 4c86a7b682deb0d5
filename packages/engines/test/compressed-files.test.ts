import { execFileSync } from 'node:child_process'
import { appendFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { DiskIn, Out, PlayBuf, SinOsc, synthDef } from 'typecollider'
import { probeSoundFile, readSoundFile, Score, writeSoundFile } from 'typecollider/server'
import { Mixer, SoundFilePlayer } from 'typecollider/studio'
import { beforeAll, describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { canBoot, liveServer } from '../../../test/support/live.ts'
import { during, peak, pitch, rms } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { crc8, crc16 } from '../../sound-files/src/flac/bits.ts'
import { checksumOf } from '../../sound-files/src/lossy/ogg.ts'
import { stageFile } from '../src/node/files/staged.ts'

const dir = scratchDir()
const at = (name) => join(dir, name)
const bytesOf = (name) => readFileSync(at(name))
const put = (name, ...parts) => {
  writeFileSync(at(name), Buffer.concat(parts.map((part) => Buffer.from(part))))
  return at(name)
}
const run = (line, input?) => {
  const [program, ...args] = line.split(' ')
  return execFileSync(program, args, { cwd: dir, input, stdio: 'pipe' })
}
const FLAC_SYNC = Buffer.of(0xff, 0xf8)
const FRAMES = 60_001
const ENGINES = ['embedded', 'scsynth', 'supernova']

/** Channel `c` holds 440 Hz times `c + 1`. */
const tones = (count, rate) =>
  Array.from({ length: count }, (_, c) =>
    Float32Array.from({ length: FRAMES }, (_, i) => Math.sin((2 * Math.PI * 440 * (c + 1) * i) / rate) / 2),
  )
const source = (name, count, sampleRate) =>
  writeSoundFile(at(name), { channels: tones(count, sampleRate), sampleRate }, { sampleFormat: 'int16' })
const distance = (a, b, shift = 0) => rms(a.subarray(2, -2).map((x, i) => x - b[i + 2 + shift]))

/** A mono FLAC file whose frames have no flag for variable blocks, yet bear the number of their first sample. */
function oldFlac(samples) {
  const sizes = [1152, 576, 4608]
  const info = Buffer.alloc(34)
  info.writeUInt16BE(576, 0)
  info.writeUInt16BE(4608, 2)
  info.writeBigUInt64BE((48000n << 44n) | (15n << 36n) | BigInt(samples.length), 10)
  const frames = []
  for (let start = 0; start < samples.length; ) {
    let size = Math.min(sizes[frames.length % 3], samples.length - start)
    // Numbers are coded like UTF-8, in which Node cannot write a surrogate.
    if (start + size >= 0xd800 && start + size < 0xe000) size = 0xe000 - start
    const head = [
      0xff,
      0xf8,
      0x70,
      0x08,
      ...Buffer.from(String.fromCodePoint(start)),
      (size - 1) >> 8,
      (size - 1) & 255,
    ]
    const body = Buffer.alloc(2 * size)
    for (let i = 0; i < size; i++) body.writeInt16BE(Math.round(samples[start + i] * 32768), 2 * i)
    const frame = Buffer.from([...head, crc8(Uint8Array.from(head)), 2, ...body])
    frames.push(Buffer.from([...frame, crc16(frame) >> 8, crc16(frame) & 255]))
    start += size
  }
  return Buffer.concat([Buffer.from('fLaC\x80\0\0\x22', 'latin1'), info, ...frames])
}

/** An Ogg file with each page changed by `edit`, and given a new checksum. */
function editedOgg(name, edit) {
  const bytes = bytesOf(name)
  for (let start = 0, index = 0; start < bytes.length; index++) {
    const pieces = bytes.subarray(start + 27, start + 27 + bytes[start + 26])
    const page = bytes.subarray(start, start + pieces.reduce((sum, piece) => sum + piece, 27 + pieces.length))
    edit(page, index)
    page.writeInt32LE(checksumOf(page), 22)
    start += page.length
  }
  return put(`edited-${name}`, bytes)
}

describe.runIf(installed('lame', 'oggenc', 'opusenc', 'flac', 'sox'))('compressed files', () => {
  const FILES = [
    'a.mp3',
    'a.ogg',
    'a.opus',
    'piped.flac',
    'old.flac',
    'part.flac',
    'zero.wav',
    'zero-64.wav',
    'big.wav',
  ]
  beforeAll(async () => {
    await Promise.all([source('a.wav', 2, 48000), source('mono.wav', 1, 22050), source('cd.wav', 2, 44100)])
    await source('four.wav', 4, 48000)
    for (const line of ['lame a.wav a.mp3', 'oggenc a.wav -o a.ogg', 'opusenc a.wav a.opus']) run(line)
    const raw = '--force-raw-format --endian=little --sign=signed --channels=2 --bps=16 --sample-rate=48000'
    put('piped.flac', run(`flac ${raw} -c -`, bytesOf('a.wav').subarray(44)))
    put('old.flac', oldFlac(tones(1, 48000)[0]))
    // As ffmpeg copies a part out of a file: the header is that of the whole, and the first block is gone.
    const [header, samples] = [bytesOf('a.wav').subarray(0, 44), bytesOf('a.wav').subarray(44)]
    put('longer.raw', Buffer.alloc(4 * 4096), samples)
    run(`flac ${raw} -b 4096 --no-padding --no-seektable longer.raw`)
    const whole = bytesOf('longer.flac')
    const firstFrame = whole.indexOf(FLAC_SYNC, 42)
    put('part.flac', whole.subarray(0, firstFrame), whole.subarray(whole.indexOf(FLAC_SYNC, firstFrame + 2)))
    // As recorders leave a file when they write to a pipe or are killed.
    put('zero.wav', 'RIFF\0\0\0\0', header.subarray(8, 40), [0, 0, 0, 0], samples)
    const unknown = [255, 255, 255, 255]
    put('zero-64.wav', 'RF64', unknown, 'WAVEds64\x1c', Buffer.alloc(31), header.subarray(12, 40), unknown, samples)
    run('sox a.wav -B -b 24 big.wav')
  })

  test.each([
    ['lame a.wav x', 2, 48000],
    ['lame -V2 --tt title --add-id3v2 --pad-id3v2-size 5000 cd.wav x', 2, 44100],
    ['lame -p cd.wav x', 2, 44100],
    ['lame -b 64 mono.wav x', 1, 22050],
    ['oggenc cd.wav -o x', 2, 44100],
    [`oggenc -c long=${'x'.repeat(70_000)} mono.wav -o x`, 1, 22050],
    ['oggenc -q 8 -k four.wav -o x', 4, 48000],
    ['opusenc a.wav x', 2, 48000],
    ['opusenc --framesize 60 a.wav x', 2, 48000],
    ['opusenc --framesize 2.5 --bitrate 512 four.wav x', 4, 48000],
  ])('encoding %# keeps the length, the pitch and the timing', async (line, numChannels, sampleRate) => {
    run(line)
    expect(probeSoundFile(at('x'))).toEqual({ numFrames: FRAMES, numChannels, sampleRate })
    const { channels } = await readSoundFile(at('x'))
    expect(channels.map(({ length }) => length)).toEqual(Array(numChannels).fill(FRAMES))
    for (const [c, original] of tones(numChannels, sampleRate).entries()) {
      const [early, exact, late] = [-1, 0, 1].map((shift) => distance(channels[c], original, shift))
      expect(exact).toBeLessThan(Math.min(0.03, early, late))
    }
    const part = await readSoundFile(at('x'), { startFrame: 50_000, numFrames: 999 })
    expect(part.channels[0]).toEqual(channels[0].slice(50_000, 50_999))
  })

  test('an MP3 file without notes keeps its padding, and files may be joined', async () => {
    run('lame -t a.wav bare.mp3')
    const joined = (name) => put(`twice-${name}`, bytesOf(name), bytesOf(name))
    for (const path of [at('bare.mp3'), put('rip.mp3', bytesOf('bare.mp3').subarray(1000)), joined('a.mp3')]) {
      const [left] = (await readSoundFile(path)).channels
      expect(left.length).toBe(probeSoundFile(path).numFrames)
      expect(pitch(during(left, 0.2, 1))).toBeCloseTo(440, 0)
    }
    for (const name of ['a.ogg', 'a.opus']) {
      const [once] = (await readSoundFile(at(name))).channels
      expect(distance((await readSoundFile(joined(name), { startFrame: FRAMES })).channels[0], once)).toBe(0)
    }
  })

  test.each(['a.ogg', 'a.opus'])('%s may begin at a later position, as a broadcast does', async (name) => {
    const path = editedOgg(name, (page) => {
      if (page.readBigInt64LE(6) > 0n) page.writeBigInt64LE(page.readBigInt64LE(6) + 1_000_000n, 6)
    })
    expect(probeSoundFile(path).numFrames).toBe(FRAMES)
    expect(distance((await readSoundFile(path)).channels[0], tones(1, 48000)[0])).toBeLessThan(0.02)
  })

  test('the gain in the header of an Opus file is applied', async () => {
    const path = editedOgg('a.opus', (page, index) => index === 0 && page.writeInt16LE(-20 * 256, 28 + 16))
    expect(rms((await readSoundFile(path)).channels[0])).toBeCloseTo(0.0354, 3)
  })

  test.each(['a.mp3', 'a.ogg', 'a.opus'])('%s is refused when it is cut short or holds junk', async (name) => {
    const bytes = bytesOf(name)
    const junk = Uint8Array.from({ length: 3000 }, (_, i) => (i * i * 31) >> 3)
    const middle = bytes.length >> 1
    for (const parts of [
      [bytes.subarray(0, middle)],
      [bytes.subarray(0, 4), junk],
      [bytes.subarray(0, middle), junk.subarray(0, 2000), bytes.subarray(middle + 2000)],
    ]) {
      await expect(readSoundFile(put('bad', ...parts))).rejects.toMatchObject({
        code: expect.stringMatching(/^(corrupt|unsupported)-sound-file$/),
        message: expect.stringContaining(at('bad')),
      })
    }
  })

  test.each(FILES.slice(3))('%s is read whole and from the middle', async (name) => {
    expect(probeSoundFile(at(name)).numFrames).toBe(FRAMES)
    for (const startFrame of [0, 50_000]) {
      const [samples] = (await readSoundFile(at(name), { startFrame })).channels
      expect(distance(samples, tones(1, 48000)[0].subarray(startFrame))).toBeLessThan(2e-5)
    }
  })

  for (const engine of ENGINES) {
    const streams = engine !== 'embedded'
    test.runIf(!streams || installed(engine))(`a score on ${engine} plays and streams them`, async () => {
      const score = new Score()
      let bus = 0
      for (const name of FILES) {
        const buf = await score.readBuffer(at(name), { channels: [0] })
        score.synth(
          synthDef(`play${bus}`, { buf: 0 }, (c) => Out.ar(bus++, PlayBuf.ar(1, c.buf))),
          { buf },
        )
        if (!streams) continue
        const cued = await score.cueBuffer(at(name))
        const def = synthDef(`cue${bus}`, { buf: 0 }, (c) => Out.ar(bus++, DiskIn.ar(cued.numChannels, c.buf).out(0)))
        score.synth(def, { buf: cued })
      }
      const { channels } = await score.render({ duration: 1.2, channels: bus, engine })
      for (const [i, heard] of channels.entries()) {
        const [expected] = (await readSoundFile(at(FILES[streams ? i >> 1 : i]))).channels
        expect(distance(heard, expected)).toBeLessThan(1e-6)
      }
    })

    describe.runIf(canBoot(engine))(`live on ${engine}`, () => {
      const live = liveServer({ engine })
      test.each(FILES)('a buffer holds what readSoundFile gives for %s', async (name) => {
        const { channels } = await readSoundFile(at(name))
        const buffer = await live.server.readBuffer(at(name))
        expect(buffer.numFrames).toBe(FRAMES)
        const last = (FRAMES - 1) * channels.length
        expect(await buffer.get(100 * channels.length, last)).toEqual([channels[0][100], channels[0][FRAMES - 1]])
        await buffer.read(at(name), { startFrame: 777 })
        expect(await buffer.get(0)).toEqual([channels[0][777]])
        if (!streams) return
        const cued = await live.server.cueBuffer(at(name), { startFrame: 5000 })
        expect(await cued.get(0)).toEqual([channels[0][5000]])
        await cued.free()
      })
    })
  }

  test('the mixer and a player take them', async () => {
    await new Mixer([at('a.mp3'), at('a.opus')]).render({ path: at('mix.wav') })
    const score = new Score()
    const player = new SoundFilePlayer(at('a.ogg'))
    await player.prepare(score)
    player.play()
    for (const { channels, sampleRate } of [await readSoundFile(at('mix.wav')), await score.render({ duration: 1 })]) {
      expect(pitch(during(channels[0], 0.2, 0.9, sampleRate), sampleRate)).toBeCloseTo(440, 0)
    }
  })
})

for (const engine of ['scsynth', 'supernova']) {
  describe.runIf(canBoot(engine) && installed('sox'))(`a WAV recording on ${engine}`, () => {
    const live = liveServer({ engine })
    const tone = synthDef('tone', {}, () => Out.ar(0, SinOsc.ar([440, 880]).mul(0.5)))

    test('is plain WAV when it is short', async () => {
      const formats = ['float', 'int16', 'int24', 'int32']
      live.server.synth(tone)
      const recordings = await Promise.all(
        formats.map((sampleFormat) => live.server.record(at(`${sampleFormat}.wav`), { sampleFormat })),
      )
      await setTimeout(900)
      await Promise.all(recordings.map((recording) => recording.stop()))
      for (const { path } of recordings) {
        const bytes = readFileSync(path)
        expect([bytes.toString('latin1', 0, 4), bytes.readUInt32LE(4)]).toEqual(['RIFF', bytes.length - 8])
        const { channels, sampleRate } = await readSoundFile(path)
        expect(peak(channels[1])).toBeCloseTo(0.5, 2)
        expect(pitch(during(channels[1], 0.2, 0.5, sampleRate), sampleRate)).toBeCloseTo(880, 0)
        expect(Number(execFileSync('sox', ['--i', '-s', path]))).toBe(channels[0].length)
        expect((await live.server.readBuffer(path)).numFrames).toBe(channels[0].length)
      }
    })

    test('is written as RF64, and stays so past 4 GiB', async () => {
      const buffer = await live.server.openBuffer(at('long.wav'), 2)
      const partial = readdirSync(dir).find((name) => /^long\.wav\..*partial$/.test(name))
      const header = bytesOf(partial)
      await buffer.free()
      expect(header.toString('latin1', 0, 4)).toBe('RF64')
      // The server's header goes before 5 GiB that take no room on the disk, with the size that it would fill in.
      const size = 5 * 2 ** 30
      header.writeBigUInt64LE(BigInt(size), header.indexOf('ds64') + 16)
      const staged = stageFile(at('long.wav'))
      writeFileSync(staged.path, header)
      truncateSync(staged.path, header.length + size - 8)
      appendFileSync(staged.path, Buffer.from(Float32Array.of(0.25, -0.5).buffer))
      await staged.commit()
      expect(probeSoundFile(at('long.wav')).numFrames).toBe(size / 8)
      const { channels } = await readSoundFile(at('long.wav'), { startFrame: size / 8 - 1 })
      expect(channels.map(([sample]) => sample)).toEqual([0.25, -0.5])
    })
  })
}
