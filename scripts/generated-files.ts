import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

type Files = Record<string, string>

/** Writes the files that differ from what `make` gives. If `command` has --check, it fails on them instead. */
export async function writeGenerated(command: string, make: () => Files | Promise<Files>): Promise<void> {
  const args = process.argv.slice(2)
  const unknown = args.find((arg) => arg !== '--check')
  if (unknown !== undefined) {
    console.error(`There is no option ${unknown}. The only one is --check.`)
    process.exitCode = 2
    return
  }
  for (const [file, text] of Object.entries(await make())) {
    const path = join(ROOT, file)
    // Git may check files out with CRLF.
    if (existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text) continue
    if (args.includes('--check')) {
      console.error(`${file} is stale. Run "${command}", read the change and commit it.`)
      process.exitCode = 1
    } else {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(`${path}.${process.pid}.tmp`, text)
      renameSync(`${path}.${process.pid}.tmp`, path)
      console.log(`Wrote ${file}`)
    }
  }
}
