import { Score } from 'typecollider/server'
import { newContext } from '../../src/context.ts'
import { deltaOf, Performer } from '../../src/events/index.ts'
import { Random } from '../../src/random.ts'

/** Plays a pattern into a score with the plainest of clocks. `act` may do something else with an event than play it. */
export function perform(
  pattern,
  { seed = 1, score = new Score(), act = (performer, event, _beat) => performer.play(event) } = {},
) {
  const agenda = []
  const warnings = []
  let [beat, seconds, secondsPerBeat] = [0, 0, 1]
  const after = (beats, run) => {
    const later = agenda.findIndex((each) => each.beat > beat + beats)
    agenda.splice(later < 0 ? agenda.length : later, 0, { beat: beat + beats, run })
  }
  const performer = new Performer({
    host: score,
    get secondsPerBeat() {
      return secondsPerBeat
    },
    after,
    setTempo(tempo) {
      secondsPerBeat = 1 / tempo
    },
    warn: (code, message, location) => warnings.push({ code, message, ...location }),
  })
  const context = newContext(new Random(seed))
  const stream = pattern.embed(context)
  const step = () => {
    context.beats = beat
    const { done, value } = stream.next()
    if (done) return performer.finish()
    act(performer, value, beat)
    after(deltaOf(value), step)
  }
  after(0, step)
  for (let next = agenda.shift(); next; next = agenda.shift()) {
    seconds += (next.beat - beat) * secondsPerBeat
    beat = next.beat
    score.at(seconds, next.run)
  }
  return { score, warnings, performer }
}

const rounded = (value) => (typeof value === 'number' ? Number(value.toPrecision(6)) + 0 : value)

/** The life of each synth, from rows of `[time, command, ...arguments]` whose controls are named. */
export function livesOf(rows) {
  const lives = new Map()
  const controls = (pairs) =>
    Object.fromEntries(pairs.flatMap((name, i) => (i % 2 ? [] : [[name, rounded(pairs[i + 1])]])).sort())
  for (const [at, command, ...args] of rows) {
    const time = rounded(Math.round(at * 1e9) / 1e9)
    if (command === '/s_new') lives.set(args[1], [{ time, def: args[0], ...controls(args.slice(4)) }])
    if (command === '/n_set') lives.get(args[0]).push({ time, ...controls(args.slice(1)) })
    if (command === '/n_free') lives.get(args[0]).push({ time, free: true })
  }
  return [...lives.values()].sort((a, b) => a[0].time - b[0].time || JSON.stringify(a).localeCompare(JSON.stringify(b)))
}

export function livesIn(score) {
  const log = score.issuer.backend
  const defs = new Map()
  const rows = log.content(48000, 1000).events.flatMap(({ time, messages }) =>
    messages.map(({ address, args }) => {
      if (address === '/s_new') defs.set(args[1], log.slots.get(args[0]).def)
      const [id, lead] = address === '/s_new' ? [args[1], 4] : [args[0], 1]
      const nameOf = (slot) => {
        const { name, index } = defs.get(id).controls.findLast((each) => each.index <= slot)
        return slot === index ? name : `${name}${slot - index}`
      }
      const named = (arg, i) => (defs.has(id) && i >= lead && (i - lead) % 2 === 0 ? nameOf(arg) : arg)
      return [time, address, ...args.map(named)]
    }),
  )
  return livesOf(rows)
}
