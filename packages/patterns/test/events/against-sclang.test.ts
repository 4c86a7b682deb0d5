import { Out, synthDef } from 'typecollider'
import * as patterns from 'typecollider/patterns'
import { beforeAll, describe, expect, test } from 'vitest'
import { runSclang } from '../../../../scripts/run-sclang.ts'
import { installed } from '../../../../test/support/installed.ts'
import { AS_SCLANG, Pattern } from '../../src/index.ts'
import { livesIn, livesOf, perform } from './perform.ts'

const CONTROLS = {
  held: { freq: 440, amp: 0.3, pan: 0.5, out: 0, cutoff: 900, gate: 1 },
  timed: { freq: 440, amp: 0.3, sustain: 3 },
  effect: { out: 0, mix: 1, gate: 1 },
  counted: { midinote: 1, note: 1, degree: 1, dur: 7, legato: 7, velocity: 1, db: 1, trig: 1, octave: 1 },
}
const defs = Object.fromEntries(
  Object.entries(CONTROLS).map(([name, controls]) => [
    name,
    synthDef(name, controls, (signals) => Out.kr(0, Object.values(signals))),
  ]),
)

// Each case is written as in TypeScript, and `inSclang` turns it into sclang.
const KEYS = [
  'degree: Pseq([0, 1, 6, 7, 15, -1, -8])',
  'degree: Pseq([0.1, 1.9, 2.2, -0.1, -1.1, 0.5, -0.5])',
  'degree: Pseq([0, 2, 9, -3]), scale: Scale.minorPentatonic, root: 2, octave: 3',
  'degree: Pseq([0, 2, 2.1, 9]), scale: Scale.bayati',
  'degree: Pseq([1, 2, 9]), scale: Scale([0, 2, 4, 7], 12, Tuning.just), root: 1',
  'degree: Pseq([1, 2.1, 7]), scale: Scale([0, 1, 2], 3, Tuning([0, 5, 11], 3)), octave: 4, gtranspose: 1',
  'degree: Pseq([1, 2.1, 7]), scale: [0, 3, 8], stepsPerOctave: 19, root: 1',
  'degree: Pseq([1, 9]), stepsPerOctave: 19',
  'degree: Pseq([1, 9]), octaveRatio: 2.1, octave: 4',
  'degree: Pseq([1, 9]), scale: Scale.dorian, stepsPerOctave: 19, octaveRatio: 3',
  'degree: Pseq([0, 3]), mtranspose: 2, gtranspose: 0.5, ctranspose: -3',
  'note: Pseq([0, 7.5, -13]), root: 2, octave: 6, gtranspose: 1, mtranspose: 4',
  'note: Pseq([1, 30]), stepsPerOctave: 31',
  'midinote: Pseq([60, 61.5]), ctranspose: 7, harmonic: 3, detune: 2, octave: 2',
  'freq: Pseq([100, 200]), detune: [0, 3], harmonic: 2, ctranspose: 12',
  'db: Pseq([0, -6, -40])',
  'amp: Pseq([0.5]), db: -3, pan: -1, cutoff: 100, out: 2',
  'dur: Pseq([0.5, 2]), stretch: 1.5, legato: 0.3',
  'dur: Pseq([0.5, 2]), sustain: 3, delta: 0.25, stretch: 2',
  'degree: Pseq([0, 1]), lag: 0.1, timingOffset: 0.25',
  'degree: Pseq([[0, 2, 4], [1, 3]]), strum: 0.1',
  'degree: Pseq([[0, 2, 4]]), strum: -0.1, strumEndsTogether: true, timingOffset: 0.5, lag: 0.01',
  'degree: Pseq([[0, 2, 4]]), octave: [3, 4], db: [-3, -6, -9, -12], cutoff: [1, 2]',
  'degree: Pseq([[0, 2]]), root: [0, 1, 2], detune: [1, 2, 3, 4, 5]',
  'degree: Pseq([[0, 1]]), legato: [0.5, 1], timingOffset: [0, 0.1]',
  'degree: Pseq([0]), legato: [0.5, 1], lag: [0, 0.1, 0.2]',
  'degree: Pseq([0, Rest(), 2, 3]), dur: Pseq([1, 0.5, Rest(0.25), 1])',
  'degree: Pseq([0, 1]), sendGate: false',
  'degree: Prand([0, 2, 4], 8), dur: Pwhite(0.1, 0.5), db: Pwhite(-9.5, 0.5)',
]
const tune = 'Pbind(held, { degree: Pseq([0, 1, 2]), dur: 0.7 })'
const drawn = 'Pbind(held, { freq: Pwhite(100.5, 900.5, 4), dur: Prand([0.5, 1], Infinity) })'
const last = 'Pbind(timed, { degree: Pseq([9]) })'
const CASES = [
  ...KEYS.map((keys) => `Pbind(held, { ${keys} })`),
  'Pbind(timed, { dur: Pseq([0.5, 2]), stretch: 1.5, legato: [0.3, 2] })',
  'Pbind(counted, { degree: Pseq([2, 9]), ctranspose: 1 })',
  `Pbindf(${drawn}, { cutoff: Pwhite(1.5, 9.5), dur: 0.25 })`,
  `Pbindf(Ppar([${tune}, ${tune}, ${last}]), { cutoff: Pseries(1, 1), stretch: 2 })`,
  `Pchain(Pbind({ cutoff: Pwhite(1.5, 9.5), dur: 2 }), ${drawn})`,
  `Pchain(Ppar([${tune}, ${drawn}]), Pbind({ cutoff: Pseries(1, 1) }))`,
  `Ppar([${drawn}, ${tune}, ${drawn}], 2)`,
  `Ppar([Ppar([${drawn}, ${drawn}]), ${drawn}])`,
  `Pseq([Ptpar([0.5, ${drawn}, 0.25, ${tune}, 7, ${drawn}], 2), ${last}])`,
  `Pseq([Pfindur(1, ${tune}), Pfindur(5, ${tune}), Pfindur(1.4005, ${tune}), ${last}])`,
  `Pseq([Pfindur(1.2, Ppar([${drawn}, ${tune}])), ${drawn}])`,
  `Pseq([Psync(${tune}, 2), Psync(${tune}, 1, 1.5), Psync(${tune}, 4, 3), ${last}])`,
  `Pset('cutoff', Pwhite(1.5, 9.5, 3), ${drawn})`,
  `Padd('freq', Pwhite(1.5, 9.5), ${drawn})`,
  `Padd('freq', [0, 10], Pmul('amp', 2, Padd('degree', 1, ${tune})))`,
  `Padd('octave', -1, Pmul('legato', 0.5, Pmul('dur', Pseq([1, 2, 3]), ${tune})))`,
  `Padd('midinote', 3, Pmul('sustain', 2, ${tune}))`,
  `Ppar([Pseed(Pseq([5, 5, 6]), ${drawn}), ${drawn}])`,
  'Pbind(held, { freq: Pseed(3, Pwhite(100.5, 900.5, 2)), cutoff: Pwhite(1.5, 9.5, 6) })',
  `Pseq([Pmono(held, { degree: Pseq([0, 1, 2]), dur: 0.5, cutoff: Pwhite(1.5, 9.5) }), ${last}])`,
  'Pmono(held, { degree: Pseq([Rest(), [0, 1], Rest(), 2, [3, 4, 5]]) })',
  `Pseq([Pfx(${tune}, effect, { mix: 0.5 }), ${last}])`,
  'Pfx(Pbind(held, { degree: Pseq([Rest(), 1, 2]), out: Pseq([0, 0, 2]), legato: 3 }), effect, { mix: 0.5 })',
  'Pmono(timed, { degree: Pseq([0, 1]) })',
  `Pseq([Pfindur(1.5, Pmono(held, { degree: Pseries(0, 1) })), ${last}])`,
  `Ppar([Pmono(held, { degree: Pseq([0, 1]) }), Pmono(held, { degree: Pseq([4, 5, 6]), dur: 1.5 })])`,
  // sclang's score never releases a PmonoArtic's phrase of one note, so keys.test.ts covers that instead.
  'PmonoArtic(held, { degree: Pseries(0, 1), legato: Pseq([1, 1, 0.5, 1, 0.5, 1.5, 1]) })',
  'PmonoArtic(held, { degree: Pseq([0, 1, Rest(), 2, 3]), legato: 1 })',
  'PmonoArtic(held, { degree: Pseq([0, Rest(), 2, Rest(), Rest(), 3]), legato: Pseq([1, 0.5, 1, 0.5, 1, 1]) })',
]

const inSclang = (source) =>
  source
    .replace(/Pbind\((\w+), /g, 'Pbind(\\instrument, \\$1, ')
    .replace(/(Pmono\w*)\((\w+)/g, '$1(\\$2')
    .replace(', effect,', ', \\effect,')
    .replace(/(\w+):/g, '\\$1,')
    .replace(/[{}]/g, '')
    .replaceAll('Infinity', 'inf')

const inTypeScript = (source) => {
  const scope = { ...patterns, ...defs }
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope))
}

/** What `asScore` does, with a player that also has the method `sched`, which PmonoArtic needs of its clock. */
const SCORE_OF = `{ |pattern|
  var player = ScoreStreamPlayer.new;
  player.addUniqueMethod(\\sched, { |self, beats, task|
    var now = self.beats; self.beats = now + beats; task.value; self.beats = now });
  thisThread.randSeed = 1;
  player.makeScore(pattern.asStream, 60).score }`
const COMMANDS = { 9: '/s_new', 11: '/n_free', n_free: '/n_free', n_set: '/n_set', 15: '/n_set' }

/** Marks the input event and all that come of it, as the player of a `.scd` piece does. */
const withSclangDefaults = (pattern) =>
  new Pattern(
    function* (context) {
      context.event = { ...context.event, [AS_SCLANG]: true }
      for (const event of pattern.embed(context)) yield { ...event, [AS_SCLANG]: true }
    },
    [pattern],
  )

describe.skipIf(!installed('sclang'))('the same notes as sclang', () => {
  let theirs = []
  beforeAll(() => {
    const declared = Object.entries(CONTROLS).map(([name, controls]) => {
      const list = Object.entries(controls).map(([key, value]) => `${key} = ${value}`)
      return `SynthDef(\\${name}, { |${list}| Out.kr(0, [${Object.keys(controls)}]) }).add;`
    })
    const printed = runSclang(`var scoreOf = ${SCORE_OF};
      var show = { |score| "CASE".postln; score.do { |row| row.drop(1).do { |message|
        ("ROW " ++ ([row[0]] ++ message).join(" ")).postln } } };
      ${declared.join('\n')}
      ${CASES.map((source) => `show.(scoreOf.(${JSON.stringify(inSclang(source))}.interpret));`).join('\n')}`)
    theirs = printed
      .split('CASE\n')
      .slice(1)
      .map((text) =>
        [...text.matchAll(/^ROW (.*)$/gm)].map(([, row]) => {
          const [time, command, ...args] = row
            .split(' ')
            .map((word) => (Number.isNaN(Number(word)) ? word : Number(word)))
          return [time, COMMANDS[command] ?? command, ...args]
        }),
      )
  }, 60_000)

  test.each(CASES.map((source, index) => [source, index]))('%s', (source, index) => {
    const expected = livesOf(theirs[index])
    expect(expected.length).toBeGreaterThan(0)
    expect(livesIn(perform(withSclangDefaults(inTypeScript(source))).score)).toEqual(expected)
  })
})
