// Laying a graph out can take long enough to make notes late, so it has a thread of its own.
import { expose } from 'comlink'
import { SynthDef } from 'typecollider'
import { svgOf } from 'typecollider/inspect'

export const draw = (def: Uint8Array): Promise<string> => svgOf(SynthDef.fromBytes(def)[0])

expose(draw)
