// A short notation for graphs, so that a case is one line: `x = add(a, k); Out.ar(0, x, neg(x))`.
//
// - A UGen is `Name.ar(inputs)`, or `.kr`, `.ir`, `.dr`. `In.ar:2(0)` has two outputs, and `x[1]` is the second of `x`.
// - An operator, MulAdd, Sum3 and Sum4 run at the rate of their fastest input, unless they are given one.
// - The letters of SOURCES stand for signals without inputs or effects. Each is made where it is first named.
//
// `parse` makes exactly the UGens that are written, where the builder would simplify them.
import { OPERATOR_SPECS } from '../../src/generated/operator-specs.ts'
import { BINARY_OP, kindNamed, kindOfSpec, RANDOM, UNARY_OP } from '../../src/graph/kind.ts'
import { operatorOf } from '../../src/graph/operators.ts'
import { AUDIO, CONTROL, DEMAND, RATE_METHODS, SCALAR } from '../../src/graph/rate.ts'
import { rateOf, Vertex } from '../../src/graph/vertex.ts'
import { holdCatalogue } from '../../src/spec/catalogue.ts'

// The notation can name any UGen.
holdCatalogue()

const SOURCES = new Map(
  Object.entries({ abcdef: AUDIO, klmn: CONTROL, ij: SCALAR, s: DEMAND }).flatMap(([letters, rate]) =>
    [...letters].map((name) => [name, { rate, kind: kindOfSpec({ name, args: [] }) }]),
  ),
)
const OPERATORS = new Map(OPERATOR_SPECS.map((spec) => [spec.name, spec]))
const labels = new WeakMap()

const fastest = (inputs) => Math.max(SCALAR, ...inputs.map(rateOf))
const usualOutputs = ({ spec }) => (typeof spec?.outputs === 'number' ? spec.outputs : 1)

const emptyGraph = () => ({ name: 'case', vertices: [], effects: 0, parameters: [], controls: [], variants: [] })

/** `specs` describes UGens that are not in the catalogue. */
export function parse(text, { graph = emptyGraph(), specs = [] } = {}) {
  const tokens = text.match(/-?(\d[\d.]*|Infinity)|\w+|\S/g) ?? []
  const named = new Map()
  let at = 0
  const accept = (token) => tokens[at] === token && ++at > 0

  function add(kind, rate, inputs, numOutputs, special) {
    const vertex = new Vertex(graph, kind, rate, inputs, numOutputs, special)
    for (const input of inputs) if (typeof input !== 'number') vertex.inheritFrom(input)
    graph.vertices.push(vertex)
    return vertex
  }

  function call(name) {
    const rate = accept('.') ? RATE_METHODS.indexOf(tokens[at++]) : undefined
    const numOutputs = accept(':') ? Number(tokens[at++]) : undefined
    if (!accept('(')) throw new Error(`${name} is not defined in: ${text}`)
    const inputs = []
    while (!accept(')')) {
      inputs.push(expression())
      accept(',')
    }
    const operator = OPERATORS.get(name)
    const spec = specs.find((each) => each.name === name)
    const kind = operator ? [UNARY_OP, BINARY_OP][operator.arity - 1] : spec ? kindOfSpec(spec) : kindNamed(name)
    const vertex = add(kind, rate ?? fastest(inputs), inputs, numOutputs ?? usualOutputs(kind), operator?.index ?? 0)
    if (operator?.random) vertex.effects |= RANDOM
    return vertex
  }

  function expression() {
    const word = tokens[at++]
    if (/^-?(\d|Infinity)/.test(word)) return Number(word)
    if (SOURCES.has(word) && !named.has(word))
      named.set(word, add(SOURCES.get(word).kind, SOURCES.get(word).rate, [], 1, 0))
    if (!named.has(word)) return call(word)
    if (!accept('[')) return named.get(word)
    const output = expression()
    accept(']')
    return named.get(word).port(output)
  }

  while (at < tokens.length) {
    const label = tokens[at + 1] === '=' ? tokens[at] : undefined
    if (label !== undefined) at += 2
    const value = expression()
    if (label !== undefined) {
      named.set(label, value)
      labels.set(value, label)
    }
    accept(';')
  }
  return graph
}

export const nameOf = (vertex) => operatorOf(vertex)?.name ?? vertex.kind.name

/** The name that `parse` was given for a UGen, or else that of its kind. */
export const labelOf = (vertex) => labels.get(vertex) ?? nameOf(vertex)

/** Throws unless each UGen knows its index and stands after its inputs, as every pass must leave it. */
export function checkWiring({ vertices }) {
  vertices.forEach((vertex, index) => {
    if (vertex.index !== index) throw new Error(`${nameOf(vertex)} at ${index} has the index ${vertex.index}.`)
    for (const input of vertex.inputs) {
      if (typeof input === 'number') continue
      const source = input.vertex
      if (vertices[source.index] !== source || source.index >= index || input.output >= source.numOutputs)
        throw new Error(`${nameOf(vertex)} reads ${nameOf(source)}, which has not run before it.`)
    }
  })
}

/** The graph in the notation. A UGen that is read once stands inside its reader; shared ones are named x, y, z, x3... */
export function show(graph) {
  checkWiring(graph)
  const reads = graph.vertices.map(() => 0)
  for (const { inputs } of graph.vertices) for (const input of inputs) if (input.vertex) reads[input.vertex.index]++
  const texts = []
  const statements = []
  let names = 0
  for (const vertex of graph.vertices) {
    const { kind, rate, inputs, numOutputs, index, special } = vertex
    const name = nameOf(vertex)
    const isArithmetic = OPERATORS.has(name) || /^(MulAdd|Sum[34])$/.test(name)
    const head = [
      name,
      isArithmetic && rate === fastest(inputs) ? '' : `.${RATE_METHODS[rate]}`,
      numOutputs === usualOutputs(kind) ? '' : `:${numOutputs}`,
      special === 0 || OPERATORS.has(name) ? '' : `#${special}`,
    ].join('')
    const args = inputs.map((input) =>
      typeof input === 'number' ? input : texts[input.vertex.index] + (input.output > 0 ? `[${input.output}]` : ''),
    )
    texts[index] = SOURCES.has(name) ? name : `${head}(${args.join(', ')})`
    if (reads[index] === 0) statements.push(texts[index])
    else if (reads[index] > 1 && !SOURCES.has(name)) {
      const label = 'xyz'[names] ?? `x${names}`
      names++
      statements.push(`${label} = ${texts[index]}`)
      texts[index] = label
    }
  }
  return statements.join('; ')
}

/** Marks a case that a pass must leave as it is. */
export const SAME = 'stays'

/** What `show` should print for a case of a table. */
export const expected = (given, result) => (result === SAME ? show(parse(given)) : result)

/** `text` for each number below `count`, joined by `separator`. */
export const repeat = (count, text, separator = '; ') =>
  Array.from({ length: count }, (_, n) => text(n)).join(separator)
