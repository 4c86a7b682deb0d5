import { SpecError } from '../xml/error.ts'
import { childrenOf, parseSpec } from '../xml/parse.ts'
import { baseName, checkUnique, exportedName, readArgs, readDoc } from './common.ts'
import type { Helper } from './types.ts'

/** Reads a `<helpers>` file. */
export function readHelpers(text: string, file: string): Helper[] {
  return parseSpec(text, file, 'helpers').children.map((tag) => {
    const name = exportedName(tag)
    const calls = childrenOf(tag, 'call').map((call) => ({
      name: call.attributes.name ?? 'call',
      at: call.at,
      args: readArgs(call),
      doc: readDoc(call),
      typeParams: call.attributes['type-params'],
      returns: call.attributes.returns as string,
    }))
    if (calls.length === 0) throw new SpecError('missing-call', tag.at, `${name} cannot be called. Add a <call>.`)
    checkUnique(calls, 'call')
    return { name, at: tag.at, module: baseName(file), calls, doc: readDoc(tag) }
  })
}
