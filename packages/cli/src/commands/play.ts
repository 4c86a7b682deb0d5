import { type Command, InvalidArgumentError, Option } from 'commander'
import {
  allowFolderOption,
  bpmOption,
  defOption,
  engineOption,
  pieceOption,
  positiveNumber,
  setOption,
  wholeNumber,
} from '../options.ts'
import type { PlayOptions } from '../play/play.ts'

const wholeUpTo = (most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text)
  throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`)
}

const joining = (flags: string, description: string): Option =>
  new Option(flags, description).conflicts(['engine', 'device'])

/** Adds the flags that say which server plays, and what is recorded of it. */
export function addServerOptions(command: Command): Command {
  return command
    .option('--record <file>', 'also write the sound to a WAV, AIFF or FLAC file')
    .option('--channels <n>', 'the outputs to open, fade and record', wholeUpTo(256), 2)
    .addOption(engineOption())
    .option('--device <name>', 'the sound device, or "none" on a machine without sound')
    .addOption(joining('--port <n>', 'play on the server that runs on this port').argParser(wholeUpTo(65535)))
    .addOption(joining('--host <name>', 'play on the server that runs on this machine'))
}

export function addPlay(program: Command): void {
  const play = program
    .command('play')
    .description('play a def or a piece until it ends or you press Ctrl-C')
    .argument('<file>', 'a module that exports the def, pattern or piece, or a .scd or .scsyndef file')
    .option('-w, --watch', 'cross-fade to the new sound at each save')
    .option('--fade <seconds>', 'the length of that cross-fade', positiveNumber, 0.3)
  addServerOptions(play)
    .addOption(pieceOption())
    .addOption(allowFolderOption())
    .addOption(defOption())
    .addOption(setOption())
    .addOption(bpmOption())
    .option('--seed <number>', "makes a piece's random patterns repeat", wholeNumber)
    .action(async (file: string, options: PlayOptions) => (await import('../play/play.ts')).play(file, options))
}
