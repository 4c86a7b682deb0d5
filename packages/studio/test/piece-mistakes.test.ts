import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Env, GrainBuf, Impulse, In, LPF, Out, Saw, SinOsc, SoundIn, synthDef } from 'typecollider'
import { Pbind, Pbindf, Pmono, Pseq, piece } from 'typecollider/patterns'
import { Score, writeSoundFile } from 'typecollider/server'
import { ProxySpace, playPiece, renderPiece } from 'typecollider/studio'
import { describe, expect, test } from 'vitest'
import { liveServer } from '../../../test/support/live.ts'
import { scratchDir } from '../../../test/support/scratch.ts'
import { heardWarnings } from '../../../test/support/warnings.ts'
import { framesOf } from '../../common/src/location.ts'

const dir = scratchDir()
const file = fileURLToPath(import.meta.url)
const thisLine = () => framesOf(new Error())[1].line
const quick = { sampleRate: 8000, duration: 0.2, engine: 'embedded' }
const ping = synthDef('ping', { cutoff: 900, out: 0 }, ({ cutoff, out }) =>
  Out.ar(out, LPF.ar(Saw.ar([200, 300]), cutoff).mul(Env.perc(0.01, 0.1).ar(2))),
)
const listens = (channel) => synthDef(`listens${channel}`, () => Out.ar(0, SoundIn.ar(channel)))
async function warningsOf(setUp) {
  const heard = heardWarnings()
  await renderPiece(piece(setUp), quick)
  return heard
}

describe("what the host finds in a note names the line of the note's pattern", () => {
  test('a buffer that does not fit, also behind another pattern and a timing offset', async () => {
    const grains = synthDef('grains', { buf: 0 }, ({ buf }) => Out.ar(0, GrainBuf.ar(1, Impulse.kr(9), 0.1, buf)))
    const [notes, line] = [Pbind(grains, { timingOffset: 0.01 }), thisLine()]
    const heard = await warningsOf(async (host) => Pbindf(notes, { buf: await host.allocBuffer(100, 2) }))
    expect(heard[0]).toMatchObject({ code: 'buffer-channels', file, line })
  })

  test('a wrong order', async () => {
    const reads = synthDef('reads', { from: 0 }, ({ from }) => Out.ar(0, In.ar(from, 2)))
    let line = 0
    const heard = await warningsOf((host) => {
      const bus = host.audioBus(2)
      host.synth(ping, { out: bus })
      line = thisLine() + 1
      return Pbind(reads, { from: bus })
    })
    expect(heard[0]).toMatchObject({ code: 'node-order', file, line })
  })

  test.for([Pbind, Pmono])('a value that a control does not take', async (make) => {
    const [notes, line] = [make(ping, { cutoff: Pseq([500, Promise.resolve()]), dur: 0.05 }), thisLine()]
    await expect(renderPiece(notes, quick)).rejects.toMatchObject({
      code: 'bad-control-value',
      message: expect.stringMatching(`got a Promise. \\(piece-mistakes.test.ts:${line}\\)$`),
    })
  })
})

describe('a silent piece', () => {
  const tone = () => SinOsc.ar()
  test.for([
    [(_host, _clock, space) => void space.node('hum', tone), 'call that on "hum".'],
    [(_host, _clock, space) => void space.pattern('tune', Pbind(ping)), 'call that on "tune".'],
    [() => void Pbind(ping), 'return it or give it to clock.play'],
  ])('is told what it has not played: %#', async ([setUp, cause]) => {
    expect(await warningsOf(setUp)).toMatchObject([{ code: 'silent-render', message: expect.stringContaining(cause) }])
  })

  test('is not told so if it plays something', async () => {
    const heard = await warningsOf((_host, _clock, space) => {
      space.node('hum', tone)
      space.node('mute', () => tone().mul(0)).play()
    })
    expect(heard).toMatchObject([{ code: 'silent-render', message: expect.not.stringMatching(/\.play/) }])
  })
})

test('a piece without a duration runs to the end of its input, over a pause in it', async () => {
  const input = new Float32Array(8000 * 70).fill(0.1, 0, 800).fill(0.1, 8000 * 68, 8000 * 69)
  const effect = piece((host) => host.synth(listens(0)))
  const { channels, warnings } = await renderPiece(effect, { ...quick, duration: undefined, input })
  expect([channels[0].length, channels[0][8000 * 68.5], warnings]).toEqual([input.length, Math.fround(0.1), []])
})

test('each way to give a node to the notes of a pattern leads to a filter or to the keys', () => {
  const space = new ProxySpace(new Score())
  const sweep = space.node('sweep', () => SinOsc.kr())
  expect(() => Pbind(ping, { cutoff: sweep })).toThrow('read "sweep" in a filter')
  expect(() => Pbind(ping, { cutoff: sweep.kr() })).toThrow('read it in a filter')
  expect(() => space.node('lead', Pbind(ping)).set({ cutoff: sweep })).toThrow('from the keys of that pattern')
  expect(() => space.node('hum', () => Saw.ar(sweep))).toThrow('add .ar() or .kr()')
  expect(() => Pbind(() => {}, { target: sweep })).not.toThrow()
})

test('a node that is muted with mul(0) can be played, while the number 0 is a control value', () => {
  const space = new ProxySpace(new Score())
  const muted = space.node('muted', () => Saw.ar([55, 56]).mul(0)).play()
  expect([muted.rate, muted.numChannels, space.node('level', 0).rate]).toEqual(['audio', 2, 'control'])
})

test('a key "swing" and a placement among the controls are shown their place', () => {
  expect(() => Pbind(ping, { swing: 0.3 })).toThrow('timingOffset')
  expect(() => new Score().synth(ping, { addAction: 'tail' })).toThrow('synth(def, {}, { addAction })')
})

test('a sound file that cannot be read as asked says why', async () => {
  const path = join(dir, 'mono.wav')
  await writeSoundFile(path, { channels: [new Float32Array(10)], sampleRate: 8000 })
  await expect(new Score().readBuffer(path, { channels: [1] })).rejects.toThrow('mono.wav has 1 channel')
  await expect(new Score().readBuffer(pathToFileURL(path))).rejects.toThrow('fileURLToPath')
  await expect(new Score().readBuffer('absent.wav')).rejects.toThrow(`the current folder, ${process.cwd()}`)
})

describe('on a server', () => {
  const live = liveServer({ engine: 'embedded' })

  test('SoundIn of an input that it lacks gets a warning', () => {
    const heard = heardWarnings()
    live.server.synth(listens(0)).free()
    expect(heard).toMatchObject([{ code: 'input-channels', file, message: expect.stringContaining('has 0 inputs') }])
  })

  test('a piece that plays none of its nodes is told so', async () => {
    const heard = heardWarnings()
    const unplayed = piece((_host, _clock, space) => void space.node('hum', () => SinOsc.ar()))
    await (await playPiece(live.server, unplayed)).ended
    expect(heard).toMatchObject([{ code: 'silent-piece', message: expect.stringContaining('call that on "hum"') }])
  })
})
