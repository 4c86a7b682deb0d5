import { inspect } from 'node:util'
import { control, DC, Env, Out, rawUGen, SinOsc, synthDef } from 'typecollider'
import { Pbind, Pfunc, Pseq, Pwhite, Scale, TempoClock, Tuning } from 'typecollider/patterns'
import { render, Score, Server } from 'typecollider/server'
import { branchingDef, Mixer, Patch, SoundFilePlayer } from 'typecollider/studio'
import { expect, it } from 'vitest'

const graph = ({ out, freq }) => Out.ar(out, SinOsc.ar(freq))
const pad = synthDef('pad', { out: 0, freq: 440.1 }, graph)
const lines = (...values) => values.map((value) => inspect(value))

it('prints defs, envelopes and signals', () => {
  let inside
  const wide = synthDef('wide', { amps: control(Array(14).fill(0.1)) }, ({ amps }) => {
    inside = lines(SinOsc.ar(), amps, Env.perc(0.01, amps.out(0)))
    Out.kr(0, amps)
  })
  expect([
    ...lines(pad, wide, branchingDef('tree', { out: 0, freq: 1 }, graph), Env.adsr()),
    ...inside,
  ]).toMatchInlineSnapshot(`
    [
      "SynthDef "pad" (out = 0, freq = 440.1, 3 UGens)",
      "SynthDef "wide" (amps = [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, ... 2 more], 2 UGens)",
      "BranchingDef "tree" (out = 0, freq = 1, 1 def)",
      "Env (levels [0, 1, 0.5, 0], times [0.01, 0.3, 1], curves [-4, -4, -4], releaseNode 2)",
      "GE<audio> (the audio-rate output of SinOsc.ar)",
      "GE<control> (a signal of 14 channels)",
      "Env (levels [0, 1, 0], times [0.01, signal], curves [-4, -4])",
    ]
  `)
})

it('prints a score and what it holds, and pins no number', async () => {
  const score = new Score()
  const group = score.group()
  const synth = score.synth(pad, {}, { target: group })
  const later = score.at(2, () => score.synth(pad))
  const held = [await score.allocBuffer(24000, 2), score.audioBus(2), score.controlBus()]
  expect(lines(score, group, synth, later, ...held)).toMatchInlineSnapshot(`
    [
      "Score (5 commands, 1 def, 48000 Hz)",
      "Group 1000 (1 node)",
      "Synth 1001 ("pad")",
      "Synth 1002 ("pad", starts at 2 s)",
      "ServerBuffer 0 (2 channels, 24000 frames, 0.5 s at 48000 Hz)",
      "AudioBus 128 (2 channels)",
      "ControlBus 0 (1 channel)",
    ]
  `)
  expect(held.map(({ resource }) => resource.pinned)).toEqual([false, false, false])
  for (const each of [group, ...held]) await each.free()
  expect(lines(group, synth, ...held)).toMatchInlineSnapshot(`
    [
      "Group 1000 (freed)",
      "Synth 1001 ("pad", freed)",
      "ServerBuffer 0 (freed)",
      "AudioBus 128 (2 channels, freed)",
      "ControlBus 0 (1 channel, freed)",
    ]
  `)
})

it('prints a server and its synths, before and after it quits', async () => {
  const server = await Server.boot({ engine: 'embedded', device: 'none' })
  const synth = server.synth(pad)
  const before = lines(server, synth)
  await server.quit()
  expect([...before, ...lines(server, synth)]).toMatchInlineSnapshot(`
    [
      "Server (embedded, 48000 Hz)",
      "Synth 1000 ("pad")",
      "Server (embedded, stopped)",
      "Synth 1000 ("pad", ended)",
    ]
  `)
})

it("prints a render's result", async () => {
  const loud = synthDef('loud', () => Out.ar(0, DC.ar([2, 0.5])))
  expect(inspect(await render(loud, { duration: 0.1, engine: 'embedded', warn: false }))).toMatchInlineSnapshot(
    `"Rendered (2 channels, 0.1 s at 48000 Hz, peak 2, 4800 clipped samples)"`,
  )
})

it('prints patterns without drawing from them, and scales', () => {
  let calls = 0
  const bass = Pbind(pad, { degree: Pseq([0, 2, [4, 6]], 2), dur: 0.25 })
  expect(
    lines(
      Pseq([1, 2, 3], 2),
      Pwhite(0, 1),
      Pfunc(() => calls++),
      bass,
      Scale.minor,
      Scale.major.tuned('just'),
      Tuning.et(5),
    ),
  ).toMatchInlineSnapshot(`
    [
      "Pseq (1, 2, 3)",
      "Pwhite (0, 1)",
      "Pfunc",
      "Pbind ({ instrument: "pad", degree: Pseq(0, 2, [4, 6]), dur: 0.25 })",
      "Scale (degrees [0, 2, 3, 5, 7, 8, 10] of 12)",
      "Scale (degrees [0, 2, 4, 5, 7, 9, 11] of 12, semitones [0, 2.0391, 3.86314, 4.98045, 7.01955, 8.84359, 10.8827])",
      "Tuning (semitones [0, 2.4, 4.8, 7.2, 9.6])",
    ]
  `)
  expect(calls).toBe(0)
})

it('prints clocks, parts and players', () => {
  const clock = new TempoClock(new Score(), { bpm: 120 })
  const part = clock.play(Pbind(pad, { dur: 1 }), { name: 'bass' })
  const sound = { channels: [new Float32Array(8)], sampleRate: 48000 }
  expect(lines(clock, part, new Patch(pad), new SoundFilePlayer(sound), new Mixer())).toMatchInlineSnapshot(`
    [
      "TempoClock (120 bpm, beat 0, 1 part)",
      "Part "bass" (playing)",
      "Patch "pad" (1 channel, new)",
      "SoundFilePlayer "samples" (new)",
      "Mixer "mixer" (2 channels, new)",
    ]
  `)
})

it('keeps any name on one line, with no control character', () => {
  const name = 'a\n\u001b[2J\u0085\u2028\u202e'
  let signal
  const def = synthDef(name, { out: 0, [name]: 1 }, (controls) => {
    signal = lines(controls[name], rawUGen('A\nB', 'audio', []))
    Out.ar(controls.out, SinOsc.ar())
  })
  const score = new Score()
  const part = new TempoClock(score).play(Pbind(pad, { dur: 1 }), { name })
  for (const line of [...signal, ...lines(def, score.synth(def), part, Pseq([name]), new Patch(def))]) {
    expect(line).toMatch(/^[ -~]*\\(n|u000a)[ -~]*$/)
  }
})
