import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as gen from '@typecollider/ugens-gen'
import { ROOT } from './generated-files.ts'

export function warn(warnings: readonly gen.SpecWarning[]): void {
  for (const { message } of warnings) console.error(`warning: ${message}`)
}

function read<T>(file: string, reader: (text: string, file: string) => T): T {
  const { text, warnings } = gen.decodeXml(readFileSync(join(ROOT, file)), file)
  warn(warnings)
  return reader(text, file)
}

function readFolder<T>(folder: string, reader: (text: string, file: string) => T): T[] {
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.xml'))
  return names.sort().map((name) => read(`${folder}/${name}`, reader))
}

/** All that spec/ describes. */
export function readSpec() {
  const core = readFolder('spec/core', gen.readUGens).flatMap((file) => file.ugens)
  const plugins = readFolder('spec/plugins', gen.readUGens).flatMap((file) => file.ugens)
  const operators = read('spec/operators.xml', gen.readOperators)
  const helpers = readFolder('spec/helpers', gen.readHelpers).flat()
  return { core, plugins, operators, helpers }
}
