import { DoneAction } from '../env/done-action.ts'
import { envGenInputs } from '../env/segments.ts'
import { SHAPE_NUMBERS } from '../env/shapes.ts'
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

/** The inputs of `Env.asr(time, 1, time, 'sin')`. Every host can wrap a graph, so using Env would put it in every bundle. */
function fadeInputs(time: Tree): Tree[] {
  const segments = [1, 0].map((level) => ({ level, time, shape: SHAPE_NUMBERS.sin, curvature: 0 }))
  return envGenInputs({ start: 0, segments, releaseNode: 1, loopNode: undefined, offset: 0 })
}

export const WrapOut = {
  call(signal: Tree, fadeTime: Tree): void {
    const rate = fastestRate(signal) === CONTROL ? CONTROL : AUDIO
    let faded = signal
    if (typeof fadeTime !== 'number' || fadeTime >= 0) {
      const fade = fadeInputs(fadeTime)
      faded = mul(signal, ugen(EnvGen_SPEC, CONTROL, fade, sharedControl('gate', 1), 1, 0, 1, DoneAction.freeSelf))
    }
    ugen(Out_SPEC, rate, sharedControl('out', 0), faded)
  },
}
