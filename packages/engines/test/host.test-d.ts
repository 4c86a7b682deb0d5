import { type Host, render, type Score, type Server, type Synth } from 'typecollider/server'
import { expectTypeOf, test } from 'vitest'
import { pad } from './pad.ts'

declare const host: Host

test('a server and a score are hosts, and controls are checked by name', () => {
  expectTypeOf<Server | Score>().toExtend<Host>()
  const synth = host.synth(pad, { freq: 330 })
  expectTypeOf(synth).toExtend<Synth>()
  // @ts-expect-error misspelt
  synth.set({ cutof: 500 })
  // @ts-expect-error misspelt
  host.synth(pad, { frq: 1 })
  // @ts-expect-error misspelt
  render(pad, { duration: 1, controls: { frq: 1 } })
})

test('a control can follow a bus as a synth starts, and getn gives what it was asked for', async () => {
  const mapping = host.controlBus().asMap()
  host.synth(pad, { freq: mapping }).set({ freq: mapping })
  // @ts-expect-error misspelt
  host.synth(pad, { frq: mapping })
  const [buffer] = await host.allocBuffers(2, 8, 1, { id: 4 })
  expectTypeOf(await buffer.getn(0, 2)).toEqualTypeOf<Float32Array>()
  expectTypeOf(await buffer.getn([0, 2], [4, 2])).toEqualTypeOf<Float32Array[]>()
})
