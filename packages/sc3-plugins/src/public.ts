export * from './generated/ugens.ts'
