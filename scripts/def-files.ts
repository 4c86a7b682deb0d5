import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SynthDef } from 'typecollider'

export const SONIC_PI = fileURLToPath(
  new URL('../node_modules/supersonic-scsynth-synthdefs/synthdefs', import.meta.url),
)

/** The defs of all `.scsyndef` files in a folder. */
export const defsIn = (folder: string): SynthDef[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.scsyndef'))
    .sort()
    .flatMap((file) => SynthDef.fromBytes(readFileSync(join(folder, file))))
