import { beforeAll, describe, expect, it } from 'vitest'
import { installed } from '../support/installed.ts'
import { changedBy, renderProbes, same } from './engine.ts'
import { probeDef, RUN } from './probe.ts'

const has = ({ facts }, effect) => facts.effects?.includes(effect) === true
const ids = (cases) => cases.map(({ id }) => id)
const names = (cases) => [...new Set(cases.map(({ name }) => name))].sort()

describe.runIf(installed('scsynth'))('the flags of the catalogue, on scsynth', () => {
  let probes = []
  beforeAll(() => {
    const defs = RUN.map((each) => ({ ...each, def: probeDef(each) }))
    const rendered = renderProbes(defs)
    probes = defs.map((each, i) => ({ ...each, out: rendered[i] }))
  })

  it('runs each UGen at each rate', () => {
    expect(ids(probes.filter(({ out }) => out === undefined))).toEqual([])
  })

  it('flags as random whatever renders otherwise with another seed', () => {
    const known = ['Dwhite.dr', 'PV_RandComb.kr', 'Rand.ir', 'TWindex.kr', 'Vibrato.ar']
    // AttackSlope leaves most of each block unwritten, so the probe's own noise shows through.
    const tried = probes.filter(
      (each) => known.includes(each.id) || !(has(each, 'random') || each.name === 'AttackSlope'),
    )
    expect(ids(changedBy(tried, { seed: 2 })).sort()).toEqual(known)
  })

  it('flags as random whatever changes the noise that follows it', () => {
    const undisturbed = probes.find(({ id }) => id === 'SinOsc.ar').out.noise
    const drawing = probes.filter(({ out }) => !same(out.noise, undisturbed))
    expect(ids(drawing)).toContain('PitchShift.ar')
    // These reseed the generator, or stop the synth.
    expect(names(drawing.filter((each) => !has(each, 'random')))).toEqual([
      'FreeSelf',
      'FreeSelfWhenDone',
      'PauseSelf',
      'PauseSelfWhenDone',
      'RandSeed',
      'StkGlobals',
    ])
  })

  it('flags whatever changes a buffer', () => {
    const writing = probes.filter(({ out }) => out.bufferChange.some((x) => x !== 0))
    expect(ids(writing)).toContain('RecordBuf.ar')
    expect(ids(writing.filter((each) => !has(each, 'writes-buf')))).toEqual([])
  })

  it('flags whatever sets its done flag', () => {
    const done = probes.filter(({ out }) => out.done.includes(1))
    expect(ids(done)).toContain('Logger.kr')
    // These set it because they fail to start.
    expect(names(done.filter(({ facts }) => !facts.doneFlag))).toEqual(['LADSPA', 'SMS'])
  })

  it('keeps whatever is unipolar between 0 and 1', () => {
    const unipolar = probes.filter(({ facts }) => facts.range === 'unipolar' && facts.outputs === 1)
    expect(ids(unipolar)).toContain('LFPulse.ar')
    expect(ids(unipolar.filter(({ out }) => !out.sound.every((x) => x > -0.001 && x < 1.001)))).toEqual([])
  })
})
