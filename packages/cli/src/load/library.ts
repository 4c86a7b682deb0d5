import { didYouMean, TypeColliderError } from '@typecollider/common'
import { DC, Out, synthDef } from '@typecollider/ge-core'

// These are the published entry points, not the packages' indexes: the user's file must see what any program sees.
const ENTRY_POINTS: Record<string, () => Promise<object>> = {
  typecollider: () => import('typecollider'),
  'typecollider/scsyndef': () => import('typecollider/scsyndef'),
  'typecollider/plugins': () => import('typecollider/plugins'),
  'typecollider/inspect': () => import('typecollider/inspect'),
  'typecollider/sclang': () => import('typecollider/sclang'),
  'typecollider/server': () => import('typecollider/server'),
  'typecollider/patterns': () => import('typecollider/patterns'),
  'typecollider/studio': () => import('typecollider/studio'),
  'typecollider/controllers': () => import('typecollider/controllers'),
  'typecollider/gen': () => import('typecollider/gen'),
}

/** The name of the silent def that takes the place of one that cannot be built. */
export const STAND_IN = 'a def that could not be built'

/** What the loader and `await` look for on any module. */
const PROBES = new Set(['then', 'default', '__esModule', 'toJSON'])

/** A transpiled import of a name that does not exist would be `undefined`, and fail later or never. */
function refusingUnknownNames(specifier: string, exports: object): object {
  return new Proxy(
    { ...exports },
    {
      get(target, name) {
        if (typeof name === 'symbol' || name in target || PROBES.has(name)) return Reflect.get(target, name)
        const hint = didYouMean(name, Object.keys(target))
        throw new TypeColliderError('unknown-export', `"${specifier}" has no export "${name}".${hint}`)
      },
    },
  )
}

/** The exports, with each function that builds a def made to report its error and give a silent def. */
function goingOn(exports: object, onBadDef: (error: unknown) => void): object {
  const builders = Object.entries(exports).filter(([name]) => name === 'synthDef' || name === 'branchingDef')
  const guard =
    (build: (...args: unknown[]) => unknown) =>
    (...args: unknown[]): unknown => {
      try {
        return build(...args)
      } catch (error) {
        onBadDef(error)
        return synthDef(STAND_IN, () => Out.ar(0, DC.ar(0)))
      }
    }
  return { ...exports, ...Object.fromEntries(builders.map(([name, build]) => [name, guard(build)])) }
}

/** The running copy of the library, by the specifiers under which a user's file imports it. */
export async function libraryModules(onBadDef?: (error: unknown) => void): Promise<Record<string, object>> {
  const modules = Object.entries(ENTRY_POINTS).map(async ([name, load]) => [
    name,
    refusingUnknownNames(name, onBadDef ? goingOn(await load(), onBadDef) : await load()),
  ])
  return Object.fromEntries(await Promise.all(modules))
}
