// `SynthDef.fromBytes` can meet any UGen, and a bundler never drops a static method. So the catalogue goes with the
// exported name: a program that never names `SynthDef` has only defs of its own UGens, whose specs it holds anyway.
// This is JavaScript so that the declaration file beside it can give users the class itself as the type.
import { withCatalogue } from '../spec/catalogue.ts'
import { SynthDef } from './synth-def.ts'

const SynthDefWithCatalogue = /* @__PURE__ */ withCatalogue(SynthDef)

export { SynthDefWithCatalogue as SynthDef }
