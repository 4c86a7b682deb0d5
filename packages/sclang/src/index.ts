export * from './public.ts'
export { tokenize } from './syntax/lexer.ts'
