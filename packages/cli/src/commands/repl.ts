import type { Command } from 'commander'
import { positiveNumber, wholeNumber } from '../options.ts'
import type { ReplOptions } from '../repl/repl.ts'
import { addServerOptions } from './play.ts'

export function addRepl(program: Command): void {
  addServerOptions(program.command('repl').description('type TypeScript to a running server, clock and space'))
    .option('--bpm <number>', "the clock's tempo in beats per minute (default: 60)", positiveNumber)
    .option('--seed <number>', "makes the clock's random patterns repeat", wholeNumber)
    .action(async (options: ReplOptions) => (await import('../repl/repl.ts')).repl(options))
}
