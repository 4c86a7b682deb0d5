import { silenceWarnings } from '@typecollider/common'
import { Command } from 'commander'
import { version } from '../../../package.json'
import { addCheck } from './commands/check.ts'
import { addCompile } from './commands/compile.ts'
import { addDecompile } from './commands/decompile.ts'
import { addDoctor } from './commands/doctor.ts'
import { addGen } from './commands/gen.ts'
import { addInspect } from './commands/inspect.ts'
import { addMix } from './commands/mix.ts'
import { addPlay } from './commands/play.ts'
import { addRender } from './commands/render.ts'
import { addRepl } from './commands/repl.ts'
import { addUGen } from './commands/ugen.ts'
import { addWorker } from './commands/worker.ts'
import { useClasses } from './load/classes.ts'
import { useSession } from './load/session.ts'
import { globalOption, positiveNumber } from './options.ts'
import { withoutPasswords } from './passwords.ts'

function addSilence(command: Command): void {
  command
    .option('--silence <codes>', 'say nothing of the warnings with these codes', (codes, earlier: string[] = []) => [
      ...earlier,
      ...codes.split(','),
    ])
    .hook('preAction', () => void silenceWarnings(...(command.opts().silence ?? [])))
}

function addClasses(command: Command): void {
  command
    .option(
      '--classes <path>',
      'a .sc file, or a folder of them, that .scd files use; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .hook('preAction', () => useClasses(command.opts().classes ?? []))
}

/** The rate at which `render` renders, unless a flag or an input file sets another. */
const RENDER_RATE = 48000

function addSession(command: Command): void {
  const renders = command.name() === 'render'
  if (!renders) command.option('--sample-rate <hz>', 'what s.sampleRate gives in .scd files', positiveNumber)
  command.addOption(globalOption()).hook('preAction', () => {
    const { global: globals, input, sampleRate = renders && !input ? RENDER_RATE : undefined } = command.opts()
    useSession({ globals, sampleRate })
  })
}

/** Each command imports the library only when it runs, so that `--help` and a usage error are quick. */
export function createProgram(): Command {
  const program = new Command('typecollider')
    .description('Compile, render and play SuperCollider synth graphs written in TypeScript.')
    .version(version)
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
  addCheck(program)
  addCompile(program)
  addRender(program)
  addPlay(program)
  addRepl(program)
  addMix(program)
  addInspect(program)
  addDecompile(program)
  for (const command of program.commands) addSilence(command)
  for (const command of program.commands.filter((each) => !['mix', 'repl'].includes(each.name()))) {
    addClasses(command)
    addSession(command)
  }
  addWorker(program)
  addGen(program)
  addUGen(program)
  addDoctor(program)
  return program
}
