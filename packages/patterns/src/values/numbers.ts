// Patterns that compute numbers. `.scd` source makes its own set of them, for its own kinds of number.

import { NUMBER_FUNCTIONS } from '@typecollider/ge-core'
import { asPattern, type Pattern } from '../pattern.ts'
import type { Random } from '../random.ts'
import { badArgument, countArgument, toNumber } from './arguments.ts'
import { expand, frozen, operate } from './arithmetic.ts'
import { counted, END, patternOfValues } from './define.ts'

/** How a language computes, and which of its numbers ask for whole random numbers. */
export interface NumberSystem {
  add(a: unknown, b: unknown): unknown
  sub(a: unknown, b: unknown): unknown
  mul(a: unknown, b: unknown): unknown
  /** Whether numbers that are drawn between these two bounds are whole. */
  isWholeRange(lo: unknown, hi: unknown): boolean
  /** Whether `Pbrown` takes whole steps. */
  isWholeStep(step: unknown, lo: unknown, hi: unknown): boolean
  /** A whole number as the language holds it. */
  fromWhole(whole: number): unknown
  /** The plain number in a value, which may be a rest. */
  toNumber(what: string, value: unknown): number
  /** Throws if a plain value cannot serve as a number or an array of them. */
  check(what: string, value: unknown): void
}

type Maker = (...args: unknown[]) => Pattern
type Name = 'Pseries' | 'Pgeom' | 'Pwhite' | 'Pexprand' | 'Pgauss' | 'Pbrown' | 'Pconst'

/** The patterns that compute, in sclang's order of arguments. Every argument must be given. */
export function numberPatterns(system: NumberSystem): Record<Name, Maker> {
  function operand(what: string, value: unknown): unknown {
    if (!asPattern(value)) system.check(what, value)
    return frozen(value)
  }

  function finite(owner: string, value: unknown): number {
    if (Number.isFinite(value)) return value as number
    const number = system.toNumber(`An argument of ${owner}`, value)
    if (Number.isFinite(number)) return number
    throw badArgument(`An argument of ${owner}`, 'a finite number', value)
  }

  const progression =
    (owner: string, stepName: string, advance: (value: unknown, step: unknown) => unknown): Maker =>
    (start, step, length) => {
      const isCalled = typeof start === 'function' && !asPattern(start)
      const first = isCalled ? start : operand(`The start of ${owner}`, start)
      const steps = operand(`The ${stepName} of ${owner}`, step)
      const count = countArgument(`The length of ${owner}`, length, Math.ceil)
      return patternOfValues(owner, [owner, start, step], (run) => {
        let value: unknown = isCalled ? start(run.context.event) : run.read(first)()
        if (value === END) return () => END
        const nextStep = run.read(steps)
        return counted(count(run), () => {
          const by = nextStep()
          if (by === END) return END
          const current = value
          value = advance(value, by)
          return current
        })
      })
    }

  /** A pattern that draws from two arguments. The order in which they are read shows when both are random. */
  const distribution =
    (
      owner: string,
      names: string[],
      readsSecondFirst: boolean,
      draw: (random: Random, a: unknown, b: unknown) => unknown,
    ): Maker =>
    (a, b, length) => {
      for (const value of [a, b]) if (typeof value === 'number') finite(owner, value)
      const operands = [a, b].map((value, index) => operand(`The ${names[index]} of ${owner}`, value))
      const count = countArgument(`The length of ${owner}`, length)
      return patternOfValues(owner, [owner, a, b], (run) => {
        const [nextA, nextB] = operands.map((value) => run.read(value))
        return counted(count(run), () => {
          const early = readsSecondFirst ? nextB() : undefined
          const first = nextA()
          const second = readsSecondFirst ? early : nextB()
          return first === END || second === END ? END : draw(run.context.random, first, second)
        })
      })
    }

  function between(owner: string, random: Random, lo: unknown, hi: unknown): unknown {
    if (Array.isArray(lo) || Array.isArray(hi)) return expand([lo, hi], ([a, b]) => between(owner, random, a, b))
    const low = finite(owner, lo)
    const high = finite(owner, hi)
    if (!system.isWholeRange(lo, hi)) return random.rrand(low, high)
    const least = Math.ceil(Math.min(low, high))
    const most = Math.floor(Math.max(low, high))
    if (least > most) throw badArgument(`The range of ${owner}`, 'one that holds a whole number', `${low} to ${high}`)
    return system.fromWhole(random.rrandInt(least, most))
  }

  const Pexprand = distribution('Pexprand', ['lo', 'hi'], true, (random, lo, hi) =>
    operate('Pexprand', [lo, hi], (low, high) => random.exprand(checkExponential(low, high), high)),
  )

  function wander(random: Random, value: unknown, lo: unknown, hi: unknown, step: unknown): unknown {
    const distances = expand([step], ([size]) =>
      system.isWholeStep(size, lo, hi)
        ? system.fromWhole(random.xrand2Int(Math.round(finite('Pbrown', size))))
        : random.rand2(finite('Pbrown', size)),
    )
    return expand([system.add(value, distances), lo, hi], ([moved, low, high]) => {
      const bounds = [finite('Pbrown', low), finite('Pbrown', high)]
      const [least, most] = [Math.min(...bounds), Math.max(...bounds)]
      const position = finite('Pbrown', moved)
      if (!system.isWholeRange(low, high) || !system.isWholeStep(moved, low, high)) {
        return NUMBER_FUNCTIONS.fold(position, least, most)
      }
      return system.fromWhole(NUMBER_FUNCTIONS.fold(position, Math.ceil(least), Math.floor(most)))
    })
  }

  return {
    Pseries: progression('Pseries', 'step', system.add),
    Pgeom: progression('Pgeom', 'grow', system.mul),
    Pwhite: distribution('Pwhite', ['lo', 'hi'], true, (random, lo, hi) => between('Pwhite', random, lo, hi)),
    Pexprand(lo, hi, length) {
      if (typeof lo === 'number' && typeof hi === 'number') checkExponential(lo, hi)
      return Pexprand(lo, hi, length)
    },
    Pgauss: distribution('Pgauss', ['mean', 'dev'], true, (random, mean, dev) =>
      system.add(system.mul(random.gauss(0, 1), dev), mean),
    ),
    Pbrown(lo, hi, step, length) {
      const operands = Object.entries({ lo, hi, step }).map(([name, value]) => operand(`The ${name} of Pbrown`, value))
      const count = countArgument('The length of Pbrown', length)
      return patternOfValues('Pbrown', [lo, hi, step], (run) => {
        const readers = operands.map((value) => run.read(value))
        const first = readers.map((next) => next())
        if (first.includes(END)) return () => END
        let value = between('Pbrown', run.context.random, first[0], first[1])
        return counted(count(run), () => {
          const [low, high, size] = readers.map((next) => next())
          if (low === END || high === END || size === END) return END
          value = wander(run.context.random, value, low, high, size)
          return frozen(value)
        })
      })
    },
    Pconst(sum, pattern, tolerance) {
      const isCalled = typeof sum === 'function' && !asPattern(sum)
      if (!isCalled && !asPattern(sum)) toNumber('The sum of Pconst', sum)
      const source = operand('The pattern of Pconst', pattern)
      const grain = toNumber('The tolerance of Pconst', tolerance)
      return patternOfValues('Pconst', [sum, pattern], (run) => {
        const total: unknown = isCalled ? sum(run.context.event) : run.read(sum)()
        if (total === END) return () => END
        const limit = toNumber('The sum of Pconst', total)
        const nextValue = run.read(source)
        let elapsed = 0
        let isFull = false
        return () => {
          if (isFull) return END
          const value = nextValue()
          if (value === END) {
            isFull = true
            return system.sub(total, elapsed)
          }
          const size = system.toNumber('A value in Pconst', value)
          isFull = NUMBER_FUNCTIONS.roundUpTo(elapsed + size, grain) >= limit
          // Starting from the value times 0 keeps a rest a rest when it is cut short.
          if (isFull) return system.add(system.mul(Number.isFinite(size) ? value : 0, 0), limit - elapsed)
          elapsed += size
          return value
        }
      })
    },
  }
}

function checkExponential(lo: number, hi: number): number {
  if (lo * hi > 0 && Number.isFinite(lo * hi)) return lo
  throw badArgument('The bounds of Pexprand', 'finite, and both above 0 or both below 0', `${lo} and ${hi}`)
}
