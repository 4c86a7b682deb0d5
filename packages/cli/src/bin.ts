#!/usr/bin/env node
import { withoutPasswords } from './passwords.ts'
import { createProgram } from './program.ts'

// The user's graph may fail deep inside the library, and their own line must still be on the stack.
Error.stackTraceLimit = 200

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done))

/** Exits at once, because a timer or socket that the user's file opened would keep the process alive. */
async function exit(): Promise<void> {
  await Promise.all([flushed(process.stdout), flushed(process.stderr)])
  process.exit()
}

async function fail(error: unknown): Promise<void> {
  process.exitCode = 1
  const { describeFailure } = await import('./failure.ts')
  console.error(withoutPasswords(describeFailure(error)))
  await exit()
}

process.on('uncaughtException', fail)
// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? undefined : fail(error)))
await createProgram().parseAsync().then(exit, fail)
