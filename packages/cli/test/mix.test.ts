import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { probeSoundFile, readSoundFile, writeSoundFile } from 'typecollider/server'
import { Mixer } from 'typecollider/studio'
import { beforeAll, describe, expect, test } from 'vitest'
import { installed } from '../../../test/support/installed.ts'
import { amplitudeAt, during, peak } from '../../../test/support/measure.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli(dir)
const at = (name) => join(dir, name)
const mix = (line) => cli(['mix', '--engine', 'embedded', ...line.split(' ')])

beforeAll(async () => {
  for (const [name, freqs, seconds, sampleRate] of [
    ['a.wav', [440], 0.5, 44100],
    ['b.flac', [1000, 2000], 0.25, 22050],
  ]) {
    const tone = (freq) =>
      new Float32Array(seconds * sampleRate).map((_, i) => 0.4 * Math.sin((2 * Math.PI * freq * i) / sampleRate))
    await writeSoundFile(at(name), { channels: freqs.map(tone), sampleRate })
  }
  const mixer = new Mixer([at('a.wav')])
  await mixer.master.unit('fader').set({ gain: 18 })
  writeFileSync(at('loud.json'), JSON.stringify(mixer))
  writeFileSync(at('broken.json'), '{ "format": ')
  writeFileSync(at('broken.wav'), 'This is only text.')
  symlinkSync('a.wav', at('link.wav'))
})

describe.concurrent('mix', () => {
  test('mixes tracks of different lengths, rates and channels', async () => {
    const run = await mix('a.wav b.flac -o out.wav')
    expect(run).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^out.wav: 0.5 s, 2 channels, peak -6/),
    })
    const { channels, sampleRate } = await readSoundFile(at('out.wav'))
    expect([sampleRate, channels[0].length]).toEqual([44100, 22050])
    const levels = [440, 1000, 2000].map((freq) =>
      amplitudeAt(during(channels[1], 0, 0.2, 44100), freq, 44100).toFixed(3),
    )
    expect(levels).toEqual(['0.238', '0.000', '0.238'])
  })

  test.runIf(installed('scsynth'))('mixes alike on both engines', async () => {
    const [embedded, native] = await Promise.all(
      ['embedded', 'scsynth'].map(async (engine) => {
        await mix(`a.wav b.flac -o ${engine}.wav --engine ${engine}`)
        return (await readSoundFile(at(`${engine}.wav`))).channels[0]
      }),
    )
    expect(peak(native.map((x, i) => x - embedded[i]))).toBeLessThan(1e-5)
  })

  test('takes settings, a tail and a format, and warns of clipping', async () => {
    const run = await mix(
      'a.wav -o loud.aiff --settings loud.json --tail 0.25 --sample-rate 8000 --sample-format int16',
    )
    expect(run).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: the mix clips: \d+ samples.* by 7 dB/),
    })
    expect(probeSoundFile(at('loud.aiff'))).toMatchObject({ numFrames: 6000, sampleRate: 8000 })
  })

  test('takes a duration', async () => {
    await mix('a.wav a.wav -o short.wav --duration 0.1')
    expect(probeSoundFile(at('short.wav')).numFrames).toBe(4410)
  })

  test.for(['b.flac a.wav -o ./a.wav', 'link.wav -o a.wav'])('does not overwrite an input: %s', async (line) => {
    const before = readFileSync(at('a.wav'))
    expect(await mix(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('would overwrite') })
    expect(readFileSync(at('a.wav')).equals(before)).toBe(true)
  })

  test.for([
    ['a.wav gone.wav', /gone\.wav/],
    ['a.wav broken.wav', /broken\.wav/],
    ['a.wav --settings gone.json', /gone\.json: there is no such file/],
    ['a.wav --settings broken.json', /broken\.json: .*not JSON/],
    ['a.wav b.flac --settings loud.json', /loud\.json: .*the mixer has 2/],
    ['a.wav --tail 1 --duration 1', /--tail/],
  ])('names what is wrong with %j', async ([line, message]) => {
    const { status, stderr } = await mix(`${line} -o never.wav`)
    expect([status, stderr.trim().split('\n').length, existsSync(at('never.wav'))]).toEqual([1, 1, false])
    expect(stderr).toMatch(message)
  })
})
