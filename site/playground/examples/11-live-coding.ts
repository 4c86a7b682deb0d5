// Named nodes and patterns. Edit one and press Ctrl-Enter: a node cross-fades, and a pattern waits for its bar.
import { CombL, DoneAction, Env, LFTri, Out, RLPF, Saw, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pseq, piece } from 'typecollider/patterns'

const blip = synthDef('blip', { out: 0, freq: 440, amp: 0.12 }, ({ out, freq, amp }) => {
  const tone = LFTri.ar(freq).mul(Env.perc(0.004, 0.25).ar())
  const echoes = CombL.ar(tone, 0.5, [0.45, 0.3], 2).mul(0.4)
  Out.ar(
    out,
    tone
      .add(echoes)
      .mul(Env.linen(0, 1, 1).kr(DoneAction.freeSelf))
      .mul(amp),
  )
})

export default piece(
  (_host, _clock, space) => {
    const tide = space.node('tide', () => SinOsc.kr(0.1).expRange(200, 1500))
    space.node('drone', { amp: 0.1 }, ({ amp }) => RLPF.ar(Saw.ar([55, 82.6]), tide.kr(), 0.3).mul(amp)).play()

    const note = Pseq([9, 16, 12, 19, 21, 16, 14], Infinity)
    space.pattern('tune', Pbind(blip, { note, dur: Pseq([0.75, 0.75, 0.5], Infinity) }), { quant: 4 }).play()
  },
  { bpm: 100 },
)
