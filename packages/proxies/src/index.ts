export { cachedDefs, controlAt, PRIVATE_BUS } from './defs.ts'
export { fade, SHORT_FADE } from './fade.ts'
export { ProxySpace, type ProxySpaceOptions } from './space.ts'
