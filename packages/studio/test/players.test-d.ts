import { Out, SinOsc, synthDef } from 'typecollider'
import type { Host } from 'typecollider/server'
import { Patch, type Player, SoundFilePlayer } from 'typecollider/studio'
import { expectTypeOf, test } from 'vitest'

declare const host: Host
const tone = synthDef('tone', { out: 0, freq: 440 }, (c) => Out.ar(c.out, SinOsc.ar(c.freq)))

test('inputs and values are checked by name', async () => {
  const patch = await new Patch(tone, { freq: new SoundFilePlayer('a.wav') }).prepare(host)
  expectTypeOf(patch).toExtend<Player>()
  patch.set({ freq: 220 })
  // @ts-expect-error misspelt
  new Patch(tone, { frq: 220 })
  // @ts-expect-error play chooses the output
  new Patch(tone, { out: 1 })
  // @ts-expect-error misspelt
  patch.set({ frq: 220 })
  // @ts-expect-error misspelt
  new SoundFilePlayer('a.wav').set({ rat: 2 })
  // @ts-expect-error no such status
  patch.on('ended', () => {})
})
