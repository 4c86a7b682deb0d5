import { builderFor } from '../graph/builder.ts'
import { flatten } from '../graph/expand.ts'
import type { Input, Tree } from '../graph/vertex.ts'
import { graphWarning } from '../graph/warnings.ts'

type ShowScope = (channels: readonly Input[]) => void

let show: ShowScope | undefined

/** Has `.scope()` hand its channels to a page that has a scope, which adds the UGens that carry them there. */
export function showScopesWith(fn: ShowScope | undefined): void {
  show = fn
}

export function scope(signal: Tree): Tree {
  const { graph } = builderFor('.scope')
  const advice = `.scope() shows a signal only in the site's playground. Here, print it with .poll(), or render it with the option plot (--plot on the command line).`
  if (show) show(flatten(signal))
  else graphWarning(graph, 'no-scope', advice)
  return signal
}
