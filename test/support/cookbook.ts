/** The programs of the cookbook, taken from its pages, so that a test runs what the reader sees. */
import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { codeBlocksIn, readText } from '../../scripts/releases/manual.ts'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The text of a TypeScript block of `docs/cookbook-NAME.md`, by default the first. */
export function programOf(name: string, index = 0): string {
  const blocks = codeBlocksIn(readText(join(root, `docs/cookbook-${name}.md`)))
  return blocks.filter(({ language }) => language === 'ts')[index].code
}

/** A program with a piece of its text replaced. It throws if the program does not have that text. */
export function edited(program: string, from: string, to: string): string {
  if (!program.includes(from)) throw new Error(`The program does not contain ${from}`)
  return program.replace(from, () => to)
}

/** Runs a program as a module of this process, with the source of TypeCollider, and gives its exports. */
export async function importProgram(program: string) {
  // Inside the project, where the test runner resolves `typecollider`.
  const path = join(root, '.cache/cookbook', `${randomUUID()}.ts`)
  mkdirSync(join(path, '..'), { recursive: true })
  writeFileSync(path, program)
  try {
    return await import(path)
  } finally {
    rmSync(path)
  }
}
