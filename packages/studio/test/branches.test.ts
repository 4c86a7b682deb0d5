import fc from 'fast-check'
import * as T from 'typecollider'
import { Score } from 'typecollider/server'
import { branchingDef, If, Patch } from 'typecollider/studio'
import { expect, it } from 'vitest'
import { describeOnEngines } from '../../../test/support/installed.ts'
import { pitch } from '../../../test/support/measure.ts'

const { DC, DoneAction, Line, LocalIn, LocalOut, Out } = T
const BLOCK = 64
const freeSelf = { doneAction: DoneAction.freeSelf }
const timeOf = (block) => ((block + 0.5) * BLOCK) / 48000
/** The last sample of each block. */
const ends = (samples) => [...samples.filter((_, i) => i % BLOCK === BLOCK - 1)]
/** 1, 2, 3 and so on, in the blocks in which it runs. */
const counter = () => T.Integrator.kr(DC.kr(1), 1)
/** Holds each value for its block, where K2A would ramp. */
const held = (signal) => T.Duty.ar(T.SampleDur.ir(), signal)
const defOf = (fn, controls = {}, name = 'test') =>
  branchingDef(name, { out: 0, k: 0, ...controls }, (c) => Out.ar(c.out, fn(c)))

describeOnEngines('branches on', (engine) => {
  /** Renders a patch, whose values change in the given blocks. */
  async function play(def, changes = {}, blocks = 8) {
    const score = new Score()
    const patch = await new Patch(def, changes[0]).prepare(score)
    patch.play()
    for (const [block, values] of Object.entries(changes))
      if (block !== '0') score.at(timeOf(Number(block)), () => patch.set(values))
    return (await score.render({ engine, duration: (blocks * BLOCK) / 48000 })).channels
  }
  const steps = (values) => Float32Array.from(values.flatMap((value) => new Array(BLOCK).fill(value)))

  it('switches in the block of the change, with exactly one branch in every sample', async () => {
    const def = branchingDef('both', { out: 0, k: 0 }, ({ out, k }) => {
      const chain = (use) =>
        If(k.gt(1), () => use(1))
          .elseIf(k, () => use(2))
          .else(() => use(4))
      chain((x) => Out.ar(out, [DC.ar(x), DC.ar(0)]))
      Out.ar(out, [DC.ar(0), chain((x) => DC.ar(x))])
    })
    const channels = await play(def, { 0: { k: 1 }, 2: { k: 2 }, 3: { k: -1 }, 5: { k: 2 }, 6: { k: 1 } })
    for (const channel of channels) expect(channel).toEqual(steps([2, 2, 1, 4, 4, 1, 2, 2]))
  })

  it('runs a nested If without else only while both conditions hold', async () => {
    const def = branchingDef('nested', { out: 0, a: 0, b: 1 }, ({ out, a, b }) => {
      If(a, () => If(b, () => Out.ar(out, DC.ar(1))))
    })
    const [sound] = await play(def, { 2: { a: 1 }, 3: { a: 0 }, 4: { b: 0 }, 5: { a: 1 }, 7: { b: 1 } })
    expect(sound).toEqual(steps([0, 0, 1, 0, 0, 0, 0, 1]))
  })

  it('starts a branch when it is first taken, and keeps its state while it rests', async () => {
    const def = defOf(({ k }) => held(If(k, counter).else(() => 0)))
    const counts = ends((await play(def, { 2: { k: 1 }, 4: { k: 0 }, 6: { k: 1 } }))[0])
    const [first] = ends((await play(defOf(() => held(counter()))))[0])
    expect(counts).toEqual([0, 0, first, first + 1, 0, 0, first + 2, first + 3])
  })

  it('takes a scalar condition from the start', async () => {
    const def = defOf(({ s }) => If(s, () => DC.ar(1)).else(() => DC.ar(2)), { s: T.control(0, { rate: 'scalar' }) })
    expect((await play(def, { 0: { s: 1 } }, 2))[0]).toEqual(steps([1, 1]))
    expect((await play(def, {}, 2))[0]).toEqual(steps([2, 2]))
  })

  it('gives every branch the controls and outer signals as a single synth has them', async () => {
    const controls = {
      lagged: T.control(1, { lag: 0.01 }),
      hit: T.trigger(),
      list: [1, 2],
      fixed: T.control(3, { rate: 'scalar' }),
      fast: T.control(4, { rate: 'audio' }),
    }
    const graph = (wrap) => (c) => {
      const outer = [T.SinOsc.ar(440), T.SinOsc.kr(30), T.SampleRate.ir()]
      const named = () => T.NamedControl.kr('named', 5, 0.01)
      return wrap(c.k, () => [c.lagged, c.hit, ...c.list, c.fixed, c.fast, named(), ...outer].map(held))
    }
    const changes = {
      0: { fixed: 7 },
      1: { lagged: 2, hit: 1 },
      3: { k: 1, named: 1 },
      5: { list: [8, 9], fast: 6, hit: 2 },
    }
    const split = await play(
      defOf(
        graph((k, all) => If(k, all).else(() => If(k, all).else(all))),
        controls,
      ),
      changes,
    )
    expect(split).toEqual(
      await play(
        defOf(
          graph((_, all) => all()),
          controls,
        ),
        changes,
      ),
    )
    expect(ends(split[1])).toEqual([0, 1, 0, 0, 0, 2, 0, 0])
  })

  it('gives the result the greatest width and rate, and repeats narrower ones', async () => {
    const def = defOf(({ k }) =>
      If(k.gt(1), () => DC.ar([1, 2, 3]))
        .elseIf(k, () => [DC.kr(4), 5])
        .else(() => 6),
    )
    expect(await play(def, { 1: { k: 1 }, 2: { k: 2 } }, 3)).toEqual(
      [
        [6, 4, 1],
        [6, 5, 2],
        [6, 4, 3],
      ].map(steps),
    )
  })

  const line = (options?) => Line.kr(0, 1, timeOf(2), options)
  it.each([
    ['a doneAction', () => void line(freeSelf)],
    ['freeGroup', () => void line({ doneAction: DoneAction.freeGroup })],
    ['an envelope', () => void T.EnvGen.ar(T.Env.perc(0.001, 0.002), freeSelf)],
    ['FreeSelf', () => void T.FreeSelf.kr(1)],
    ['FreeSelfWhenDone', () => void T.FreeSelfWhenDone.kr(line())],
  ])('ends the whole patch by %s, in a branch only once that is taken', async (_, end) => {
    const sounding = async (fn) => {
      const def = defOf(({ k }) => (fn(k) ? DC.ar(0) : If(k, () => DC.ar(1)).else(() => DC.ar(1))))
      return ends((await play(def, { 8: { k: 1 } }, 16))[0]).lastIndexOf(1) + 1
    }
    const outside = await sounding(end)
    expect(outside).toBeGreaterThan(0)
    expect(outside).toBeLessThan(6)
    expect(await sounding((k) => void If(k, end))).toBe(8 + outside)
  })

  it('reads the done flag of an outer UGen in a branch, and after it', async () => {
    const def = defOf(({ k }) => {
      const ramp = line()
      const done = If(k, () => T.Done.kr(ramp)).else(() => ramp.mul(0.5))
      return held([done, T.Done.kr(ramp)])
    })
    const [inside, after] = (await play(def, { 1: { k: 1 } })).map(ends)
    expect([after[0], after[7]]).toEqual([0, 1])
    expect(inside.slice(1)).toEqual(after.slice(1))
  })

  it.each(['ar', 'kr'])('has LocalIn.%s around, out of and inside a branch', async (rate) => {
    const loop = (fn) =>
      defOf(({ k }) =>
        held(
          fn(
            k,
            () => LocalIn[rate]([10, 20]),
            (x) => LocalOut[rate](x),
          ),
        ),
      )
    const around = loop((k, read, write) => {
      const last = read()
      write(If(k, () => last.add(2)).else(() => last.add(1)))
      return last
    })
    expect((await play(around, { 2: { k: 1 } }, 4)).map(ends)).toEqual([
      [10, 11, 12, 14],
      [20, 21, 22, 24],
    ])
    const outOf = loop((k, read, write) => {
      const last = read()
      If(k, () => write(last.add(1)))
      return last
    })
    expect(ends((await play(outOf, { 1: { k: 1 }, 3: { k: 0 } }, 5))[0])).toEqual([10, 10, 11, 12, 10])
    const inside = loop((k, read, write) =>
      If(k, () => {
        const last = read()
        write(last.add(1))
        return last
      }).else(() => 0),
    )
    expect(ends((await play(inside, { 1: { k: 1 } }, 4))[0])).toEqual([0, 10, 11, 12])
  })

  it('has FFT chains in two branches', async () => {
    const through = (freq) => () => T.IFFT.ar(T.PV_BrickWall(T.FFT(T.LocalBuf(256), T.SinOsc.ar(freq)), 0))
    const [sound] = await play(
      defOf(({ k }) => If(k, through(1000)).else(through(2000))),
      { 40: { k: 1 } },
      80,
    )
    expect(pitch(sound.subarray(1000, 2500))).toBeCloseTo(2000, -1)
    expect(pitch(sound.subarray(3500))).toBeCloseTo(1000, -1)
  })

  it('takes a stream or table from outside into the branch that reads it', async () => {
    const def = defOf(({ k }) => {
      const [stream, table] = [T.Dseq([1, 2, 3], Infinity), T.LocalTable([7, 8])]
      return held(If(k, () => T.Duty.kr(T.ControlDur.ir(), stream)).else(() => T.Index.kr(table, k.add(1))))
    })
    const values = ends((await play(def, { 2: { k: 1 } }))[0])
    expect(values.slice(0, 2)).toEqual([8, 8])
    expect(new Set(values.slice(2))).toEqual(new Set([1, 2, 3]))
  })

  it('reads another player in a branch', async () => {
    const source = new Patch(T.synthDef('source', { out: 0 }, ({ out }) => Out.ar(out, DC.ar(3))))
    const def = defOf(({ k, input }) => If(k, () => T.In.ar(input)).else(() => 1), { input: 0 })
    expect((await play(def, { 0: { input: source }, 1: { k: 1 } }, 3))[0]).toEqual(steps([1, 3, 3]))
  })

  it('keeps two defs of one name apart', async () => {
    const score = new Score()
    const twin = (x) => new Patch(defOf(({ k }) => If(k, () => DC.ar(-x)).else(() => DC.ar(x)))).prepare(score)
    const [one, two] = await Promise.all([twin(1), twin(2)])
    for (const [block, patch] of [one, two, one].entries()) patch.play({ at: timeOf(block) })
    expect((await score.render({ engine, duration: (3 * BLOCK) / 48000 })).channels[0]).toEqual(steps([1, 3, 4]))
  })

  it('sounds like Select, for any tree of branches without state', async () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 3 }, fc.nat(9), {
        weight: 3,
        arbitrary: fc.tuple(fc.array(fc.tuple(fc.nat(5), tie('tree')), { minLength: 1, maxLength: 2 }), tie('tree')),
      }),
    }))
    const graph =
      (trees, choose) =>
      ({ ks }) => {
        const conditions = [...ks, T.LFPulse.kr(170), 0, 1]
        const build = (node, outer) => {
          if (typeof node === 'number') return outer.add(node)
          const inner = outer.abs().neg()
          const arms = node[0].map(([at, each]) => [conditions[at], () => build(each, inner)])
          return choose(arms, () => build(node[1], outer)).max(inner)
        }
        return trees.map((each) => build(each, T.SinOsc.ar(300)))
      }
    const byIf = ([first, ...rest], last) => rest.reduce((chain, arm) => chain.elseIf(...arm), If(...first)).else(last)
    const bySelect = (arms, last) =>
      arms.reduceRight((other, [test, arm]) => T.Select.ar(T.ge(test).gt(0), [other, arm()]), last())
    const settings = fc.array(fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 3, maxLength: 3 }), {
      minLength: 16,
      maxLength: 16,
    })
    await fc.assert(
      fc.asyncProperty(fc.tuple(tree, tree, tree), settings, async (trees, values) => {
        const changes = { ...values.map((ks) => ({ ks })) }
        const [split, whole] = await Promise.all(
          [byIf, bySelect].map((choose) => play(defOf(graph(trees, choose), { ks: [0, 0, 0] }), changes, 16)),
        )
        expect(split).toEqual(whole)
      }),
      { seed: 7, numRuns: 8, endOnFailure: true },
    )
  })
})
