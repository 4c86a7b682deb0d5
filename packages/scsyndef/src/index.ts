export { MAGIC } from './format.ts'
export * from './public.ts'
export { NAME_ROOM, Writer } from './writer.ts'
