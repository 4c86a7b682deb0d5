import { checkOptions, describeValue, objectAt, TypeColliderError } from '@typecollider/common'
import { type ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import type { AudioBus, ControlBus, ServerBuffer } from '@typecollider/host'
import { SHORT_FADE } from '@typecollider/proxies'
import { busIn, startParts } from '../branches/start.ts'
import { Feeds } from './feeds.ts'
import type { Kit } from './kit.ts'
import { Player } from './player.ts'
import type { Run } from './run.ts'
import { silenceDetectorDef, stillnessDetectorDef } from './run-defs.ts'
import { START_OPTIONS, type StartOptions, startTimeOf } from './start-time.ts'
import { type Survey, surveyOf } from './survey.ts'
import { type Values, Voice } from './voice.ts'

/** A value, the path of a sound file (the control gets its buffer), a buffer or bus of your own, or a player. */
export type PatchInput = number | readonly number[] | string | ServerBuffer | AudioBus | ControlBus | Player

export type PatchInputs<C> = { readonly [K in Exclude<keyof C, 'out'>]?: PatchInput }

export interface SetInputOptions extends StartOptions {
  /** The seconds of the cross-fade. The default is 0.02. */
  readonly fadeTime?: number
}

type PatchValues<C> = Record<Exclude<keyof C, 'out'> & string, Values[string]>

/**
 * Whether an input is to be checked as a value: it is no path, and has no `numChannels` as players, buffers and buses
 * do.
 */
const isValue = (input: unknown): boolean =>
  typeof input !== 'string' && !(typeof input === 'object' && input !== null && 'numChannels' in input)

function checkedDef(def: unknown): SynthDef {
  if (def instanceof SynthDef) return def
  throw new TypeColliderError(
    'bad-argument',
    `A Patch takes a def, but got ${describeValue(def)}. Make one with synthDef or branchingDef.`,
  )
}

/**
 * A def with its inputs. The def writes to the bus that its control `out` names, at audio or control rate. A player that is the input of a
 * control plays first: `In.ar(control)` reads it, and used in any other way, the control follows its sound.
 */
export class Patch<C extends ControlDeclarations = ControlDeclarations> extends Voice<PatchValues<C>> {
  readonly name: string
  readonly numChannels: number
  readonly #def: SynthDef
  readonly #survey: Survey
  /** The inputs that are no plain values: paths, buffers, buses and players. */
  readonly #inputs: Record<string, unknown>
  /** The buffers of the inputs that are paths, by the input's name. */
  #buffers: Record<string, ServerBuffer> = {}
  readonly #feeds = new WeakMap<Run, Feeds>()
  /** On a server, the runs of the players that feed it or are fading out. */
  readonly #feeding = new Map<Run, Player>()
  /** Settles when the calls of `setInput` so far are done. They take turns, so that the last one wins. */
  #changes: Promise<unknown> = Promise.resolve()

  constructor(def: SynthDef<C>, inputs: NoInfer<PatchInputs<C>> = {}) {
    const survey = surveyOf(checkedDef(def))
    const controls = def.controls.filter(({ name }) => name !== 'out')
    const names = controls.map(({ name }) => name)
    const given = objectAt(`${def.name}: the patch`, inputs, names)
    const inputOf = (name: string): unknown => (Object.hasOwn(given, name) ? given[name] : undefined)
    const plain = controls.filter(({ name }) => isValue(inputOf(name)))
    const defaultValues = plain.map(({ name, defaults }) => [name, defaults.length === 1 ? defaults[0] : defaults])
    super(Object.fromEntries(defaultValues) as PatchValues<C>, survey.output?.rate)
    this.name = def.name
    this.numChannels = survey.output?.channels ?? 1
    this.#def = def as SynthDef
    this.#survey = survey
    this.#inputs = Object.fromEntries(Object.entries(given).filter(([, input]) => !isValue(input)))
    this.set(Object.fromEntries(plain.map(({ name }) => [name, inputOf(name)])) as PatchValues<C>)
    if (survey.output === undefined) {
      throw this.refusal(
        'no-output',
        'a patch needs a def that writes to its control "out". Declare out: 0, and end with Out.ar(out, signal).',
      )
    }
    for (const [name, player] of Object.entries(this.inputPlayers)) this.#checkRate(name, player)
  }

  /** Whether it gives sound, or control signals for other players. */
  get outputRate(): 'audio' | 'control' {
    return Player.outputRateOf(this)
  }

  /** @internal */
  protected override get inputPlayers(): Readonly<Record<string, Player>> {
    return Object.fromEntries(
      Object.entries(this.#inputs).filter((entry): entry is [string, Player] => entry[1] instanceof Player),
    )
  }

  /**
   * Has another player feed an input, with a cross-fade in what is playing. It resolves when the player is prepared and
   * the change has been sent. If it rejects, the input is as it was.
   */
  async setInput(name: Exclude<keyof C, 'out'> & string, player: Player, options: SetInputOptions = {}): Promise<void> {
    checkOptions('setInput', options, [...START_OPTIONS, 'fadeTime'])
    this.checkSeconds('fadeTime', options.fadeTime)
    // The time of an enclosing `at` is gone after the first await.
    const time = this.host?.timed ? this.host.now : undefined
    await this.#inTurn(async (kit) => {
      this.#checkNewInput(name, player)
      const start = (): number | undefined => startTimeOf(this.name, this.host, options)
      if (kit === undefined) start()
      else {
        await kit.prepare(player)
        this.#checkChannels(name, player)
        const at = (time === undefined ? start() : kit.host.at(time, start)) ?? time
        const change = (): void => this.#crossFade(name, player, options.fadeTime ?? SHORT_FADE)
        if (at === undefined) kit.host.together(change)
        else kit.host.at(at, change)
      }
      this.#inputs[name] = player
      this.dropValue(name)
    })
  }

  protected override async setUp(kit: Kit): Promise<void> {
    const files = Object.entries(this.#inputs).filter(([, input]) => typeof input === 'string')
    const reading = Promise.all(files.map(async ([name, path]) => [name, await kit.readBuffer(path as string)]))
    const defs = [...this.#survey.sections.map((section) => section?.def), this.#endDetector]
    const [buffers] = await Promise.all([
      reading,
      kit.prepare(...Player.childrenOf(this)),
      kit.load(...defs.filter((def) => def !== undefined)),
    ])
    this.#buffers = Object.fromEntries(buffers)
    for (const [name, player] of Object.entries(this.inputPlayers)) this.#checkChannels(name, player)
  }

  protected override start(run: Run): void {
    const feeds = new Feeds(run, (player, its) => this.#keepWhilePlaying(player, its))
    this.#feeds.set(run, feeds)
    const buses = Object.entries(this.inputPlayers).map(([name, player]) => [name, feeds.start(name, player)] as const)

    // A control that the def gives to In gets the number of its player's bus. Any other is mapped to that bus.
    const { readers } = this.#survey
    const others = Object.entries(this.#inputs).filter(([, input]) => !(input instanceof Player))
    const values = {
      ...this.values,
      ...Object.fromEntries(others),
      ...this.#buffers,
      ...Object.fromEntries(buses.filter(([name]) => readers.has(name))),
      out: run.bus,
    }
    const joints = new Map()
    run.head = startParts(run.host, run.group, this.#survey, values, (need) => busIn(joints, need, run))[0]
    run.head.map(Object.fromEntries(buses.filter(([name]) => !readers.has(name))))
    const detector = this.#endDetector
    if (detector) run.silenceDetector = run.host.synth(detector, { from: run.bus }, run.next)
  }

  /** What ends a def that cannot end itself, and would go on for ever after its gate has closed. */
  get #endDetector(): SynthDef | undefined {
    if (this.#survey.endsItself || !this.#control('gate')) return undefined
    return (Player.outputRateOf(this) === 'audio' ? silenceDetectorDef : stillnessDetectorDef)(this.numChannels)
  }

  #control(name: string): SynthDef['controls'][number] | undefined {
    return this.#def.controls.find((each) => each.name === name)
  }

  #crossFade(name: string, player: Player, seconds: number): void {
    if (this.#inputs[name] === player) return
    const input = { name, readAt: this.#survey.readers.get(name)?.rate }
    const value = this.#inputs[name] ?? (this.values as Values)[name]
    for (const run of this.runs.filter(({ head, host, endTime }) => head?.alive && endTime > host.now)) {
      const change = (): void => this.#feeds.get(run)?.change(input, player, seconds, value)
      if (run.startTime > run.host.now) run.host.at(run.startTime, change)
      else change()
    }
  }

  /** Does `work` after the changes before it. Then, on a server, it lets go of the players that it needs no more. */
  #inTurn(work?: (kit: Kit | undefined) => Promise<void>): Promise<void> {
    const turn = this.#changes.then(async () => {
      const kit = await this.preparedKit()
      try {
        await work?.(kit)
      } finally {
        const needed = new Set([...Player.childrenOf(this), ...this.#feeding.values()])
        const idle = kit?.host.abilities.live ? kit.players.filter((player) => !needed.has(player)) : []
        await Promise.all(idle.map((player) => kit?.dismiss(player)))
      }
    })
    this.#changes = turn.catch(() => {})
    return turn
  }

  #keepWhilePlaying(player: Player, run: Run): void {
    const { host } = run
    if (!host.abilities.live) return
    this.#feeding.set(run, player)
    void host.follow(
      run.finish().then(() => {
        this.#feeding.delete(run)
        return this.#inTurn()
      }),
    )
  }

  #checkNewInput(name: string, player: Player): void {
    const names = this.#def.controls.map((each) => each.name).filter((each) => each !== 'out')
    objectAt(`${this.name}: setInput`, { [name]: player }, names)
    const refusal = (problem: string) => this.refusal('bad-input', `"${name}" ${problem}`)
    if (!(player instanceof Player)) throw refusal(`can be changed to a player, but got ${describeValue(player)}.`)
    if ([player, ...Player.allChildrenOf(player)].includes(this))
      throw refusal(`cannot be fed by ${player.name}, because the patch would then be a part of itself.`)
    if (this.#control(name)?.rate === 'scalar')
      throw refusal('is read only when the patch starts. Declare it at control rate.')
    const old = this.#inputs[name]
    if (old !== undefined && !(old instanceof Player) && !this.#survey.readers.has(name))
      throw refusal('holds the number of a buffer or a bus, from which there is no fade to a player.')
    this.#checkRate(name, player)
  }

  #checkRate(name: string, player: Player): void {
    const outputRate = Player.outputRateOf(player)
    const readAt = this.#survey.readers.get(name)?.rate
    if (readAt === undefined || readAt === outputRate) return
    const problem =
      readAt === 'control'
        ? 'In.kr, but its player gives audio. Read it with In.ar'
        : 'In.ar, but its player has control rate. Read it with In.kr'
    throw this.refusal('bad-input', `"${name}" is read with ${problem}, or use the control itself.`)
  }

  #checkChannels(name: string, player: Player): void {
    const wanted = this.#survey.readers.get(name)?.channels ?? this.#control(name)?.defaults.length
    if (player.numChannels === wanted) return
    throw this.refusal(
      'channel-mismatch',
      `"${name}" takes ${wanted} channels, but ${player.name} has ${player.numChannels}.`,
    )
  }
}
