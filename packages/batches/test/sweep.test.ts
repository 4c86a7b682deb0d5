import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Out, SinOsc, synthDef } from 'typecollider'
import { piece } from 'typecollider/patterns'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { axisOf, pointAt } from '../src/node/sweep/axis.ts'
import { renderSweep } from '../src/node/sweep/sweep.ts'
import { templateOf } from '../src/node/sweep/template.ts'
import { melody, short, tone } from './sounds.ts'

const dir = scratchDir()

test.for([
  ['100, 2e2,-.5', '100 200 -0.5'],
  ['1..3,7', '1 2 3 7'],
  ['1..-1', '1 0 -1'],
  ['-0.3..0.3:0.1', '-0.3 -0.2 -0.1 0 0.1 0.2 0.3'],
  ['100..350:100', '100 200 300'],
  ['1..0:-0.5', '1 0.5 0'],
  ['0..1/4', '0 0.333333 0.666667 1'],
  ['55..440:x2', '55 110 220 440'],
  ['8..2:x2', '8 4 2'],
  ['440..493.88:x1.05946', '440 466.1624 493.8804'],
  ['9007199254740990..9007199254740991', '9007199254740990 9007199254740991'],
])('the values %s', ([text, values]) => {
  const axis = axisOf(`a=${text}`)
  expect(Array.from({ length: axis.length }, (_, i) => axis.at(i)).join(' ')).toBe(values)
})

test('a template takes values, the number of the job, widths and braces', () => {
  const axes = ['a=-1.5,2', 'b=1..3'].map(axisOf)
  const template = templateOf('-o', '{{{a:3}}}/{b}-{#:2}.wav', axes)
  expect([1, 3].map((index) => template(pointAt(axes, index), index))).toEqual(['{-001.5}/2-01.wav', '{002}/1-03.wav'])
})

const chord = synthDef('chord', { freqs: [1, 2] }, ({ freqs }) => Out.ar(0, SinOsc.ar(freqs)))

test.for([
  [['freq'], '{freq}.wav', 'write it as freq=100'],
  [['freq=1,,2'], '{freq}.wav', '"" is neither a number nor a range'],
  [['freq=100-200'], '{freq}.wav', 'neither a number nor a range'],
  [['freq=1...5'], '{freq}.wav', 'neither a number nor a range'],
  [['amp=0.1..0.5'], '{amp}.wav', 'Give a step'],
  [['amp=0..1:0'], '{amp}.wav', 'must not be 0'],
  [['amp=0..1:x2'], '{amp}.wav', 'cannot reach or cross 0'],
  [['amp=0..1/1'], '{amp}.wav', 'from 2 up'],
  [['frq=1,2'], '{frq}.wav', 'tone has no frq to sweep. Did you mean "freq"?'],
  [['bpm=1,2'], '{bpm}.wav', 'tone has no bpm'],
  [
    ['ratio=1,2'],
    '{ratio}.wav',
    'no ratio to sweep. You can sweep seed, duration, bpm of a piece, or the controls of one def',
    { sound: { name: 'piece.ts', piece: piece(() => melody) } },
  ],
  [['freqs=1,2'], '{freqs}.wav', 'array control', { sound: { name: 'chord', def: chord } }],
  [['freq=1', 'freq=2'], '{freq}.wav', 'freq twice'],
  [['freq=1,2'], '{freq}.wav', 'also given with --set', { controls: { freq: 3 } }],
  [['freq=1,2'], '{freq}.wav', 'Did you mean "amp"', { controls: { anp: 3 } }],
  [['duration=1,2'], '{duration}.wav', 'also given with --duration'],
  [['seed=1,1.5'], '{seed}.wav', 'seed must be a whole number'],
  [['freq=1,2', 'amp=1,2'], '{freq}.wav', 'lacks {amp}'],
  [['freq=1,2'], '{frq}.wav', 'has {frq}, which is not swept. Did you mean "freq"?'],
  [['freq=1,2'], '{freq.wav', 'without its partner'],
  [['freq=1,2'], '{freq}.mid', 'would be a score'],
  [['freq=1,2'], '{freq}.mp3', 'End it in .wav'],
  [['freq=1,2,1.0'], '{freq}.wav', 'has freq=1 twice'],
  [['freq=1,11', 'amp=1,11'], '{freq}{amp}.wav', 'freq=1 amp=11 and freq=11 amp=1 would both write'],
  [['freq=1..1e6', 'amp=1..1e6'], '{#}.wav', 'the most is 10000000'],
])('refuses %j to %s before it renders', async ([axes, name, cause, more]) => {
  const sweep = {
    sound: { name: 'tone', def: tone },
    axes,
    options: { ...short, path: join(dir, 'out', name) },
    ...more,
  }
  await expect(renderSweep(sweep, { manifest: join(dir, 'out/list.jsonl') })).rejects.toThrow(cause)
  expect(existsSync(join(dir, 'out'))).toBe(false)
})
