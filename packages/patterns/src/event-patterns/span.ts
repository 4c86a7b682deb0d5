import type { Context, PatternEvent } from '../context.ts'
import { checkEvent, deltaOf, silenceAfter } from '../events/event.ts'
import { Pattern } from '../pattern.ts'
import { type AtStart, badArgument, countArgument } from '../values/arguments.ts'
import { Run } from '../values/define.ts'
import { type EventsIn, eventsOf } from './bind.ts'

const roundUp = (value: number, step: number): number => (step > 0 ? Math.ceil(value / step) * step : value)

function checkBeats(what: string, beats: number): void {
  if (!(Number.isFinite(beats) && beats >= 0)) throw badArgument(what, 'a number of beats from 0', beats)
}

/** The events of the first `limit` beats. If the pattern ends before that, it returns the beats that it took. */
function* within(
  owner: string,
  source: Pattern<PatternEvent>,
  context: Context,
  limit: number,
  tolerance: number,
): Generator<PatternEvent, number | undefined, undefined> {
  let elapsed = 0
  for (const event of source.embed(context)) {
    checkEvent(owner, event)
    const end = elapsed + deltaOf(event)
    if (roundUp(end, tolerance) >= limit) {
      yield { ...event, delta: limit - elapsed }
      return undefined
    }
    elapsed = end
    yield event
  }
  return elapsed
}

/** Ends a pattern of events after `dur` beats. Its last note keeps its sustain. */
export function Pfindur(dur: AtStart, pattern: EventsIn, tolerance = 0.001): Pattern<PatternEvent> {
  const limitOf = countArgument('The dur of Pfindur', dur, (beats) => Math.max(0, beats))
  const source = eventsOf('Pfindur', pattern)
  checkBeats('The tolerance of Pfindur', tolerance)
  return new Pattern(
    function* (context) {
      yield* within('Pfindur', source, context, limitOf(new Run(context)), tolerance)
    },
    [source],
  ).named('Pfindur')
}

/** Fills a pattern of events with silence up to a multiple of `quant` beats, and ends it after `maxDur` at the latest. */
export function Psync(pattern: EventsIn, quant = 0, maxDur = Infinity, tolerance = 0.001): Pattern<PatternEvent> {
  const source = eventsOf('Psync', pattern)
  checkBeats('The quant of Psync', quant)
  if (maxDur !== Infinity) checkBeats('The maxDur of Psync', maxDur)
  checkBeats('The tolerance of Psync', tolerance)
  return new Pattern(
    function* (context) {
      const elapsed = yield* within('Psync', source, context, maxDur, tolerance)
      if (elapsed === undefined || quant === 0) return
      // Durations such as 0.1 add up to a little more than a whole bar, which must not cost another bar.
      const gap = roundUp(elapsed - 1e-9, quant) - elapsed
      if (gap > 1e-9) yield silenceAfter(context.event, gap)
    },
    [source],
  ).named('Psync')
}
