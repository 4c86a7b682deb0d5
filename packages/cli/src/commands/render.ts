import { resolve } from 'node:path'
import type { Piece } from '@typecollider/patterns'
import type { SampleFormat } from '@typecollider/sound-files'
import type { RenderPieceOptions } from '@typecollider/studio'
import type { Command } from 'commander'
import {
  allowFolderOption,
  bpmOption,
  defOption,
  type Engine,
  engineOption,
  pieceOption,
  plotOption,
  positiveNumber,
  type Settings,
  sampleFormatOption,
  setOption,
  wholeNumber,
} from '../options.ts'
import { type Remedies, reportSound } from '../sound-report.ts'

interface Options {
  output: string
  duration?: number
  bpm?: number
  engine: Engine
  piece?: boolean
  allowFolder?: string[]
  def?: string
  set?: Settings
  input?: string
  plot?: string
  seed?: number
  sampleRate?: number
  channels?: number
  sampleFormat?: SampleFormat
  sweep?: string[]
  manifest?: string
  concurrency?: number
  queue?: string
  store?: string
}

export function addRender(program: Command): void {
  program
    .command('render')
    .description('render a def or a piece to a sound file, or to one for each value of a sweep')
    .argument('<file>', 'a module that exports the def, pattern or piece, or a .scd or .scsyndef file')
    .requiredOption('-o, --output <out.wav>', 'the file to write: .wav, .aiff, .flac, or for a piece .osc or .mid')
    .option('--duration <seconds>', 'how long the sound is (default: a piece or --input, and its tail)', positiveNumber)
    .addOption(engineOption())
    .addOption(pieceOption())
    .addOption(allowFolderOption())
    .addOption(defOption())
    .addOption(setOption())
    .option('--input <in.wav>', 'the sound file that SoundIn reads')
    .addOption(bpmOption())
    .addOption(plotOption('the waveform, the spectrogram and the piano roll of a piece'))
    .option('--seed <number>', 'makes noise and random values repeat', wholeNumber)
    .option('--sample-rate <hz>', 'frames per second (default: that of --input, or 48000)', wholeNumber)
    .option('--channels <count>', 'how many channels (default: those that the def writes)', wholeNumber)
    .addOption(sampleFormatOption())
    .option(
      '--sweep <name=values>',
      'a file for each value of a control, seed, duration or bpm, such as freq=100,200 or seed=1..8, with {name} in -o; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--manifest <file.jsonl>', 'list the files of a sweep there, so that the same command resumes it')
    .option('--concurrency <count>', 'how many files are rendered at once (default: the number of cores)', wholeNumber)
    .option('--queue <url>', 'have the workers of this Redis server render the files')
    .option('--store <folder-or-url>', 'the folder or S3 bucket that is shared with those workers')
    .action(renderFile)
}

const REMEDIES: Remedies = {
  notFinite: 'Look for a division by zero, or a filter whose frequency or resonance is out of range.',
  silent: (cause) => cause ?? 'Check its level.',
  clips: (peak) => `Scale its output with .mul(${Number((0.9 / peak).toPrecision(2))}), or pass it through Limiter.`,
}

const PIECE_REMEDIES: Remedies = {
  ...REMEDIES,
  clips: (peak) => `Lower its parts by ${Math.ceil(20 * Math.log10(peak / 0.9))} dB, or pass them through Limiter.`,
}

/** These flags concern the reading of the file, and are no options of a render. */
const LOADING_FLAGS = ['piece', 'allowFolder', 'classes', 'global', 'silence']

async function renderFile(file: string, options: Options, command: Command): Promise<void> {
  const {
    output,
    def: name,
    set: controls,
    bpm,
    duration,
    sweep,
    manifest,
    concurrency,
    queue,
    store,
    ...others
  } = options
  const rest = Object.fromEntries(
    Object.entries(others).filter(([flag]) => !LOADING_FLAGS.includes(flag)),
  ) as typeof others
  if (resolve(output) === resolve(file)) command.error(`error: -o would overwrite ${file}. Name another file.`)
  const { loadSound } = await import('../load/sound.ts')
  const sound = await loadSound(file, options)
  const settings = { ...rest, path: output, progress: true, warn: false }
  const batch = { manifest, concurrency, queue, store }
  if (sweep || Object.values(batch).some((value) => value !== undefined)) {
    const { renderSweep } = await import('@typecollider/batches')
    const { reportInterrupt, reportSweep } = await import('../sweep-report.ts')
    const shared = { ...settings, duration, ...(bpm !== undefined && { bpm }) }
    const summary = await renderSweep({ sound, axes: sweep ?? [], controls, options: shared }, batch, (done, total) =>
      reportInterrupt(done, total, manifest),
    )
    reportSweep(output, summary, 'def' in sound ? REMEDIES : PIECE_REMEDIES, manifest)
    if (summary.failed > 0) process.exitCode = 1
  } else if ('def' in sound && duration === undefined && rest.input !== undefined) {
    // As a piece, the def runs to the end of its input and on until it has died away.
    const { piece } = await import('@typecollider/patterns')
    const effect = piece((host) => host.synth(sound.def, controls))
    await renderAndReport(effect, settings, sound.name, REMEDIES)
    if (rest.plot !== undefined) console.log(`${rest.plot}: waveform and spectrogram`)
  } else if ('def' in sound) {
    if (duration === undefined)
      command.error(
        `error: ${sound.name} is a def, which has no length of its own. Give --duration <seconds>, or ${/\.scd$/i.test(file) ? "--piece for the file's music" : 'make a pattern the default export'}.`,
      )
    const { render } = await import('@typecollider/engines')
    reportSound(output, duration, await render(sound.def, { ...settings, duration, controls }), sound.name, REMEDIES)
    if (rest.plot !== undefined) console.log(`${rest.plot}: waveform and spectrogram`)
  } else if (/\.(osc|midi?)$/i.test(output)) await saveScore(sound.piece, options, command)
  else {
    await renderAndReport(sound.piece, { ...settings, duration, bpm }, sound.name, PIECE_REMEDIES)
    if (rest.plot !== undefined) console.log(`${rest.plot}: waveform, spectrogram and the notes of its patterns`)
  }
}

const rounded = (seconds: number): number => Number(seconds.toFixed(3))

/** Renders a piece and reports it. Its length is known only from the file. */
async function renderAndReport(
  piece: Piece,
  settings: RenderPieceOptions & { path: string },
  name: string,
  remedies: Remedies,
): Promise<void> {
  const { probeSoundFile } = await import('@typecollider/engines')
  const { renderTitledPiece } = await import('@typecollider/studio')
  const audio = await renderTitledPiece(piece, settings, name)
  reportSound(settings.path, rounded(probeSoundFile(settings.path).numFrames / audio.sampleRate), audio, name, remedies)
}

async function saveScore(piece: Piece, options: Options, command: Command): Promise<void> {
  const { output, bpm, seed, duration, sampleRate, engine, plot, input, channels, sampleFormat } = options
  const forSound = { '--plot': plot, '--input': input, '--channels': channels, '--sample-format': sampleFormat }
  const [flag] = Object.entries(forSound).find(([, value]) => value !== undefined) ?? []
  if (flag)
    command.error(`error: ${flag} is for a sound file, but ${output} is a score. Leave it out, or write a .wav.`)
  const { savePiece, savePieceAsMidi } = await import('@typecollider/studio')
  if (!/\.osc$/i.test(output)) {
    const seconds = await savePieceAsMidi(piece, output, { bpm, seed, duration })
    console.log(`${output}: a MIDI file of ${rounded(seconds)} s`)
    return
  }
  const seconds = await savePiece(piece, output, { bpm, seed, duration, sampleRate, engine })
  console.log(`${output}: a score of ${rounded(seconds)} s`)
}
