import type { MappableValues, Placement, Synth } from '@typecollider/host'
import { type Member, Roster } from '../roster.ts'
import { Effect, type Route } from './effects.ts'
import {
  AS_SCLANG,
  badKey,
  checkEvent,
  EFFECTS,
  type EffectScope,
  forEvent,
  isRest,
  type MarkedEvent,
  MONO,
  type MonoMark,
  ORIGIN,
  type Scope,
} from './event.ts'
import { reportIdleKeys } from './idle-keys.ts'
import { type NoteFunction, notesOf } from './note.ts'
import { hasControl, isDef, type Plan, planFor } from './plan.ts'
import { rollNotesOf } from './roll.ts'
import { command, type Stage } from './stage.ts'
import { heldFor, lagOf, numberOf, offsetOf } from './voice.ts'

export type { Stage } from './stage.ts'

/** A voice from its event to its release. It has no synth while its start is put off. */
interface Held extends Member<Held> {
  synth: Synth | undefined
  /** In seconds. */
  lag: number
  readonly asSclang: boolean
  readonly effects: readonly Effect[]
  /** What its release does to the synth. */
  readonly end: 'release' | 'free' | 'nothing'
}

const NO_EFFECTS: readonly Effect[] = []
const FEWEST_TO_PRUNE = 256

/** Turns the events of one part into commands. Each method but `sounding` is called inside `host.at`. */
export class Performer {
  readonly #stage: Stage
  readonly #held = new Roster<Held>()
  readonly #monos = new Map<Scope, Held[]>()
  /** A Pfx runs once for each place that its notes play to. */
  readonly #effects = new Map<EffectScope, Effect[]>()
  /** Effects whose pattern has ended, and which wait for the release of their last notes. */
  readonly #closing = new Set<Effect>()
  readonly #checked = new WeakMap<object, Set<Plan>>()
  /** What was checked last, which nearly always comes next too. */
  #lastSource: object | undefined
  #lastPlan: Plan | undefined
  /** The events that a score may draw, and for each its time and its seconds per beat. */
  readonly #plotted: MarkedEvent[] = []
  readonly #plottedTimes: number[] = []
  #synths: Synth[] = []
  #pruneAt = FEWEST_TO_PRUNE
  /** Counts the calls of `releaseAll`, each of which cancels what has been put off. */
  #releases = 0

  constructor(stage: Stage) {
    this.#stage = stage
  }

  play(event: MarkedEvent): void {
    this.#pass(event)
    const { instrument } = event
    const mono = event[MONO]
    if (isRest(event)) {
      if (mono?.last) this.#endPhrase(mono.scope, event)
      // In sclang, an effect starts with its pattern, and not with its first note.
      const scopes = event[AS_SCLANG] && event[EFFECTS]
      const route = { out: event.out ?? 0, placement: placementOf(event) }
      if (scopes) this.#effectsFor(scopes, { def: scopes[0].def, asSclang: true }, route)
    } else if (isDef(instrument)) {
      const plan = planFor(instrument, event)
      if (!plan.asSclang) this.#check(plan, event)
      if (mono) this.#playMono(plan, event, mono)
      else this.#playNotes(plan, event)
      if (this.#stage.host.keepForPlot) this.#keepForPlot(event)
    } else if (typeof instrument === 'function') this.#call(instrument as NoteFunction, event)
    else throw badKey(event, 'instrument', 'a def or a function, as in Pbind(def, { ... })', instrument)
  }

  /** Passes an event that is muted or dropped. Its Pmono falls silent until one of its events is played. */
  skip(event: MarkedEvent): void {
    this.#pass(event)
    const mono = event[MONO]
    if (mono) this.#endMono(mono.scope)
  }

  /** Closes every open gate, Pmono and effect. Events may still be played afterwards. */
  releaseAll(): void {
    this.#releases++
    this.finish()
    while (this.#held.first) this.#release(this.#held.first)
  }

  /** The pattern has ended. Notes keep their lengths, and effects close after them. */
  finish(): void {
    for (const scope of this.#monos.keys()) this.#endMono(scope)
    for (const scope of this.#effects.keys()) this.#endEffect(scope)
  }

  /** The synths that may still sound. */
  sounding(): Synth[] {
    this.#synths = this.#synths.filter((synth) => synth.alive)
    return [...this.#synths]
  }

  /** What every event does, heard or not: it may set the tempo, and what ended before it is let go. */
  #pass(event: MarkedEvent): void {
    checkEvent('A clock', event)
    if (event.tempo !== undefined) {
      const tempo = numberOf(event, 'tempo', event.tempo, 0, 1)
      if (!(tempo > 0 && tempo < Infinity)) throw badKey(event, 'tempo', 'beats per second above 0', tempo)
      this.#stage.setTempo(tempo)
    }
    if (this.#monos.size + this.#effects.size === 0) return
    for (const scope of this.#monos.keys()) if (scope.ended && scope !== event[MONO]?.scope) this.#endMono(scope)
    for (const scope of this.#effects.keys())
      if (scope.ended && !event[EFFECTS]?.includes(scope)) this.#endEffect(scope)
  }

  #check(plan: Plan, event: MarkedEvent): void {
    const source = event[ORIGIN]?.binding ?? this
    if (source === this.#lastSource && plan === this.#lastPlan) return
    this.#lastSource = source
    this.#lastPlan = plan
    const plans = this.#checked.get(source)
    if (plans?.has(plan)) return
    this.#checked.set(source, (plans ?? new Set<Plan>()).add(plan))
    reportIdleKeys(plan, event, this.#stage)
  }

  #call(instrument: NoteFunction, event: MarkedEvent): void {
    for (const note of notesOf(event, this.#stage.secondsPerBeat)) {
      this.#later(note.offset, note.lag, () => instrument(note, this.#stage.host.now))
    }
  }

  #playNotes(plan: Plan, event: MarkedEvent): void {
    const count = plan.countVoices(event)
    const end = plan.gated && event.sendGate !== false ? 'release' : 'nothing'
    for (let voice = 0; voice < count; voice++) {
      if (plan.voiceRests(event, voice)) continue
      const held = this.#start(plan, event, voice, count, end)
      if (end === 'release' || held.effects.length > 0) this.#releaseOnTime(held, event, voice, count)
    }
  }

  #playMono(plan: Plan, event: MarkedEvent, { scope, last }: MonoMark): void {
    const count = plan.countVoices(event)
    if (this.#monos.get(scope)?.some((held) => held?.synth && held.synth.def !== plan.def)) this.#endMono(scope)
    const running = this.#monos.get(scope)
    const voices = running ?? []
    const total = Math.max(count, voices.length)
    for (let voice = 0; voice < total && count > 0; voice++) {
      if (plan.voiceRests(event, voice)) continue
      // In sclang, the first chord fixes the number of synths.
      const held = voices[plan.asSclang && running ? voice % voices.length : voice]
      if (!held || held.synth?.alive === false) {
        if (held) this.#release(held)
        voices[voice] = this.#start(plan, event, voice, total, plan.gated ? 'release' : 'free')
        continue
      }
      const controls = plan.controlsOf(event, voice, this.#stage.secondsPerBeat, true)
      if (held.effects.length > 0 && !plan.asSclang) delete controls.out
      held.lag = lagOf(event, voice)
      this.#later(offsetOf(event, voice, total), held.lag, () => {
        const { synth } = held
        if (synth)
          command(this.#stage, synth, 0, () => forEvent(event, () => synth.set(controls as MappableValues<never>)))
      })
    }
    this.#monos.set(scope, voices)
    if (last) this.#endPhrase(scope, event)
  }

  /** Releases the synths of a PmonoArtic when this event's sustain is over. */
  #endPhrase(scope: Scope, event: MarkedEvent): void {
    const voices = this.#monos.get(scope) ?? []
    this.#monos.delete(scope)
    for (const [voice, held] of voices.entries()) if (held) this.#releaseOnTime(held, event, voice, voices.length)
  }

  #start(plan: Plan, event: MarkedEvent, voice: number, count: number, end: Held['end']): Held {
    const stage = this.#stage
    const controls = plan.controlsOf(event, voice, stage.secondsPerBeat)
    let placement = placementOf(event)
    let effects = NO_EFFECTS
    const scopes = event[EFFECTS]
    if (scopes) {
      effects = this.#effectsFor(scopes, plan, { out: controls.out ?? event.out, placement })
      const { inlet } = effects[effects.length - 1]
      if (!plan.asSclang) {
        if (hasControl(plan.def, 'out')) controls.out = inlet.out
        placement = inlet.placement
      }
      for (const effect of effects) effect.notes++
    }
    const offset = offsetOf(event, voice, count)
    const held: Held = {
      previous: undefined,
      next: undefined,
      synth: undefined,
      lag: lagOf(event, voice),
      asSclang: plan.asSclang,
      effects,
      end,
    }
    if (end !== 'nothing' || scopes) this.#held.add(held)
    this.#later(offset, held.lag, () => {
      if (end !== 'nothing' && !this.#held.has(held)) return
      held.synth = forEvent(event, () => stage.host.synth(plan.def, controls as MappableValues<never>, placement))
      if (end !== 'nothing') stage.host.issuer.backend.keep?.(held.synth.state)
      this.#keep(held.synth)
    })
    return held
  }

  #effectsFor(
    scopes: readonly EffectScope[],
    { def, asSclang }: Pick<Plan, 'def' | 'asSclang'>,
    destination: Route,
  ): Effect[] {
    const chain: Effect[] = []
    let route = destination
    for (const scope of scopes) {
      const running = this.#effects.get(scope) ?? []
      const { out, placement } = route
      let effect = running.find(
        ({ destination: its }) =>
          asSclang || ((its.out ?? 0) === (out ?? 0) && its.placement?.target === placement?.target),
      )
      if (!effect) {
        effect = new Effect(this.#stage, scope, def, route, asSclang, chain.at(-1))
        this.#effects.set(scope, [...running, effect])
        this.#keep(effect.last)
      }
      chain.push(effect)
      route = effect.inlet
    }
    if (!asSclang && !hasControl(def, 'out')) {
      const { def: effect, location } = scopes[scopes.length - 1]
      const message = `${def.name}: it plays past the effect ${effect.name}, because it has no control "out". Declare out: 0 and write to that.`
      this.#stage.warn('effect-bypassed', message, location)
    }
    return chain
  }

  /** Runs a function `beats` and then `lag` seconds after the present time. */
  #later(beats: number, lag: number, run: () => void): void {
    const stage = this.#stage
    if (beats > 0) {
      const releases = this.#releases
      stage.after(beats, () => releases === this.#releases && this.#later(0, lag, run))
    } else if (beats === 0 && lag === 0) run()
    else stage.host.at(Math.max(0, stage.host.now + beats * stage.secondsPerBeat + lag), run)
  }

  #releaseOnTime(held: Held, event: MarkedEvent, voice: number, count: number): void {
    const beats = offsetOf(event, voice, count) + heldFor(event, voice, count)
    if (beats < Infinity) this.#stage.after(Math.max(0, beats), () => this.#release(held))
  }

  #release(held: Held): void {
    if (!this.#held.delete(held)) return
    const { synth, end } = held
    if (synth && end !== 'nothing') command(this.#stage, synth, held.lag, () => synth[end]())
    for (const effect of held.effects) if (--effect.notes === 0 && this.#closing.delete(effect)) effect.close(held.lag)
  }

  #endMono(scope: Scope): void {
    const voices = this.#monos.get(scope) ?? []
    this.#monos.delete(scope)
    // sclang ends a Pmono without its lag.
    for (const held of voices) if (held) this.#release(held.asSclang ? Object.assign(held, { lag: 0 }) : held)
  }

  #endEffect(scope: EffectScope): void {
    for (const effect of this.#effects.get(scope) ?? []) {
      if (effect.notes > 0 && effect.waitsForNotes) this.#closing.add(effect)
      else effect.close()
    }
    this.#effects.delete(scope)
  }

  /** The score gets one source for all events of the part, since one for each would double what a note keeps. */
  #keepForPlot(event: MarkedEvent): void {
    const { host, secondsPerBeat } = this.#stage
    if (this.#plotted.length === 0) host.keepForPlot?.({ player: this, notes: this.#rollNotes.bind(this) })
    this.#plotted.push(event)
    this.#plottedTimes.push(host.now, secondsPerBeat)
  }

  #rollNotes(): ReturnType<typeof rollNotesOf> {
    const times = this.#plottedTimes
    return this.#plotted.flatMap((event, i) => rollNotesOf(event, times[2 * i], times[2 * i + 1]))
  }

  #keep(synth: Synth): void {
    if (this.#stage.forgetsSynths) return
    if (this.#synths.push(synth) < this.#pruneAt) return
    this.#synths = this.#synths.filter((each) => each.alive)
    this.#pruneAt = Math.max(FEWEST_TO_PRUNE, 2 * this.#synths.length)
  }
}

const placementOf = ({ group, addAction }: MarkedEvent): Placement | undefined =>
  group === undefined && addAction === undefined ? undefined : ({ target: group, addAction } as Placement)
