import type { Command } from 'commander'

export function addDoctor(program: Command): void {
  program
    .command('doctor')
    .description('say which engines and plugins are here, and how to get the rest')
    .action(doctor)
}

async function doctor(_options: object, command: Command): Promise<void> {
  const { surveyEngines } = await import('@typecollider/engines')
  const entries = await surveyEngines()
  console.log(`typecollider ${command.parent?.version()} on Node ${process.versions.node}, ${process.platform}\n`)
  for (const { name, purpose, found, path, version, advice } of entries) {
    console.log(`${found ? 'found  ' : 'MISSING'}  ${name}${version ? ` ${version}` : ''}: ${purpose}`)
    console.log(`         ${found ? path : advice}`)
  }
  if (!entries.some(({ name, found }) => found && ['scsynth', 'supernova', 'embedded'].includes(name))) {
    command.error('\nerror: There is no engine, so defs compile but cannot sound. Install one of those above.')
  }
}
