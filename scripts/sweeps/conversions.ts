// Lists the inputs that the compiler converts to audio rate, although scsynth was not seen to misread them without that.
// Usage: npm run sweep -- conversions
import { unconvertedProbes, unharmed } from '../../test/catalogue/conversions.ts'
import { RUN } from '../../test/catalogue/probe.ts'

const probes = unconvertedProbes(RUN)
const doubtful = unharmed(probes)
console.log(`${probes.length} conversions, of which ${probes.length - doubtful.length} are shown to be needed.`)
for (const { id } of doubtful) console.log(`not shown: ${id}`)
