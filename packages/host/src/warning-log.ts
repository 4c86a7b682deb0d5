import {
  callerLocation,
  type SourceLocation,
  tellWarning,
  type Warning,
  type WarningCode,
  warningKey,
} from '@typecollider/common'
import type { Printer } from './platform.ts'

/** A host that runs for weeks keeps only the latest warnings. */
const MOST_KEPT = 1000

/** The warnings of one host or one render. */
export class WarningLog {
  readonly #printer: Printer
  readonly #byKey = new Map<string, Warning>()

  constructor(printer: Printer) {
    this.#printer = printer
  }

  get all(): readonly Warning[] {
    return [...this.#byKey.values()]
  }

  /** Keeps a warning and tells the user of it. Its place is the user's line that is running now, unless one is given. */
  add(code: WarningCode, message: string, location: Partial<SourceLocation> | undefined = callerLocation()): void {
    const warning = Object.freeze({ code, message, ...location })
    this.#byKey.set(warningKey(warning), warning)
    if (this.#byKey.size > MOST_KEPT) this.#byKey.delete(this.#byKey.keys().next().value as string)
    tellWarning(warning, this.#printer.warning)
  }
}
