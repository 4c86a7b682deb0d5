// A bundler drops this from a page that has no batch. scripts/browser-build.ts defers it for a page without a bundler.
export { pieceJob } from '@typecollider/studio'
