/** Runs a listener. What it throws or rejects with is reported, so that one mistake does not end a performance. */
export function guarded(report: (error: Error) => void, work: () => unknown): void {
  const failed = (thrown: unknown): void => report(thrown instanceof Error ? thrown : new Error(String(thrown)))
  try {
    const result = work()
    if (result instanceof Promise) result.catch(failed)
  } catch (thrown) {
    failed(thrown)
  }
}
