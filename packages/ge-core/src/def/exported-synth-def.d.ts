export { SynthDef } from './synth-def.ts'
