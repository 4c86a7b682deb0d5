import { codeBlocksIn } from './manual.ts'

interface Flag {
  /** Such as `-o` and `--output`. */
  readonly names: readonly string[]
  /** `<x>`, `[x]` or nothing. */
  readonly value: string
  readonly required: boolean
  readonly choices: readonly string[] | undefined
  readonly byDefault: string | undefined
}

interface Command {
  readonly args: readonly string[]
  readonly flags: readonly Flag[]
}

function flagOf(line: string): Flag {
  const [usage, ...facts] = line.trim().split('  ')
  const byDefault = facts.find((fact) => fact.startsWith('default '))
  return {
    names: usage.split(/,? /).filter((word) => word.startsWith('-')),
    value: /[<[].*/.exec(usage)?.[0] ?? '',
    required: facts.includes('required'),
    choices: facts.find((fact) => fact !== 'required' && fact !== byDefault)?.split(' | '),
    byDefault,
  }
}

function commandsIn(report: string): Map<string, Command> {
  const usages = codeBlocksIn(report)[0]
    .code.trim()
    .split(/\n(?! )/)
  return new Map(
    usages.map((usage) => {
      const [head, ...flags] = usage.split('\n')
      const [name, ...args] = head.split(/ (?=[<[])/)
      return [name, { args, flags: flags.map(flagOf) }]
    }),
  )
}

function* lostOfFlag(released: Flag, today: Flag | undefined): Generator<string> {
  if (today === undefined) return yield 'is gone'
  for (const name of released.names) if (!today.names.includes(name)) yield `has lost the name ${name}`
  const takesValueAsBefore = today.value[0] === released.value[0] || today.value.startsWith('[')
  if (!takesValueAsBefore || (released.value.includes('...') && !today.value.includes('...')))
    yield 'takes its value in another way'
  if (released.byDefault !== undefined && today.byDefault !== released.byDefault)
    yield `has lost its ${released.byDefault}`
  if (today.choices === undefined) return
  for (const choice of released.choices ?? ['any value']) if (!today.choices.includes(choice)) yield `refuses ${choice}`
}

function* lostOfCommand(released: Command, today: Command | undefined): Generator<string> {
  if (today === undefined) return yield 'is gone'
  for (const [i, arg] of released.args.entries()) {
    if (i >= today.args.length) yield `has lost ${arg}`
    else if (arg.includes('...') && !today.args[i].includes('...')) yield `takes only one of ${arg}`
  }
  for (const [i, arg] of today.args.entries()) {
    if (arg.startsWith('<') && !released.args[i]?.startsWith('<')) yield `requires ${arg}`
  }
  const twinOf = (flag: Flag, { flags }: Command): Flag | undefined =>
    flags.find(({ names }) => names.includes(flag.names.at(-1) as string))
  for (const flag of released.flags) {
    for (const loss of lostOfFlag(flag, twinOf(flag, today))) yield `${flag.names.at(-1)} ${loss}`
  }
  for (const flag of today.flags) {
    if (flag.required && !twinOf(flag, released)?.required) yield `requires ${flag.names.at(-1)}`
  }
}

/** What a command line of the released `api/command-line.md` could say, and one of today's cannot. */
export function lostFlags(released: string, today: string): string[] {
  const commands = commandsIn(today)
  return [...commandsIn(released)].flatMap(([name, command]) =>
    [...lostOfCommand(command, commands.get(name))].map((loss) => `${name} ${loss}`),
  )
}
