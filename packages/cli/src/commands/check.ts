import { plural } from '@typecollider/common'
import type { Command } from 'commander'
import type { Finding } from '../check/findings.ts'

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('list the errors and warnings of all defs, and exit with 1 if there is any')
    .argument('<files...>', 'modules that make defs, or .scd or .scsyndef files')
    .option('--json', 'print the findings as a JSON array')
    .action(check)
}

/** One line, which editors can follow to its place. A compiled def has no lines, so its findings stand at the start. */
const lineOf = ({ file, line = 1, column = 1, code, message }: Finding): string =>
  `${file}:${line}:${column}: ${code}: ${message}`.replace(/\p{Cc}+/gu, ' ')

async function check(files: string[], { json, silence = [] }: { json?: boolean; silence?: string[] }): Promise<void> {
  const { findingsOf } = await import('../check/findings.ts')
  const all = await findingsOf(files)
  const findings = all.filter(({ severity, code }) => severity === 'error' || !silence.includes(code))
  if (json) console.log(JSON.stringify(findings, undefined, 2))
  else {
    for (const finding of findings) console.log(lineOf(finding))
    const errors = findings.filter(({ severity }) => severity === 'error').length
    console.error(
      `${plural(errors, 'error')} and ${plural(findings.length - errors, 'warning')} in ${plural(files.length, 'file')}.`,
    )
  }
  if (findings.length > 0) process.exitCode = 1
}
