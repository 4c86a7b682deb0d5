// The generator of `renderEach` does nothing until a loop reads it.
import { type SourceLocation, tellWarning } from '@typecollider/common'

const unread = new Set<{ readonly location: SourceLocation | undefined }>()

function warn(): void {
  const message =
    'renderEach has rendered nothing, because no loop read its results. Write for await (const result of renderEach(jobs)), or await renderAll(jobs).'
  for (const { location } of unread) tellWarning({ code: 'unread-batch', message, ...location })
  unread.clear()
}

/** Warns if the program runs to its end before the returned function is called. */
export function warnUnlessRead(location: SourceLocation | undefined): () => void {
  const batch = { location }
  if (unread.size === 0) process.once('beforeExit', warn)
  unread.add(batch)
  return () => {
    unread.delete(batch)
    if (unread.size === 0) process.off('beforeExit', warn)
  }
}
