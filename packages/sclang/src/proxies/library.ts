import type { SignalRate } from '@typecollider/proxies'
import { unsupported } from '../error.ts'
import { Source } from '../graph/source.ts'
import { OPERATORS } from '../library/arithmetic.ts'
import { pairsOf } from '../library/arrays.ts'
import { MAPPINGS } from '../library/mappings.ts'
import { clockOf, clockValue } from '../music/clocks.ts'
import { playing } from '../music/playing.ts'
import { num, textOf, whole, wrongKind } from '../runtime/convert.ts'
import { builtInMethod, send, sendWith } from '../runtime/dispatch.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { Association, type ClassValue, int, isNumber, type Value } from '../runtime/values.ts'
import { ProxyValue } from './proxy.ts'
import { NDEF_CLASS, SPACE_CLASS, SPACES, SpaceValue } from './spaces.ts'

/** An operator on proxies outside a graph, such as `~a * ~b`. It is worked out where it becomes a signal. */
class Formula extends Source {
  readonly className = 'OpPlug'
  readonly signal: () => Value

  constructor(signal: () => Value) {
    super()
    this.signal = signal
  }
}

function formula(operands: readonly Value[], apply: (...signals: Value[]) => Value): Value {
  const signal = (): Value =>
    apply(...operands.map((each) => (each instanceof ProxyValue || each instanceof Formula ? each.signal() : each)))
  return run.inGraph ? signal() : new Formula(signal)
}

const MATH = methods<Source>({
  'value|asUGenInput ...': (self) => (run.inGraph ? self.signal() : self),
  '.after ...': (_, selector, ...operands) => formula(operands, (a, ...rest) => send(a, textOf(selector), ...rest)),
})
for (const selector of [...OPERATORS.keys(), ...MAPPINGS.keys()]) {
  MATH.set(selector, (self, args, keywords) =>
    formula([self, ...args], (a, ...rest) => sendWith(a, selector, rest, keywords)),
  )
}

const countOf = (value: Value): number | undefined => (value === null ? undefined : whole(value))
const secondsOf = (value: Value, usual: number): number => (value === null ? usual : num(value))

function valuesOf(pairs: Value[]): Map<string, Value> {
  return new Map(
    pairsOf(pairs).map(([key, value]) => {
      if (isNumber(key)) throw unsupported('The controls of a proxy are set by name here.')
      return [textOf(key), value]
    }),
  )
}

/** Without names it takes back all values, or with `onlyMapped` all that are proxies. */
function unset(self: ProxyValue, names: Value[], onlyMapped: boolean, fades: boolean): Value {
  const all = [...self.values].filter(([, value]) => !onlyMapped || value instanceof ProxyValue).map(([name]) => name)
  return self.set(new Map((names.length > 0 ? names.map(textOf) : all).map((name) => [name, null])), fades)
}

function feed(reader: Value, input: Value, adverb: Value): void {
  const name = textOf(adverb ?? 'in')
  if (!(reader instanceof ProxyValue)) throw wrongKind('a proxy', reader)
  if (input !== null) {
    if (!(input instanceof ProxyValue)) throw wrongKind('a proxy', input)
    const control = reader.controlNamed(name)
    const rate = control?.rate ?? input.shape?.rate ?? reader.shape?.rate ?? 'audio'
    for (const proxy of [input, reader]) proxy.settleAt(rate, control?.channels)
  }
  reader.set(new Map([[name, input]]), input !== null)
}

const reading = (rate: SignalRate) => (self: ProxyValue, count: Value, offset: Value, clip: Value) => {
  if (!isNumber(offset) || offset < 0) throw unsupported("The offset into a proxy's channels must be a number from 0.")
  return self.read(rate, countOf(count), whole(offset), clip === 'wrap')
}

function play(self: ProxyValue, ...[out, count, group, multi, vol, fadeTime, action]: Value[]): Value {
  if (group !== null || action !== null || multi === true)
    throw unsupported('A proxy is played once, in its own group, so play takes no group, addAction or multi here.')
  return self.play({
    ...(out !== null && { out }),
    ...(count !== null && { channels: whole(count) }),
    ...(vol !== null && { amp: num(vol) }),
    ...(fadeTime !== null && { fadeTime: num(fadeTime) }),
  })
}

function mold(self: ProxyValue, count: Value, rate: Value): Value {
  const wish = rate === null ? (self.shape?.rate ?? 'audio') : rate === 'control' ? 'control' : 'audio'
  const shape = self.settleAt(wish, countOf(count))
  if (shape.rate === wish && shape.channels === (countOf(count) ?? shape.channels)) return self
  throw unsupported('A proxy keeps its rate and its channels here until it is cleared.')
}

const indexesOf = (self: ProxyValue): number[] => [...self.slots.keys()].sort((a, b) => a - b)

const PROXIES = methods<ProxyValue>({
  'ar numChannels offset=0 clip=wrap': reading('audio'),
  'kr numChannels offset=0 clip=wrap': reading('control'),
  'source_ obj': (self, source) => self.put(undefined, source),
  source: (self) => self.slots.get(0)?.given ?? null,
  sources: (self) => indexesOf(self).map((index) => self.slots.get(index)?.given ?? null),
  'at index': (self, index) => self.slots.get(whole(index))?.given ?? null,
  'put index obj ...': (self, index, source, ...more) => {
    if (more.length > 0) throw unsupported('put takes only an index and a source here.')
    return self.put(countOf(index), source)
  },
  'add obj': (self, source) => self.put((indexesOf(self).at(-1) ?? -1) + 1, source),
  'filter i func': (self, index, fn) => self.put(whole(index), new Association('filter', fn)),
  'removeAt index': (self, index) => self.put(whole(index), null),
  removeLast: (self) => self.put(indexesOf(self).at(-1), null),
  removeAll: (self) => self.put(undefined, null),
  'set|setn|map|mapn ...': (self, ...pairs) => self.set(valuesOf(pairs), false),
  'xset|xsetn|xmap|xmapn ...': (self, ...pairs) => self.set(valuesOf(pairs), true),
  'unset ...': (self, ...names) => unset(self, names, false, false),
  'unmap ...': (self, ...names) => unset(self, names, true, false),
  'xunset ...': (self, ...names) => unset(self, names, false, true),
  '<<> proxy key': (self, input, key) => {
    feed(self, input, key)
    return input ?? self
  },
  '<>> proxy key': (self, reader, key) => {
    feed(reader, self, key)
    return reader
  },
  'play out numChannels group multi=false vol fadeTime addAction': play,
  'stop fadeTime': (self, seconds) => self.stop(secondsOf(seconds, self.monitor.fadeTime)),
  'free|release fadeTime': (self, seconds) => self.free(secondsOf(seconds, self.fadeTime), false),
  'end fadeTime': (self, seconds) => self.free(secondsOf(seconds, self.fadeTime), true),
  'clear fadeTime': (self, seconds) => self.clear(secondsOf(seconds, 0)),
  'send ...': (self, ...args) => {
    if (args.length > 0) throw unsupported('send takes no arguments here. Use xset.')
    return self.restart()
  },
  vol: ({ monitor }) => monitor.amp,
  'vol_ val': (self, vol) => {
    self.monitor.amp = num(vol)
    return self.isMonitoring ? self.play({}) : self
  },
  fadeTime: ({ fadeTime }) => fadeTime,
  'fadeTime_ dur': (self, seconds) => Object.assign(self, { fadeTime: num(seconds ?? 0.02) }),
  quant: ({ quant }) => quant,
  'quant_ val': (self, quant) => Object.assign(self, { quant }),
  clock: ({ clock }) => (clock ? clockValue(clock) : null),
  'clock_ aClock': (self, clock) => Object.assign(self, { clock: clockOf(clock) }),
  'mold numChannels rate': mold,
  numChannels: ({ shape }) => (shape ? int(shape.channels) : null),
  rate: ({ shape }) => shape?.rate ?? 'scalar',
  isNeutral: ({ shape }) => shape === undefined,
  isPlaying: ({ isAwake }) => isAwake,
  isMonitoring: ({ isMonitoring }) => isMonitoring,
  key: ({ key }) => key,
  server: () => playing().server,
  'copy|deepCopy|shallowCopy ...': () => {
    throw unsupported('A proxy cannot be copied here. Give its source to another.')
  },
})

const PROXY_CLASS = methods<ClassValue>({
  'new server rate numChannels inputs': (_, _server, rate, count, source) => {
    const proxy = new ProxyValue(null)
    if (rate !== null || count !== null) mold(proxy, count, rate)
    return source === null ? proxy : proxy.put(undefined, source)
  },
  'audio server numChannels': (_, _server, count) => mold(new ProxyValue(null), count, 'audio'),
  'control server numChannels': (_, _server, count) => mold(new ProxyValue(null), count, 'control'),
})

export const PROXY_INSTANCES: Record<string, readonly Table<never>[]> = {
  NodeProxy: [PROXIES, MATH],
  OpPlug: [MATH],
  ProxySpace: [SPACES],
}

export const PROXY_CLASSES: Record<string, Table<ClassValue>> = {
  Ndef: NDEF_CLASS,
  NodeProxy: PROXY_CLASS,
  ProxySpace: SPACE_CLASS,
}

/** An environment takes a message that it lacks for one of its keys, which in a space would make a proxy. */
export function refuseUnknown(receiver: Value, selector: string): undefined {
  if (receiver instanceof SpaceValue && !builtInMethod(receiver, selector))
    throw unsupported(`The method "${selector}" of a ProxySpace is not one that this compiler has.`)
}
