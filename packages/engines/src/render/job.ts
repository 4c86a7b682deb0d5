import type { SourceLocation, Warning } from '@typecollider/common'
import type { OscArg, OscMessage, ScoreContent } from '@typecollider/host'
import type { RollNote, SampleFormat } from '@typecollider/sound-files'
import type { EngineName } from '../abilities.ts'
import { floatsFromBase64, floatsToBase64, fromBase64, toBase64 } from './base64.ts'
import type { JobInput } from './input.ts'

/** An OSC message that JSON can carry. A blob is base64, and a number that JSON lacks, such as NaN, is its text. */
interface PlainMessage {
  readonly address: string
  readonly types: string
  readonly args: readonly (number | string)[]
  /** The base64 of little-endian 32-bit floats. */
  readonly floats?: string
}

interface PlainEvent {
  readonly time: number
  readonly messages: readonly PlainMessage[]
}

/** What to make of a score. */
export interface JobOptions {
  readonly duration: number
  /** In seconds. If given, the sound ends where it has died away after this time, and `duration` is only the limit. */
  readonly tailFrom?: number
  readonly channels: number
  readonly engine: EngineName
  /** In a page, the URL of the engine's file. */
  readonly wasm?: string
  readonly input?: JobInput
  readonly seed?: number
  readonly path?: string
  readonly sampleFormat?: SampleFormat
  /** What the plot and the messages about the tail call the sound. */
  readonly title?: string
  /** The PNG to draw, with the notes of its piano roll. */
  readonly plot?: { readonly path: string; readonly notes: readonly RollNote[] }
  readonly progress?: boolean
  /** Whether a sound that is silent, or holds NaN or infinity, gets a warning. */
  readonly warn?: boolean
  /** The likely cause, should the sound turn out silent. Without one, silence gets no warning. */
  readonly whySilent?: string
  /** Those that the score has had. They are passed on to the result. */
  readonly warnings?: readonly Warning[]
  /** The user's line that asked for the render, which warnings about its sound name. */
  readonly location?: SourceLocation
}

/** One render as plain data. It survives JSON, so that another thread or another machine can run it. */
export interface RenderJob extends JobOptions, Pick<ScoreContent, 'sampleRate' | 'sizes'> {
  /** The bytes of each def are base64. */
  readonly defs: readonly { readonly name: string; readonly bytes: string }[]
  readonly events: readonly PlainEvent[]
}

const survivesJson = (arg: OscArg): boolean => typeof arg === 'string' || (Number.isFinite(arg) && !Object.is(arg, -0))

function plainArgument(arg: OscArg): number | string {
  if (arg instanceof Uint8Array) return toBase64(arg)
  if (survivesJson(arg)) return arg as number | string
  return Object.is(arg, -0) ? '-0' : String(arg)
}

/** Whether JSON can carry a message as it is, as it can nearly all. */
const isPlain = ({ args, floats }: OscMessage): boolean => floats === undefined && args.every(survivesJson)

/**
 * The samples of the messages that were made in this thread. Their text is worked out only when something reads it, as
 * `JSON.stringify` and `structuredClone` do, so a job that is rendered where it was made never pays for it.
 */
const SAMPLES = /* @__PURE__ */ new WeakMap<PlainMessage, Float32Array>()

function plainMessage({ address, types, args, floats }: OscMessage): PlainMessage {
  const plain = { address, types, args: args.map(plainArgument) }
  if (floats === undefined) return plain
  const withSamples = {
    ...plain,
    get floats() {
      return floatsToBase64(floats)
    },
  }
  SAMPLES.set(withSamples, floats)
  return withSamples
}

function oscMessage(plain: PlainMessage): OscMessage {
  const { address, types, args } = plain
  const restore = (arg: number | string, at: number): OscArg => {
    if (typeof arg === 'number' || types[at] === 's') return arg
    return types[at] === 'b' ? fromBase64(arg) : Number(arg)
  }
  const message = { address, types, args: args.map(restore) }
  const floats = SAMPLES.get(plain) ?? plain.floats
  if (floats === undefined) return message
  return { ...message, floats: typeof floats === 'string' ? floatsFromBase64(floats) : floats }
}

export function jobOf({ defs, events, sampleRate, sizes }: ScoreContent, options: JobOptions): RenderJob {
  return {
    ...options,
    sampleRate,
    sizes,
    defs: defs.map(({ name, bytes }) => ({ name, bytes: toBase64(bytes) })),
    events: events.map((event) =>
      event.messages.every(isPlain)
        ? (event as PlainEvent)
        : { time: event.time, messages: event.messages.map(plainMessage) },
    ),
  }
}

export function contentOf({ defs, events, sampleRate, sizes }: RenderJob): ScoreContent {
  return {
    sampleRate,
    sizes,
    defs: defs.map(({ name, bytes }) => ({ name, bytes: fromBase64(bytes) })),
    events: events.map(({ time, messages }) => ({ time, messages: messages.map(oscMessage) })),
  }
}
