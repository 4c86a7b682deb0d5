import { badEntry, hintAmong, objectAt } from '@typecollider/common'
import { fitsPath } from '../paths.ts'

const MAX_MEMBERS = 10_000
const MAX_DEPTH = 16

export function checkName(where: string, name: string): void {
  if (!/^[^/*]+$/.test(name)) throw badEntry(where, 'needs a name that is not empty and has no "/" or "*".')
}

/**
 * The further paths that named groups give to elements, each with the element's own path. `taken` are the paths that
 * earlier groups have given.
 */
export function pathsOfGroups(
  groups: unknown,
  paths: readonly string[],
  taken: Iterable<string> = [],
): Map<string, string> {
  const added = new Map<string, string>()
  const own = new Set(paths)
  function add(where: string, path: string, pattern: string): void {
    if (own.has(pattern)) added.set(path, pattern)
    else {
      const fitting = paths.filter((each) => fitsPath(each, `${pattern}/**`))
      if (fitting.length === 0)
        throw badEntry(where, `is ${JSON.stringify(pattern)}, which fits no element.${hintAmong(pattern, paths)}`)
      // The members of a group keep their names, and those that wildcards find are numbered.
      for (const [i, each] of fitting.entries())
        added.set(pattern.includes('*') ? `${path}/${i}` : path + each.slice(pattern.length), each)
    }
    if (added.size > MAX_MEMBERS) throw badEntry('groups', `has more than ${MAX_MEMBERS} members, which is the limit.`)
  }
  function visit(where: string, path: readonly string[], members: unknown): void {
    if (path.length > MAX_DEPTH) throw badEntry(where, `lies more than ${MAX_DEPTH} groups deep, which is the limit.`)
    if (typeof members === 'string') add(where, path.join('/'), members)
    else {
      for (const [name, member] of Object.entries(Array.isArray(members) ? members : objectAt(where, members))) {
        checkName(`${where}.${name}`, name)
        visit(`${where}.${name}`, [...path, name], member)
      }
    }
  }
  const tops = new Set([...paths, ...taken].map((path) => path.split('/')[0]))
  const clash = Object.keys(objectAt('groups', groups)).find((name) => tops.has(name))
  if (clash !== undefined) throw badEntry(`groups.${clash}`, 'has the name of another element or group.')
  visit('groups', [], groups)
  return added
}
