import { readFileSync, statSync } from 'node:fs'
import { decodeSettings } from '@typecollider/common'
import type { SampleFormat } from '@typecollider/sound-files'
import { type Command, Option } from 'commander'
import {
  type Engine,
  engineOption,
  plotOption,
  positiveNumber,
  sampleFormatOption,
  seconds,
  wholeNumber,
} from '../options.ts'
import { type Remedies, reportSound } from '../sound-report.ts'

interface Options {
  output: string
  engine: Engine
  settings?: string
  plot?: string
  tail?: number
  duration?: number
  sampleRate?: number
  sampleFormat?: SampleFormat
}

export function addMix(program: Command): void {
  program
    .command('mix')
    .description('mix sound files to stereo through the console')
    .argument('<tracks...>', 'WAV, AIFF, FLAC, MP3, Ogg Vorbis or Opus files')
    .requiredOption('-o, --output <out.wav>', 'the file to write: .wav, .aiff or .flac')
    .option('--settings <mix.json>', "the console's saved settings")
    .option('--duration <seconds>', 'how long the mix is (default: the longest track)', positiveNumber)
    .addOption(new Option('--tail <seconds>', 'time for effects to ring out').argParser(seconds).conflicts('duration'))
    .addOption(engineOption())
    .option('--sample-rate <hz>', 'frames per second (default: the highest of the tracks)', wholeNumber)
    .addOption(plotOption('the waveform and spectrogram'))
    .addOption(sampleFormatOption())
    .action(mixFiles)
}

const REMEDIES: Remedies = {
  notFinite: 'Look for a track that holds such samples.',
  silent: () => 'Check the tracks, and the mutes and faders of the settings.',
  clips: (peak) => `Lower the master's fader by ${Math.ceil(20 * Math.log10(peak / 0.9))} dB with --settings.`,
}

/** Also through a link, or in another spelling. */
function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }))
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev
}

async function mixFiles(tracks: string[], options: Options, command: Command): Promise<void> {
  const { output, settings, ...rest } = options
  const input = [...tracks, ...(settings === undefined ? [] : [settings])].find((path) => isSameFile(path, output))
  if (input !== undefined) command.error(`error: -o would overwrite ${input}. Name another file.`)
  const { probeSoundFile } = await import('@typecollider/engines')
  const { Mixer } = await import('@typecollider/studio')
  const highest = Math.max(...tracks.map((path) => probeSoundFile(path).sampleRate))
  const { sampleRate = Math.round(highest) } = rest
  const mixer = new Mixer(tracks)
  try {
    if (settings !== undefined) await mixer.restore(decodeSettings(readFileSync(settings), settings))
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    command.error(`error: ${settings}: ${code === 'ENOENT' ? 'there is no such file.' : message}`)
  }
  const audio = await mixer.render({ ...rest, sampleRate, path: output, progress: true, warn: false })
  reportSound(output, Number((probeSoundFile(output).numFrames / sampleRate).toFixed(3)), audio, 'the mix', REMEDIES)
  if (rest.plot !== undefined) console.log(`${rest.plot}: waveform and spectrogram`)
}
