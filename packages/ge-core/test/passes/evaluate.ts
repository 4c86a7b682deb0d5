// Runs a graph once, without a server. It counts modulo a prime, so that sums are exact in any order.
import { AUDIO, CONTROL } from '../../src/graph/rate.ts'
import { rateOf } from '../../src/graph/vertex.ts'
import { checkWiring, nameOf } from './notation.ts'

const PRIME = 1_000_003
const HALF = (PRIME - 1) / 2
const wrap = (value) => ((((value + HALF) % PRIME) + PRIME) % PRIME) - HALF
const sum = (...terms) => terms.reduce((a, b) => a + b)

const FUNCTIONS = {
  add: sum,
  Sum3: sum,
  Sum4: sum,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  neg: (a) => -a,
  MulAdd: (a, b, c) => a * b + c,
  K2A: (a) => a,
  DC: (a) => a,
  Select: (index, ...choices) => choices[Math.max(0, Math.min(index, choices.length - 1))],
}

/** Stands for any other UGen: a value that depends on its name, its rate, the output and each input. */
const scramble = (name, numbers) =>
  [...Buffer.from(name), ...numbers].reduce((total, number) => wrap(total * total + 31 * total + number), 1)

/** What the server's MulAdd, Sum3 and Sum4 ask of the rates of their inputs. */
function checkRates({ kind, rate, inputs }) {
  if (!/^(MulAdd|Sum[34])$/.test(kind.name)) return
  const rates = inputs.map(rateOf)
  const fits =
    kind.name === 'MulAdd'
      ? (rate === AUDIO || rate === CONTROL) && rates.every((each) => each <= rate)
      : rates.join() === rates.toSorted().reverse().join()
  if (!fits || rates[0] !== rate) throw new Error(`${kind.name} at rate ${rate} has inputs at the rates ${rates}.`)
}

/** What the graph leaves on each bus and in each buffer. */
export function evaluate(graph) {
  checkWiring(graph)
  const memory = {}
  const read = (key) => memory[key] ?? scramble(key, [])
  const outputs = []
  for (const vertex of graph.vertices) {
    checkRates(vertex)
    const name = nameOf(vertex)
    const args = vertex.inputs.map((input) =>
      typeof input === 'number' ? input : outputs[input.vertex.index][input.output],
    )
    const [bus, buffer] = [`bus ${args[0]}`, `buffer ${args[0]}`]
    if (name === 'Out') memory[bus] = wrap(read(bus) + args[1])
    else if (name === 'ReplaceOut') memory[bus] = wrap(args[1])
    else if (name === 'BufWr') memory[buffer] = wrap(args[3])
    else if (name === 'In') outputs[vertex.index] = [read(bus)]
    else if (name === 'BufRd') outputs[vertex.index] = [read(buffer)]
    else if (name in FUNCTIONS) outputs[vertex.index] = [wrap(FUNCTIONS[name](...args))]
    else outputs[vertex.index] = [0, 1].map((output) => scramble(name, [vertex.rate, output, ...args]))
  }
  return memory
}
