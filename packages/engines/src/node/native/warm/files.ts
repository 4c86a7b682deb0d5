import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import type { EngineSettings } from '@typecollider/host'
import { SoundEncoder } from '@typecollider/sound-files'
import { borrowSamples } from '../../../render/spares.ts'
import { INPUT, SOUND } from '../command-line.ts'

/** The size that the files of one engine may reach. Nearly all of it is a hole, which takes no room on the disk. */
const MOST_BYTES = 2 ** 30
/** The files are emptied whenever they hold this much. */
const HELD_BYTES = 2 ** 22

/**
 * The file that a warm engine writes its sound to, and the one that it reads its input from. They stay open when their
 * folder is removed, so nothing is left of them however the program ends. What is read or written here was just in
 * memory, or is about to be read, so the calls do not wait for a disk.
 */
export class EngineFiles {
  /** How many frames they have room for. */
  readonly frames: number
  readonly #settings: EngineSettings
  readonly #widestFrame: number
  readonly #sound: number
  readonly #input: { readonly file: number; readonly start: number; readonly end: number } | undefined
  #emptiedAt = 0

  constructor(folder: string, settings: EngineSettings) {
    const { channels, inputs = 0, sampleRate } = settings
    this.#settings = settings
    this.#widestFrame = 4 * Math.max(channels, inputs)
    this.frames = Math.floor(MOST_BYTES / this.#widestFrame)
    this.#sound = openSync(join(folder, SOUND), 'w+')
    if (inputs === 0) return
    const { header } = new SoundEncoder(INPUT, { numChannels: inputs, numFrames: this.frames, sampleRate })
    const file = openSync(join(folder, INPUT), 'w+')
    this.#input = { file, start: header.length, end: header.length + 4 * inputs * this.frames }
    writeSync(file, header)
    ftruncateSync(file, this.#input.end)
  }

  /** Throws if the disk has no room for all of it. */
  writeInput(frame: number, samples: Float32Array): void {
    if (!this.#input) return
    const at = this.#input.start + 4 * (this.#settings.inputs ?? 0) * frame
    if (writeSync(this.#input.file, samples, 0, samples.byteLength, at) < samples.byteLength) {
      throw new RangeError('The input was written only in part.')
    }
  }

  /** How far the engine has come. */
  framesWritten(): number {
    return Math.floor(fstatSync(this.#sound).size / 4 / this.#settings.channels)
  }

  readSound(frame: number, frames: number): Float32Array {
    const samples = borrowSamples(frames * this.#settings.channels)
    readSync(this.#sound, samples, 0, samples.byteLength, 4 * this.#settings.channels * frame)
    return samples
  }

  /** Gives back the room of all that lies before `frame`, which is where the engine waits. */
  forget(frame: number): void {
    if ((frame - this.#emptiedAt) * this.#widestFrame < HELD_BYTES) return
    this.#emptiedAt = frame
    ftruncateSync(this.#sound, 0)
    if (!this.#input) return
    ftruncateSync(this.#input.file, 0)
    ftruncateSync(this.#input.file, this.#input.end)
  }

  close(): void {
    closeSync(this.#sound)
    if (this.#input) closeSync(this.#input.file)
  }
}
