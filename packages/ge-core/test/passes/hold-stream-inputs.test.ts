import { expect, test } from 'vitest'
import { holdStreamInputs } from '../../src/passes/hold-stream-inputs.ts'
import { checkWiring, labelOf, parse, show } from './notation.ts'

/** The UGens in order, with the input of each A2K. */
function held(text) {
  const graph = holdStreamInputs(parse(text))
  checkWiring(graph)
  const holder = ({ vertex, output }) => `hold:${labelOf(vertex)}${output || ''}`
  return graph.vertices
    .map((vertex) => (vertex.kind.name === 'A2K' ? holder(vertex.inputs[0]) : labelOf(vertex)))
    .join(' ')
}

test.each([
  // `b` could take the wire of `a` before the stream reads it.
  ['x = Dseq.dr(1, a); b; Demand.kr(k, 0, x); c', 'a x b k Demand hold:a c'],
  ['x = Dseq.dr(1, a); y = neg(x); b; Demand.kr(k, 0, y)', 'a x y b k Demand hold:a'],
  ['x = Dseq.dr(1, a); one = Duty.ar(1, 0, 0, x); two = Duty.ar(1, 0, 0, x)', 'a x one two hold:a'],
  ['x = Dseq.dr(1, a); neg(a); b; Demand.kr(k, 0, x)', 'a x neg b k Demand hold:a'],
  ['x = Dseq.dr(1, a); y = Dseq.dr(1, a); Demand.kr(k, 0, y); b; Demand.kr(k, 0, x)', 'a x y k Demand b Demand hold:a'],
  ['p = Pan2.ar(a, 0, 1); x = Dseq.dr(1, p[1], p); b; Demand.kr(k, 0, x)', 'a p x b k Demand hold:p1 hold:p'],
  // No audio signal is made in between.
  ['x = Dseq.dr(1, a); Demand.kr(k, 0, x); b', 'a x k Demand b'],
  ['Duty.ar(1, 0, 0, Dseq.dr(1, a))', 'a Dseq Duty'],
  // A later reader holds the wire anyway.
  ['x = Dseq.dr(1, a); b; Demand.kr(k, 0, x); c; neg(a)', 'a x b k Demand c neg'],
  // Only audio inputs of streams are at risk.
  ['x = Dseq.dr(1, l); b; Demand.kr(k, 0, x)', 'l x b k Demand'],
  ['neg(a); b; Demand.kr(k, 0, s)', 'a neg b k s Demand'],
  ['neg(a); b', 'a neg b'],
])('hold stream inputs: %s -> %s', (text, result) => {
  expect(held(text)).toBe(result)
})

test('the reader that holds a wire takes none itself', () => {
  expect(show(holdStreamInputs(parse('x = Dseq.dr(1, a); Demand.ar(b, 0, x)')))).toBe(
    'Demand.ar(b, 0, Dseq.dr(1, a)); A2K.kr(a)',
  )
})
