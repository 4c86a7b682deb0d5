import { add, binaryOp, div, mul, sub, unaryOp } from '../library/arithmetic.ts'
import { expanded } from '../runtime/convert.ts'
import { methods } from '../runtime/methods.ts'
import { Instance, type Value } from '../runtime/values.ts'
import { table } from './pseudo-ugens.ts'
import { Point } from './shapes.ts'

// Complex numbers, whose parts may be signals.

class Complex extends Instance {
  readonly className = 'Complex'
  readonly real: Value
  readonly imag: Value

  constructor(real: Value, imag: Value) {
    super()
    this.real = real
    this.imag = imag
  }
}

class Polar extends Instance {
  readonly className = 'Polar'
  readonly rho: Value
  readonly theta: Value

  constructor(rho: Value, theta: Value) {
    super()
    this.rho = rho
    this.theta = theta
  }
}

function asComplex(value: Value): Complex {
  if (value instanceof Complex) return value
  if (!(value instanceof Polar)) return new Complex(value, 0)
  return new Complex(mul(value.rho, unaryOp('cos', value.theta)), mul(value.rho, unaryOp('sin', value.theta)))
}

function asPolar(value: Value): Polar {
  if (value instanceof Polar) return value
  const { real, imag } = asComplex(value)
  return new Polar(binaryOp('hypot', real, imag), binaryOp('atan2', imag, real))
}

const times = (a: Complex, b: Complex): Complex =>
  new Complex(sub(mul(a.real, b.real), mul(a.imag, b.imag)), add(mul(a.real, b.imag), mul(a.imag, b.real)))

const conjugate = ({ real, imag }: Complex): Complex => new Complex(real, unaryOp('neg', imag))

function quotient(a: Complex, b: Complex): Complex {
  const [{ real, imag }, size] = [times(a, conjugate(b)), add(mul(b.real, b.real), mul(b.imag, b.imag))]
  return new Complex(div(real, size), div(imag, size))
}

const pairing = (work: (a: Complex, b: Complex) => Complex) => (self: Value, other: Value) =>
  expanded([other], (each) => work(asComplex(self), asComplex(each)))

export const COMPLEX_NUMBERS = methods<Value>({
  asComplex,
  asPolar,
  asPoint: (self) => new Point(asComplex(self).real, asComplex(self).imag),
  real: (self) => asComplex(self).real,
  imag: (self) => asComplex(self).imag,
  'magnitude|abs|rho': (self) => asPolar(self).rho,
  'angle|phase|theta': (self) => asPolar(self).theta,
  conjugate: (self) => conjugate(asComplex(self)),
  neg: (self) => new Complex(unaryOp('neg', asComplex(self).real), unaryOp('neg', asComplex(self).imag)),
  squared: (self) => times(asComplex(self), asComplex(self)),
  exp: (self) => asComplex(new Polar(unaryOp('exp', asComplex(self).real), asComplex(self).imag)),
  'rotate angle': (self, angle) => new Polar(asPolar(self).rho, add(asPolar(self).theta, angle)),
  'scale scale': (self, factor) => new Polar(mul(asPolar(self).rho, factor), asPolar(self).theta),
  '+ aNumber': pairing((a, b) => new Complex(add(a.real, b.real), add(a.imag, b.imag))),
  '- aNumber': pairing((a, b) => new Complex(sub(a.real, b.real), sub(a.imag, b.imag))),
  '* aNumber': pairing(times),
  '/ aNumber': pairing(quotient),
})

/** For numbers and signals. */
export const AS_COMPLEX = methods<Value>({
  asComplex,
  'complex imaginaryPart': (real, imag) => new Complex(real, imag),
  'polar angle': (rho, theta) => new Polar(rho, theta),
})

export const COMPLEX_CLASSES = {
  Complex: table({ 'new real imag': (real, imag) => new Complex(real, imag) }),
  Polar: table({ 'new rho theta': (rho, theta) => new Polar(rho, theta) }),
}
