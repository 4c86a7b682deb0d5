// Plays each envelope shape in each UGen that plays envelopes, on each engine, and compares the sound with `env.at`.
// It fails on a disagreement of which the user is not told, and on a warning about an envelope that is played rightly.
// Usage: npm run sweep -- envelopes
import { onWarning } from 'typecollider'
import { casesOf, judge, PLAYERS, type Verdict } from './envelopes/compare.ts'

onWarning(() => {})
const counts: Record<Verdict, number> = { agrees: 0, told: 0, disagrees: 0, 'needless warning': 0 }
for (const engine of ['scsynth', 'supernova', 'embedded'] as const) {
  for (const cases of Object.keys(PLAYERS).flatMap((player) => [casesOf(player, 'ar'), casesOf(player, 'kr')])) {
    for (const [i, verdict] of (await judge(cases, engine)).entries()) {
      counts[verdict]++
      if (verdict === 'agrees' || verdict === 'told') continue
      const { player, rate, shape, levels } = cases[i]
      console.log(`${engine}: ${player}.${rate}, shape ${shape}, levels ${levels.join(' ')}: ${verdict}`)
      process.exitCode = 1
    }
  }
}
console.log(counts)
