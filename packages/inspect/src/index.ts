export * from './public.ts'
export { toJson } from './text/json.ts'
export { wireWarnings } from './text/wire-warnings.ts'
