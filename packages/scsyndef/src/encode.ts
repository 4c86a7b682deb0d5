import { type FormatVersion, MAGIC } from './format.ts'
import type { SynthDefRecord } from './record.ts'
import { NAME_ROOM, Writer } from './writer.ts'

export interface EncodeOptions {
  /** The format version to write. The default is 2. */
  version?: FormatVersion
}

// One scratch buffer serves every call, so that the result is the only allocation. A huge one is not kept.
let spare: Writer | undefined
const LARGEST_SPARE = 1 << 22

/**
 * The bytes of a `.scsyndef` file that holds these defs.
 * @throws {ScsyndefError} if a record does not fit the format version, or `decode` would refuse the result.
 */
export function encode(records: readonly SynthDefRecord[], options?: EncodeOptions): Uint8Array {
  const writer = spare ?? new Writer()
  spare = undefined
  writer.offset = 0
  writer.def = undefined
  const version = options === undefined ? 2 : chosenVersion(writer, options)
  writer.int(4, MAGIC)
  writer.int(4, version)
  writer.count(2, records, 'defs')
  for (const record of records) writeDef(writer, record, version)
  const bytes = writer.bytes.slice(0, writer.offset)
  if (writer.bytes.length <= LARGEST_SPARE) spare = writer
  return bytes
}

function chosenVersion(writer: Writer, options: EncodeOptions): FormatVersion {
  if (typeof options !== 'object' || options === null) writer.fail('bad-record', 'give options as { version: 1 }')
  for (const key in options) {
    if (key !== 'version') writer.fail('bad-record', `there is no option "${key}", only "version"`)
  }
  const { version = 2 } = options
  if (version === 0 || version === 1 || version === 2) return version
  return writer.fail('unsupported-version', `the format version must be the number 0, 1 or 2, but got ${version}`)
}

function writeDef(writer: Writer, def: SynthDefRecord, version: FormatVersion): void {
  const size = version === 2 ? 4 : 2
  writer.def = def?.name
  writer.reserve(NAME_ROOM + size)
  writer.name(def?.name)
  writeValues(writer, size, def.constants, 'constants')
  writeValues(writer, size, def.parameters, 'parameters')
  writer.count(size, def.parameterNames, 'parameter names')
  for (const parameter of def.parameterNames) {
    writer.reserve(NAME_ROOM + 2 * size)
    writer.name(parameter?.name)
    if (!isIndex(parameter.index, def.parameters.length)) {
      const slots = def.parameters.length
      writer.fail('bad-parameter', `parameter "${parameter.name}" is at slot ${parameter.index} of ${slots} slots`)
    }
    writer.int(size, parameter.index)
  }
  writer.count(size, def.ugens, 'UGens')
  for (let i = 0; i < def.ugens.length; i++) writeUGen(writer, size, def, i)
  if (version > 0) writeVariants(writer, def)
  else if (def.variants?.length) writer.fail('does-not-fit', 'format version 0 has no variants; write version 2')
}

/** Leaves room for the two counts that may follow. */
function writeValues(writer: Writer, size: 2 | 4, values: readonly number[], what: string): void {
  writer.count(size, values, what)
  writer.reserve(4 * values.length + 2 * size)
  writer.floats(values)
}

const isIndex = (index: number, length: number): boolean => index >>> 0 === index && index < length

function writeUGen(writer: Writer, size: 2 | 4, def: SynthDefRecord, position: number): void {
  const ugen = def.ugens[position]
  writer.reserve(NAME_ROOM + 3 + 2 * size)
  writer.name(ugen?.name)
  const { inputs, outputs, specialIndex } = ugen
  writer.rate(ugen.rate)
  writer.count(size, inputs, 'inputs of one UGen')
  writer.count(size, outputs, 'outputs of one UGen')
  if ((specialIndex << 16) >> 16 !== specialIndex) {
    writer.fail('does-not-fit', `the special index ${specialIndex} of ${ugen.name} is not a 16-bit integer`)
  }
  writer.int(2, specialIndex)
  writer.reserve(2 * size * inputs.length + outputs.length)
  for (let i = 0; i < inputs.length; i++) {
    const source = inputs[i]?.ugen
    const index = inputs[i]?.index
    const available =
      source === -1 ? def.constants.length : isIndex(source, position) ? def.ugens[source].outputs.length : 0
    if (!isIndex(index, available)) {
      const reads = source === -1 ? `constant ${index}` : `output ${index} of UGen ${source}`
      writer.fail('bad-input', `UGen ${position} (${ugen.name}) reads ${reads}, which does not exist at that point`)
    }
    writer.int(size, source)
    writer.int(size, index)
  }
  for (let i = 0; i < outputs.length; i++) writer.rate(outputs[i])
}

function writeVariants(writer: Writer, { variants, parameters }: SynthDefRecord): void {
  writer.reserve(2)
  writer.count(2, variants, 'variants')
  for (const variant of variants) {
    writer.reserve(NAME_ROOM + 4 * parameters.length)
    writer.name(variant?.name)
    if (variant.parameters?.length !== parameters.length) {
      writer.fail('bad-parameter', `variant "${variant.name}" must give a value for all ${parameters.length} slots`)
    }
    writer.floats(variant.parameters)
  }
}
