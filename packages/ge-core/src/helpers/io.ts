import { DoneAction } from '../env/done-action.ts'
import { Env } from '../env/env.ts'
import { GE } from '../ge/ge.ts'
import { EnvGen_SPEC, Out_SPEC } from '../generated/ugen-specs.ts'
import { mul } from '../graph/arithmetic.ts'
import { builderFor } from '../graph/builder.ts'
import { declareControl } from '../graph/controls.ts'
import { fastestRate } from '../graph/expand.ts'
import { ugen } from '../graph/instantiate.ts'
import { AUDIO, CONTROL } from '../graph/rate.ts'
import type { Tree } from '../graph/vertex.ts'

/** The def's own control of this name if it has one, whatever its default. */
function sharedControl(name: string, value: number): Tree {
  return builderFor('WrapOut').controls.get(name)?.signal ?? declareControl(name, 'control', value)
}

export const WrapOut = {
  call(signal: Tree, fadeTime: Tree): void {
    const rate = fastestRate(signal) === CONTROL ? CONTROL : AUDIO
    let faded = signal
    if (typeof fadeTime !== 'number' || fadeTime >= 0) {
      const fade = Env.asr(new GE(fadeTime), 1, new GE(fadeTime), 'sin').inputsFor('env')
      faded = mul(signal, ugen(EnvGen_SPEC, CONTROL, fade, sharedControl('gate', 1), 1, 0, 1, DoneAction.freeSelf))
    }
    ugen(Out_SPEC, rate, sharedControl('out', 0), faded)
  },
}
