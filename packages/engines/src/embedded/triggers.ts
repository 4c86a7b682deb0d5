import type { World } from './world.ts'

// biome-ignore format: one line for each section
/**
 * A WebAssembly module that exports the two functions which it imports: `t` (int, int, float) and `r` (five ints).
 * A table of functions takes only those that a module has exported.
 */
const ADAPTER = Uint8Array.of(
  0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0, // header
  1, 15, 2, 0x60, 3, 0x7f, 0x7f, 0x7d, 0, 0x60, 5, 0x7f, 0x7f, 0x7f, 0x7f, 0x7f, 0, // types
  2, 13, 2, 1, 0x65, 1, 0x74, 0, 0, 1, 0x65, 1, 0x72, 0, 1, // imports e.t and e.r
  7, 9, 2, 1, 0x74, 0, 0, 1, 0x72, 0, 1, // exports t and r
)
const TRIGGER_ADDRESS = Uint8Array.from('/tr', (letter) => letter.charCodeAt(0))
const [COMMA, INT, FLOAT] = [0x2c, 0x69, 0x66]

/** The bytes that an OSC string of this length takes, with its closing zeros. */
const padded = (length: number): number => (length + 4) & ~3

/** The address stays bytes, since it must reach the client as the def has it, whatever it is. */
function packetOf(address: Uint8Array, node: number, id: number, values: ArrayLike<number>): Uint8Array {
  const tags = padded(address.length)
  const args = tags + padded(3 + values.length)
  const packet = new Uint8Array(args + 8 + 4 * values.length)
  packet.set(address)
  packet.fill(FLOAT, tags, tags + 3 + values.length).set([COMMA, INT, INT], tags)
  const view = new DataView(packet.buffer)
  view.setInt32(args, node)
  view.setInt32(args + 4, id)
  for (let i = 0; i < values.length; i++) view.setFloat32(args + 8 + 4 * i, values[i])
  return packet
}

/**
 * Gives `hear` each message of SendTrig, SendReply, SendPeakRMS and Poll, while its block is computed.
 *
 * The engine's own two functions for these say nothing unless it is in real-time mode, in which /b_alloc and /sync go
 * unanswered and each reply leaks memory. UGens reach them through a table, so ours take their places there.
 */
export function hearTriggers(
  table: WebAssembly.Table,
  memory: SharedArrayBuffer,
  { senders }: World,
  hear: (packet: Uint8Array) => void,
): void {
  const [bytes, words] = [new Uint8Array(memory), new Int32Array(memory)]
  // A node's id is its first word.
  const t = (node: number, id: number, value: number): void =>
    hear(packetOf(TRIGGER_ADDRESS, words[node >> 2], id, [value]))
  const r = (node: number, id: number, name: number, count: number, values: number): void => {
    const address = bytes.subarray(name, bytes.indexOf(0, name))
    // The values follow the address in memory, and so may lie at any byte: a copy aligns them.
    hear(packetOf(address, words[node >> 2], id, new Float32Array(bytes.slice(values, values + 4 * count).buffer)))
  }
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(ADAPTER), { e: { t, r } })
  table.set(senders.trigger, exports.t)
  table.set(senders.reply, exports.r)
}
