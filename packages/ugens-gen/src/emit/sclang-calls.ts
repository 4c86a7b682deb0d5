import type { UGen } from '../model/types.ts'
import { literal, sourceFile } from './text.ts'

const mapOf = (type: string, entries: readonly unknown[]): string =>
  `new Map<string, ${type}>([\n${entries.map((entry) => `  ${literal(entry)},\n`).join('')}])`

/** How sclang calls each UGen, for the front end that reads its source. */
export function emitSclangCalls(ugens: readonly UGen[]): string {
  const calls = ugens.map(({ name, sclangCalls }) => [
    name,
    sclangCalls.map(({ methods, params }) => [
      methods.join(' '),
      params.map((param) => [param.name, param.arg, param.default]),
    ]),
  ])
  const ranges = ugens.flatMap(({ name, sclangRange }) => (sclangRange === undefined ? [] : [[name, sclangRange]]))
  return sourceFile(
    "/** sclang's parameter, our argument, and sclang's default. */\nexport type Param = readonly [name: string, arg: string | undefined, value: number | undefined]",
    `export const UGEN_CALLS = ${mapOf('readonly (readonly [methods: string, params: readonly Param[]])[]', calls)}`,
    `/** The ranges that sclang assumes, where they are not the true ones. */\nexport const SCLANG_RANGES = ${mapOf('string', ranges)}`,
  )
}
