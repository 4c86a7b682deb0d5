import { DoneAction, Env, Out, SinOsc, synthDef, WhiteNoise } from 'typecollider'
import { Pbind, Pwhite } from 'typecollider/patterns'

export const tone = synthDef('tone', { freq: 440, amp: 0.5 }, ({ freq, amp }) => Out.ar(0, SinOsc.ar(freq).mul(amp)))
export const hit = synthDef('hit', { freq: 440 }, ({ freq }) =>
  Out.ar(0, SinOsc.ar(freq).add(WhiteNoise.ar()).mul(Env.perc(0.001, 0.05).ar(DoneAction.freeSelf)).mul(0.2)),
)
export const melody = Pbind(hit, { freq: Pwhite(200, 900, 4), dur: 0.1 })
export const short = { duration: 0.05, engine: 'embedded' } as const

export async function all(results) {
  const taken = []
  for await (const result of results) taken.push(result)
  return taken.sort((a, b) => a.index - b.index)
}
