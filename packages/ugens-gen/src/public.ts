export { type Bindings, generateBindings } from './generate.ts'
export { SpecError, type SpecWarning } from './xml/error.ts'
