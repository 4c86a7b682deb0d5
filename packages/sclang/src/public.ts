export { compileScd, readScd, type ScdOptions } from './compile.ts'
export { ScdError, type ScdErrorCode } from './error.ts'
export { type PlayScdOptions, playScd } from './music/play.ts'
export { type ScValue, sc } from './tag.ts'
