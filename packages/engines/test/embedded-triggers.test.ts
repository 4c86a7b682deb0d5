import { decodePacket } from '@typecollider/host'
import * as sc from 'typecollider'
import { expect, test } from 'vitest'
import { EmbeddedDriver } from '../src/embedded/driver.ts'
import { LiveBlocks } from '../src/embedded/live-blocks.ts'
import { instantiate } from '../src/node/embedded/module.ts'

const SIZES = { maxNodes: 1024, maxDefs: 64, numBuffers: 32, numAudioBuses: 128, numControlBuses: 512, numWireBufs: 64 }
const SETTINGS = { ...SIZES, memorySize: 1024, blockSize: 64, sampleRate: 48000, channels: 2 }

const m = (address, types = '', ...args) => ({ address, types, args })
const load = (name, graph) => m('/d_recv', 'b', sc.synthDef(name, {}, () => void graph()).toBytes())
const start = (name, id) => m('/s_new', 'siii', name, id, 1, 0)
const range = (length, make) => Array.from({ length }, (_, i) => make(i))
const argsOf = (messages, address) => messages.filter((each) => each.address === address).map(({ args }) => args)
/** 1 in a synth's first block, 2 in its second, and so on. */
const blockNumber = () => sc.Integrator.kr(sc.DC.kr(1), 1)

/** Gives a function that runs commands, computes one block, and returns what the client hears of it. */
async function engine(...first) {
  const blocks = new LiveBlocks(await EmbeddedDriver.start(SETTINGS, instantiate))
  let count = 0
  function step(...messages) {
    blocks.compute((64 * count++) / 48000, [{ when: 'now', messages }])
    return blocks.told
      .splice(0)
      .map((each) => (typeof each === 'string' ? m('line', 's', each) : decodePacket(each)[0]))
  }
  step(m('/notify', 'i', 1), ...first)
  return step
}

test('each UGen that sends is heard, with addresses of any length, and before its synth ends', async () => {
  const addresses = ['/a', '/ab', '/abc', '/größe']
  const step = await engine(
    load('all', () => {
      const once = sc.Impulse.kr(0)
      sc.SendTrig.kr(once, 0.5, 7)
      for (const [i, address] of addresses.entries()) sc.SendReply.kr(once, range(i + 1, Number), address, -i - 1)
      sc.FreeSelf.kr(once)
    }),
    load('meter', () => sc.SendPeakRMS.kr(sc.DC.ar(0.25), { replyRate: 100, cmdName: '/meter' })),
  )
  const heard = [...step(start('all', 1000)), ...step()].filter(({ address }) => address !== '/n_go')
  expect(heard.slice(0, -1)).toEqual([
    m('/tr', 'iif', 1000, 7, 0.5),
    ...addresses.map((address, i) => m(address, `ii${'f'.repeat(i + 1)}`, 1000, -i - 1, ...range(i + 1, Number))),
  ])
  expect(heard.at(-1).address).toBe('/n_end')
  step(start('meter', 1001))
  expect(argsOf(range(30, () => step()).flat(), '/meter')[1].slice(2)).toEqual([0.25, expect.closeTo(0.25, 1)])
})

test('no trigger is lost or repeated around commands that answer', async () => {
  const step = await engine(
    load('count', () => {
      const count = blockNumber()
      sc.SendTrig.kr(count.mod(2), count)
      sc.SendReply.kr(count.add(1).mod(2), [count], '/count')
    }),
  )
  const busy = (i) => [m('/b_alloc', 'iii', 1, 64, 1), m('/sync', 'i', i), m('/b_zero', 'i', 1), m('/sync', 'i', i)]
  const heard = [...step(start('count', 1000)), ...range(199, (i) => step(...busy(i))).flat()]
  const counts = heard.filter(({ address }) => ['/tr', '/count'].includes(address)).map(({ args }) => args[2])
  expect(counts).toEqual(range(200, (i) => counts[0] + i))
  expect(argsOf(heard, '/synced')).toHaveLength(2 * 199)
  expect(argsOf(heard, '/done')).toHaveLength(2 * 199)
})

test('320,000 replies leave real-time memory as it was', async () => {
  const step = await engine(
    load('flood', () => sc.SendReply.ar(sc.Impulse.ar(24000), [sc.DC.ar(1), sc.DC.ar(2)], '/flood')),
    load('hog', () => sc.Out.kr(0, sc.BufFrames.kr(sc.LocalBuf(1024)))),
  )
  /** How many synths of some 4 KiB fit before the engine complains. */
  function room() {
    let fitted = 0
    while (argsOf(step(start('hog', 2000 + fitted)), 'line').length === 0) fitted++
    step(m('/g_freeAll', 'i', 0))
    return fitted
  }
  const before = room()
  expect(before).toBeGreaterThan(100)
  expect(before).toBeLessThan(256)
  let replies = argsOf(step(start('flood', 1000)), '/flood').length
  for (let i = 1; i < 10_000; i++) replies += argsOf(step(), '/flood').length
  step(m('/n_free', 'i', 1000))
  expect(replies).toBe(320_000)
  expect(room()).toBe(before)
})
