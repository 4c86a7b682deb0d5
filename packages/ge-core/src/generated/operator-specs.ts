// Generated from XML. Do not edit: change the XML and generate again.

import type { CallSpec, OperatorSpec } from '../spec/types.ts'

export const OPERATOR_SPECS: readonly OperatorSpec[] = [
  { name: 'neg', arity: 1, index: 0, sclang: 'neg' },
  { name: 'not', arity: 1, index: 1, sclang: 'not', range: 'unipolar' },
  { name: 'bitNot', arity: 1, index: 4, sclang: 'bitNot' },
  { name: 'abs', arity: 1, index: 5, sclang: 'abs' },
  { name: 'ceil', arity: 1, index: 8, sclang: 'ceil' },
  { name: 'floor', arity: 1, index: 9, sclang: 'floor' },
  { name: 'frac', arity: 1, index: 10, sclang: 'frac' },
  { name: 'signum', arity: 1, index: 11, sclang: 'sign' },
  { name: 'squared', arity: 1, index: 12, sclang: 'squared' },
  { name: 'cubed', arity: 1, index: 13, sclang: 'cubed' },
  { name: 'sqrt', arity: 1, index: 14, sclang: 'sqrt' },
  { name: 'exp', arity: 1, index: 15, sclang: 'exp' },
  { name: 'reciprocal', arity: 1, index: 16, sclang: 'reciprocal' },
  { name: 'midiCps', arity: 1, index: 17, sclang: 'midicps' },
  { name: 'cpsMidi', arity: 1, index: 18, sclang: 'cpsmidi' },
  { name: 'midiRatio', arity: 1, index: 19, sclang: 'midiratio' },
  { name: 'ratioMidi', arity: 1, index: 20, sclang: 'ratiomidi' },
  { name: 'dbAmp', arity: 1, index: 21, sclang: 'dbamp' },
  { name: 'ampDb', arity: 1, index: 22, sclang: 'ampdb' },
  { name: 'octCps', arity: 1, index: 23, sclang: 'octcps' },
  { name: 'cpsOct', arity: 1, index: 24, sclang: 'cpsoct' },
  { name: 'log', arity: 1, index: 25, sclang: 'log' },
  { name: 'log2', arity: 1, index: 26, sclang: 'log2' },
  { name: 'log10', arity: 1, index: 27, sclang: 'log10' },
  { name: 'sin', arity: 1, index: 28, sclang: 'sin' },
  { name: 'cos', arity: 1, index: 29, sclang: 'cos' },
  { name: 'tan', arity: 1, index: 30, sclang: 'tan' },
  { name: 'asin', arity: 1, index: 31, sclang: 'asin' },
  { name: 'acos', arity: 1, index: 32, sclang: 'acos' },
  { name: 'atan', arity: 1, index: 33, sclang: 'atan' },
  { name: 'sinh', arity: 1, index: 34, sclang: 'sinh' },
  { name: 'cosh', arity: 1, index: 35, sclang: 'cosh' },
  { name: 'tanh', arity: 1, index: 36, sclang: 'tanh' },
  { name: 'rand', arity: 1, index: 37, sclang: 'rand', random: true },
  { name: 'rand2', arity: 1, index: 38, sclang: 'rand2', random: true },
  { name: 'linRand', arity: 1, index: 39, sclang: 'linrand', random: true },
  { name: 'bilinRand', arity: 1, index: 40, sclang: 'bilinrand', random: true },
  { name: 'sum3Rand', arity: 1, index: 41, sclang: 'sum3rand', random: true },
  { name: 'distort', arity: 1, index: 42, sclang: 'distort' },
  { name: 'softClip', arity: 1, index: 43, sclang: 'softclip' },
  { name: 'coin', arity: 1, index: 44, sclang: 'coin', random: true, range: 'unipolar' },
  { name: 'rectWindow', arity: 1, index: 48, sclang: 'rectWindow' },
  { name: 'hannWindow', arity: 1, index: 49, sclang: 'hanWindow' },
  { name: 'welchWindow', arity: 1, index: 50, sclang: 'welWindow' },
  { name: 'triWindow', arity: 1, index: 51, sclang: 'triWindow' },
  { name: 'ramp', arity: 1, index: 52, sclang: 'ramp' },
  { name: 'sCurve', arity: 1, index: 53, sclang: 'scurve' },
  { name: 'add', arity: 2, index: 0, sclang: '+' },
  { name: 'sub', arity: 2, index: 1, sclang: '-' },
  { name: 'mul', arity: 2, index: 2, sclang: '*' },
  { name: 'idiv', arity: 2, index: 3, sclang: 'div' },
  { name: 'div', arity: 2, index: 4, sclang: '/' },
  { name: 'mod', arity: 2, index: 5, sclang: 'mod' },
  { name: 'eq', arity: 2, index: 6, sclang: '==', range: 'unipolar' },
  { name: 'ne', arity: 2, index: 7, sclang: '!=', range: 'unipolar' },
  { name: 'lt', arity: 2, index: 8, sclang: '<', range: 'unipolar' },
  { name: 'gt', arity: 2, index: 9, sclang: '>', range: 'unipolar' },
  { name: 'le', arity: 2, index: 10, sclang: '<=', range: 'unipolar' },
  { name: 'ge', arity: 2, index: 11, sclang: '>=', range: 'unipolar' },
  { name: 'min', arity: 2, index: 12, sclang: 'min' },
  { name: 'max', arity: 2, index: 13, sclang: 'max' },
  { name: 'bitAnd', arity: 2, index: 14, sclang: 'bitAnd' },
  { name: 'bitOr', arity: 2, index: 15, sclang: 'bitOr' },
  { name: 'bitXor', arity: 2, index: 16, sclang: 'bitXor' },
  { name: 'lcm', arity: 2, index: 17, sclang: 'lcm' },
  { name: 'gcd', arity: 2, index: 18, sclang: 'gcd' },
  { name: 'roundTo', arity: 2, index: 19, sclang: 'round' },
  { name: 'roundUpTo', arity: 2, index: 20, sclang: 'roundUp' },
  { name: 'trunc', arity: 2, index: 21, sclang: 'trunc' },
  { name: 'atan2', arity: 2, index: 22, sclang: 'atan2' },
  { name: 'hypot', arity: 2, index: 23, sclang: 'hypot' },
  { name: 'hypotApx', arity: 2, index: 24, sclang: 'hypotApx' },
  { name: 'pow', arity: 2, index: 25, sclang: 'pow' },
  { name: 'shiftLeft', arity: 2, index: 26, sclang: 'leftShift' },
  { name: 'shiftRight', arity: 2, index: 27, sclang: 'rightShift' },
  { name: 'ring1', arity: 2, index: 30, sclang: 'ring1' },
  { name: 'ring2', arity: 2, index: 31, sclang: 'ring2' },
  { name: 'ring3', arity: 2, index: 32, sclang: 'ring3' },
  { name: 'ring4', arity: 2, index: 33, sclang: 'ring4' },
  { name: 'difSqr', arity: 2, index: 34, sclang: 'difsqr' },
  { name: 'sumSqr', arity: 2, index: 35, sclang: 'sumsqr' },
  { name: 'sqrSum', arity: 2, index: 36, sclang: 'sqrsum' },
  { name: 'sqrDif', arity: 2, index: 37, sclang: 'sqrdif' },
  { name: 'absDif', arity: 2, index: 38, sclang: 'absdif' },
  { name: 'thresh', arity: 2, index: 39, sclang: 'thresh' },
  { name: 'amClip', arity: 2, index: 40, sclang: 'amclip' },
  { name: 'scaleNeg', arity: 2, index: 41, sclang: 'scaleneg' },
  { name: 'clip2', arity: 2, index: 42, sclang: 'clip2' },
  { name: 'excess', arity: 2, index: 43, sclang: 'excess' },
  { name: 'fold2', arity: 2, index: 44, sclang: 'fold2' },
  { name: 'wrap2', arity: 2, index: 45, sclang: 'wrap2' },
  { name: 'firstArg', arity: 2, index: 46, sclang: 'firstArg' },
  { name: 'rangeRand', arity: 2, index: 47, sclang: 'rrand', random: true },
  { name: 'expRand', arity: 2, index: 48, sclang: 'exprand', random: true },
]

export type MethodName =
  | 'clip'
  | 'fold'
  | 'wrap'
  | 'linLin'
  | 'linExp'
  | 'expLin'
  | 'expExp'
  | 'linCurve'
  | 'curveLin'
  | 'lag'
  | 'lag2'
  | 'lag3'
  | 'lagUD'
  | 'varLag'
  | 'blend'
  | 'modDif'
  | 'mulAdd'
  | 'poll'
  | 'scope'
  | 'flatten'
  | 'range'
  | 'expRange'
  | 'unipolar'
  | 'bipolar'
  | 'degreeToKey'
  | 'minNyquist'
  | 'if'
  | 'dup'
  | 'reverse'
  | 'rotate'
  | 'sum'

export const METHOD_SPECS: Record<MethodName, CallSpec> = {
  clip: { name: 'clip', args: [{ name: 'low' }, { name: 'high' }] },
  fold: { name: 'fold', args: [{ name: 'low' }, { name: 'high' }] },
  wrap: { name: 'wrap', args: [{ name: 'low' }, { name: 'high' }] },
  linLin: { name: 'linLin', args: [{ name: 'inLow' }, { name: 'inHigh' }, { name: 'outLow' }, { name: 'outHigh' }] },
  linExp: { name: 'linExp', args: [{ name: 'inLow' }, { name: 'inHigh' }, { name: 'outLow' }, { name: 'outHigh' }] },
  expLin: { name: 'expLin', args: [{ name: 'inLow' }, { name: 'inHigh' }, { name: 'outLow' }, { name: 'outHigh' }] },
  expExp: { name: 'expExp', args: [{ name: 'inLow' }, { name: 'inHigh' }, { name: 'outLow' }, { name: 'outHigh' }] },
  linCurve: { name: 'linCurve', args: [{ name: 'inLow', default: 0 }, { name: 'inHigh', default: 1 }, { name: 'outLow', default: 0 }, { name: 'outHigh', default: 1 }, { name: 'curve', default: -4 }] },
  curveLin: { name: 'curveLin', args: [{ name: 'inLow', default: 0 }, { name: 'inHigh', default: 1 }, { name: 'outLow', default: 0 }, { name: 'outHigh', default: 1 }, { name: 'curve', default: -4 }] },
  lag: { name: 'lag', args: [{ name: 't1', default: 0.1 }, { name: 't2', default: -1 }] },
  lag2: { name: 'lag2', args: [{ name: 't1', default: 0.1 }, { name: 't2', default: -1 }] },
  lag3: { name: 'lag3', args: [{ name: 't1', default: 0.1 }, { name: 't2', default: -1 }] },
  lagUD: { name: 'lagUD', args: [{ name: 'up', default: 0.1 }, { name: 'down', default: 0.1 }] },
  varLag: { name: 'varLag', args: [{ name: 'time', default: 0.1 }, { name: 'curvature', default: 0 }] },
  blend: { name: 'blend', args: [{ name: 'that' }, { name: 'share', default: 0.5 }] },
  modDif: { name: 'modDif', args: [{ name: 'y', default: 0 }, { name: 'mod', default: 1 }] },
  mulAdd: { name: 'mulAdd', args: [{ name: 'mul' }, { name: 'add' }] },
  poll: { name: 'poll', args: [{ name: 'trig', default: 10 }, { name: 'label', type: 'string', default: '$auto' }, { name: 'trigId', default: -1 }] },
  scope: { name: 'scope', args: [] },
  flatten: { name: 'flatten', args: [] },
  range: { name: 'range', args: [{ name: 'low', default: 0 }, { name: 'high', default: 1 }] },
  expRange: { name: 'expRange', args: [{ name: 'low', default: 0.01 }, { name: 'high', default: 1 }] },
  unipolar: { name: 'unipolar', args: [{ name: 'mul', default: 1 }] },
  bipolar: { name: 'bipolar', args: [{ name: 'mul', default: 1 }] },
  degreeToKey: { name: 'degreeToKey', args: [{ name: 'scale' }, { name: 'stepsPerOctave', default: 12 }] },
  minNyquist: { name: 'minNyquist', args: [] },
  if: { name: 'if', args: [{ name: 'whenTrue' }, { name: 'whenFalse' }] },
  dup: { name: 'dup', args: [{ name: 'n', type: 'int', default: 2 }] },
  reverse: { name: 'reverse', args: [] },
  rotate: { name: 'rotate', args: [{ name: 'n', type: 'int', default: 1 }] },
  sum: { name: 'sum', args: [] },
}
