import { checkOptions, numberAt, TypeColliderError, textAt } from '@typecollider/common'
import { platform } from '@typecollider/engines'
import { errorPrinter } from '@typecollider/host'
import { checkNewFile, openAtomic } from './description/new-file.ts'
import { FORMAT, planOf, VERSION } from './description/read.ts'
import type { ControllerDescription } from './description/types.ts'
import { Link } from './link.ts'
import type { Heard } from './protocols/protocol.ts'

export interface ExploreOptions {
  /** The seconds for which it watches. The default is 30, or until `signal` if that is given. */
  readonly duration?: number
  /** Ends the watching, and keeps what was heard. */
  readonly signal?: AbortSignal
  /** A new JSON file to write the description to. */
  readonly path?: string
  /** Prints each message, or gives it to a function. The default is to print. */
  readonly trace?: boolean | ((line: string) => void)
  readonly onError?: (error: Error) => void
}

const MAX_MESSAGES = 200_000
const MAX_SECONDS = 86_400

/** Watches a device while you move each of its controls, and gives a first description of it. */
export async function explore(
  device: ControllerDescription,
  options: ExploreOptions = {},
): Promise<ControllerDescription> {
  checkOptions('explore', options, ['duration', 'signal', 'path', 'trace', 'onError'])
  const { signal, duration = signal ? MAX_SECONDS : 30, path, trace = true, onError = errorPrinter(platform) } = options
  numberAt('explore: duration', duration, 0, MAX_SECONDS)
  if (path !== undefined) checkNewFile(textAt('explore: path', path))
  // The elements that are found replace the device's own, and so its groups go too.
  const { elements: _elements, groups: _groups, ...kept } = device
  const link = new Link(planOf(kept), onError)
  link.traceTo(trace)
  // Begun first, so that a bad path is refused before every control has been moved.
  const file = path === undefined ? undefined : await openAtomic(path)
  try {
    const elements = await watch(link, duration, signal)
    const description = { format: FORMAT, ...kept, version: VERSION, elements } as ControllerDescription
    await file?.append(new TextEncoder().encode(`${JSON.stringify(description, undefined, 2)}\n`))
    await file?.commit()
    return description
  } catch (error) {
    await file?.discard()
    throw error
  }
}

/** Waits for so many seconds, or until `signal`. */
function wait(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, 1000 * seconds)
    function end(): void {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
    if (signal.aborted) end()
    else signal.addEventListener('abort', end)
  })
}

async function watch(link: Link, duration: number, signal: AbortSignal | undefined): Promise<Record<string, object>> {
  const heard: Heard[] = []
  const full = new AbortController()
  link.watcher = (each) => heard.push(each) >= MAX_MESSAGES && full.abort()
  try {
    const absence = await link.connect()
    if (absence)
      throw new TypeColliderError('device-absent', `${link.name}: ${absence}, so there is nothing to explore.`)
    await wait(duration, AbortSignal.any([full.signal, ...(signal ? [signal] : [])]))
  } finally {
    await link.close()
  }
  const elements = link.plan.protocol.sketch(heard)
  if (Object.keys(elements).length === 0) {
    throw new TypeColliderError(
      'nothing-heard',
      `${link.name}: nothing moved. Move each control while explore runs, and for OSC check the port and the host.`,
    )
  }
  return elements
}
