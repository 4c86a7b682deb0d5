import { type EngineSettings, RANDOM_GENERATORS } from '@typecollider/host'
import type { RenderPlan } from '../../render/plan.ts'

/** The engine runs in its work folder and gets these plain names, since on Windows it cannot open every path. */
export const SCORE = 'score.osc'
export const INPUT = 'input.wav'
export const SOUND = 'sound.raw'

/** Where the score ends. The engines round the end to a block in different ways, so they get a margin. */
export const endFrame = ({ frames, settings }: RenderPlan, skip: number): number =>
  skip + frames + 2 * settings.blockSize

/** The arguments of a render. The score `_` is standard input. */
export function commandLine(
  settings: EngineSettings,
  moreFlags: Readonly<Record<string, string | number>>,
  { score, hearsInput }: { readonly score: string; readonly hearsInput: boolean },
): string[] {
  const flags = {
    i: settings.inputs ?? 0,
    o: settings.channels,
    D: 0,
    n: settings.maxNodes,
    d: settings.maxDefs,
    b: settings.numBuffers,
    a: settings.numAudioBuses,
    c: settings.numControlBuses,
    w: settings.numWireBufs,
    m: settings.memorySize,
    z: settings.blockSize,
    r: RANDOM_GENERATORS,
    ...moreFlags,
  }
  const options = Object.entries(flags).flatMap(([flag, value]) => [`-${flag}`, String(value)])
  return [...options, '-N', score, hearsInput ? INPUT : '_', SOUND, String(settings.sampleRate), 'RAW', 'float']
}
