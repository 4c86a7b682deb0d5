import { ScsyndefError } from './error.ts'
import { type FormatVersion, MAGIC } from './format.ts'
import { Reader } from './reader.ts'
import type { InputRecord, RateCode, SynthDefRecord, UGenRecord } from './record.ts'

/**
 * The defs in a `.scsyndef` file of any format version. Every input of a UGen in the result names a constant or an
 * output of an earlier UGen.
 * @throws {ScsyndefError} with the byte offset, if the file is cut or corrupt.
 */
export function decode(bytes: Uint8Array | ArrayBuffer): SynthDefRecord[] {
  const reader = open(bytes)
  const version = readHeader(reader)
  const defs = times(reader.count(2, 9, 'defs'), () => readDef(reader, version))
  if (reader.left > 0) {
    reader.fail('trailing-bytes', `${reader.left} bytes follow the last def, so it is corrupt`, reader.offset)
  }
  return defs
}

/** The format version of a file. `encode(decode(bytes), { version: formatVersion(bytes) })` gives `bytes` back. */
export function formatVersion(bytes: Uint8Array | ArrayBuffer): FormatVersion {
  return readHeader(open(bytes))
}

function open(bytes: Uint8Array | ArrayBuffer): Reader {
  if (ArrayBuffer.isView(bytes)) return new Reader(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength))
  if (bytes instanceof ArrayBuffer) return new Reader(new Uint8Array(bytes))
  const got = bytes === null ? 'null' : typeof bytes
  throw new ScsyndefError('not-scsyndef', 0, `Expected a .scsyndef file's bytes as a Uint8Array, but got ${got}.`)
}

function readHeader(reader: Reader): FormatVersion {
  if (reader.int(4, 'the header') !== MAGIC) {
    reader.fail('not-scsyndef', 'it does not begin with "SCgf", so it is some other kind of file')
  }
  const version = reader.int(4, 'the header')
  if (version === 0 || version === 1 || version === 2) return version
  return reader.fail('unsupported-version', `its format version is ${version}, and only 0, 1 and 2 are supported`)
}

function times<T>(count: number, read: () => T): T[] {
  const items: T[] = []
  for (let i = 0; i < count; i++) items.push(read())
  return items
}

function readDef(reader: Reader, version: FormatVersion): SynthDefRecord {
  const size = version === 2 ? 4 : 2
  const name = reader.name("a def's name")
  const constants = reader.floats(reader.count(size, 4, 'constants'), 'the constants')
  const parameters = reader.floats(reader.count(size, 4, 'parameters'), 'the parameters')
  const parameterNames = times(reader.count(size, 1 + size, 'parameter names'), () => {
    const parameter = reader.name("a parameter's name")
    const index = reader.int(size, "a parameter's slot")
    if (index < 0 || index >= parameters.length) {
      const names = `${JSON.stringify(parameter)} of def ${JSON.stringify(name)}`
      reader.fail('bad-parameter', `parameter ${names} is at slot ${index}, but there are ${parameters.length} slots`)
    }
    return { name: parameter, index }
  })
  const def: SynthDefRecord = { name, constants, parameters, parameterNames, ugens: [], variants: [] }
  for (let left = reader.count(size, 4 + 2 * size, 'UGens'); left > 0; left--) {
    def.ugens.push(readUGen(reader, size, def))
  }
  if (version > 0) {
    def.variants = times(reader.count(2, 1 + 4 * parameters.length, 'variants'), () => ({
      name: reader.name("a variant's name"),
      parameters: reader.floats(parameters.length, "a variant's parameters"),
    }))
  }
  return def
}

function readUGen(reader: Reader, size: 2 | 4, def: SynthDefRecord): UGenRecord {
  const name = reader.name("a UGen's name")
  const rate = readRate(reader)
  const numInputs = reader.count(size, 2 * size, 'inputs')
  const numOutputs = reader.count(size, 1, 'outputs')
  const specialIndex = reader.int(2, "a UGen's special index")
  const inputs = times(numInputs, (): InputRecord => {
    const at = reader.offset
    const ugen = reader.int(size, 'an input')
    const index = reader.int(size, 'an input')
    const available = ugen === -1 ? def.constants.length : (def.ugens[ugen]?.outputs.length ?? 0)
    if (index < 0 || index >= available) {
      const reads = ugen === -1 ? `constant ${index}` : `output ${index} of UGen ${ugen}`
      const who = `UGen ${def.ugens.length} (${JSON.stringify(name)}) of def ${JSON.stringify(def.name)}`
      reader.fail('bad-input', `${who} reads ${reads}, which does not exist at that point`, at)
    }
    return { ugen, index }
  })
  return { name, rate, specialIndex, inputs, outputs: times(numOutputs, () => readRate(reader)) }
}

function readRate(reader: Reader): RateCode {
  const rate = reader.int(1, 'a rate')
  if (rate > 3) reader.fail('bad-rate', `${rate} is not a rate (0 to 3), so it is corrupt`)
  return rate as RateCode
}
