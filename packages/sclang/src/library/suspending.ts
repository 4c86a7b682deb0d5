import { unsupported } from '../error.ts'
import { EVENT_SELECTORS } from '../generated/sclang-names.ts'
import { times, truth } from '../runtime/convert.ts'
import { ANY_SELECTOR, calling, type Steps, suspendable, suspendableAs } from '../runtime/coroutine.ts'
import { isListed, sendWith } from '../runtime/dispatch.ts'
import { step } from '../runtime/state.ts'
import { ClassValue, Dict, Func, Instance, int, isNumber, type Keywords, type Value } from '../runtime/values.ts'

// The control structures as a routine runs them, so that it can wait inside them.

const isAnything = (_: Value): _ is Value => true
const isFunction = (self: Value): self is Func => self instanceof Func

/** A call that a plain method has asked for, and that the routine is to make. */
class PutOffCall extends Instance {
  readonly className = 'Object'
  readonly fn: Func
  readonly args: readonly Value[]

  constructor(fn: Func, args: readonly Value[]) {
    super()
    this.fn = fn
    this.args = args
  }
}

/** For methods that end by calling one of their arguments: the plain method chooses it, and the routine calls it. */
function choosing(selectors: string, isBranch: (index: number, count: number) => boolean = () => true): void {
  const putOff = (fn: Value): Value => (fn instanceof Func ? new Func((args) => new PutOffCall(fn, args)) : fn)
  function* choose(self: Value, args: readonly Value[], keywords: Keywords, selector: string): Steps {
    const branches = args.map((arg, i) => (isBranch(i, args.length) ? putOff(arg) : arg))
    const named = keywords.map(([name, value]) => [name, putOff(value)] as const)
    const chosen = sendWith(self, selector, branches, named)
    return chosen instanceof PutOffCall ? yield* calling(chosen.fn, chosen.args) : chosen
  }
  const isLogic = /^(if|and)/.test(selectors)
  for (const selector of selectors.split(' '))
    suspendableAs(selector, (self, ...rest) =>
      isLogic && typeof self !== 'boolean' ? undefined : choose(self, ...rest),
    )
}

choosing('if and or && ||')
choosing('?? !?')
choosing('switch .switch', (i, count) => i % 2 === 1 || i === count - 1)
choosing('case', (i, count) => i % 2 === 0 || i === count - 1)

/**
 * For methods whose calls do not depend on the results: the plain method runs once to list the calls, the routine makes
 * them, and if the results matter the plain method runs again with them. `dummy` is the result of the first run.
 */
function iterating(selectors: string, dummy?: Value): void {
  function* iterate(self: Value, args: readonly Value[], selector: string): Steps {
    const fn = args.at(-1) as Func
    const sendWithFunction = (call: Func['call']): Value =>
      sendWith(self, selector, args.with(-1, Object.assign(new Func(call, fn.signature), { source: fn.source })))
    const calls: (readonly Value[])[] = []
    const answer = sendWithFunction((given) => {
      calls.push(given)
      return dummy ?? null
    })
    const results: Value[] = []
    for (const given of calls) results.push(yield* calling(fn, given))
    let next = 0
    return dummy === undefined ? answer : sendWithFunction(() => results[next++])
  }
  const isPlain = (self: Value): boolean =>
    Array.isArray(self) ||
    isNumber(self) ||
    self instanceof Dict ||
    (self instanceof ClassValue && self.name === 'Array')
  for (const selector of selectors.split(' ')) {
    suspendableAs(selector, (self, args, keywords) =>
      isPlain(self) && args.at(-1) instanceof Func && keywords.length === 0 ? iterate(self, args, selector) : undefined,
    )
  }
}

iterating('do reverseDo for forBy forSeries pairsDo keysValuesDo keysDo doAdjacentPairs')
iterating('collect fill', 0n)
iterating('select reject', true)

suspendable(isNumber, {
  *'do function'(n, fn) {
    for (let i = 0, count = times(n); i < count; i++) {
      step()
      const index = typeof n === 'bigint' ? int(i) : i
      yield* calling(fn, [index, index])
    }
    return n
  },
})

suspendable(isAnything, {
  *'yield|wait'(self) {
    return yield self
  },
})

suspendable(isFunction, {
  'valueArray ...': (self, ...args) => calling(self, args.slice(0, -1).concat(...args.slice(-1))),
  'try handler': (self) => calling(self),
  *'protect handler'(self, handler) {
    const result = yield* calling(self)
    yield* calling(handler, [null])
    return result
  },
  *'while body'(test, body) {
    while (truth(yield* calling(test))) yield* calling(body)
    return null
  },
  *loop(self) {
    for (;;) yield* calling(self)
  },
  *block(self) {
    let exit: { value: Value } | undefined
    const leave = Object.assign(unsupported('A block cannot be left once it has ended.'), { fatal: true })
    const leaveWith = new Func(([value = null]) => {
      exit = { value }
      throw leave
    })
    try {
      return yield* calling(self, [leaveWith])
    } catch (error) {
      if (error !== leave || !exit) throw error
      return exit.value
    }
  },
})

suspendableAs('value', (self, args, keywords) => (self instanceof Func ? calling(self, args, keywords) : undefined))

// An Event takes a message that it has no method for as the name of one of its functions.
suspendableAs(ANY_SELECTOR, (self, args, _, selector) => {
  const fn = self instanceof Dict && self.className === 'Event' ? self.get(selector) : null
  return fn instanceof Func && !isListed(EVENT_SELECTORS, selector) ? calling(fn, [self, ...args]) : undefined
})
