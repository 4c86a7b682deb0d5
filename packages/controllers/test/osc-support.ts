import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { Controller } from 'typecollider/controllers'
import { onTestFinished } from 'vitest'

const text = (value: string) => Buffer.concat([Buffer.from(value)], (Buffer.byteLength(value) + 4) & ~3)

function bytesOf(size: number, write: string, value) {
  const bytes = Buffer.alloc(size)
  bytes[write](value)
  return bytes
}

const WRITERS = {
  i: (value) => bytesOf(4, 'writeInt32BE', value),
  f: (value) => bytesOf(4, 'writeFloatBE', value),
  d: (value) => bytesOf(8, 'writeDoubleBE', value),
  h: (value) => bytesOf(8, 'writeBigInt64BE', value),
  s: text,
  S: text,
  r: (value) => bytesOf(4, 'writeUInt32BE', value),
  m: (value) => bytesOf(4, 'writeUInt32BE', value),
  c: (value) => bytesOf(4, 'writeUInt32BE', value),
}

/** An OSC message, written without the codec under test. A tag that it does not know has no data. */
export const message = (address: string, tags = '', ...args) =>
  Buffer.concat([text(address), text(`,${tags}`), ...[...tags].flatMap((tag) => WRITERS[tag]?.(args.shift()) ?? [])])

export const bundle = (...packets: Buffer[]) =>
  Buffer.concat([text('#bundle'), WRITERS.h(1n), ...packets.flatMap((packet) => [WRITERS.i(packet.length), packet])])

/** A UDP socket on loopback that plays the device, for the present test. */
export async function device() {
  const socket = createSocket('udp4')
  await once(socket.bind(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void socket.close())
  const packets: Buffer[] = []
  socket.on('message', (packet) => packets.push(packet))
  const send = (port: number, packet: Uint8Array) => new Promise((sent) => socket.send(packet, port, '127.0.0.1', sent))
  return { port: socket.address().port, packets, send }
}

/** An OSC controller on a free port, for the present test. */
export async function open(elements, more = {}, options = {}) {
  const errors = []
  const desk = await Controller.open(
    { name: 'desk', protocol: 'osc', port: 0, elements, ...more },
    { onError: (error) => errors.push(error), ...options },
  )
  onTestFinished(() => desk.close())
  return { desk, errors }
}

/** The moves of all inputs, as they come. */
export function movesOf(desk) {
  const moves = []
  for (const element of desk.elements({ direction: 'in' })) element.on((value) => moves.push([element.path, value]))
  return moves
}
