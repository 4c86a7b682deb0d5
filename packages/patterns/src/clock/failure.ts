import { callerLocation, type SourceLocation, TypeColliderError, takeStack } from '@typecollider/common'

/** The innermost line of the user's program on an error's stack. */
function userLineOf(error: unknown): SourceLocation | undefined {
  if (!(error instanceof Error)) return undefined
  // `callerLocation` tells our files from the user's by the first frame of the stack, which must be one of ours.
  const ownFrame = String(takeStack().stack).split('\n').slice(0, 2).join('\n')
  return callerLocation({ stack: `${ownFrame}\n${error.stack}` })
}

/** What is reported of a part that has thrown: the cause, with the line that threw or else the line that played it. */
export function failureOf(thrown: unknown, name: string | undefined, played: SourceLocation | undefined): Error {
  // An error about a key names the line of its pattern by itself.
  const named = thrown instanceof TypeColliderError ? (thrown as { location?: SourceLocation }).location : undefined
  // When a part makes no progress it is the clock or a pattern that throws, so the stack shows only who made the clock run.
  const isOfClock = thrown instanceof TypeColliderError && thrown.code === 'no-progress'
  const place = named ?? (isOfClock ? undefined : userLineOf(thrown)) ?? played
  const where = place && !named ? ` (${place.file.replace(/^.*[/\\]/, '')}:${place.line})` : ''
  const subject = name === undefined ? 'A part' : `The part ${JSON.stringify(name)}`
  const message = `${subject} has stopped: ${thrown instanceof Error ? thrown.message : String(thrown)}${where}`
  const code = thrown instanceof TypeColliderError ? thrown.code : 'part-failed'
  return Object.assign(new TypeColliderError(code, message, { cause: thrown }), { location: place })
}
