import { resolve } from 'node:path'
import type { Levels } from '@typecollider/client'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { defOption, type Engine, engineOption, positiveNumber, type Settings, setOption } from '../options.ts'

const SAMPLE_FORMATS = ['int16', 'int24', 'int32', 'float'] as const
/** -100 dBFS, which is less than one step of a 16-bit file. */
const INAUDIBLE = 1e-5

interface Options {
  output: string
  duration: number
  engine: Engine
  def?: string
  set?: Settings
  plot?: string
  seed?: number
  sampleRate?: number
  channels?: number
  sampleFormat?: (typeof SAMPLE_FORMATS)[number]
}

function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number.')
}

function pngPath(text: string): string {
  if (/\.png$/i.test(text)) return text
  throw new InvalidArgumentError('End the name with .png.')
}

export function addRender(program: Command): void {
  program
    .command('render')
    .description('render a def to a sound file')
    .argument('<file>', 'a module that exports the def, or a .scd or .scsyndef file')
    .requiredOption('-o, --output <out.wav>', 'the file to write: .wav, .aiff or .flac')
    .requiredOption('--duration <seconds>', 'how long the sound is', positiveNumber)
    .addOption(engineOption())
    .addOption(defOption())
    .addOption(setOption())
    .option('--plot <out.png>', 'also draw the waveform and spectrogram', pngPath)
    .option('--seed <number>', 'makes noise and random values repeat', wholeNumber)
    .option('--sample-rate <hz>', 'frames per second (default: 48000)', wholeNumber)
    .option('--channels <count>', 'how many channels (default: those that the def writes)', wholeNumber)
    .addOption(new Option('--sample-format <format>', 'how samples are stored').choices(SAMPLE_FORMATS))
    .action(renderFile)
}

const decibels = (peak: number): string => `${(20 * Math.log10(peak)).toFixed(1)} dBFS`
const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function* warnings({ peak, clippedSamples, firstNotFinite }: Levels): Generator<string> {
  if (firstNotFinite !== undefined) {
    yield `gives NaN or infinity, first at ${firstNotFinite.toFixed(3)} s. Look for a division by zero, or a filter whose frequency or resonance is out of range.`
  } else if (peak < INAUDIBLE) {
    yield `is ${peak === 0 ? 'silent' : `almost silent (peak ${decibels(peak)})`}. Check its gate, its level and the bus of its Out.`
  }
  if (clippedSamples > 0) {
    const gain = Number((0.9 / peak).toPrecision(2))
    yield `clips: ${plural(clippedSamples, 'sample')} beyond full scale, peak +${decibels(peak)}. Scale its output with .mul(${gain}), or pass it through Limiter.`
  }
}

async function renderFile(file: string, options: Options, command: Command): Promise<void> {
  const { output, plot, def: name, set: controls, ...settings } = options
  if (resolve(output) === resolve(file)) command.error(`error: -o would overwrite ${file}. Name another file.`)
  const { loadDef } = await import('../load/defs.ts')
  const { render, writePlot } = await import('@typecollider/client')
  const def = await loadDef(file, name)
  const audio = await render(def, { ...settings, controls, path: output, progress: true })

  const { levels, numChannels } = audio
  const level = levels.peak > 0 ? `, peak ${decibels(levels.peak)}` : ''
  console.log(`${output}: ${settings.duration} s, ${plural(numChannels, 'channel')}${level}`)
  for (const warning of warnings(levels)) console.warn(`warning: ${def.name} ${warning}`)
  if (plot === undefined) return
  await writePlot(plot, audio, { title: def.name })
  console.log(`${plot}: waveform and spectrogram`)
}
