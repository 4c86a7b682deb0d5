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
