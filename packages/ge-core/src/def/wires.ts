import type { SynthDefRecord } from '@typecollider/scsyndef'

/** The most audio signals that the def holds at one time. */
export function wiresOf({ ugens }: SynthDefRecord): number {
  const lastUse = ugens.map(({ outputs }, at) => outputs.map(() => at + 1))
  for (const [at, { inputs }] of ugens.entries()) {
    for (const { ugen, index } of inputs) if (ugen >= 0) lastUse[ugen][index] = at
  }
  const freed = new Uint32Array(ugens.length + 1)
  let held = 0
  let most = 0
  for (const [at, { outputs }] of ugens.entries()) {
    held -= freed[at]
    for (const [index, rate] of outputs.entries()) {
      if (rate !== 2) continue
      held++
      freed[lastUse[at][index]]++
    }
    most = Math.max(most, held)
  }
  return most
}
