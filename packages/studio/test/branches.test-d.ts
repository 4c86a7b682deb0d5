import { type GE, Out, SinOsc } from 'typecollider'
import { Pbind } from 'typecollider/patterns'
import { render, renderAll, Score } from 'typecollider/server'
import { branchingDef, If, Patch } from 'typecollider/studio'
import { expectTypeOf, it } from 'vitest'

const tone = () => SinOsc.ar()
const write = () => Out.ar(0, tone())

it('gives a signal only if the branches return one', () => {
  expectTypeOf(
    If(1, tone)
      .elseIf(false, () => [1, 2])
      .else(() => 0),
  ).toEqualTypeOf<GE>()
  expectTypeOf(If(1, () => 0).else(() => If(1, tone).else(tone))).toEqualTypeOf<GE>()
  expectTypeOf(If(1, write).else(() => {})).toEqualTypeOf<undefined>()
  expectTypeOf(If(1, () => If(1, write)).else(() => If(1, write).else(write))).toEqualTypeOf<undefined>()
  // @ts-expect-error: there is no result without else
  Out.ar(0, If(1, tone))
  // @ts-expect-error: one branch returns nothing
  If(1, tone).else(write)
  // @ts-expect-error: one branch returns a signal
  If(1, write).else(tone)
  // @ts-expect-error: a branch is a function
  If(1, tone())
})

it('knows its controls wherever it is played', () => {
  const def = branchingDef('test', { out: 0, k: 0 }, ({ k }) => If(k, write))
  new Patch(def, { k: 1 })
  // @ts-expect-error: no such control
  new Patch(def, { q: 1 })
  const synth = new Score().synth(def, { k: 1 })
  synth.set({ k: 0 })
  // @ts-expect-error: no such control
  synth.set({ q: 0 })
  // @ts-expect-error: no such control
  new Score().synth(def, { q: 1 })
  void render(def, { duration: 1, controls: { k: 1 } })
  // @ts-expect-error: no such control
  void render(def, { duration: 1, controls: { q: 1 } })
  void renderAll([{ def, duration: 1, controls: { k: 1 } }])
  Pbind(def, { k: 1 })
  // @ts-expect-error: a control takes no text
  Pbind(def, { k: 'one' })
})
