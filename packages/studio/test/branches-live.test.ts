import { DC, DoneAction, Env, EnvGen, Impulse, LocalIn, LocalOut, Out, Poll, SendReply } from 'typecollider'
import { Pbind, TempoClock } from 'typecollider/patterns'
import { Score } from 'typecollider/server'
import { branchingDef, If, Patch } from 'typecollider/studio'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../test/support/live.ts'

/** Each branch reports its number and the control `x` for as long as it runs. */
const def = branchingDef('reporter', { out: 0, k: 0, x: 0 }, ({ out, k, x }) => {
  const report = (branch) => () => {
    SendReply.kr(Impulse.kr(200), { msgName: '/branch', values: [branch, x] })
    return DC.ar(0)
  }
  Out.ar(out, If(k, () => If(k.gt(1), report(2)).else(report(1))).else(report(0)))
})

describe.runIf(canBoot())('branches on a live scsynth', () => {
  const live = liveServer({ engine: 'scsynth' })
  const listen = () => {
    const heard = []
    onTestFinished(live.server.on('/branch', (args) => heard.push(args.slice(2).join())))
    return heard
  }
  /** What has been heard, without repeats. */
  const turns = (heard) => heard.filter((each, i) => each !== heard[i - 1])

  it('runs only the branch that is taken, and gives it the controls', async () => {
    const heard = listen()
    const patch = await new Patch(def, { k: 1 }).prepare(live.server)
    patch.play()
    await vi.waitUntil(() => heard.length > 5, patiently)
    for (const values of [
      { k: 0, x: 5 },
      { k: 2, x: 6 },
      { k: 1, x: 7 },
    ]) {
      patch.set(values)
      await vi.waitUntil(() => heard.at(-5) === `${values.k},${values.x}`, patiently)
    }
    await patch.free()
    expect(turns(heard)).toEqual(['1,0', '0,5', '2,6', '1,7'])
  })

  it('prints only the Poll of the branch that is taken', async () => {
    const printed = []
    const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => printed.push(text) > 0)
    onTestFinished(() => write.mockRestore())
    const polling = branchingDef('polling', { out: 0, k: 0 }, ({ out, k }) => {
      const poll = (label) => () => void Poll.kr(Impulse.kr(0), k, { label })
      If(k, poll('resting')).else(poll('running'))
      Out.ar(out, DC.ar(0))
    })
    const patch = await new Patch(polling).prepare(live.server)
    patch.play()
    await vi.waitUntil(() => printed.join('').includes('running'), patiently)
    await patch.free()
    expect(printed.join('')).not.toContain('resting')
  })

  it('leaves no node or bus, and no value for the next playing', async () => {
    const { server } = live
    const heard = listen()
    const state = async () => ({ usage: server.usage, tree: await server.tree() })
    const before = await state()
    const looping = branchingDef('looping', { out: 0, k: 1 }, ({ out, k }) => {
      const last = LocalIn.kr(3)
      SendReply.kr(Impulse.kr(0), { msgName: '/branch', values: last })
      LocalOut.kr(If(k, () => last.add(1)).else(() => 0))
      Out.ar(out, DC.ar(0))
    })
    for (let round = 1; round <= 20; round++) {
      const patch = await new Patch(looping).prepare(server)
      patch.play()
      await vi.waitUntil(() => heard.length === round, patiently)
      await patch.free()
    }
    expect(turns(heard)).toEqual(['3'])
    expect(await state()).toEqual(before)
  })

  it('gives a synth that is heard, read, set and freed', async () => {
    const heard = []
    const synth = live.server.synth(def, { k: 2, x: 3 })
    synth.onReply('/branch', (values) => heard.push(values.join()))
    await vi.waitUntil(() => heard.length > 0, patiently)
    synth.set({ k: 0, x: 4 })
    await vi.waitUntil(() => heard.at(-1) === '0,4', patiently)
    expect([turns(heard), await synth.get('x')]).toEqual([['2,3', '0,4'], 4])
    synth.free()
    await synth.ended
    expect(synth.alive).toBe(false)
  })

  it('leaves nothing after 1,000 notes, a pattern, and starts that are taken back', async () => {
    const { server } = live
    const state = async () => ({ usage: server.usage, tree: await server.tree() })
    const before = await state()
    const note = branchingDef('note', { out: 0, k: 0, gate: 1 }, ({ out, k, gate }) => {
      const last = LocalIn.ar(0)
      const sound = If(k, () => last.mul(0.5)).else(() => DC.ar(0))
      LocalOut.ar(sound)
      Out.ar(out, sound.mul(EnvGen.kr(Env.asr(0, 1, 0.001), { gate, doneAction: DoneAction.freeSelf })))
    })
    for (let round = 0; round < 25; round++) {
      const synths = Array.from({ length: 40 }, (_, i) => server.synth(note, { k: i % 2 }))
      for (const synth of synths) synth.release()
      await Promise.all(synths.map((synth) => synth.ended))
    }
    const abandon = () => {
      server.synth(note)
      throw new Error('taken back')
    }
    expect(() => server.together(abandon)).toThrow('taken back')
    await new TempoClock(server).play(Pbind(note, { k: 1, dur: 0.02 }).take(5), { quant: 0 }).ended
    await vi.waitFor(async () => expect(await state()).toEqual(before), patiently)
  })

  it('plays a synth from a score', async () => {
    const heard = listen()
    const score = new Score()
    const synth = score.synth(def)
    score.at(0.1, () => synth.set({ k: 2, x: 9 }))
    await (await score.playOn(live.server, { duration: 0.2 })).ended
    expect(turns(heard)).toEqual(['0,0', '2,9'])
  })

  it('plays from a score', async () => {
    const heard = listen()
    const score = new Score()
    const patch = await new Patch(def).prepare(score)
    patch.play()
    score.at(0.1, () => patch.set({ k: 2, x: 9 }))
    await (await score.playOn(live.server, { duration: 0.2 })).ended
    expect(turns(heard)).toEqual(['0,0', '2,9'])
  })
})
