import { describe, expect, it } from 'vitest'
import { installed } from '../support/installed.ts'
import { unconvertedProbes, unharmed } from './conversions.ts'
import { RUN } from './probe.ts'
import { triggerVerdicts, valueVerdicts } from './timing.ts'

const casesOf = (names) => RUN.filter(({ name, rate }) => rate === 'audio' && names.split(' ').includes(name))
const ids = (results) => results.map(({ id }) => id)

// A sample of what `npm run sweep -- triggers` and `npm run sweep -- conversions` do for the whole catalogue.
describe.runIf(installed('scsynth'))('when scsynth reads an input', () => {
  it('loses audio-rate pulses at just the triggers that are marked per-block', () => {
    const results = triggerVerdicts(casesOf('Vibrato MoogFF Convolution2L MdaPiano Brusselator PlayBuf Latch EnvGen'))
    const lost = results.filter(({ verdict }) => verdict === 'loses audio-rate pulses')
    expect(lost).toHaveLength(5)
    expect(ids(results.filter(({ arg }) => arg.perBlock))).toEqual(ids(lost))
  })

  it('keeps the old value only at inputs that are marked per-block', () => {
    const results = valueVerdicts(casesOf('Trig Trig1 TDelay EnvGen Phasor CoinGate GrainSin PlayBuf'))
    const late = results.filter(({ verdict }) => verdict === 'keeps the old value')
    expect(late).toHaveLength(8)
    expect(ids(late.filter(({ arg }) => !arg.perBlock))).toEqual([])
    expect(ids(results.filter(({ arg, verdict }) => arg.perBlock && verdict === 'takes the new value'))).toEqual([])
  })

  it('needs every conversion that is left', () => {
    const probes = unconvertedProbes(casesOf('Latch Gate Lag VarLag MeanTriggered RMShelf2 PulseCount'))
    expect(probes).toHaveLength(5)
    expect(ids(unharmed(probes))).toEqual([])
  })
})
