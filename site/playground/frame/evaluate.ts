import { framesOf } from '@typecollider/common'
import * as core from 'typecollider'
import * as inspect from 'typecollider/inspect'
import * as patterns from 'typecollider/patterns'
import * as plugins from 'typecollider/plugins'
import * as sclang from 'typecollider/sclang'
import * as scsyndef from 'typecollider/scsyndef'
import * as server from 'typecollider/server'
import * as studio from 'typecollider/studio'
import { GUARD, transpile } from './transpile.ts'

const MODULES: Record<string, object> = {
  typecollider: core,
  'typecollider/inspect': inspect,
  'typecollider/patterns': patterns,
  'typecollider/plugins': plugins,
  'typecollider/sclang': sclang,
  'typecollider/scsyndef': scsyndef,
  'typecollider/server': server,
  'typecollider/studio': studio,
  // The manual's scripts wait with this.
  'node:timers/promises': {
    setTimeout: (milliseconds: number) => new Promise((done) => setTimeout(done, milliseconds)),
  },
}

function require(name: string): object {
  if (Object.hasOwn(MODULES, name)) return MODULES[name]
  throw new Error(`The playground cannot import '${name}'. It has ${Object.keys(MODULES).join(', ')}.`)
}

const LONGEST_LOOP_SECONDS = 3
let busySince: number | undefined
// A message comes back as soon as the frame has a turn, even in a background tab, where timers are slowed.
const turn = new MessageChannel()
turn.port1.onmessage = () => {
  busySince = undefined
}

/** Throws once loops have kept the frame busy for too long, and goes on throwing until the frame has had a turn. */
function guardLoop(): void {
  if (busySince === undefined) {
    busySince = Date.now()
    turn.port2.postMessage(0)
  }
  if (Date.now() - busySince < LONGEST_LOOP_SECONDS * 1000) return
  throw new Error(
    `This loop ran for ${LONGEST_LOOP_SECONDS} seconds, and was stopped. In a routine, yield some beats in it.`,
  )
}

let runs = 0

/** Each run has a file name of its own, since a warning is told only once for each place. */
export const nextFileName = (extension: string): string => `run-${++runs}.${extension}`

/** Runs a TypeScript module, and gives its exports. */
export async function evaluate(source: string): Promise<Record<string, unknown>> {
  const code = `(async (exports, require, ${GUARD}) => {${transpile(source)}\n})\n//# sourceURL=${nextFileName('ts')}`
  const exports = {}
  // biome-ignore lint/security/noGlobalEval: running the visitor's program is what this sandboxed frame is for
  await globalThis.eval(code)(exports, require, guardLoop)
  return exports
}

export const isProgramFile = (file = ''): boolean => /(^|\/)run-\d+\.(ts|scd)$/.test(file)

/** The line of the program at which an error arose, if it tells. */
export function lineOf(error: unknown): number | undefined {
  if (error instanceof sclang.ScdError) return error.line
  if (!(error instanceof Error)) return undefined
  const parsed = (error as { loc?: { line: number } }).loc
  return parsed?.line ?? framesOf(error).find(({ file }) => isProgramFile(file))?.line ?? lineOf(error.cause)
}
