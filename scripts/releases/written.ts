import { join } from 'node:path'
import { generateBindings } from 'typecollider/gen'
import { decompile } from 'typecollider/inspect'
import { compileScd } from 'typecollider/sclang'
import { readText } from './manual.ts'
import type { Block } from './programs.ts'

const PLUCK = String.raw`SynthDef(\pluck, { |out = 0, freq = 220, gate = 1, t_hit = 1|
  var pitch = freq * Demand.kr(Impulse.kr(4), 0, Dseq([1, 1.5], inf));
  var tone = RLPF.ar(Saw.ar(pitch * [1, 1.01]).sum, Decay.kr(t_hit) * 2000 + 200, 0.3);
  var level = EnvGen.kr(Env.adsr(0.01, 0.2, 0.5, 1), gate, doneAction: 2);
  Out.ar(out, Pan2.ar(tone * level, \pan.kr(0, 0.1), 0.2))
})`

/** Modules as `gen` and `decompile` write them. Users keep such modules, so later releases must take them. */
export function writtenModules(root: string): Block[] {
  const bindingsOf = (path: string): string =>
    generateBindings(readText(join(root, 'packages/ugens-gen/test', path))).code
  const modules = {
    bindings: bindingsOf('mine.xml'),
    'bindings-with-rules': bindingsOf('fixtures/version-2.xml'),
    decompiled: decompile(compileScd(PLUCK)).source,
  }
  return Object.entries(modules).map(([name, code]) => ({ name, language: 'ts', code }))
}
