import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Whether every one of these programs is on the PATH. Use as `describe.runIf(installed('sclang'))`. */
export const installed = (...programs: string[]): boolean =>
  programs.every((program) =>
    (process.env.PATH ?? '')
      .split(delimiter)
      .some((dir) => existsSync(join(dir, program)) || existsSync(join(dir, `${program}.exe`))),
  )
