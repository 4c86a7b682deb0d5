import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { playScd } from 'typecollider/sclang'
import { readSoundFile, Score, writeSoundFile } from 'typecollider/server'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { canBoot, liveServer, patiently } from '../../../../test/support/live.ts'
import { amplitudeAt, during, peak, pitch } from '../../../../test/support/measure.ts'
import { scratchDir } from '../../../../test/support/scratch.ts'
import { heardWarnings } from '../../../../test/support/warnings.ts'

const dir = scratchDir()
const DEFS = String.raw`
SynthDef(\dc, { |out = 0, level = 1, gate = 1| Out.ar(out, K2A.ar(level) * EnvGen.ar(Env.asr(0, 1, 0), gate, doneAction: 2)) }).add;
SynthDef(\half, { |in = 0| ReplaceOut.ar(0, In.ar(in) * 0.5) }).add;
`

async function sound(source, duration, options = {}) {
  const score = new Score()
  await playScd(score, source, options)
  return (await score.render({ duration, engine: 'embedded', channels: 2, warn: false })).channels[0]
}

/** The level in the middle of each tenth of a second. */
const levelsOf = (samples, count, start = 0) =>
  Array.from({ length: count }, (_, i) => Number(samples[start + Math.round((i + 0.5) * 4800)].toFixed(3)) + 0)

const levels = async (source, count) => levelsOf(await sound(DEFS + source, count / 10), count)

const LEVELS = {
  'patterns and events': [
    String.raw`g = Group(); Synth.after(g, \half);
    Pbind(\instrument, \dc, \group, g, \level, Pseq([2, 4, 6]), \dur, 0.1, \legato, 1).play`,
    [1, 2, 3, 0],
  ],
  'set, run and free': [
    String.raw`x = Synth(\dc); fork { 0.1.wait; x.set(\level, 2); 0.1.wait; x.run(false); 0.1.wait; x.run; 0.1.wait; x.free; x.set(\level, 3) }`,
    [1, 2, 0, 2, 0],
  ],
  'waits inside control structures and functions': [
    String.raw`x = Synth(\dc); f = { |n| x.set(\level, n); 0.1.wait; n }; q = (go: { |self, n| f.(n) });
    fork { var i = 0;
      2.do { |n| if (n > 0) { f.(2) } { f.(1) } };
      while { i < 1 } { i = i + 1; f.value(3) };
      for(4, 4, f);
      f.([2, 3].collect(f).sum);
      switch(1, 0, { f.(0) }, 1, { q.go(6) });
      case { false } { f.(0) } { true } { f.(7) };
      block { |break| loop { f.(8); break.value } };
      x.release }`,
    [1, 2, 3, 4, 2, 3, 5, 6, 7, 8, 0],
  ],
  'a routine as a stream': [
    String.raw`r = Routine { 1.yield; Routine { 2.yield; 3.yield }.embedInStream }; x = Synth(\dc);
    fork { 3.do { x.set(\level, r.next); 0.1.wait }; x.set(\level, r.next ? 9); 0.1.wait; x.set(\level, r.reset.next) }`,
    [1, 2, 3, 9, 1],
  ],
  'the order of nodes': [
    String.raw`g = Group.new; b = Bus.audio(s); Synth.after(g, \half, [\in, b]); Synth.head(g, \dc, [\out, b]);
    fork { 0.1.wait; Synth(\half, nil, s, \addAfter); Synth.tail(s, \dc); 0.1.wait; g.set(\level, 6); 0.1.wait; g.freeAll; 0.1.wait; s.freeAll }`,
    [0.5, 0.75, 2, 0.5, 0],
  ],
  'control buses': [
    String.raw`b = Bus.control(s, 2).set(2, 3); x = Synth(\dc, [\level, b.asMap]);
    fork { 0.1.wait; x.map(\level, b.index + 1); 0.1.wait; b.setAt(1, 4); 0.1.wait; x.free; { K2A.ar(b.kr.sum) }.play(fadeTime: 0) }`,
    [2, 3, 4, 6],
  ],
  'tempo, quant and sched': [
    String.raw`t = TempoClock(10); x = Synth(\dc); TempoClock.default.tempo = 5;
    t.sched(1, { |beat| x.set(\level, beat + 1); if (beat < 2) { 1 } });
    SystemClock.sched(0.25, { fork({ x.set(\level, 7); thisThread.clock.tempo = 10; 1.wait; x.free }, quant: 2); nil })`,
    [1, 2, 3, 3, 7, 0],
  ],
  'a task that is paused, and a condition': [
    String.raw`x = Synth(\dc); c = Condition.new; t = Task { inf.do { |i| x.set(\level, i + 1); 0.1.wait } }.play;
    fork { c.hang; t.resume }; fork { 0.19.wait; t.pause; 0.21.wait; c.unhang }`,
    [1, 2, 2, 2, 3, 4],
  ],
  'booting and bundles': [
    String.raw`s.waitForBoot { b = Buffer.loadCollection(s, [3, 4], 2); s.sync;
      SynthDef(\b, { Out.ar(0, BufRd.ar(b.numChannels, b.bufnum, DC.ar(0), 1, 1).sum) }).add; s.sync;
      s.bind { Synth(\dc) }; s.makeBundle(0.1, { Synth(\b) }) }`,
    [1, 8],
  ],
  'commands that are sent by hand': [
    `n = s.nextNodeID; s.sendMsg("/s_new", "dc", n, 0, 1, "level", 2); s.sendBundle(0.1, ["n_set", n, "level", 3]); s.sendBundle(0.2, ["/n_free", n])`,
    [2, 3, 0],
  ],
  'a loop over a lazy series': [
    String.raw`x = Synth(\dc); fork { (:1..).do { |n| x.set(\level, n); 0.1.wait } }`,
    [1, 2, 3],
  ],
  'printing a synth': [String.raw`x = Synth(\dc); ("made" + x + Main.elapsedTime).postln`, [1]],
  'a Tdef that is replaced': [
    String.raw`x = Synth(\dc); TempoClock.tempo = 10; Tdef(\a, { loop { x.set(\level, 2); 1.wait } }).play;
    fork { 1.2.wait; Tdef(\a, { x.set(\level, 3) }) }`,
    [2, 2, 3, 3],
  ],
}

test.each(Object.entries(LEVELS))('%s', async (_, [source, expected]) => {
  const warnings = heardWarnings()
  expect(await levels(source, expected.length)).toEqual(expected)
  expect(warnings).toEqual([])
})

test('the default instrument has its pitch, and ends when it is released', async () => {
  const left = await sound(String.raw`x = Synth(\default, [\freq, 330]); fork { 0.5.wait; x.release }`, 1)
  expect(pitch(during(left, 0.3, 0.5))).toBeCloseTo(330, -1)
  expect(peak(left)).toBeGreaterThan(0.04)
  expect(peak(left)).toBeLessThan(0.1)
  expect(peak(during(left, 0.8, 1))).toBe(0)
})

test('a function that is shown in a scope is played', async () => {
  const warnings = heardWarnings()
  expect((await levels('{ DC.ar(0.5).scope }.scope', 2))[1]).toBe(0.5)
  expect(warnings).toMatchObject([{ code: 'scd-passed-over' }])
})

test('a wavetable has the partials of sine1', async () => {
  const left = await sound(
    'b = Buffer.alloc(s, 1024, 1, { |b| b.sine1Msg([0.5, 0, 0.25], false) }); { Osc.ar(b, 200) }.play',
    0.6,
  )
  for (const [freq, level] of [
    [200, 0.5],
    [400, 0],
    [600, 0.25],
  ])
    expect(amplitudeAt(during(left, 0.1, 0.6), freq)).toBeCloseTo(level, 2)
})

test.each([
  ['x = Synth(\\dc);\nx.free', 'scd-stopped'],
  ['r = fork { 1.wait };\nr.stop', 'scd-stopped'],
  ['Synth(\\dc);\ns.freeAll', 'scd-stopped'],
  ['s.freeAll; x.free;\nSynth(\\dc, [\\levl, 1])', 'scd-no-control'],
  ['s.boot;\nw = Window("a", Rect(0, 0, 9, 9)).front; Slider(w).action_({ 1 })', 'scd-passed-over'],
  ['s.boot;\n{ SinOsc.ar }.plot', 'scd-passed-over'],
])('%j warns on its last line', async (source, code) => {
  const warnings = heardWarnings()
  await playScd(new Score(), DEFS + source)
  expect(warnings).toMatchObject([{ code, line: 5 }])
})

test.each([
  ['Synth(\\none)', 'scd-mistake', /no SynthDef named "none"/],
  ['Env.perc.test', 'scd-unsupported', /plays a tone/],
  ['1.wait', 'scd-mistake', /Only a routine/],
  ['MIDIdef.noteOn(\\a, {})', 'scd-unsupported', /MIDIdef/],
  ['Buffer.alloc(s, 8).write("a.wav")', 'scd-unsupported', /writes no files/],
  ['Buffer.alloc(s, 100).sine1([1])', 'scd-mistake', /power of two/],
  ['Synth(\\default, [\\freq, Slider().value])', 'scd-mistake', /a View/],
  ['s.sendMsg("/b_write", 0, "a.wav")', 'scd-unsupported', /not b_write/],
  ['if (Slider().value > 0) { Synth(\\default) }', 'scd-unsupported', /state of a view/],
  ['fork { loop { 1 } }', 'scd-limit', /steps/],
  ['f = { f.value }; fork(f)', 'scd-limit', /deep/],
])('%j is an error with its line', async (source, code, message) => {
  heardWarnings()
  await expect(playScd(new Score(), `\n${source}`)).rejects.toMatchObject({
    code,
    line: 2,
    message: expect.stringMatching(message),
  })
})

test('a routine that waits goes on past the limit on steps, and a later mistake has its line', async () => {
  const score = new Score()
  await playScd(score, 'fork { 12.do { Array.newClear(900000); 600.wait };\nSynth(\\late) }', { file: 'long.scd' })
  await expect(score.job({ duration: 7300 })).rejects.toThrow(/long.scd:2:.*"late"/)
})

describe('sound files', () => {
  const file = join(dir, 'piece', 'a.scd')
  const playing = (path) =>
    `b = Buffer.readChannel(s, ${path}, channels: [1]); { PlayBuf.ar(b.numChannels, b) }.play(fadeTime: 0)`
  beforeAll(async () => {
    const audio = { sampleRate: 48000, channels: [0.25, 0.5].map((level) => new Float32Array(9600).fill(level)) }
    for (const folder of ['piece', 'piece-2']) {
      mkdirSync(join(dir, folder))
      await writeSoundFile(join(dir, folder, 'x.wav'), audio)
    }
    symlinkSync(join(dir, 'piece-2'), join(dir, 'piece', 'link'), 'junction')
  })

  test.each([
    '"x.wav".resolveRelative',
    'thisProcess.nowExecutingPath.dirname +/+ "x.wav"',
    'PathName(PathName(thisProcess.nowExecutingPath).parentPath).files[0].fullPath',
    '"*.wav".resolveRelative.pathMatch[0]',
  ])('%s is read', async (path) => {
    expect(levelsOf(await sound(playing(path), 0.1, { file }), 1)).toEqual([0.5])
  })

  test.each(['"../piece-2/x.wav"', '"link/x.wav"', '"link/../piece-2/x.wav"', '"link/*".pathMatch[0]'])(
    '%s is read only if its folder is allowed',
    async (path) => {
      await expect(sound(playing(path), 0.1, { file })).rejects.toThrow(/is not beside this source/)
      expect(levelsOf(await sound(playing(path), 0.1, { file, allowFolders: [join(dir, 'piece-2')] }), 1)).toEqual([
        0.5,
      ])
    },
  )

  test('source without a path reads nothing', async () => {
    await expect(sound(playing(JSON.stringify(join(dir, 'piece', 'x.wav'))), 0.1)).rejects.toThrow(/is not beside/)
  })
})

/** The levels that last for a while, in their order. A busy machine changes how long each lasts in a recording. */
function stagesOf(samples) {
  const levels = Array.from(
    samples.filter((_, i) => i % 256 === 0),
    (sample) => Number(sample.toFixed(3)),
  )
  const held = levels.filter((level, i) => level !== 0 && level === levels[i + 1])
  return held.filter((level, i) => level !== held[i - 1])
}

describe.skipIf(!canBoot())('on a server', () => {
  const live = liveServer({ engine: 'scsynth' })

  test.each(['the order of nodes', 'control buses', 'patterns and events'])(
    '%s sounds as in a score',
    { retry: 2 },
    async (name) => {
      const { server } = live
      const [source, expected] = LEVELS[name]
      const path = join(dir, 'live.wav')
      const recording = await server.record(path)
      const clock = await playScd(server, `${DEFS} TempoClock.tempo = 0.4; ${source}; fork { 0.5.wait; s.freeAll }`)
      await vi.waitUntil(() => clock.parts.length === 0, patiently)
      await recording.stop()
      expect(stagesOf((await readSoundFile(path)).channels[0])).toEqual(expected.filter((level) => level !== 0))
    },
  )
})
