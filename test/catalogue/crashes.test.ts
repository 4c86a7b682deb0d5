// What `npm run sweep -- crashes` found. A row is a UGen, an argument, a value that keeps its rules and some that do not.
import { UGEN_SPECS } from '@typecollider/ge-core'
import { Convolution, FFT, GVerb, LocalBuf, Median, Out, RunningSum, Saw, synthDef } from 'typecollider'
import { Breakcore, PV_MaxMagN, SinGrainB, SwitchDelay } from 'typecollider/plugins'
import { describe, expect, it } from 'vitest'
import { probeOf } from '../../scripts/sweeps/crashes/cases.ts'
import { faultsOf } from '../../scripts/sweeps/crashes/engine.ts'
import { refusal } from '../support/graphs.ts'
import { installed } from '../support/installed.ts'
import { heardWarnings } from '../support/warnings.ts'

const HUGE = 1e9

/** For a buffer, the values are the frames of a LocalBuf. */
const REFUSED = [
  ['AtsBand', 'band', 24, [25, -1]],
  ['AttackSlope', 'peakpicksize', 1, [0, -1, HUGE]],
  ['BBlockerBuf', 'bufnum', 256, [255]],
  ['Concat Concat2', 'storesize', 1, [0, -1, 65536]],
  ['Convolution Convolution2L StereoConvolution2L', 'frameSize', 64, [-1, 7, 960, 2 ** 18]],
  ['Convolution2', 'frameSize', -1, [1001, HUGE]],
  ['Crest', 'numsamps', 0, [-1, HUGE]],
  ['Dtag', 'bufsize', 3, [2, 0, -1, HUGE]],
  ['Gendy1 Gendy2 Gendy3 Gendy4 Gendy5', 'initCPs', 0, [HUGE]],
  ['Goertzel', 'hop', 1, [0, 7]],
  ['GrainBuf GrainFM GrainIn GrainSin GrainBufJ GrainFMJ GrainInJ GrainSinJ', 'maxGrains', 2, [-1, HUGE]],
  ['GVerb', 'roomSize', 300, [0, -1]],
  ['GVerb', 'spread', 160, [1001]],
  ['Limiter Normalizer', 'dur', 1e-6, [0, -1, HUGE]],
  ['MeanTriggered MedianTriggered', 'length', 1, [0, HUGE]],
  ['Median', 'length', 1, [0, -1]],
  ['NL2', 'maxsizea', 10, [0, -1, HUGE]],
  ['Onsets', 'fun', 6, [-1, 7]],
  ['Onsets', 'medianSpan', 1, [0, -1, HUGE]],
  ['PartConv', 'fftSize', 256, [HUGE]],
  ['PrintVal', 'numblocks', 1, [0]],
  ['PV_MaxMagN PV_MinMagN', 'numbins', 510, [513]],
  ['PV_NoiseSynthF PV_NoiseSynthP PV_PartialSynthF PV_PartialSynthP', 'numFrames', 1, [0, -1, HUGE]],
  ['PV_Whiten', 'trackbufnum', 513, [512]],
  ['RunningSum', 'length', 1, [0, -1, HUGE]],
  ['SensoryDissonance', 'maxpeaks', 1, [0, -1, HUGE]],
  ['SLOnset', 'memorysize1', 1, [0, -1, HUGE]],
  ['SwitchDelay', 'maxdelaytime', 20, [0, -1, 65536]],
  ['T2A', 'offset', 63, [-1, HUGE]],
  ['TGrains TGrains2 TGrains3 Warp1', 'numChannels', 16, [17]],
  ['TwoTube', 'd1length', 1, [0, HUGE]],
  ['Unpack1FFT', 'bin', 512, [-1, 513]],
  ['WAmp', 'winSize', 0.001, [0, 65536]],
  ['WaveTerrain', 'xsize', 1, [0, -1]],
].flatMap(([names, arg, good, bad]) => names.split(' ').map((name) => ({ name, arg, good, bad })))

function probe({ name, arg }, value) {
  const spec = UGEN_SPECS[name]
  const rate = spec.rates.includes('audio') ? 'audio' : spec.rates[0]
  return probeOf({ spec, rate, change: { arg: spec.args.find((each) => each.name === arg), value } })
}

function warningsOf(controls, graph) {
  heardWarnings()
  return synthDef('probe', controls, (values) => Out.ar(0, graph(values))).warnings
}

describe('sizes that crash the server', () => {
  it.for(REFUSED)('are refused in $name $arg', (row) => {
    heardWarnings()
    expect(row.bad.filter((value) => probe(row, value) !== undefined)).toEqual([])
    expect(probe(row, row.good)).toMatchObject({ warned: false })
  })

  it('are named with their cause', () => {
    expect(refusal(() => Convolution.ar(Saw.ar(), Saw.ar(), 1000)).message).toMatch(/frameSize is 1000.*power of two/)
    expect(refusal(() => Breakcore.ar(0, Saw.ar(), 1, { ampdropout: 0 })).message).toMatch(/duration in samples/)
  })

  it('are measured against the LocalBuf of an FFT chain', () => {
    const graph = () => PV_MaxMagN(FFT(LocalBuf(256), Saw.ar()), 200)
    expect(refusal(graph).message).toMatch(/numbins is 200.*at most 128/)
  })

  it('get a warning where a server with more memory would take them', () => {
    const warnings = warningsOf({}, () => SwitchDelay.ar(Saw.ar(), { maxdelaytime: 1000 }))
    expect(warnings).toMatchObject([{ code: 'may-crash', message: expect.stringContaining('memorySize') }])
  })

  it("get a warning as a control's default, since a synth may set another value", () => {
    const warnings = warningsOf({ size: 0 }, ({ size }) => RunningSum.ar(Saw.ar(), size))
    expect(warnings).toMatchObject([{ code: 'may-crash', message: expect.stringMatching(/length is 0.*control/) }])
    expect(warningsOf({ size: 3 }, ({ size }) => Median.ar(Saw.ar(), { length: size }))).toEqual([])
    expect(warningsOf({ room: 400 }, ({ room }) => GVerb.ar(Saw.ar(), room, { maxRoomSize: 300 }))).toMatchObject([
      { code: 'may-crash' },
    ])
  })
})

it('refuses a LocalBuf where the UGen looks only among the buffers of the server', () => {
  expect(refusal(() => SinGrainB.ar(1, 0.1, 440, LocalBuf(512))).message).toMatch(/envbuf is a LocalBuf/)
})

describe.runIf(installed('scsynth') && installed('prlimit'))('on scsynth', () => {
  it('the values that keep the rules run', async () => {
    const faults = await faultsOf(REFUSED.map((row) => probe(row, row.good)))
    expect([...faults.keys()].map(({ spec, change }) => `${spec.name} ${change.arg.name}`)).toEqual([])
  }, 60_000)

  it('a value just past a rule crashes, and the sweep blames that call', async () => {
    const row = { name: 'PrintVal', arg: 'numblocks' }
    const bad = probe(row, 1234)
    const bytes = Buffer.from(bad.bytes)
    const constant = Buffer.alloc(4)
    constant.writeFloatBE(1234)
    bytes.writeFloatBE(0, bytes.indexOf(constant))
    const probes = [probe(row, 1), { ...bad, bytes }, probe(row, 2)]
    expect([...(await faultsOf(probes))]).toEqual([[probes[1], 'crash']])
  }, 60_000)
})
