import { callerLocation, type SourceLocation, type WarningCode, warningKey } from '@typecollider/common'
import type { Graph } from './vertex.ts'

/** One mistake in a loop or an expansion may differ in its numbers each time, so a def keeps only so many of one code. */
const MOST_WARNINGS_OF_A_CODE = 20

let locate: () => SourceLocation | undefined = callerLocation

/** Runs `fn` with another way to find the user's line, for graphs that are not written in JavaScript. */
export function withLocator<T>(locator: () => SourceLocation | undefined, fn: () => T): T {
  const outer = locate
  locate = locator
  try {
    return fn()
  } finally {
    locate = outer
  }
}

/** The line of the user's that is running now. */
export const userLocation = (): SourceLocation | undefined => locate()

/** Notes a likely mistake in a graph, at the line of the user's that is running now. The def's name goes before it. */
export function graphWarning(graph: Graph, code: WarningCode, message: string): void {
  const earlier = graph.warnings.filter((each) => each.code === code)
  if (earlier.length >= MOST_WARNINGS_OF_A_CODE) return
  const warning = Object.freeze({ code, message: `${graph.name}: ${message}`, ...locate() })
  if (!earlier.some((each) => warningKey(each) === warningKey(warning))) graph.warnings.push(warning)
}
