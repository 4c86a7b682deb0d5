import { resolve } from 'node:path'
import type { SampleFormat } from '@typecollider/sound-files'
import { type Command, InvalidArgumentError } from 'commander'
import {
  defOption,
  type Engine,
  engineOption,
  positiveNumber,
  type Settings,
  sampleFormatOption,
  setOption,
  wholeNumber,
} from '../options.ts'
import { type Remedies, reportSound } from '../sound-report.ts'

interface Options {
  output: string
  duration: number
  engine: Engine
  def?: string
  set?: Settings
  input?: string
  plot?: string
  seed?: number
  sampleRate?: number
  channels?: number
  sampleFormat?: SampleFormat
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
    .option('--input <in.wav>', 'the sound file that SoundIn reads')
    .option('--plot <out.png>', 'also draw the waveform and spectrogram', pngPath)
    .option('--seed <number>', 'makes noise and random values repeat', wholeNumber)
    .option('--sample-rate <hz>', 'frames per second (default: that of --input, or 48000)', wholeNumber)
    .option('--channels <count>', 'how many channels (default: those that the def writes)', wholeNumber)
    .addOption(sampleFormatOption())
    .action(renderFile)
}

const REMEDIES: Remedies = {
  notFinite: 'Look for a division by zero, or a filter whose frequency or resonance is out of range.',
  silent: (cause) => cause ?? 'Check its level.',
  clips: (peak) => `Scale its output with .mul(${Number((0.9 / peak).toPrecision(2))}), or pass it through Limiter.`,
}

async function renderFile(file: string, options: Options, command: Command): Promise<void> {
  const { output, plot, def: name, set: controls, ...settings } = options
  if (resolve(output) === resolve(file)) command.error(`error: -o would overwrite ${file}. Name another file.`)
  const { loadDef } = await import('../load/defs.ts')
  const { render, writePlot } = await import('@typecollider/engines')
  const def = await loadDef(file, name)
  const audio = await render(def, { ...settings, controls, path: output, progress: true, warn: false })

  reportSound(output, settings.duration, audio, def.name, REMEDIES)
  if (plot === undefined) return
  await writePlot(plot, audio, { title: def.name })
  console.log(`${plot}: waveform and spectrogram`)
}
