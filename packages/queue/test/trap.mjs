// Loaded into a worker, this has it signal itself at a chosen moment, which no test could hit from outside under load.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'

const { TRAP_WORK: work, TRAP_RENDER: signal } = process.env

function isRendering() {
  try {
    const own = fs.readdirSync(work).find((name) => name.includes(`-${process.pid}-`))
    return fs.readdirSync(join(work, own), { recursive: true }).some((name) => /^job-\d+.\.typecollider-/.test(name))
  } catch {
    return false
  }
}

// TRAP_RENDER is a signal that it gets once, when the first render has begun its file.
if (signal && isMainThread) {
  const timer = setInterval(() => {
    if (!isRendering()) return
    clearInterval(timer)
    fs.writeSync(1, 'trapped\n')
    process.kill(process.pid, signal)
  }, 1)
}

// A job that reads a file whose name ends in .fatal kills it, as one that takes all memory would.
const { rename } = fs.promises
fs.promises.rename = (from, to) => (to.endsWith('.fatal') ? process.kill(process.pid, 'SIGKILL') : rename(from, to))
syncBuiltinESMExports()
