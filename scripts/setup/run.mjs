import { execFile, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Runs a program in the project's folder, on this terminal, and says whether it succeeded. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options })
  if (error) console.error(`Could not run ${program}: ${error.message}`)
  return status === 0
}

/** An installed package's command is run through Node itself, because the shims in .bin need a shell on Windows. */
function scriptOf(packageName, command) {
  const folder = join(root, 'node_modules', packageName)
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return join(folder, typeof bin === 'string' ? bin : bin[command])
}

/** Runs an installed package's command on this terminal, and says whether it succeeded. */
export function runTool(packageName, command, args) {
  return run(process.execPath, [scriptOf(packageName, command), ...args])
}

/** Runs an installed package's command beside others. It gives whether it `succeeded`, and its `output`. */
export function runToolAside(packageName, command, args) {
  const options = { cwd: root, maxBuffer: Infinity }
  return new Promise((resolve) => {
    execFile(process.execPath, [scriptOf(packageName, command), ...args], options, (error, stdout, stderr) =>
      resolve({ succeeded: !error, output: stdout + stderr || (error?.message ?? '') }),
    )
  })
}

export function stop(message) {
  console.error(message)
  process.exit(1)
}
