import { rmSync } from 'node:fs'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const pending = new Set<() => void>()

function cleanUp(): void {
  // The newest is undone first, so that a child process is stopped before its folder is removed.
  for (const undo of [...pending].reverse()) undo()
  pending.clear()
  unlisten()
}

function onSignal(signal: NodeJS.Signals): void {
  // If the program has a listener of its own, that one decides whether it ends. If it does, 'exit' cleans up.
  if (process.listenerCount(signal) > 1) {
    // Other exit hooks also act only as the last listener. This one leaves for a moment, or each would wait for the other.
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
  // This listener runs first, because one that was added with `once` is removed as it runs and would not be counted.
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
