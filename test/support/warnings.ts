import { onWarning } from 'typecollider'
import { onTestFinished } from 'vitest'

/** The warnings that are told from now to the end of the present test, in place of being printed. */
export function heardWarnings() {
  const heard = []
  onTestFinished(onWarning((warning) => heard.push(warning)))
  return heard
}
