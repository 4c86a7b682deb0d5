import { describe, expect, it } from 'vitest'
import { installed } from '../support/installed.ts'
import { changedBy } from './engine.ts'
import { freeArguments, probeDef, RUN } from './probe.ts'

const FREE = RUN.filter((each) => ['audio', 'control'].includes(each.rate) && freeArguments(each).length > 0)

/** NaN shows in any arithmetic, and a positive value fires a trigger. */
const readingStrayMemory = (probes, strays = [Number.NaN, 0.7]) => [
  ...new Set(strays.flatMap((stray) => changedBy(probes, { stray }).map(({ id }) => id))),
]

describe.runIf(installed('scsynth'))('inputs that the server reads as a whole block', () => {
  it('are found by the probe, or crash it, when they are not converted', () => {
    const known = ['Clip.ar', 'LPF.ar', 'ToggleFF.ar']
    const probes = RUN.filter(({ id }) => known.includes(id)).map((each) => {
      const args = each.facts.args.map((arg) => ({ ...arg, rate: undefined, at: undefined }))
      return { id: each.id, def: probeDef({ ...each, facts: { ...each.facts, args } }) }
    })
    expect(readingStrayMemory(probes).sort()).toEqual(known)
  })

  it('are all converted, when every other input is at control rate', () => {
    expect(readingStrayMemory(FREE.map((each) => ({ id: each.id, def: probeDef(each) })))).toEqual([])
  })

  it('are all converted, when one other input is at audio rate', () => {
    const probes = FREE.filter((each) => each.rate === 'audio' && freeArguments(each).length > 1).flatMap((each) =>
      freeArguments(each).map(({ name }) => ({ id: `${each.id} ${name}`, def: probeDef(each, [name]) })),
    )
    expect(readingStrayMemory(probes, [Number.NaN])).toEqual([])
  })
})
