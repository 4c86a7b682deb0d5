// Finds the inputs that an audio-rate UGen reads once a block, by moving an event from a block's start into its middle.
import { renderProbes, same } from './engine.ts'
import { freeArguments, probeDef } from './probe.ts'
import { AUDIO, CONTROL } from './raw-def.ts'

const [EQUAL, AT_LEAST] = [6, 11]
const BLOCK_START = 9 * 64
const MID_BLOCK = BLOCK_START + 17
const NEVER = 1e7

export const isTrigger = (arg) => arg.type === 'trig' || arg.type === 'gate'

const frameCount = ({ one }, period) => one('Phasor', AUDIO, 0, 1, 0, period, 0)
const pulses = (frame, period) => (def) => def.operator(EQUAL, frameCount(def, period), frame)
const step = (frame) => (def, value) =>
  def.one('MulAdd', AUDIO, def.operator(AT_LEAST, frameCount(def, NEVER), frame), value === 0 ? 1 : value * 0.5, value)

const alike = (a, b) => same(a.sound, b.sound) && same(a.noise, b.noise) && same(a.bufferChange, b.bufferChange)

/** Renders the defs of all items in one go, and gives each item the verdict of `judge` on its own renders. */
function judged(items, judge) {
  const rendered = renderProbes(items.flatMap(({ defs }) => defs.map((def) => ({ def }))))
  return items.map(({ id, arg, defs }) => {
    const own = rendered.splice(0, defs.length)
    return { id, arg, verdict: own.includes(undefined) ? 'crashes' : judge(...own) }
  })
}

/** What each trigger and gate of these audio-rate cases makes of the same pulses at both rates. */
export function triggerVerdicts(cases) {
  const items = cases.flatMap((each) =>
    each.facts.args.filter(isTrigger).map((arg) => {
      const probe = (signal) => probeDef(each, [arg.name], { [arg.name]: signal })
      const [none, atStart, inMiddle] = [NEVER, BLOCK_START, MID_BLOCK].map((frame) => pulses(frame, 20 * 64))
      const atControlRate = (def) => {
        const slow = def.one('T2K', CONTROL, atStart(def))
        return freeArguments(each).includes(arg) ? slow : def.one('T2A', AUDIO, slow, 0)
      }
      return { id: `${each.id} ${arg.name}`, arg, defs: [none, none, atStart, inMiddle, atControlRate].map(probe) }
    }),
  )
  return judged(items, (none, noneAgain, atStart, inMiddle, atControlRate) => {
    if (!alike(none, noneAgain)) return 'never renders twice alike'
    if (alike(none, atStart) && alike(none, atControlRate)) return 'shows no effect'
    if (alike(none, inMiddle)) return 'loses audio-rate pulses'
    if (alike(none, atControlRate)) return 'loses control-rate pulses'
    return alike(atStart, atControlRate) ? 'sounds the same at both rates' : 'hears both rates, but sounds different'
  })
}

/** Whether each other input of these audio-rate cases is seen to change on the very sample of a trigger. */
export function valueVerdicts(cases) {
  const items = cases.flatMap((each) => {
    const trigger = each.facts.args.find(isTrigger)
    const values = trigger ? freeArguments(each).filter((arg) => !isTrigger(arg)) : []
    // Another buffer, done action or starting size is no change of value, and may crash the server.
    return values
      .filter((arg) => !arg.init && arg.type !== 'buf' && arg.type !== 'action')
      .map((arg) => ({
        id: `${each.id} ${arg.name}`,
        arg,
        defs: [NEVER, BLOCK_START, MID_BLOCK, BLOCK_START + 64].map((frame) =>
          probeDef(each, [trigger.name], { [trigger.name]: pulses(MID_BLOCK, NEVER), [arg.name]: step(frame) }),
        ),
      }))
  })
  return judged(items, (steady, early, onTrigger, nextBlock) => {
    if (alike(steady, early)) return 'shows no effect'
    if (alike(steady, onTrigger)) return 'keeps the old value'
    return alike(onTrigger, nextBlock) ? 'follows from the next block on' : 'takes the new value'
  })
}
