import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe } from 'vitest'

/** Whether every one of these programs is on the PATH. Use as `describe.runIf(installed('sclang'))`. */
export const installed = (...programs: string[]): boolean =>
  programs.every((program) =>
    (process.env.PATH ?? '')
      .split(delimiter)
      .some((dir) => existsSync(join(dir, program)) || existsSync(join(dir, `${program}.exe`))),
  )

/** Declares a suite for the embedded engine and one for scsynth, which is listed as skipped where that is missing. */
export function describeOnEngines(title: string, suite: (engine: string) => void): void {
  for (const engine of ['embedded', 'scsynth']) {
    describe.runIf(engine === 'embedded' || installed(engine))(`${title} ${engine}`, { concurrent: true }, () =>
      suite(engine),
    )
  }
}
