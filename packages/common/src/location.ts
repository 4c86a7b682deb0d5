/** A place in the user's source. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** `at name (file:1:2)` or `at file:1:2` in V8, and `name@file:1:2` in other engines. */
const FRAME = /^(?:\s+at (?:async )?(?:[^(/\\]*\((.+)|(.+))|[^@/\\]*@(.+)):(\d+):(\d+)\)?$/
/** Deep enough to get from any helper element out to its caller. */
const FRAMES_KEPT = 60

function pathOf(file: string): string {
  if (!file.startsWith('file://')) return file
  const path = decodeURIComponent(new URL(file).pathname)
  return /^\/[a-z]:/i.test(path) ? path.slice(1).replaceAll('/', '\\') : path
}

/** The places on an error's stack, innermost first. */
export function framesOf({ stack }: Pick<Error, 'stack'>): SourceLocation[] {
  return String(stack)
    .split('\n')
    .flatMap((text) => {
      const [, inBrackets, bare, afterAt, line, column] = FRAME.exec(text) ?? []
      if (line === undefined) return []
      return [{ file: pathOf(inBrackets ?? bare ?? afterAt), line: Number(line), column: Number(column) }]
    })
}

/** Whether a file is TypeCollider's own, judged by where this very file lies: in a clone, or among the built files. */
function libraryTest(ownFile: string): (file: string) => boolean {
  const packages = /^(.*[/\\]packages[/\\])common[/\\]src[/\\]/.exec(ownFile)?.[1]
  if (packages) return (file) => file.startsWith(packages) && /^[^/\\]+[/\\]src[/\\]/.test(file.slice(packages.length))
  const folder = /^.*[/\\]/.exec(ownFile)?.[0] ?? ownFile
  return (file) => file.startsWith(folder)
}

/** A call that the user's program made. */
export interface Caller {
  readonly stack: Pick<Error, 'stack'>
  readonly location: SourceLocation | undefined
}

/** Takes the place of a stack that has been read already. */
interface ReadStack extends Pick<Error, 'stack'> {
  readonly readAs?: SourceLocation
}

/** A call of which only the place has been kept. */
export const callerAt = (location: SourceLocation): Caller => ({ stack: { readAs: location } as ReadStack, location })

let actingFor: Caller | undefined

/** Runs `work` as a part of an earlier call, so that its warnings name the line of that call. */
export function onBehalfOf<T>(caller: Caller, work: () => T): T {
  const outer = actingFor
  actingFor = caller
  try {
    return work()
  } finally {
    actingFor = outer
  }
}

/** A stack that has been taken but not yet read. Taking one costs some microseconds, and reading it several times that. */
export function takeStack(): Pick<Error, 'stack'> {
  if (actingFor) return actingFor.stack
  const limits = Error as { stackTraceLimit?: number }
  const limit = limits.stackTraceLimit
  limits.stackTraceLimit = FRAMES_KEPT
  const error = new Error()
  limits.stackTraceLimit = limit
  return error
}

/** Where the user's program called into TypeCollider. There is none in a timer of ours, or if both are in one bundle. */
export function callerLocation(stack: ReadStack = takeStack()): SourceLocation | undefined {
  if (stack.readAs) return stack.readAs
  if (stack === actingFor?.stack) return actingFor.location
  const frames = framesOf(stack)
  if (frames.length === 0) return undefined
  const isLibrary = libraryTest(frames[0].file)
  return frames.find(({ file }) => !isLibrary(file) && !/^node:|[/\\]node_modules[/\\]/.test(file))
}
