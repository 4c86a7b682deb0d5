import { didYouMean, TypeColliderError } from '@typecollider/common'

// These are the published entry points, not the packages' indexes: the user's file must see what any program sees.
const ENTRY_POINTS: Record<string, () => Promise<object>> = {
  typecollider: () => import('typecollider'),
  'typecollider/scsyndef': () => import('typecollider/scsyndef'),
  'typecollider/plugins': () => import('typecollider/plugins'),
  'typecollider/inspect': () => import('typecollider/inspect'),
  'typecollider/sclang': () => import('typecollider/sclang'),
  'typecollider/server': () => import('typecollider/server'),
  'typecollider/studio': () => import('typecollider/studio'),
  'typecollider/controllers': () => import('typecollider/controllers'),
  'typecollider/gen': () => import('typecollider/gen'),
}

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

/** The running copy of the library, by the specifiers under which a user's file imports it. */
export async function libraryModules(): Promise<Record<string, object>> {
  const modules = Object.entries(ENTRY_POINTS).map(async ([name, load]) => [
    name,
    refusingUnknownNames(name, await load()),
  ])
  return Object.fromEntries(await Promise.all(modules))
}
