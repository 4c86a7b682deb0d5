import { emitKeypressEvents, type Key as Keypress } from 'node:readline'
import { PassThrough } from 'node:stream'
import { undoAtExit } from '@typecollider/engines'
import { isKey, type Key } from './pattern.ts'

const [CTRL_C, CTRL_Z, ESCAPE] = [3, 26, 27]

/** Turns what a terminal sends into keys. It keeps a sequence that is cut in two until the rest comes. */
export function keyReader(): (bytes: Uint8Array) => Key[] {
  const stream = new PassThrough()
  const keys: Key[] = []
  emitKeypressEvents(stream)
  stream.on('keypress', (_, { name, sequence = '', ctrl = false, meta = false, shift = false }: Keypress) => {
    const last = [...sequence].at(-1) ?? ''
    // Node does not name a letter with both ctrl and alt.
    const both = name === undefined && last.charCodeAt(0) <= CTRL_Z
    const typed = both ? String.fromCharCode(last.charCodeAt(0) + 96) : last
    const given = name ?? typed.toLowerCase()
    // A space with ctrl comes as the character before "a".
    const key = given === 'return' ? 'enter' : given === '`' && (ctrl || both) ? 'space' : given
    const alt = meta || (name === undefined && sequence.length > typed.length)
    if (isKey(key)) keys.push({ key, ctrl: ctrl || both, alt, shift: name ? shift : given !== typed })
  })
  return (bytes) => {
    // By itself it is the key; otherwise it begins a sequence.
    if (bytes.length === 1 && bytes[0] === ESCAPE) return [{ key: 'escape', ctrl: false, alt: false, shift: false }]
    stream.emit('data', Buffer.from(bytes))
    return keys.splice(0)
  }
}

const listeners = new Set<(bytes: Uint8Array) => void>()
let restore: (() => void) | undefined

/** A raw terminal sends no signals, so these are raised here. */
function hear(data: Buffer | string): void {
  const bytes = Buffer.from(data)
  const { isTTY } = process.stdin
  if (isTTY && bytes.includes(CTRL_C)) {
    listeners.clear()
    restore?.()
    process.kill(process.pid, 'SIGINT')
  } else if (isTTY && bytes.includes(CTRL_Z) && process.platform !== 'win32') {
    restore?.()
    // The whole job stops, or a shell would wait for a launcher such as npx. It returns when the job goes on.
    process.kill(0, 'SIGTSTP')
    takeOver()
  } else for (const listener of [...listeners]) listener(bytes)
}

function takeOver(): void {
  const { stdin } = process
  const [wasRaw, wasFlowing] = [stdin.isRaw, stdin.readableFlowing]
  stdin.setRawMode?.(true)
  stdin.on('data', hear).resume()
  const undo = (): void => {
    restore = undefined
    forget()
    stdin.off('data', hear)
    stdin.setRawMode?.(wasRaw)
    if (!wasFlowing) stdin.pause()
  }
  const forget = undoAtExit(undo)
  restore = undo
}

/** Hears each key as it is typed. The terminal is as before once the last listener has stopped, or the program ends. */
export function listenToTerminal(listener: (bytes: Uint8Array) => void): () => void {
  listeners.add(listener)
  if (!restore) takeOver()
  return () => {
    listeners.delete(listener)
    if (listeners.size === 0) restore?.()
  }
}
