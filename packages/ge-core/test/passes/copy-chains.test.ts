import { expect, test } from 'vitest'
import { withBuilder } from '../../src/graph/builder.ts'
import { RAW_VERTICES } from '../../src/graph/raw.ts'
import { copySharedChains } from '../../src/passes/copy-chains.ts'
import { checkWiring, labelOf, parse, show } from './notation.ts'

const fft = { name: 'chain', type: 'fft' }
const specs = [
  { name: 'Split', args: [fft], outputs: 2, fftOutput: true, effects: ['writes-fft'] },
  { name: 'Unmarked', args: [fft], outputs: 1, fftOutput: true },
  { name: 'NoChain', args: [{ name: 'in' }], outputs: 1, effects: ['writes-fft'] },
]

/** Runs the pass on `text`, in which `x` is a chain. A UGen that is labelled `raw` counts as made by `rawUGen`. */
const copied = (text, strict?) =>
  withBuilder('case', true, ({ graph }) => {
    parse(`x = FFT.kr(7, a); ${text}`, { graph, specs })
    for (const vertex of graph.vertices) if (labelOf(vertex) === 'raw') RAW_VERTICES.add(vertex)
    return copySharedChains(graph, strict)
  })

/** The UGens that got a copy, each with the position of that input. */
function copiesIn(graph) {
  checkWiring(graph)
  const isNewCopy = (input) => typeof input !== 'number' && labelOf(input.vertex) === 'PV_Copy'
  return graph.vertices
    .flatMap((vertex) => vertex.inputs.flatMap((input, at) => (isNewCopy(input) ? `${labelOf(vertex)}:${at}` : [])))
    .join(' ')
}

test('a copy has a local buffer as long as that of the chain', () => {
  expect(show(copied('y = PV_BrickWall.kr(x, 0); IFFT.ar(y); IFFT.ar(y)'))).toBe(
    'x = PV_BrickWall.kr(FFT.kr(7, a), 0); IFFT.ar(PV_Copy.kr(x, LocalBuf.ir(1, BufFrames.ir(7)))); IFFT.ar(x)',
  )
})

test.each([
  // The graph, then the copies that it gets here, then those that it gets as sclang source.
  ['IFFT.ar(PV_BrickWall.kr(x, 0))', '', ''],
  ['one = PV_BrickWall.kr(x, 0); two = PV_BrickWall.kr(x, 1); IFFT.ar(x)', 'one:0 two:0', 'one:0 two:0'],
  ['one = IFFT.ar(x); two = IFFT.ar(x)', 'one:0', 'one:0'],
  ['one = Unmarked.kr(x); IFFT.ar(x)', 'one:0', 'one:0'],
  ['MFCC.kr(x, 1); IFFT.ar(x)', '', ''],
  ['one = IFFT.ar(x); MFCC.kr(x, 1)', 'one:0', ''],
  ['one = IFFT.ar(x); mine = PV_Copy.kr(x, 8)', 'one:0', ''],
  ['mine = PV_Copy.kr(x, 8); IFFT.ar(x)', '', ''],
  ['mine = PV_Copy.kr(FFT.kr(8, b), x); IFFT.ar(x)', 'mine:1', ''],
  // A UGen of two chains changes the first.
  ['y = FFT.kr(8, b); one = PV_Add.kr(x, y); IFFT.ar(y)', '', ''],
  ['y = FFT.kr(8, b); one = IFFT.ar(y); PV_Add.kr(x, y)', 'one:0', 'one:0'],
  ['PV_Add.kr(x, x)', '', ''],
  // A stream reads its chain when it is pulled.
  ['bin = Unpack1FFT.dr(x, 8, 0, 0); one = IFFT.ar(x); Demand.kr(k, 0, bin)', 'one:0', ''],
  ['bin = Unpack1FFT.dr(x, 8, 0, 0); Demand.kr(k, 0, bin); IFFT.ar(x)', '', ''],
  // A chain that serves as a trigger is not read.
  ['IFFT.ar(x); max(x, 0); Demand.kr(x, 0, s)', '', ''],
  ['y = Split.kr(x); IFFT.ar(y); IFFT.ar(y[1])', '', ''],
  ['y = Split.kr(x); one = IFFT.ar(y[1]); IFFT.ar(y[1])', 'one:0', 'one:0'],
  // A plain buffer is not copied.
  ['y = LocalBuf.ir(1, 8); FFT.kr(y, b); FFT.kr(y, c)', '', ''],
  ['NoChain.kr(x); IFFT.ar(x)', '', ''],
  ['raw = IFFT.ar(x); IFFT.ar(x)', '', ''],
])('copy chains: %s -> "%s", or "%s"', (text, strict, asSclang) => {
  expect([copiesIn(copied(text)), copiesIn(copied(text, false))]).toEqual([strict, asSclang])
})
