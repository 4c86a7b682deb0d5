import { describeValue, objectAt, TypeColliderError } from '@typecollider/common'
import { type ControlDeclarations, SynthDef } from '@typecollider/ge-core'
import type { AudioBus, ControlBus, ServerBuffer } from '@typecollider/host'
import { busIn, startParts } from '../branches/start.ts'
import type { Kit } from './kit.ts'
import { Player } from './player.ts'
import type { Run } from './run.ts'
import { silenceDetectorDef } from './run-defs.ts'
import { type Survey, surveyOf } from './survey.ts'
import { type Values, Voice } from './voice.ts'

/** A value, the path of a sound file (the control gets its buffer), a buffer or bus of your own, or a player. */
export type PatchInput = number | readonly number[] | string | ServerBuffer | AudioBus | ControlBus | Player

export type PatchInputs<C> = { readonly [K in Exclude<keyof C, 'out'>]?: PatchInput }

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
 * A def with its inputs. The def writes to the bus that its control `out` names. A player that is the input of a
 * control plays first: `In.ar(control)` reads it, and used in any other way, the control follows its sound.
 */
export class Patch<C extends ControlDeclarations = ControlDeclarations> extends Voice<PatchValues<C>> {
  readonly name: string
  readonly numChannels: number
  readonly #def: SynthDef
  readonly #survey: Survey
  /** The inputs that are no plain values: paths, buffers, buses and players. */
  readonly #inputs: Readonly<Record<string, unknown>>
  /** The buffers of the inputs that are paths, by the input's name. */
  #buffers: Record<string, ServerBuffer> = {}

  constructor(def: SynthDef<C>, inputs: NoInfer<PatchInputs<C>> = {}) {
    const survey = surveyOf(checkedDef(def))
    const controls = def.controls.filter(({ name }) => name !== 'out')
    const names = controls.map(({ name }) => name)
    const given = objectAt(`${def.name}: the patch`, inputs, names)
    const inputOf = (name: string): unknown => (Object.hasOwn(given, name) ? given[name] : undefined)
    const plain = controls.filter(({ name }) => isValue(inputOf(name)))
    const defaultValues = plain.map(({ name, defaults }) => [name, defaults.length === 1 ? defaults[0] : defaults])
    super(Object.fromEntries(defaultValues) as PatchValues<C>)
    this.name = def.name
    this.numChannels = survey.output?.channels ?? 1
    this.#def = def as SynthDef
    this.#survey = survey
    this.#inputs = Object.fromEntries(Object.entries(given).filter(([, input]) => !isValue(input)))
    this.set(Object.fromEntries(plain.map(({ name }) => [name, inputOf(name)])) as PatchValues<C>)
    if (survey.output?.rate !== 'audio') {
      throw this.refusal(
        'no-output',
        'a patch needs a def that writes to its control "out". Declare out: 0, and end with Out.ar(out, signal).',
      )
    }
    for (const name of Object.keys(this.children)) {
      if (survey.readers.get(name)?.rate !== 'control') continue
      throw this.refusal(
        'bad-input',
        `"${name}" is read with In.kr, but a player gives audio. Read it with In.ar, or use the control itself.`,
      )
    }
  }

  /** A def that cannot end itself would go on in silence for ever after its gate has closed. */
  get #needsSilenceDetector(): boolean {
    return this.#def.controls.some(({ name }) => name === 'gate') && !this.#survey.endsItself
  }

  /** @internal */
  protected override get children(): Readonly<Record<string, Player>> {
    return Object.fromEntries(
      Object.entries(this.#inputs).filter((entry): entry is [string, Player] => entry[1] instanceof Player),
    )
  }

  protected override async setUp(kit: Kit): Promise<void> {
    const files = Object.entries(this.#inputs).filter(([, input]) => typeof input === 'string')
    const reading = Promise.all(files.map(async ([name, path]) => [name, await kit.readBuffer(path as string)]))
    const [buffers] = await Promise.all([
      reading,
      kit.prepare(...Object.values(this.children)),
      kit.load(
        ...this.#survey.sections.flatMap((section) => section?.def ?? []),
        ...(this.#needsSilenceDetector ? [silenceDetectorDef(this.numChannels)] : []),
      ),
    ])
    this.#buffers = Object.fromEntries(buffers)
    for (const [name, child] of Object.entries(this.children)) {
      const control = this.#def.controls.find((each) => each.name === name)
      const wanted = this.#survey.readers.get(name)?.channels ?? control?.defaults.length
      if (child.numChannels === wanted) continue
      throw this.refusal(
        'channel-mismatch',
        `"${name}" takes ${wanted} channels, but ${child.name} has ${child.numChannels}.`,
      )
    }
  }

  protected override start(run: Run): void {
    const children = Object.entries(this.children)
    // A player that feeds several inputs plays once.
    const players = new Set(children.map(([, child]) => child))
    const buses = new Map([...players].map((child) => [child, run.audioBus(child.numChannels)]))
    for (const [child, out] of buses) child.play({ out, placement: run.next })

    // A control that the def gives to In.ar gets the number of its player's bus. Any other is mapped to that bus.
    const busesOf = (inputs: typeof children) =>
      Object.fromEntries(inputs.map(([name, child]) => [name, buses.get(child)]))
    const read = children.filter(([name]) => this.#survey.readers.has(name))
    const mapped = children.filter(([name]) => !this.#survey.readers.has(name))
    const others = Object.entries(this.#inputs).filter(([, input]) => !(input instanceof Player))
    const values = {
      ...this.values,
      ...Object.fromEntries(others),
      ...this.#buffers,
      ...busesOf(read),
      out: run.out,
    }
    const joints = new Map()
    run.head = startParts(run.host, run.group, this.#survey, values, (need) => busIn(joints, need, run))[0]
    run.head.map(busesOf(mapped))
    if (this.#needsSilenceDetector)
      run.silenceDetector = run.host.synth(silenceDetectorDef(this.numChannels), { from: run.out }, run.next)
  }
}
