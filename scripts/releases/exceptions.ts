// Why a program or a command of a manual cannot run in a test. Each reason goes by what the text does, and not by where
// it stands. A release lists the members by name in its `exceptions.md`. A program that cannot run is still type-checked.
import { type Block, commandsIn, isProgram } from './programs.ts'

type Reasons = readonly (readonly [RegExp, string])[]

const QUEUE = 'It needs a Redis server and workers. The tests of packages/queue start their own.'

const OF_PROGRAMS: Reasons = [
  [/\b(document|window|navigator)\.\w|\bAudioContext\b/, 'It needs a web page, and these tests run in Node.'],
  [/\brediss?:\/\/|[{,] queue\b/, QUEUE],
  [/\bServer\.connect\(/, 'It joins a server at a fixed port.'],
  [/from 'node:(dgram|net|https?)'/, 'It opens a socket of its own at a fixed port.'],
  [/\b(explore|describeHid|listDevices)\(/, 'It reads a real MIDI or HID device, and a test machine has none.'],
  [/'supercolliderjs'/, 'supercolliderjs boots scsynth on the real sound device and a fixed port.'],
]

const OF_COMMANDS: Reasons = [
  [/^worker\b|--queue\b/, QUEUE],
  [/--(port|host)\b/, 'It joins a server at a fixed port.'],
]

const reasonIn = (reasons: Reasons, text: string): string | undefined => reasons.find(([sign]) => sign.test(text))?.[1]

export const whyProgramCannotRun = (code: string): string | undefined => reasonIn(OF_PROGRAMS, code)
export const whyCommandCannotRun = (args: string[]): string | undefined => reasonIn(OF_COMMANDS, args.join(' '))

/** A line for each program and command that cannot run, with its name and the reason. */
export const exceptionsIn = (blocks: readonly Block[]): string[] =>
  blocks
    .flatMap((block) =>
      isProgram(block)
        ? [[block.name, whyProgramCannotRun(block.code)]]
        : commandsIn(block).map((args) => [`${block.name}, ${args[0]}`, whyCommandCannotRun(args)]),
    )
    .flatMap(([name, reason]) => (reason === undefined ? [] : `- ${name}: ${reason}`))
