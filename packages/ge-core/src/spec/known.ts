// The specs of the catalogue, by name. A bundler drops those that a program cannot reach: see `catalogue.ts`.
import type { UGenSpec } from './types.ts'

const specsByName = new Map<string, UGenSpec>()

/** Makes a spec of the catalogue known by its name. */
export function addSpec(spec: UGenSpec): UGenSpec {
  specsByName.set(spec.name, spec)
  return spec
}

/** The generated table calls this for each UGen. */
export const readSpec = (json: string): UGenSpec => addSpec(JSON.parse(json))

/** The spec of that name, among those that the program holds. They include each UGen that it can make or read. */
export const heldSpec = (name: string): UGenSpec | undefined => specsByName.get(name)
