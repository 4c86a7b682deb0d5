export { scdPiece } from './music/play.ts'
export * from './public.ts'
export { tokenize } from './syntax/lexer.ts'
