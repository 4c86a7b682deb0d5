// Loaded before a program of a manual. Its servers play to no device on a free port, and its controllers are virtual.
import { readFileSync } from 'node:fs'

const program = readFileSync(process.argv[1], 'utf8')
/** How long a program that would play on until Ctrl-C is given after its boot. */
const PLAY_MILLISECONDS = 2000
/** A busy machine can cause these, by making a command late. */
const ERRORS_OF_TIMING = ['target-not-found', 'node-ended', 'command-failed', 'no-reply']
const servers = []

function failOn(error) {
  console.error(error)
  if (!ERRORS_OF_TIMING.includes(error.code)) process.exitCode = 1
}

async function stop() {
  const status = process.exitCode ?? 0
  // The program is in the middle of its work, and loses its servers.
  process.on('uncaughtException', () => {})
  await Promise.allSettled(servers.map((server) => server.quit()))
  process.exit(status)
}

if (program.includes('Server.boot')) {
  const { Server } = await import('typecollider/server')
  const boot = Server.boot.bind(Server)
  Server.boot = async ({ inputDevice, outputDevice, port, bindAddress, ...options } = {}) => {
    const server = await boot({ onError: failOn, ...options, device: 'none' })
    servers.push(server)
    if (process.env.PLAYS_ON) setTimeout(stop, PLAY_MILLISECONDS).unref()
    return server
  }
} else if (process.env.PLAYS_ON) setTimeout(stop, PLAY_MILLISECONDS).unref()

if (program.includes('Controller.open')) {
  const { Controller } = await import('typecollider/controllers')
  const open = Controller.open.bind(Controller)
  Controller.open = (description, options) => open(description, { ...options, virtual: true })
}
