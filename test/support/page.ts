import { Mix, Out, Saw, synthDef } from 'typecollider'
import { decompile, svgOf, textOf } from 'typecollider/inspect'
import { compileScd, sc } from 'typecollider/sclang'

const defs = [
  synthDef('méthodes', { freq: 110 }, ({ freq }) =>
    Out.ar(0, sc`RLPF.ar(${Mix(Saw.ar(freq.mul([1, 1.5])))}, 900) * 0.2`),
  ),
  ...compileScd(`SynthDef(\\bells, { |amp = 0.1|
    var partials = { SinOsc.ar(exprand(200, 4000)) } ! 5;
    Out.ar(0, Splay.ar(partials) * Env.perc.kr(Done.freeSelf) * amp)
  }).add`),
]

export const compiled = defs.map((def) => def.toBytes().join(' ')).join(' ')

/** The defs as text, TypeScript and pictures, in a form that HTML leaves as it is. */
export const inspected = Promise.all(defs.map(svgOf)).then((pictures) =>
  encodeURIComponent([...defs.map(textOf), decompile(defs).source, ...pictures].join()),
)
