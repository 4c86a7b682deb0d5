import { rmSync } from 'node:fs'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const pending = new Set<() => void>()

function cleanUp(): void {
  // Newest first, so that a process stops before its folder goes.
  for (const undo of [...pending].reverse()) undo()
  pending.clear()
  unlisten()
}

function onSignal(signal: NodeJS.Signals): void {
  // Another listener decides whether the program ends, and 'exit' follows if it does.
  if (process.listenerCount(signal) > 1) {
    // Stepping aside lets a listener that reasons as this one does see that it is the last.
    process.off(signal, onSignal)
    setImmediate(() => pending.size > 0 && listen())
    return
  }
  cleanUp()
  process.kill(process.pid, signal)
}

function unlisten(): void {
  process.off('exit', cleanUp)
  for (const signal of SIGNALS) process.off(signal, onSignal)
}

function listen(): void {
  unlisten()
  process.on('exit', cleanUp)
  // First in line, so that a listener that was added with `once` is still there to be counted.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal)
}

/** Runs `undo` if the program ends, by Ctrl-C too, before the returned function is called. */
export function undoAtExit(undo: () => void): () => void {
  if (pending.size === 0) listen()
  pending.add(undo)
  return () => {
    pending.delete(undo)
    if (pending.size === 0) unlisten()
  }
}

export const removeAtExit = (path: string): (() => void) =>
  undoAtExit(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }))
