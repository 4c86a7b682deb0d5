// Imported by path: ge-core's index loads the generated files, and the generator must run when those are broken.
export { TypeColliderError } from '../../../ge-core/src/errors/error.ts'
export { didYouMean } from '../../../ge-core/src/errors/nearest.ts'
