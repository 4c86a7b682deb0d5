import { checkOptions, checkPath, checkWhole, describeValue, TypeColliderError } from '@typecollider/common'
import { BufRateScale, DoneAction, type Env, Out, PlayBuf, type SynthDef, synthDef } from '@typecollider/ge-core'
import { deinterleave } from '@typecollider/sound-files'
import { finiteFloats } from '../arguments.ts'
import type { AudioBus } from '../buses/bus.ts'
import * as commands from '../commands/buffers.ts'
import type { Placement } from '../nodes/placement.ts'
import { Synth } from '../nodes/synth.ts'
import type { OscMessage } from '../osc/message.ts'
import { envSamples } from './samples.ts'
import { BufferStore } from './store.ts'

/** All three are true by default. */
export interface GenOptions {
  /** Scales the result to a peak of 1. */
  readonly normalize?: boolean
  /** Writes the form that Osc, VOsc and Shaper read. */
  readonly wavetable?: boolean
  /** Replaces what the buffer held, instead of adding to it. */
  readonly clear?: boolean
}

export interface BufferPlayOptions {
  readonly loop?: boolean
  /** The gain. The default is 1. */
  readonly amp?: number
  /** The first channel to write to. The default is 0. */
  readonly out?: number | AudioBus
  readonly placement?: Placement
}

const VALUES_PER_PARTIAL = { sine1: 1, sine2: 2, sine3: 3, cheby: 1 }

/** What is no array is left for `gen` to check. */
const flatten = (partials: readonly (readonly number[])[]): ArrayLike<number> =>
  Array.isArray(partials) ? partials.flat() : (partials as unknown as ArrayLike<number>)

const players = new Map<number, SynthDef>()

function playerOf(channels: number): SynthDef {
  const def =
    players.get(channels) ??
    synthDef(`typecollider-buffer-${channels}`, { buf: 0, out: 0, amp: 1, loop: 0 }, ({ buf, out, amp, loop }) => {
      Out.ar(out, PlayBuf.ar(channels, buf, BufRateScale.kr(buf), { loop, doneAction: DoneAction.freeSelf }).mul(amp))
    })
  players.set(channels, def)
  return def
}

/** Samples on the server. Indices count samples, and the channels of a frame lie side by side. */
export class ServerBuffer extends BufferStore {
  get #size(): number {
    return this.numFrames * this.numChannels
  }

  /** Fills it with silence. */
  zero(): Promise<void> {
    const { id } = this.resource
    // supernova crashes when it zeroes fewer than 64 samples.
    return this.run('zero', () =>
      this.perform(this.#size < 64 ? commands.fillSamples(id, 0, this.#size, 0) : commands.zeroBuffer(id)),
    )
  }

  /** Sets `count` samples from `offset` on to one value. The default is all. */
  fill(value: number, offset = 0, count = -1): void {
    const length = this.#range('fill', offset, count)
    const [single] = finiteFloats(`${this.label}: the value`, [value])
    this.issuer.send(this.commandFor(commands.fillSamples(this.resource.id, offset, length, single)))
  }

  /** Sets one sample, or one for each `[index, value]`. */
  set(index: number, value: number): void
  set(...pairs: readonly (readonly [index: number, value: number])[]): void
  set(...given: unknown[]): void {
    const pairs = (given.length > 0 && given.every(Array.isArray) ? given : [given]) as [number, number][]
    this.issuer.together(this.issuer.time, () => {
      for (const [index, value] of pairs) this.#send('set', index, [value])
    })
  }

  /** Sets all samples, a run of them from `offset` on, or one run for each `[offset, values]`. */
  setn(values: ArrayLike<number>): void
  setn(offset: number, values: ArrayLike<number>): void
  setn(...ranges: readonly (readonly [offset: number, values: ArrayLike<number>])[]): void
  setn(...given: unknown[]): void {
    if (Array.isArray(given[0]) && typeof given[0][1] === 'object') {
      const ranges = this.#pairs<unknown>('setn', '[offset, values]', given)
      this.issuer.together(this.issuer.time, () => {
        for (const [offset, values] of ranges) this.#send('setn', offset, values)
      })
      return
    }
    const [first, values] = given as [number | ArrayLike<number>, unknown]
    if (typeof first !== 'number' && first?.length !== this.#size) {
      throw new TypeColliderError(
        'out-of-range',
        `${this.label} holds ${this.#size} samples, but setn got ${first?.length}. To set a part, give an offset first.`,
      )
    }
    if (typeof first === 'number') this.#send('setn', first, values)
    else this.#send('setn', 0, first)
  }

  /** Sets any number of samples from `offset` on, and resolves when the server has them. */
  setData(values: ArrayLike<number>, offset = 0): Promise<void> {
    return this.run('setData', () => this.#performAll(this.#messages('setData', offset, values)))
  }

  /** @internal `setData` of samples that are known to be finite and to fit, and that nobody changes afterwards. */
  takeData(samples: Float32Array): Promise<void> {
    const { valuesPerMessage } = this.issuer.backend.abilities
    return this.run('setData', () =>
      this.#performAll(commands.setSamples(this.resource.id, 0, samples, valuesPerMessage)),
    )
  }

  /** Reads `count` samples from `offset` on; the default is all. A score renders up to the present time to tell. */
  getData(offset = 0, count = -1): Promise<Float32Array> {
    return this.run('getData', async () => {
      const { issuer, resource } = this
      const length = this.#range('getData', offset, count)
      const time = issuer.time ?? 0
      // Clocks are drawn after the enclosing `at` has ended, which would otherwise hold their commands back.
      if (issuer.drawClocks) await Promise.resolve().then(() => issuer.drawClocks?.(time))
      if (issuer.backend.peek) return issuer.backend.peek(resource, offset, length, time)
      const samples = new Float32Array(length)
      const parts: Promise<void>[] = []
      for (let done = 0, step = issuer.backend.abilities.valuesPerMessage; done < length; done += step) {
        const key = [resource.id, offset + done, Math.min(step, length - done)] as const
        const reply = issuer.perform(this.commandFor(commands.getSamples(...key)), {
          address: '/b_setn',
          key,
          bytes: 5 * key[2],
        })
        parts.push(reply.then(({ args }) => samples.set(args.slice(3) as number[], done)))
      }
      await Promise.all(parts)
      return samples
    })
  }

  /** Reads one run of samples for each `[offset, count]`. */
  getn(...ranges: readonly (readonly [offset: number, count: number])[]): Promise<Float32Array[]>
  /** The same as `getData`. */
  getn(offset: number, count: number): Promise<Float32Array>
  getn(...given: unknown[]): Promise<Float32Array | Float32Array[]> {
    if (!Array.isArray(given[0])) return this.getData(...(given as [number, number]))
    return this.run('getn', async () => {
      const ranges = this.#pairs<number>('getn', '[offset, count]', given).map(([offset, count]) => [
        offset,
        this.#range('getn', offset, count),
      ])
      if (this.issuer.backend.abilities.live) return Promise.all(ranges.map(([at, count]) => this.getData(at, count)))
      const all = await this.getData()
      return ranges.map(([at, count]) => all.slice(at, at + count))
    })
  }

  /** Reads the sample at each index. */
  get(...indices: readonly number[]): Promise<number[]> {
    return this.run('get', async () => {
      for (const index of indices) this.#range('get', index, 1)
      if (this.issuer.backend.abilities.live)
        return (await Promise.all(indices.map((i) => this.getData(i, 1)))).map(([x]) => x)
      const all = await this.getData()
      return indices.map((index) => all[index])
    })
  }

  /** Runs one of the server's wave generators, with its values in one flat list. */
  gen(command: keyof typeof VALUES_PER_PARTIAL, values: ArrayLike<number>, options: GenOptions = {}): Promise<void> {
    return this.run(command, () => {
      checkOptions(command, options, ['normalize', 'wavetable', 'clear'])
      const { normalize = true, wavetable = true, clear = true } = options
      const floats = finiteFloats(`${this.label}: the values of ${command}`, values)
      const refuse = (why: string): Error => new TypeColliderError('bad-argument', `${this.label}: ${why}`)
      if (!Object.hasOwn(VALUES_PER_PARTIAL, command)) {
        throw refuse(`gen takes sine1, sine2, sine3 or cheby, but got ${describeValue(command)}.`)
      }
      const each = VALUES_PER_PARTIAL[command]
      if (floats.length === 0 || floats.length % each !== 0) {
        throw refuse(`${command} takes ${each} for each partial, but got ${floats.length} values.`)
      }
      checkWhole(
        `${this.label}: the number of values`,
        floats.length,
        1,
        this.issuer.backend.abilities.valuesPerMessage,
      )
      if (this.numChannels !== 1) throw refuse(`${command} needs one channel, but it has ${this.numChannels}.`)
      if (wavetable && !Number.isInteger(Math.log2(this.numFrames))) {
        throw refuse(
          `a wavetable needs a power of two of frames, but it has ${this.numFrames}. Or set wavetable: false.`,
        )
      }
      const flags = (normalize ? 1 : 0) + (wavetable ? 2 : 0) + (clear ? 4 : 0)
      return this.perform(commands.generate(this.resource.id, command, [flags], floats))
    })
  }

  /** Fills it with harmonics of these amplitudes. */
  sine1(amplitudes: ArrayLike<number>, options?: GenOptions): Promise<void> {
    return this.gen('sine1', amplitudes, options)
  }

  /** Fills it with sines. Frequencies are in cycles per buffer. */
  sine2(partials: readonly (readonly [freq: number, amp: number])[], options?: GenOptions): Promise<void> {
    return this.run('sine2', () => this.gen('sine2', flatten(partials), options))
  }

  /** Fills it with sines. Frequencies are in cycles per buffer, and phases in radians. */
  sine3(
    partials: readonly (readonly [freq: number, amp: number, phase: number])[],
    options?: GenOptions,
  ): Promise<void> {
    return this.run('sine3', () => this.gen('sine3', flatten(partials), options))
  }

  /** Fills it with Chebyshev polynomials of these amplitudes, with which Shaper turns a sine into those harmonics. */
  cheby(amplitudes: ArrayLike<number>, options?: GenOptions): Promise<void> {
    return this.gen('cheby', amplitudes, options)
  }

  /** Fills it with an envelope from its start to its end. */
  fillWithEnv(env: Env, options: { readonly wavetable?: boolean } = {}): Promise<void> {
    return this.run('fillWithEnv', () => {
      checkOptions('fillWithEnv', options, ['wavetable'])
      const values = envSamples(env, this.numFrames, options.wavetable === true)
      return this.setData(new Float32Array(this.#size).map((_, i) => values[Math.floor(i / this.numChannels)]))
    })
  }

  /** Plays it at its own sample rate. The synth has the controls `amp`, `out` and `loop`, and ends with the sound. */
  play(options: BufferPlayOptions = {}): Synth {
    checkOptions('play', options, ['loop', 'amp', 'out', 'placement'])
    const { loop = false, amp, out, placement } = options
    return Synth.start(this.issuer, playerOf(this.numChannels), { buf: this, loop: Number(loop), amp, out }, placement)
  }

  /** Draws its waveform into a PNG file. */
  plot(path: string): Promise<void> {
    return this.run('plot', async () => {
      checkPath('plot', path)
      const channels = deinterleave(await this.getData(), this.numChannels)
      await this.issuer.backend.platform.files.plotWaveform(path, { channels, sampleRate: this.sampleRate }, this.label)
    })
  }

  #pairs<T>(verb: string, form: string, given: readonly unknown[]): readonly [number, T][] {
    for (const each of given) {
      if (Array.isArray(each) && each.length === 2) continue
      const message = `${this.label}: ${verb} takes each range as ${form}, but got ${describeValue(each)}.`
      throw new TypeColliderError('bad-argument', message)
    }
    return given as [number, T][]
  }

  /** The length of a run of samples that lies inside the buffer. `count` -1 means all from `offset` on. */
  #range(verb: string, offset: number, count: number): number {
    this.issuer.checkUsable(this.resource, verb)
    checkWhole(`${this.label}: the index for ${verb}`, offset, 0, this.#size - 1)
    if (count === -1) return this.#size - offset
    checkWhole(
      `${this.label} holds ${this.#size} samples, so the number for ${verb} from ${offset} on`,
      count,
      0,
      this.#size - offset,
    )
    return count
  }

  #messages(verb: string, offset: number, values: unknown): OscMessage[] {
    const samples = finiteFloats(`${this.label}: the samples`, values)
    this.#range(verb, offset, samples.length)
    return commands.setSamples(this.resource.id, offset, samples, this.issuer.backend.abilities.valuesPerMessage)
  }

  async #performAll(messages: OscMessage[]): Promise<void> {
    const last = messages.pop()
    for (const message of messages) this.issuer.send(this.commandFor(message))
    if (last) await this.perform(last)
  }

  #send(verb: string, offset: number, values: unknown): void {
    for (const message of this.#messages(verb, offset, values)) this.issuer.send(this.commandFor(message))
  }
}
