import type { ScdOptions } from '@typecollider/sclang'
import { givenClasses } from './classes.ts'
import type { OnFile } from './imports.ts'

/** What a running sclang would supply to `.scd` files. */
export type Session = Pick<ScdOptions, 'globals' | 'sampleRate'>

let session: Session = {}

/** Keeps the values of `--global` and `--sample-rate` for every `.scd` file that the command reads. */
export function useSession(given: Session): void {
  session = given
}

/** The options with which the command reads a `.scd` file. */
export const scdOptionsFor = async (file: string, onFile?: OnFile): Promise<ScdOptions> => ({
  ...session,
  file,
  classes: await givenClasses(onFile),
})
