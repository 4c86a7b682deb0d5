import type { TempoClock } from '@typecollider/patterns'
import { clockOf } from '../music/clocks.ts'
import { num, textOf } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { type ClassValue, Dict, type Value } from '../runtime/values.ts'
import { type Home, home } from './home.ts'
import { ProxyValue } from './proxy.ts'

/** A ProxySpace: an environment in which every variable is a proxy, and to assign to one is to give it a source. */
export class SpaceValue extends Dict {
  readonly proxies = new Map<string, ProxyValue>()
  /** What its proxies begin with. */
  readonly settings: { fadeTime?: number; quant?: Value; clock?: TempoClock } = {}
  /** The environment that `pop` goes back to. */
  outer: Dict | undefined

  constructor() {
    super('ProxySpace')
  }

  get isPlaying(): boolean {
    return [...this.proxies.values()].some(({ isSounding }) => isSounding)
  }

  override get(key: Value): ProxyValue {
    const name = textOf(key)
    const proxy = this.proxies.get(name) ?? Object.assign(new ProxyValue(name), this.settings)
    this.proxies.set(name, proxy)
    return proxy
  }

  override set(key: Value, source: Value): this {
    this.get(key).put(undefined, source)
    return this
  }

  adopt(settings: SpaceValue['settings']): this {
    for (const each of [this.settings, ...this.proxies.values()]) Object.assign(each, settings)
    return this
  }
}

function toAll(self: SpaceValue, selector: string, fadeTime: Value): Value {
  for (const proxy of self.proxies.values()) send(proxy, selector, fadeTime)
  return self
}

function clear(self: SpaceValue, fadeTime: Value): Value {
  toAll(self, 'clear', fadeTime)
  self.proxies.clear()
  return self
}

function push(self: SpaceValue): Value {
  if (run.environment !== self) self.outer = run.environment
  run.environment = self
  return self
}

function pop(self: Value): Value {
  if (run.environment instanceof SpaceValue && run.environment.outer) run.environment = run.environment.outer
  return self
}

export const SPACES = methods<SpaceValue>({
  'at key': (self, key) => self.get(key),
  'put key obj': (self, key, source) => self.set(key, source),
  push,
  pop,
  'use|make function': (self, fn) => {
    const outer = run.environment
    run.environment = self
    try {
      return send(fn, 'value', self)
    } finally {
      run.environment = outer
    }
  },
  fadeTime: ({ settings }) => settings.fadeTime ?? null,
  'fadeTime_ dt': (self, seconds) => self.adopt({ fadeTime: num(seconds) }),
  quant: ({ settings }) => settings.quant ?? null,
  'quant_ val': (self, quant) => self.adopt({ quant }),
  'clock_ aClock': (self, clock) => self.adopt({ clock: clockOf(clock) }),
  'play key=out': (self, key) => send(self.get(key), 'play'),
  'clear fadeTime': clear,
  ...Object.fromEntries(
    ['stop', 'end', 'free', 'release'].map((selector) => [
      `${selector} fadeTime`,
      (self: SpaceValue, fadeTime: Value) => toAll(self, selector, fadeTime),
    ]),
  ),
})
SPACES.set('make', (self, ...rest) => {
  SPACES.get('use')?.(self, ...rest)
  return self
})

const newSpace = (clock: Value): SpaceValue =>
  new SpaceValue().adopt(clock === null ? {} : { clock: clockOf(clock), quant: 1 })

export const SPACE_CLASS = methods<ClassValue>({
  'new server name clock': (_, _server, _name, clock) => newSpace(clock),
  'push server name clock': (_, _server, name, clock) => {
    if (name === null && run.environment instanceof SpaceValue) pop(clear(run.environment, null))
    return push(newSpace(clock))
  },
  pop,
})

const ndefsOf = new WeakMap<Home, SpaceValue>()

/** The space that holds the Ndefs of the file. */
export function ndefs(): SpaceValue {
  if (!ndefsOf.has(home())) ndefsOf.set(home(), new SpaceValue())
  return ndefsOf.get(home()) as SpaceValue
}

export const NDEF_CLASS = methods<ClassValue>({
  'new key object': (_, key, source) => (source === null ? ndefs().get(key) : ndefs().get(key).put(undefined, source)),
  'ar key numChannels offset=0': (_, key, ...args) => send(ndefs().get(key), 'ar', ...args),
  'kr key numChannels offset=0': (_, key, ...args) => send(ndefs().get(key), 'kr', ...args),
  'clear fadeTime': (self, fadeTime) => clear(ndefs(), fadeTime) && self,
})
