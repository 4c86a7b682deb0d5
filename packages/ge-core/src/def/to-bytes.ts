import { MAGIC, NAME_ROOM, Writer } from '@typecollider/scsyndef'
import type { Graph } from '../graph/vertex.ts'
import { ConstantPool } from '../passes/constants.ts'

const LARGEST_KEPT = 1 << 22
let kept = new Writer()

/** The name of each kind as a file has it, padded to whole words. */
const names: (Int32Array | undefined)[] = []

function wordsOf(name: string): Int32Array {
  const writer = new Writer()
  writer.name(name)
  return Int32Array.from({ length: Math.ceil(writer.offset / 4) }, (_, i) => writer.view.getInt32(4 * i))
}

/** A `.scsyndef` file of format version 2, written straight from the graph. Records would double the compiler's time. */
export function toBytes({ name, vertices, parameters, controls, variants }: Graph): Uint8Array {
  let inputCount = 0
  let room = 32 + NAME_ROOM * (1 + controls.length + variants.length) + 4 * controls.length
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i]
    inputCount += vertex.inputs.length
    room += 12 + 3 * vertex.kind.name.length + vertex.numOutputs
  }
  const writer = kept
  writer.offset = 0
  writer.def = name
  writer.reserve(room + 12 * inputCount + 4 * parameters.length * (1 + variants.length))

  // The constants come first in the file, but are known last. So all that follows them is written behind their room.
  const pool = new ConstantPool(inputCount)
  const bodyStart = 16 + NAME_ROOM + 4 * inputCount
  const { bytes, view } = writer
  writer.offset = bodyStart
  writer.int(4, parameters.length)
  writer.floats(parameters)
  writer.int(4, controls.length)
  for (const control of controls) {
    writer.name(control.name)
    writer.int(4, control.index)
  }
  writer.int(4, vertices.length)
  let at = writer.offset
  for (let i = 0; i < vertices.length; i++) {
    const { kind, rate, inputs, numOutputs, special } = vertices[i]
    names[kind.id] ??= wordsOf(kind.name)
    const words = names[kind.id] as Int32Array
    for (let k = 0; k < words.length; k++) view.setInt32(at + 4 * k, words[k])
    at += 1 + bytes[at]
    bytes[at] = rate
    view.setInt32(at + 1, inputs.length)
    view.setInt32(at + 5, numOutputs)
    view.setInt16(at + 9, special)
    at += 11
    for (let k = 0; k < inputs.length; k++, at += 8) {
      const input = inputs[k]
      view.setInt32(at, typeof input === 'number' ? -1 : input.vertex.index)
      view.setInt32(at + 4, typeof input === 'number' ? pool.indexOf(input) : input.output)
    }
    for (let k = 0; k < numOutputs; k++) bytes[at++] = rate
  }
  writer.offset = at
  writer.int(2, variants.length)
  for (const variant of variants) {
    writer.name(variant.name)
    writer.floats(variant.parameters)
  }
  const bodyEnd = writer.offset

  writer.offset = 0
  writer.int(4, MAGIC)
  writer.int(4, 2)
  writer.int(2, 1)
  writer.name(name)
  writer.int(4, pool.size)
  for (let i = 0; i < pool.size; i++) writer.int(4, pool.bits[i])
  bytes.copyWithin(writer.offset, bodyStart, bodyEnd)
  if (bytes.length > LARGEST_KEPT) kept = new Writer()
  return bytes.slice(0, writer.offset + bodyEnd - bodyStart)
}
