export * from './events/index.ts'
export * from './public.ts'
