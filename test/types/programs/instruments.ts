// Five instruments and effects, written as a newcomer would.
import {
  AllpassN,
  CombL,
  DelayN,
  Demand,
  DoneAction,
  Drand,
  Dseq,
  Dust,
  Env,
  EnvGen,
  FFT,
  type GE,
  type GEIn,
  GrainBuf,
  IFFT,
  Impulse,
  In,
  LFNoise1,
  Line,
  LocalBuf,
  LocalIn,
  LocalOut,
  LPF,
  Mix,
  Out,
  Pan2,
  Pulse,
  PV_MagAbove,
  type Rate,
  ReplaceOut,
  RLPF,
  Saw,
  Select,
  SinOsc,
  Splay,
  synthDef,
  TRand,
  WhiteNoise,
  XLine,
} from 'typecollider'

export const kick = synthDef('kick', { out: 0, amp: 0.5 }, ({ out, amp }) => {
  const body = SinOsc.ar(XLine.ar(200, 50, 0.05))
  const click = LPF.ar(WhiteNoise.ar(), 3000).mul(Line.ar(1, 0, 0.01))
  const env = EnvGen.ar(Env.perc(0.001, 0.4), { doneAction: DoneAction.freeSelf })
  Out.ar(out, Pan2.ar(body.add(click).tanh().mul(env), 0, amp))
})

const detuned = <R extends Rate>(freq: GE<R>, cents: number[]): GE<R> => freq.mul(cents.map((c) => 2 ** (c / 1200)))

export const pad = synthDef('pad', { freq: 220, gate: 1 }, ({ freq, gate }) => {
  let pitch: GE = detuned(freq, [-7, 0, 7])
  pitch = pitch.mul(SinOsc.ar(5).range(0.99, 1.01))
  let sound = Splay.ar(Saw.ar(pitch))
  sound = RLPF.ar(sound, LFNoise1.kr(0.2).expRange(400, 4000), 0.3)
  for (const time of [0.03, 0.05]) sound = AllpassN.ar(sound, time, time, 2)
  Out.ar(0, sound.mul(EnvGen.kr(Env.adsr(), { gate, doneAction: DoneAction.freeSelf })))
})

export const pingPong = synthDef('pingPong', { bus: 0, feedback: 0.5 }, ({ bus, feedback }) => {
  const dry = In.ar(bus, 2)
  const [left, right] = DelayN.ar(dry.add(LocalIn.ar([0, 0])), 0.3, 0.3).split(2)
  LocalOut.ar([right.mul(feedback), left.mul(feedback)])
  ReplaceOut.ar(bus, dry.add([left, right]))
})

function voice(freq: GEIn, options: { width?: number; wave?: GEIn } = {}) {
  return Select.ar(options.wave ?? 0, [Pulse.ar({ freq, width: options.width }), Saw.ar(freq)])
}

export const sequencer = synthDef('sequencer', { tempo: 8 }, ({ tempo }) => {
  const clock = Impulse.kr(tempo)
  const note = Demand.kr(clock, Dseq([48, 55, Drand([60, 63])], Infinity).add(12))
  const voices = Mix.fill(3, (i) => voice(note.midiCps().mul(i + 1)))
  const sound = voices.mul(EnvGen.kr(Env.perc(), clock))
  Out.ar(
    0,
    sound
      .add(CombL.ar(sound, 0.4, 0.375, 3))
      .mul(0.1)
      .dup(2),
  )
})

export const cloud = synthDef('cloud', { buf: 0, density: 20 }, ({ buf, density }) => {
  const trig = Dust.kr(density)
  const grains = GrainBuf.ar({ numChannels: 1, trig, buf, dur: 0.1, pos: TRand.kr(0, 1, trig) })
  Out.ar(0, Pan2.ar(IFFT.ar(PV_MagAbove(FFT(LocalBuf(1024), grains), 2))))
})
