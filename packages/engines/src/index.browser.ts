export * from './public.ts'
export { checkRenderOptions, RENDER_OPTIONS } from './render/options.ts'
export { platform, writeFileAtomic } from './runtime.ts'
export { scoreFor } from './score.ts'
