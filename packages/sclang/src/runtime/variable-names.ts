import { run } from './state.ts'
import { isSignal, type Value } from './values.ts'

/** The channels of a wider array keep no name, since a statement for each would only hide the graph. */
const MOST_CHANNELS = 16

/** Remembers that a variable holds these signals, so that `decompile` can give them its name. Returns the value. */
export function noteVariable(name: string, value: Value): Value {
  const { variables } = run
  if (variables === undefined || (Array.isArray(value) && value.length > MOST_CHANNELS)) return value
  for (const channel of Array.isArray(value) ? value : [value])
    if (isSignal(channel) && !variables.has(channel.vertex)) variables.set(channel.vertex, name)
  return value
}
