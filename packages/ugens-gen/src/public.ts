export { SpecError } from './xml/error.ts'
