import { readFileSync } from 'node:fs'
import { parseXml } from '@rgrove/parse-xml'
import {
  control,
  Demand,
  Dseq,
  Env,
  IEnvGen,
  Impulse,
  Out,
  Rand,
  SendReply,
  SinOsc,
  SynthDef,
  synthDef,
} from 'typecollider'
import { decompile, reportOf, svgOf, textOf } from 'typecollider/inspect'
import { DFM1 } from 'typecollider/plugins'
import { decode, encode } from 'typecollider/scsyndef'
import { describe, expect, test } from 'vitest'
import { toJson } from '../src/index.ts'

const tb303 = new URL(
  '../../../node_modules/supersonic-scsynth-synthdefs/synthdefs/sonic-pi-tb303.scsyndef',
  import.meta.url,
)
const recordOf = (def) => decode(def.toBytes())[0]
const defOf = (record) => SynthDef.fromBytes(encode([record]))[0]
const ugen = (name, from = [], rate = 2) => ({
  name,
  rate,
  specialIndex: 0,
  inputs: from.map((ugen) => ({ ugen, index: 0 })),
  outputs: [rate],
})
const raw = (name, ugens) => ({ name, constants: [1], parameters: [], parameterNames: [], ugens, variants: [] })
const times = (count, fn) => Array.from({ length: count }, (_, i) => fn(i))

const voice = (address = '/état') =>
  recordOf(
    synthDef('voice', { notes: [60, 67], amp: control(0.1, { lag: 0.2 }) }, ({ notes, amp }) => {
      const trig = Impulse.kr(Rand(1, 2))
      SendReply.kr(trig, Demand.kr(trig, Dseq([1, 2], Number.POSITIVE_INFINITY)), address)
      Out.kr(0, IEnvGen.kr(new Env([0, 1, 0.5], [0.1, 2], ['sin', -3]), amp))
      Out.ar(0, DFM1.ar(SinOsc.ar(notes.midiCps())).mul(amp))
    }),
  )

describe('inspect', () => {
  test('lists controls, variants, named arguments and plugins', () => {
    const record = voice()
    record.variants = [{ name: 'voice.low', parameters: record.parameters.map((each) => (each === 60 ? 48 : each)) }]
    const text = textOf(defOf(record))
    expect(text).toMatch(/amp +control +0\.1, lag 0\.2\n/)
    expect(text).toContain('voice.low  notes: [48, 67]\n')
    expect(text).toContain('midiCps.kr(a: notes[1])')
    expect(text).toContain('msgName: "/état"')
    expect(text).toContain('Env(levels: [0, 1, 0.5], times: [0.1, 2], curves: ["sin", -3]), index: amp')
    expect(text).toMatch(/TJUGens +sc3-plugins +DFM1/)
  })

  test('gives a def as data, with unknown UGens and infinity', () => {
    const { ugens } = reportOf(defOf(voice()))
    expect(ugens.find(({ name }) => name === 'Dseq').args).toContainEqual({ name: 'repeats', value: Infinity })
    expect(reportOf(defOf(raw('alien', [ugen('Alien', [-1])])))).toMatchObject({
      unknownUGens: ['Alien'],
      ugens: [{ args: [{ name: 'inputs', values: [1] }] }],
    })
  })

  test('a change to a report does not reach the def', () => {
    const def = defOf(voice())
    const before = textOf(def)
    for (const { defaults, lags } of reportOf(def).controls) for (const values of [defaults, lags]) values?.fill(9)
    expect(textOf(def)).toBe(before)
  })

  test.for([reportOf, textOf, svgOf, decompile])('$name refuses what is not a def', async (show) => {
    const failure = async (given) => show(given)
    await expect(failure(encode([voice()]))).rejects.toThrow(new RegExp(`^${show.name} takes a def.*fromBytes`))
    for (const given of [undefined, voice(), ['pad']])
      await expect(failure(given)).rejects.toMatchObject({ code: 'bad-argument' })
  })

  test('draws each UGen of an optimised def, and no box on another', async () => {
    const [def] = SynthDef.fromBytes(readFileSync(tb303))
    expect(textOf(def)).toContain('shapes: [note_slide_shape], curves: [note_slide_curve]')
    const { ugens } = reportOf(def.optimized())
    const svg = await svgOf(def.optimized())
    expect(ugens.length).toBeLessThan(107)
    const rects = svg.matchAll(/class="ugen \w+"><rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g)
    const boxes = [...rects].map((match) => match.slice(1).map(Number))
    expect(boxes).toHaveLength(ugens.filter(({ controls }) => !controls).length)
    for (const [x, y, w, h] of boxes) {
      expect(boxes.filter(([X, Y, W, H]) => x < X + W && X < x + w && y < Y + H && Y < y + h)).toHaveLength(1)
    }
  })

  test('keeps text as text, and tells rates apart without colour', async () => {
    const odd = '<b>&\u001b[2J\u009b\u202e\uffff'
    const record = { ...voice(odd), name: odd }
    record.parameterNames[0].name = odd
    record.ugens.push(ugen(odd))
    const def = defOf(record)
    const [text, json, svg] = [textOf(def), toJson([reportOf(def)]), await svgOf(def)]
    for (const output of [text, json, svg]) expect(output).not.toMatch(/[^\P{Cc}\n]|[\u202e\uffff]/u)
    expect(JSON.parse(json).defs[0].name).toBe(odd)
    expect(svg).not.toContain('<b>')
    expect(parseXml(svg).root?.text).toContain('<b>&\\u001b[2J')
    expect(new Set(svg.match(/class="ugen \w+"/g)).size).toBe(4)
    expect(new Set(svg.match(/stroke-width=".+?" stroke-dasharray=".+?"/g)).size).toBe(4)
  })

  test('draws a def without UGens', async () => {
    expect(await svgOf(defOf(raw('empty', [])))).toContain('0 UGens')
  })

  test.for([
    ['many', times(601, () => ugen('WhiteNoise')), '601 UGens'],
    [
      'dense',
      times(50, (i) =>
        ugen(
          'Alien',
          times(i, (from) => from),
        ),
      ),
      '1225 connections',
    ],
    ['long', times(200, (i) => ugen('BinaryOpUGen', i === 0 ? [-1, -1] : [0, i - 1])), 'at most 3000'],
  ])('refuses to draw too much: %s', async ([name, ugens, message]) => {
    await expect(svgOf(defOf(raw(name, ugens)))).rejects.toMatchObject({
      code: 'too-large-to-draw',
      message: expect.stringContaining(message),
    })
  })
})
