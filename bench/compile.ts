// Builds, compiles and encodes the same graphs here and in sclang. Neither side's start-up is counted.
import { decode } from 'typecollider/scsyndef'
import { runSclang } from '../scripts/run-sclang.ts'
import { additive, type BenchGraph, voice } from './graphs.ts'
import { median, range, report, timeOf } from './support.ts'

/** The median time of one compilation in milliseconds, and the number of UGens. */
function inSclang({ sclang }: BenchGraph): [number, number] {
  const posted = runSclang(`
    var compile = { ${sclang}.asBytes };
    var time = { |calls| var start = Main.elapsedTime; calls.do(compile); (Main.elapsedTime - start) / calls };
    var calls = (0.1 / time.(1)).ceil.asInteger;
    ${sclang}.children.size.postln;
    3.do { (time.(calls) * 1000).postln };`)
  const [ugens, ...times] = posted.trim().split('\n').map(Number)
  return [median(times), ugens]
}

/** sclang's time varies much from one of its processes to the next, so the two sides take several turns. */
const TURNS = 5

const rows = [voice, additive(200), additive(2000), additive(8000)].map((graph) => {
  const turns = Array.from({ length: TURNS }, () => {
    const [theirs, theirUGens] = inSclang(graph)
    return { ours: timeOf(() => graph.build().toBytes(), 7), theirs, theirUGens }
  })
  return [
    graph.title,
    decode(graph.build().toBytes())[0].ugens.length,
    turns[0].theirUGens,
    range(turns.map(({ ours }) => ours)),
    range(turns.map(({ theirs }) => theirs)),
    range(turns.map(({ ours, theirs }) => theirs / ours)),
  ]
})
report('Compiling', ['graph', 'UGens', 'UGens in sclang', 'ms', 'ms in sclang', 'times faster'], rows)
