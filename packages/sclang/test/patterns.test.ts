import { readFileSync } from 'node:fs'
import { Score } from '@typecollider/engines'
import { beforeAll, describe, expect, test } from 'vitest'
import { differenceOf, played } from '../../../scripts/pieces/notes.ts'
import { runSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'
import { playScd } from '../src/music/play.ts'

const linesOf = (name) =>
  readFileSync(new URL(`pattern-${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
const [VALUES, PIECES, CHANGES] = ['values', 'pieces', 'changes'].map(linesOf)

const SHOW = `~show = { |v| case
  { v.isString } { v }
  { v.isArray } { "[" ++ v.collect(~show).join(" ") ++ "]" }
  { v.class.name == 'Event' } { "(" ++ v.keys.asArray.sort.collect { |k| k.asString ++ "=" ++ ~show.(v[k]) }.join(" ") ++ ")" }
  { v.class.name == 'Rest' } { "Rest(" ++ ~show.(v.value) ++ ")" }
  { v.isFloat } { v.round(1e-6).asString }
  { v.asString } };
~all = { |pattern| var stream = pattern.asStream, items = [], item;
  while { items.size < 14 and: { (item = stream.next(())).notNil } } { items = items.add(item) }; ~show.(items) };`

const PROBE = `SynthDef(\\probe, { |freq = 1, midinote = 2, sustain = 3, detune = 4, tuning = 5, t_trig = 6, i_out = 7, dur = 8|
  Out.ar(i_out, SinOsc.ar(freq + midinote + sustain + detune + tuning + t_trig + dur)) }).add;`

const seeded = (text) => `thisThread.randSeed = 7; ${text}`

/** Source that does `text` on a fast clock, and gives `report` the beat and the key v of each event of six beats. */
const logged = (text, report) => `{ var log = [], c = TempoClock(20), p, start;
  var e = Event.default.put(\\type, \\log).put(\\log, { log = log.add([(c.beats - start).round(0.001), ~v]) });
  Routine { start = c.beats; Routine { 5.9.wait; p.stop; ${report}.(log.flat.join(" ")) }.play(c, 0); ${text} }.play(c, 4) }.value;`
const LOG_TYPE = 'Event.addEventType(\\log, { ~log.value });'

/** The text that source gives to `~report`, which comes back as the name of a def that does not exist. */
async function reported(source) {
  const score = new Score()
  try {
    await playScd(score, `~report = { |text| Synth("<<" ++ text ++ ">>") }; ${source}`)
    await score.job({ duration: 2, warn: false })
  } catch (error) {
    return /"<<(.*)>>"/.exec(error.message)?.[1] ?? error.message
  }
}

function notesIn(score) {
  const notes = new Map()
  for (const [time, ...messages] of score) {
    for (const [command, ...args] of messages) {
      const pairs = (from) =>
        Object.fromEntries(args.slice(from).flatMap((x, i, all) => (i % 2 ? [] : [[x, all[i + 1]]])))
      if ([9, '/s_new'].includes(command) && time < 5.999)
        notes.set(args[1], { time, def: args[0], controls: pairs(4) })
      if ([15, '/n_set'].includes(command) && pairs(1).gate <= 0 && notes.has(args[0]))
        notes.get(args[0]).release ??= time
    }
  }
  return [...notes.values()]
}

describe.runIf(installed('sclang'))('against sclang', () => {
  const answers = new Map()
  beforeAll(() => {
    const ask = (name, code) => `~ask.("${name}", ${JSON.stringify(code)});`
    const posted = runSclang(
      `${SHOW} ${PROBE} ${LOG_TYPE}
      ~say = { |name, text| ("\\n<<" ++ name ++ " " ++ text ++ ">>").postln };
      ~ask = { |name, code| ~say.(name, try { code.interpret } { |error| error.errorString }) };
      ~json = { |x| case { x.isString or: { x.isKindOf(Symbol) } } { x.asString.quote }
        { x.isArray } { "[" ++ x.collect(~json).join(",") ++ "]" } { x.asString } };
      ${VALUES.map((text, i) => ask(`value${i}`, seeded(`~all.(${text})`))).join('\n')}
      ${PIECES.map((text, i) => ask(`piece${i}`, seeded(`~json.((${text}).asScore(12).score)`))).join('\n')}
      ${CHANGES.map((text, i) => logged(text, `{ |text| ~say.("change${i}", text) }`)).join('\n')}`,
      60,
      [],
      1.5,
    )
    for (const [, name, text] of posted.matchAll(/^<<(\w+) (.*)>>$/gm)) answers.set(name, text)
  }, 70_000)

  test.each(VALUES.map((text, i) => [text, i]))('%s gives the same values', async (text, i) => {
    expect(await reported(`${SHOW} ${seeded(`~report.(~all.(${text}))`)}`)).toBe(answers.get(`value${i}`))
  })

  test.each(PIECES.map((text, i) => [text, i]))('%s plays the same notes', async (text, i) => {
    const theirs = notesIn(JSON.parse(answers.get(`piece${i}`)))
    expect(theirs.length).toBeGreaterThan(0)
    expect(differenceOf(await played(`${PROBE} ${seeded(`(${text}).play`)}`, 6, 12), theirs, 12)).toBeUndefined()
  })

  test.each(CHANGES.map((text, i) => [text, i]))('%s changes at the same beats', async (text, i) => {
    expect(await reported(`${LOG_TYPE} ${logged(text, '~report')}`)).toBe(answers.get(`change${i}`))
  })
})

const brief = async (source) =>
  (await played(source, 4)).notes.map(({ time, controls, release }) =>
    [time, controls.freq, release].map((x) => x && Math.round(x * 100) / 100),
  )

describe('events and players', () => {
  test('an event plays at once, in the beats of the clock that plays it', async () => {
    const source = '(freq: 100).play; TempoClock.tempo = 2; fork { 2.wait; (freq: [200, 300], sustain: 1).play }'
    expect(await brief(source)).toEqual([
      [0, 100, 0.8],
      [1, 200, 1.5],
      [1, 300, 1.5],
    ])
  })

  test('an event that was played can be released', async () => {
    expect(await brief('e = (freq: 100, sustain: inf).play; fork { 2.wait; e.release }')).toEqual([[0, 100, 2]])
  })

  test('an event of the type off releases a synth', async () => {
    const source = 'x = Synth(\\default, [freq: 100]); fork { 1.wait; (type: \\off, id: x.nodeID).play }'
    expect(await brief(source)).toEqual([[0, 100, 1]])
  })

  test('PmonoArtic starts a new synth after each short note', async () => {
    const source = 'PmonoArtic(\\default, \\freq, Pseries(1), \\legato, Pseq([1, 0.5, 1])).play'
    expect(await brief(source)).toEqual([
      [0, 1, 1.5],
      [2, 3, 3],
    ])
  })

  test('the key tempo sets the clock', async () => {
    expect(await brief('Pbind(\\freq, Pseq([1, 2]), \\tempo, 2).play')).toEqual([
      [0, 1, 0.4],
      [0.5, 2, 0.9],
    ])
  })

  test('stop leaves notes their lengths, and releases a Pmono', async () => {
    const source =
      'p = Ppar([Pbind(\\freq, 1, \\legato, 2), Pmono(\\default, \\freq, 2)]).play; fork { 0.5.wait; p.stop }'
    expect(await brief(source)).toEqual([
      [0, 1, 2],
      [0, 2, 0.5],
    ])
  })

  test.each([
    ['Pbind(\\instrument, \\missing).play', /1:\d+: mistake: There is no SynthDef named "missing"/],
    ['Pbind(\\type, \\midi).play', /not supported: This player has no events of the type/],
    ['Pseq([1, 2]).play', /Expected a pattern of events/],
    ['\nPbind(\\degree).play', /2:\d+: mistake: Pbind takes keys and values in pairs/],
    ['Pseq([])', /Pseq takes a list of at least one item/],
    ['Pseries().asStream.all', /limit reached/],
    ['Pbind(\\degree, Pn(Pseq([1], 0))).play', /found no value/],
    ['Pbind(\\dur, 0).play', /Time does not advance/],
  ])('%s is an error', async (source, message) => {
    await expect(played(source, 1)).rejects.toThrow(message)
  })
})
