// Gives each reader and writer of sound in buffers, at each interpolation, a mono and a stereo buffer on scsynth.
// Each case must give the pitches that went in, or be warned of. All cases run one after the other in one render.

import { UGEN_SPECS } from '@typecollider/ge-core'
import * as core from 'typecollider'
import * as plugins from 'typecollider/plugins'
import { Score, type ServerBuffer } from 'typecollider/server'
import { amplitudeAt, during } from '../../test/support/measure.ts'

const { Impulse, Out, Phasor, PlayBuf, SinOsc, onWarning, synthDef } = core
const RATE = 48000
const FRAMES = 32768
const SECONDS = 0.3
/** Whole numbers of cycles fit into a buffer. */
const PITCHES = [375, 937.5]

type Args = Record<string, unknown>
type Binding = { ar(args: Args): core.GE }
interface Case {
  readonly name: string
  readonly role: 'reads' | 'pans' | 'writes' | 'delays' | 'table'
  readonly width: number
  readonly channels: number
  readonly interpolation: Args
}

const BINDINGS = { ...core, ...plugins } as unknown as Record<string, Binding>
const SPECS: Record<string, core.UGenSpec> = UGEN_SPECS
const specOf = (name: string): core.UGenSpec => SPECS[name]

/** `reads` and `writes` keep a buffer's channels apart, and `pans` makes its outputs of one channel. */
const ROLES: Record<Case['role'], string> = {
  reads: 'PlayBuf BufRd Warp1 WarpZ LoopBuf',
  pans: 'TGrains TGrains2 TGrains3 GrainBuf GrainBufJ BufGrain BufGrainB BufGrainI BufGrainBF BufGrainBBF BufGrainIBF BLBufRd',
  writes: 'BufWr RecordBuf',
  delays: 'BufDelayN BufDelayL BufDelayC BufCombN BufCombL BufCombC BufAllpassN BufAllpassL BufAllpassC DelTapWr',
  table: 'Osc OscN COsc VOsc',
}
const SOUND = /^(buf|bufnum|sndbuf|bufPos)$/

function casesOf(role: Case['role'], name: string): Case[] {
  const interp = specOf(name).args.find((arg) => arg.name.startsWith('interp'))?.name
  const interpolations = interp || name === 'DelTapWr' ? [1, 2, 4].map((n) => ({ [interp ?? 'interp']: n })) : [{}]
  const widths = role === 'reads' || role === 'writes' ? [1, 2] : [1]
  return interpolations.flatMap((interpolation) =>
    widths.flatMap((width) => [1, 2].map((channels) => ({ name, role, width, channels, interpolation }))),
  )
}

function signalOf({ name, role, width, channels, interpolation }: Case, buf: core.GE, window: ServerBuffer): core.GE {
  const tones = SinOsc.ar(PITCHES.slice(0, width))
  const ramp = Phasor.ar(0, 1, 0, FRAMES)
  // TGrains2 and TGrains3 can lose an audio-rate trigger, so theirs is at control rate.
  const known: Args = {
    ...{
      numChannels: role === 'pans' ? 2 : width,
      in: tones,
      index: ramp,
      phase: role === 'table' ? 0 : ramp,
      delayTime: 0.016,
    },
    ...{ trig: role === 'pans' ? Impulse.ar(12.5) : undefined, trigger: Impulse.kr(12.5), dur: 0.08, grainAmp: 1 },
    ...{
      pos: 0.25,
      centerPos: 0.25,
      pointer: 0.25,
      windowSize: 0.08,
      winSize: 0.08,
      overlaps: 1,
      amp: 1,
      att: 0.3,
      dec: 0.3,
    },
    ...{ freq: role === 'table' ? PITCHES[0] : undefined, beats: 0, decayTime: 0.01, gate: 1, endLoop: FRAMES },
    ...{ startLoop: 0, window, envbuf: window, envbuf1: window, envbuf2: window, ...interpolation },
  }
  const args = specOf(name).args.flatMap((arg) => {
    const value = SOUND.test(arg.name) ? buf : known[arg.name]
    return value === undefined ? [] : [[arg.name, value]]
  })
  const result = BINDINGS[name].ar(Object.fromEntries(args))
  if (name === 'DelTapWr') return BINDINGS.DelTapRd.ar({ buf, phase: result, delayTime: 0.016, ...interpolation })
  if (role === 'writes') return PlayBuf.ar(channels, buf, { offset: FRAMES - 1024 })
  return role === 'pans' ? result.out(0) : result
}

/** What a case's buffer holds at its start. A table has one cycle in its first channel, and five in the second. */
function contentsOf({ name, role, channels }: Case): Float32Array[] {
  const wave = (frames: number, cycles: number, level = 1): Float32Array =>
    Float32Array.from({ length: frames }, (_, i) => level * Math.sin((2 * Math.PI * cycles * i) / frames))
  return PITCHES.slice(0, channels).map((pitch, channel) => {
    if (role !== 'table') return wave(FRAMES, (pitch * FRAMES) / RATE, role === 'reads' || role === 'pans' ? 1 : 0)
    const cycle = wave(64, 1 + 4 * channel)
    if (name === 'OscN') return cycle
    const next = (i: number): number => cycle[(i + 1) % cycle.length]
    return Float32Array.from([...cycle].flatMap((now, i) => [2 * now - next(i), next(i) - now]))
  })
}

/** Whether most of a channel's power is at a pitch. Each grain has its own phase, so it is measured in short pieces. */
function isAt(samples: Float32Array, pitch: number): boolean {
  const PIECE = 512
  let [atPitch, total] = [0, 0]
  for (let at = 0; at + PIECE <= samples.length; at += PIECE) {
    const piece = samples.subarray(at, at + PIECE)
    atPitch += amplitudeAt(piece, pitch) ** 2 / 2
    total += piece.reduce((sum, x) => sum + x * x, 0) / PIECE
  }
  return total > 1e-4 && atPitch > 0.8 * total
}

const labelOf = ({ name, width, channels, interpolation }: Case): string =>
  `${name}-${width}-on-${channels}${Object.values(interpolation).map((n) => `-interp${n}`)}`

const cases = Object.entries(ROLES).flatMap(([role, names]) =>
  names.split(' ').flatMap((name) => casesOf(role as Case['role'], name)),
)
const said = new Set<string>()
onWarning(({ code, message }) => code.startsWith('buffer-') && said.add(message.split(':')[0]))

const score = new Score()
const window = await score.bufferFrom(Array.from({ length: 1024 }, (_, i) => Math.sin((Math.PI * i) / 1024)))
for (const [i, each] of cases.entries()) {
  const buf = await score.bufferFrom(contentsOf(each))
  // VOsc reads the next buffer too.
  if (each.name === 'VOsc') await score.bufferFrom(contentsOf(each))
  const def = synthDef(labelOf(each), { buf: 0 }, (controls) => Out.ar(0, signalOf(each, controls.buf, window)))
  const synth = score.at(i * SECONDS, () => score.synth(def, { buf }))
  score.at((i + 0.95) * SECONDS, () => synth.free())
}
const audio = await score.render({ duration: cases.length * SECONDS, channels: 2, engine: 'scsynth' })

const counts = { right: 0, 'says why not': 0, 'WRONG WITHOUT A WORD': 0, 'WARNED THOUGH RIGHT': 0 }
for (const [i, each] of cases.entries()) {
  const isLine = each.role === 'delays' || each.role === 'table'
  const wanted = PITCHES.slice(0, isLine ? 1 : Math.max(each.width, each.channels))
  const isRight = wanted.every((pitch, channel) =>
    isAt(during(audio.channels[channel], (i + 0.2) * SECONDS, (i + 0.9) * SECONDS), pitch),
  )
  const warned = said.has(labelOf(each))
  const isPlain = each.width === 1 && each.channels === 1
  const right = warned ? 'WARNED THOUGH RIGHT' : 'right'
  const verdict = isRight ? right : warned && !isPlain ? 'says why not' : 'WRONG WITHOUT A WORD'
  counts[verdict]++
  if (verdict === verdict.toUpperCase()) {
    console.log(`${labelOf(each)}: ${verdict}`)
    process.exitCode = 1
  }
}
console.log(`${cases.length} cases:`, counts)
