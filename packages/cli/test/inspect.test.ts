import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseXml } from '@rgrove/parse-xml'
import { control, Demand, Dseq, Env, IEnvGen, Impulse, Out, Rand, SendReply, SinOsc, synthDef } from 'typecollider'
import { DFM1 } from 'typecollider/plugins'
import { decode, encode } from 'typecollider/scsyndef'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { buildCli, root } from './run-cli.ts'

const dir = scratchDir()
const cli = buildCli('inspect', dir)
const tb303 = join(root, 'node_modules/supersonic-scsynth-synthdefs/synthdefs/sonic-pi-tb303.scsyndef')
const read = (name) => readFileSync(join(dir, name), 'utf8')
const recordOf = (def) => decode(def.toBytes())[0]
const save = (name, ...records) => {
  writeFileSync(join(dir, `${name}.scsyndef`), encode(records))
  return `${name}.scsyndef`
}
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

describe.concurrent('inspect', () => {
  test('lists controls, variants, named arguments and plugins', async () => {
    const record = voice()
    record.variants = [{ name: 'voice.low', parameters: record.parameters.map((each) => (each === 60 ? 48 : each)) }]
    const { stdout, stderr } = await cli(['inspect', save('voice', record)])
    expect(stderr).toBe('')
    expect(stdout).toMatch(/amp +control +0\.1, lag 0\.2\n/)
    expect(stdout).toContain('voice.low  notes: [48, 67]\n')
    expect(stdout).toContain('midiCps.kr(a: notes[1])')
    expect(stdout).toContain('msgName: "/état"')
    expect(stdout).toContain('Env(levels: [0, 1, 0.5], times: [0.1, 2], curves: ["sin", -3]), index: amp')
    expect(stdout).toMatch(/TJUGens +sc3-plugins +DFM1/)
  })

  test('gives all defs as data, with unknown UGens and infinity', async () => {
    const file = save('two', voice(), raw('alien', [ugen('Alien', [-1])]))
    const { formatVersion, defs } = JSON.parse((await cli(['inspect', file, '--json'])).stdout)
    expect(formatVersion).toBe(1)
    expect(defs[0].ugens.find(({ name }) => name === 'Dseq').args).toContainEqual({
      name: 'repeats',
      value: 'Infinity',
    })
    expect(defs[1]).toMatchObject({ unknownUGens: ['Alien'], ugens: [{ args: [{ name: 'inputs', values: [1] }] }] })
    expect((await cli(['inspect', file, '--svg', 'two.svg'])).stderr).toContain('--def')
    expect((await cli(['inspect', file, '--def', 'alien'])).stdout).toMatch(/^alien: 1 UGen,.*Unknown UGens.*Alien/s)
  })

  test.for([64, 65])('warns only past 64 wire buffers: %i', async (count) => {
    const sources = times(count, () => ugen('WhiteNoise'))
    const out = { ...ugen('Out', [-1, ...sources.keys()]), outputs: [] }
    const { stderr, status } = await cli(['inspect', save(`wires${count}`, raw('wide', [...sources, out]))])
    expect(status).toBe(0)
    expect(stderr).toMatch(count > 64 ? /^warning: wide needs 65 wire buffers/ : /^$/)
  })

  test('draws each UGen of an optimised def, and no box on another', async () => {
    const [before, after] = await Promise.all([
      cli(['inspect', tb303]),
      cli(['inspect', tb303, '--optimize', '--json', '--svg', 'tb303.svg']),
    ])
    expect(before.stdout).toContain('shapes: [note_slide_shape], curves: [note_slide_curve]')
    const { ugens } = JSON.parse(after.stdout).defs[0]
    expect(ugens.length).toBeLessThan(107)
    const rects = read('tb303.svg').matchAll(/class="ugen \w+"><rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g)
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
    const file = save('odd', record)
    const [text, json] = await Promise.all([cli(['inspect', file]), cli(['inspect', file, '--json', '--svg', 'o.svg'])])
    const svg = read('o.svg')
    for (const output of [text.stdout, json.stdout, svg]) expect(output).not.toMatch(/[^\P{Cc}\n]|[\u202e\uffff]/u)
    expect(JSON.parse(json.stdout).defs[0].name).toBe(odd)
    expect(svg).not.toContain('<b>')
    expect(parseXml(svg).root?.text).toContain('<b>&\\u001b[2J')
    expect(new Set(svg.match(/class="ugen \w+"/g)).size).toBe(4)
    expect(new Set(svg.match(/stroke-width=".+?" stroke-dasharray=".+?"/g)).size).toBe(4)
  })

  test('draws a def without UGens', async () => {
    await cli(['inspect', save('empty', raw('empty', [])), '--svg', 'empty.svg'])
    expect(read('empty.svg')).toContain('0 UGens')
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
    const { stderr, status } = await cli(['inspect', save(name, raw(name, ugens)), '--svg', `${name}.svg`])
    expect([status, existsSync(join(dir, `${name}.svg`))]).toEqual([1, false])
    expect(stderr).toContain(message)
  })
})
