// Programs that must log the same line in a bundle as in Node. Each imports as little as it can, since an import that
// keeps the whole catalogue would hide that another fails to.
import * as core from 'typecollider'
import { Decimator } from 'typecollider/plugins'

/** Needs the facts of UGens to be optimised, and to be warned of. */
const foreign = core.synthDef(
  'foreign',
  () => {
    Decimator.ar(core.Saw.ar())
    core.Out.ar(0, core.CombN.ar(core.Pulse.ar(), 0.1, 0.5))
  },
  { optimize: false, silence: ['conflicting-arguments'] },
)

/** Each program, and a part of the line that it logs. */
export const PROGRAMS: Record<string, [source: string, logs: string]> = {
  sine: [
    `import { Out, SinOsc, synthDef } from 'typecollider'
    const def = synthDef('sine', { freq: 440 }, ({ freq }) => { Out.ar(0, SinOsc.ar(freq).mul(0.5)) })
    console.log(def.toBytes().join())`,
    '83,67,103,102',
  ],
  midiCps: [`import { midiCps } from 'typecollider'\nconsole.log(String(midiCps(69)))`, '440'],
  checks: [
    `import { CombN, Dust, Env, EnvGen, LocalBuf, Out, Saw, Splay, synthDef } from 'typecollider'
    const def = synthDef('checks', { freq: 440 }, ({ freq }) => {
      Saw.ar(1)
      const level = EnvGen.kr(Env.perc(), Dust.ar(2)).lag(0.1).clip(0, 1)
      Out.ar(0, Splay.ar(CombN.ar(Saw.ar(freq.degreeToKey([0, 2, 4])), 0.1, [0.5, 0.05])).mul(level))
    }, { optimize: false })
    let refusal
    try { synthDef('bad', () => { Out.kr(0, LocalBuf(-1)) }) } catch (error) { refusal = error.code }
    console.log([refusal, def.warnings.map(({ code }) => code), def.numWires, def.optimized().toBytes()].join())`,
    'bad-argument,conflicting-arguments',
  ],
  fromBytes: [
    `import { SynthDef } from 'typecollider'
    const [def] = SynthDef.fromBytes(new Uint8Array([${foreign.toBytes()}]))
    console.log([def instanceof SynthDef, def.warnings.map(({ code }) => code), def.optimized().toBytes()].join())`,
    'true,conflicting-arguments',
  ],
  rawUGen: [
    `import { Out, rawUGen, synthDef } from 'typecollider'
    const def = synthDef('raw', () => { rawUGen('Decimator', 'audio', [0, 1, 1]); Out.kr(0, 1) })
    console.log('kept: ' + new TextDecoder().decode(def.toBytes()).includes('Decimator'))`,
    'kept: false',
  ],
  ugenInfo: [`import { ugenInfo } from 'typecollider'\nconsole.log(JSON.stringify(ugenInfo('VOSIM')))`, 'nCycles'],
  defineUGen: [
    `import { defineUGen, Out, synthDef } from 'typecollider'
    const In = defineUGen({ name: 'LocalIn', rates: ['audio'], args: [{ name: 'init', default: 0 }], outputs: 1 })
    let refusal = 'none'
    try { synthDef('own', () => { Out.ar(0, In.ar().add(In.ar(1))) }) } catch (error) { refusal = error.message }
    console.log(refusal.split(' (')[0])`,
    'LocalIn',
  ],
  plugins: [
    `import { Out, Saw, synthDef } from 'typecollider'
    import { Decimator } from 'typecollider/plugins'
    console.log(synthDef('crush', () => { Out.ar(0, Decimator.ar(Saw.ar())) }).toBytes().join())`,
    new TextEncoder().encode('Decimator').join(),
  ],
  scsyndef: [
    `import { decode } from 'typecollider/scsyndef'
    console.log(decode(new Uint8Array([${foreign.toBytes()}]))[0].ugens.map(({ name }) => name).join())`,
    'Decimator',
  ],
  sclang: [
    `import { compileScd } from 'typecollider/sclang'
    console.log(compileScd("SynthDef('a', { Out.ar(0, Decimator.ar(Saw.ar).lag2(0.1)) }).add")[0].toBytes().join())`,
    new TextEncoder().encode('Decimator').join(),
  ],
  inspect: [
    `import { Out, Saw, synthDef } from 'typecollider'
    import { decompile, svgOf, textOf } from 'typecollider/inspect'
    const def = synthDef('saw', () => { Out.ar(0, Saw.ar(110)) })
    svgOf(def).then((svg) => console.log(JSON.stringify([textOf(def), decompile([def]).source, svg])))`,
    'Saw.ar(110)',
  ],
  patterns: [
    `import { Pseq } from 'typecollider/patterns'\nconsole.log([...Pseq([57, 69]).midiCps()].join())`,
    '220,440',
  ],
}
