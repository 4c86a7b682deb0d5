import { type Arithmetic, fromCurve, LEAST_CURVE, ontoCurve } from './curves.ts'

const ON_NUMBERS: Arithmetic<number> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  pow: Math.pow,
  exp: Math.exp,
  log: Math.log,
}

/**
 * The server's operators on plain numbers. `r` rounds an intermediate result: the server works in single precision,
 * and where a floor or a comparison follows, that decides the answer.
 */
function operators(r: (x: number) => number) {
  const clip = (x: number, low: number, high: number): number => Math.max(Math.min(x, high), low)
  const between = (x: number, a: number, b: number): number => clip(x, Math.min(a, b), Math.max(a, b))
  const linLin = (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number): number =>
    ((x - inLow) / (inHigh - inLow)) * (outHigh - outLow) + outLow
  const clip2 = (a: number, b: number): number => (a > b ? b : Math.max(a, -b))
  const mod = (a: number, b: number): number => {
    if (b === 0) return 0
    // The server first takes one step towards the range, and the rounding of that step can be seen.
    const near = a >= b ? r(a - b) : a < 0 ? r(a + b) : a
    return near >= 0 && near < b ? near : near - r(b * Math.floor(r(near / b)))
  }
  const wrap = (x: number, low: number, high: number): number =>
    x >= low && x < high ? x : low + mod(r(x - low), r(high - low))
  const fold = (x: number, low: number, high: number): number => {
    if (x >= low && x < high) return x
    const range = r(high - low)
    const turned = mod(r(x - low), 2 * range)
    return low + (turned >= range ? 2 * range - turned : turned)
  }
  const quantize = (round: (x: number) => number) => (a: number, b: number) => (b === 0 ? a : round(r(a / b)) * b)
  const window = (shape: (x: number) => number) => (x: number) => (x < 0 || x > 1 ? 0 : shape(x))
  const gcd = (a: number, b: number): number => {
    let [x, y] = [Math.abs(Math.trunc(a)), Math.abs(Math.trunc(b))]
    while (y > 0) [x, y] = [y, x % y]
    return Math.trunc(a) <= 0 && Math.trunc(b) <= 0 ? -x : x
  }

  return {
    neg: (x: number) => -x,
    not: (x: number) => (x > 0 ? 0 : 1),
    bitNot: (x: number) => ~x,
    abs: Math.abs,
    ceil: Math.ceil,
    floor: Math.floor,
    frac: (x: number) => x - Math.floor(x),
    signum: (x: number) => (x < 0 ? -1 : x > 0 ? 1 : 0),
    squared: (x: number) => x * x,
    cubed: (x: number) => x * x * x,
    sqrt: (x: number) => (x < 0 ? -Math.sqrt(-x) : Math.sqrt(x)),
    exp: Math.exp,
    reciprocal: (x: number) => (x === 0 ? Number.NaN : 1 / x),
    midiCps: (x: number) => 440 * 2 ** ((x - 69) / 12),
    cpsMidi: (x: number) => Math.log2(x / 440) * 12 + 69,
    midiRatio: (x: number) => 2 ** (x / 12),
    ratioMidi: (x: number) => 12 * Math.log2(x),
    dbAmp: (x: number) => 10 ** (x / 20),
    ampDb: (x: number) => 20 * Math.log10(x),
    octCps: (x: number) => 440 * 2 ** (x - 4.75),
    cpsOct: (x: number) => Math.log2(x / 440) + 4.75,
    log: Math.log,
    log2: Math.log2,
    log10: (x: number) => Math.log10(Math.abs(x)),
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
    distort: (x: number) => x / (1 + Math.abs(x)),
    softClip: (x: number) => (Math.abs(x) <= 0.5 ? x : (Math.abs(x) - 0.25) / x),
    rectWindow: window(() => 1),
    hannWindow: window((x) => 0.5 - 0.5 * Math.cos(2 * Math.PI * x)),
    welchWindow: window((x) => Math.sin(Math.PI * x)),
    triWindow: window((x) => 1 - Math.abs(2 * x - 1)),
    ramp: (x: number) => clip(x, 0, 1),
    sCurve: (x: number) => clip(x, 0, 1) ** 2 * (3 - 2 * clip(x, 0, 1)),

    add: (a: number, b: number) => a + b,
    sub: (a: number, b: number) => a - b,
    mul: (a: number, b: number) => a * b,
    div: (a: number, b: number) => a / b,
    idiv: (a: number, b: number) => Math.floor(r(a / b)),
    mod,
    eq: (a: number, b: number) => Number(a === b),
    ne: (a: number, b: number) => Number(a !== b),
    lt: (a: number, b: number) => Number(a < b),
    gt: (a: number, b: number) => Number(a > b),
    le: (a: number, b: number) => Number(a <= b),
    ge: (a: number, b: number) => Number(a >= b),
    min: (a: number, b: number) => Math.min(a, b),
    max: (a: number, b: number) => Math.max(a, b),
    bitAnd: (a: number, b: number) => a & b,
    bitOr: (a: number, b: number) => a | b,
    bitXor: (a: number, b: number) => a ^ b,
    lcm: (a: number, b: number) => {
      const product = Math.trunc(a) * Math.trunc(b)
      return product === 0 ? 0 : product / gcd(a, b)
    },
    gcd,
    roundTo: quantize((x) => Math.floor(r(x + 0.5))),
    roundUpTo: quantize(Math.ceil),
    trunc: quantize(Math.floor),
    atan2: Math.atan2,
    hypot: (a: number, b: number) => Math.hypot(a, b),
    hypotApx: (a: number, b: number) =>
      Math.abs(a) + Math.abs(b) - (Math.SQRT2 - 1) * Math.min(Math.abs(a), Math.abs(b)),
    pow: (a: number, b: number) => (a < 0 ? -((-a) ** b) : a ** b),
    shiftLeft: (a: number, b: number) => a << b,
    shiftRight: (a: number, b: number) => a >> b,
    ring1: (a: number, b: number) => a * b + a,
    ring2: (a: number, b: number) => a * b + a + b,
    ring3: (a: number, b: number) => a * a * b,
    ring4: (a: number, b: number) => a * a * b - a * b * b,
    difSqr: (a: number, b: number) => a * a - b * b,
    sumSqr: (a: number, b: number) => a * a + b * b,
    sqrSum: (a: number, b: number) => (a + b) ** 2,
    sqrDif: (a: number, b: number) => (a - b) ** 2,
    absDif: (a: number, b: number) => Math.abs(a - b),
    thresh: (a: number, b: number) => (a < b ? 0 : a),
    amClip: (a: number, b: number) => (b <= 0 ? 0 : a * b),
    scaleNeg: (a: number, b: number) => (a < 0 ? a * b : a),
    clip2,
    excess: (a: number, b: number) => a - clip2(a, b),
    fold2: (a: number, b: number) => fold(a, -b, b),
    wrap2: (a: number, b: number) => wrap(a, -b, b),
    firstArg: (a: number, _b: number) => a,

    clip,
    fold,
    wrap,
    mulAdd: (x: number, mul: number, add: number) => r(x * mul) + add,
    modDif: (x: number, y = 0, modulus = 1) => modulus / 2 - Math.abs(mod(r(Math.abs(x - y)), modulus) - modulus / 2),
    blend: (x: number, that: number, share = 0.5) => x + share * (that - x),
    linLin,
    linCurve: (x: number, inLow = 0, inHigh = 1, outLow = 0, outHigh = 1, curve = -4) =>
      Math.abs(curve) < LEAST_CURVE
        ? linLin(x, inLow, inHigh, outLow, outHigh)
        : ontoCurve(ON_NUMBERS, [x, inLow, inHigh, outLow, outHigh, curve]),
    curveLin: (x: number, inLow = 0, inHigh = 1, outLow = 0, outHigh = 1, curve = -4) =>
      Math.abs(curve) < LEAST_CURVE
        ? linLin(between(x, inLow, inHigh), inLow, inHigh, outLow, outHigh)
        : fromCurve(ON_NUMBERS, [x, inLow, inHigh, outLow, outHigh, curve], (ratio, growth) =>
            between(ratio, 1, growth),
          ),
    linExp: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) =>
      (outHigh / outLow) ** ((x - inLow) / (inHigh - inLow)) * outLow,
    expLin: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) =>
      (Math.log(x / inLow) / Math.log(inHigh / inLow)) * (outHigh - outLow) + outLow,
    expExp: (x: number, inLow: number, inHigh: number, outLow: number, outHigh: number) =>
      (outHigh / outLow) ** (Math.log(x / inLow) / Math.log(inHigh / inLow)) * outLow,
  }
}

/** In double precision, for users' own numbers. */
export const NUMBER_FUNCTIONS = operators((x) => x)

export type FunctionName = keyof typeof NUMBER_FUNCTIONS

/** One of them. A bundler can drop an unused call of this, but not the reading of a property. */
export const numberFunction = <N extends FunctionName>(name: N): (typeof NUMBER_FUNCTIONS)[N] => NUMBER_FUNCTIONS[name]

const SERVER_FUNCTIONS = /* @__PURE__ */ operators(Math.fround) as Record<string, (...args: number[]) => number>

/** What the server would compute for the operator `name`. */
export function onServer(name: string, ...args: number[]): number {
  return Math.fround(SERVER_FUNCTIONS[name](...args.map(Math.fround)))
}
