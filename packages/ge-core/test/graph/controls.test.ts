import { describe, expect, test } from 'vitest'
import { declareControl, layOutControls, numbersOf } from '../../src/graph/controls.ts'
import { call, inGraph, refusalOf, show, shown, thrownBy, zeros } from './support.ts'

/** The graph of a def that declares these controls, each given as the arguments of declareControl. */
const graphWith = (...controls) =>
  inGraph((_, builder) => {
    for (const control of controls) declareControl(...control)
    return layOutControls(builder)
  })

describe('the signal of a control', () => {
  test.each([
    ['scalar', 1, undefined, 'Control.ir()'],
    ['control', 1, undefined, 'Control.kr()'],
    ['trigger', 1, undefined, 'TrigControl.kr()'],
    ['audio', 1, undefined, 'AudioControl.ar()'],
    ['control', [1], undefined, '[Control.kr()]'],
    ['control', [1, 2], undefined, '[Control.kr()#0, Control.kr()#1]'],
    ['control', 1, 0.5, 'Control.kr()'],
    ['scalar', 1, 0, 'Control.ir()'],
    ['audio', 1, 0, 'AudioControl.ar()'],
    ['audio', 1, 0.5, 'Lag.ar(AudioControl.ar(), 0.5)'],
    ['audio', [1, 2], [0.5, 3], '[Lag.ar(AudioControl.ar()#0, 0.5), Lag.ar(AudioControl.ar()#1, 3)]'],
  ])('at %s rate with default %j and lag %j is %s', (rate, value, lag, expected) => {
    expect(shown(() => declareControl('x', rate, value, lag))).toBe(expected)
  })

  test('controls of one rate are the outputs of one UGen', () => {
    expect(shown(() => [declareControl('x', 'control', 1), declareControl('y', 'control', [2, 3])])).toBe(
      '[Control.kr()#0, [Control.kr()#1, Control.kr()#2]]',
    )
  })

  test('is the same when the control is declared again in the same way', () => {
    const [first, second] = inGraph(() => [0.5, [0.5, 0.5]].map((lag) => declareControl('x', 'control', [1, 2], lag)))
    expect(second).toBe(first)
  })
})

describe('refusals', () => {
  const value = (got) => `[bad-control] probe: control "x" must be a number or an array of numbers, but got ${got}.`
  const lag = (got) =>
    `[bad-control] probe: the lag of control "x" must be seconds from 0 up, at most one for each of its 2 values, but got ${got}.`
  const unlagged = (rate) =>
    `[bad-control] probe: the ${rate} control "x" cannot have a lag. Make it control or audio rate.`

  test.each([
    ['control', Number.NaN, undefined, value('NaN')],
    ['control', '440', undefined, value('"440"')],
    ['control', undefined, undefined, value('undefined')],
    ['control', [], undefined, value('an empty array')],
    ['control', [1, Number.NaN], undefined, value('NaN')],
    ['control', [1, null, 'a'], undefined, value('null')],
    ['control', [[1, 2]], undefined, value('an array of 2')],
    [
      'control',
      1,
      'slow',
      '[bad-control] probe: the lag of control "x" must be a number or an array of numbers, but got "slow".',
    ],
    ['control', [1, 2], [1, -1], lag('1, -1')],
    ['control', [1, 2], Number.POSITIVE_INFINITY, lag('Infinity')],
    ['control', [1, 2], [1, 2, 3], lag('1, 2, 3')],
    ['scalar', 1, 0.5, unlagged('scalar')],
    ['trigger', 1, 0.5, unlagged('trigger')],
  ])('%s rate with default %j and lag %j', (rate, value, lag, expected) => {
    expect(refusalOf(() => declareControl('x', rate, value, lag))).toBe(expected)
  })

  test.each([
    [['audio', [1, 2]], 'audio rate with default 1, 2'],
    [['control', [1, 3]], 'control rate with default 1, 3'],
    [['control', [1, 2], 0.5], 'control rate with default 1, 2 and lag 0.5, 0.5'],
  ])('a second declaration as %j', (second, summary) => {
    expect(thrownBy(() => graphWith(['x', 'control', [1, 2]], ['x', ...second]))).toBe(
      `[control-conflict] probe: the control "x" is declared twice, as control rate with default 1, 2 and as ${summary}. Declare it once, or give the second another name.`,
    )
  })

  test('a name of 32 bytes', () => {
    const name = 'x'.repeat(32)
    expect(refusalOf(() => declareControl(name, 'control', 1))).toBe(
      `[name-too-long] probe: the control name "${name}" has 32 bytes, but the server takes at most 31. Shorten it.`,
    )
  })

  test('a control outside a graph function', () => {
    expect(thrownBy(() => declareControl('x', 'control', 1))).toBe(
      '[outside-graph] A control was used outside a graph function. Use it inside synthDef(name, () => ...) or play(() => ...), and not after an await.',
    )
  })

  test('more than 32767 values', () => {
    const withValues = (count) => graphWith(['x', 'scalar', 1], ['y', 'control', zeros(count - 1)])
    expect(withValues(32_767).parameters.length).toBe(32_767)
    expect(thrownBy(() => withValues(32_768))).toBe(
      '[too-many-controls] probe: the controls hold 32768 values, but the limit is 32767. Put long tables into a buffer.',
    )
  })
})

test("a later change of the user's array does not reach the def", () => {
  const given = [1, 2]
  const numbers = numbersOf(given, 'the default')
  given[0] = 9
  expect(numbers).toEqual([1, 2])
})

describe('the layout', () => {
  const holders = ({ vertices }) =>
    vertices.map((vertex) => `${show(vertex).replace(/#0$/, '')} holds ${vertex.numOutputs} from ${vertex.special}`)

  test('of a def without controls is empty', () => {
    expect(graphWith()).toMatchObject({ vertices: [], parameters: [], controls: [], variants: [] })
  })

  test('numbers the slots by rate, and lists the controls as they were declared', () => {
    const graph = graphWith(
      ['freq', 'control', [10, 11]],
      ['in', 'audio', 20],
      ['hit', 'trigger', 30],
      ['seed', 'scalar', [40, 41]],
      ['amp', 'control', 50],
    )
    expect(holders(graph)).toEqual([
      'Control.ir() holds 2 from 0',
      'TrigControl.kr() holds 1 from 2',
      'AudioControl.ar() holds 1 from 3',
      'Control.kr() holds 3 from 4',
    ])
    expect(graph.parameters).toEqual([40, 41, 30, 20, 10, 11, 50])
    expect(graph.controls).toStrictEqual([
      { name: 'freq', rate: 'control', index: 4, defaults: [10, 11] },
      { name: 'in', rate: 'audio', index: 3, defaults: [20] },
      { name: 'hit', rate: 'trigger', index: 2, defaults: [30] },
      { name: 'seed', rate: 'scalar', index: 0, defaults: [40, 41] },
      { name: 'amp', rate: 'control', index: 6, defaults: [50] },
    ])
  })

  test('gives all control-rate controls one LagControl, in which a short list of lags wraps', () => {
    const graph = graphWith(
      ['w', 'control', 1],
      ['x', 'control', [2, 3, 4], [0.5, 0]],
      ['y', 'control', 5, 7],
      ['z', 'control', 6],
    )
    expect(holders(graph)).toEqual(['LagControl.kr(0, 0.5, 0, 0.5, 7, 0) holds 6 from 0'])
    expect(graph.controls.map((control) => control.lags)).toEqual([undefined, [0.5, 0, 0.5], [7], undefined])
  })

  test('leaves the lag of an audio-rate control to its Lag', () => {
    const graph = graphWith(['x', 'audio', 1, 0.5])
    expect(graph.vertices.map(show)).toEqual(['AudioControl.ar()', 'Lag.ar(AudioControl.ar(), 0.5)'])
    expect(graph.controls).toStrictEqual([{ name: 'x', rate: 'audio', index: 0, defaults: [1], lags: [0.5] }])
  })

  test('puts the controls before UGens that were made earlier', () => {
    const { vertices } = inGraph((_, builder) => {
      call('SinOsc.ar')
      declareControl('x', 'control', 1)
      return layOutControls(builder)
    })
    expect(vertices.map(({ index, kind }) => `${index} ${kind.name}`)).toEqual(['0 Control', '1 SinOsc'])
  })
})
