export * from './generated/ugens.ts'
export { VBAPSetup } from './vbap/setup.ts'
