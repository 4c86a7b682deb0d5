// Pdef, Pdefn and Pbindef: patterns that are known by a name, and whose source can be replaced while they play.
import { Pattern, Pchain, Replaceable } from '@typecollider/patterns'
import { mistake, unsupported } from '../error.ts'
import { pairsOf } from '../library/arrays.ts'
import { clockOf, quantOf } from '../music/clocks.ts'
import { playing } from '../music/playing.ts'
import { equal, wrongKind } from '../runtime/convert.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { type ClassValue, Dict, Func, type Value } from '../runtime/values.ts'
import { bound } from './event-classes.ts'
import { lazyInEvent } from './filter-classes.ts'
import { eventItemOf } from './items.ts'
import { Player } from './player.ts'
import { embedded, streamed } from './streams.ts'
import { PatternValue, RestOperand } from './values.ts'

type Kind = 'Pdef' | 'Pdefn'

const SILENT_BEAT = new PatternValue('Pdef', () => embedded(new Dict().set('dur', new RestOperand(1))))

class NamedPattern extends PatternValue {
  override readonly className = 'PatternProxy'
  readonly kind: Kind
  readonly key: Value
  source: Value = null
  quant: Value = null
  clock: Value = null
  /** The keys that `set` has put into its input events. */
  readonly settings = new Dict()
  /** The keys of a Pbindef, each of which can be replaced while the others go on. */
  keys: [Value, NamedPattern][] | undefined
  player: Player | undefined
  /** It has been played and not stopped, so a new source starts it again even if the old one has ended. */
  isWanted = false
  readonly #asItem: Replaceable
  readonly #asArgument: Replaceable

  constructor(kind: Kind, key: Value, quant: Value) {
    super(kind, () => this.#withSettings(this.#asItem.pattern))
    this.kind = kind
    this.key = key
    const unset = kind === 'Pdef' ? SILENT_BEAT : 1n
    this.#asItem = new Replaceable(embedded(unset), kind === 'Pdef')
    this.#asArgument = new Replaceable(streamed(unset), kind === 'Pdef')
    this.setQuant(quant)
  }

  override get asArgument(): Pattern {
    return this.#withSettings(this.#asArgument.pattern)
  }

  setQuant(given: Value): this {
    const { quant = 0, phase = 0 } = quantOf(given, clockOf(this.clock))
    this.quant = given
    for (const place of [this.#asItem, this.#asArgument]) place.grid = { quant: quant as number, phase }
    for (const [, proxy] of this.keys ?? []) proxy.setQuant(given)
    return this
  }

  setSource(source: Value): this {
    if (source instanceof Func && this.kind === 'Pdefn')
      throw unsupported('A Pdefn takes no function here. Put the function in a Pfunc or a Plazy.')
    const played = source ?? (this.kind === 'Pdef' ? SILENT_BEAT : 1n)
    this.source = source
    this.keys = undefined
    this.#asItem.replace(played instanceof Func ? lazyInEvent(played) : embedded(played))
    this.#asArgument.replace(played instanceof Func ? lazyInEvent(played) : streamed(played))
    return this.#wake()
  }

  /** What Pbindef does. Only a key that comes or goes starts the other keys afresh. */
  setKeys(pairs: Value[]): this {
    if (pairs.length % 2 === 1) throw mistake('Pbindef takes keys and values in pairs, but one of them is missing.')
    const { source } = this
    const isBind = source instanceof PatternValue && source.name === 'Pbind'
    const keys = [...(this.keys ?? [])]
    let isChanged = false
    for (const [key, value] of pairsOf([...(isBind ? source.more : []), ...pairs])) {
      const at = keys.findIndex(([each]) => equal(each, key))
      if (at >= 0 && value !== null) keys[at][1].setKeyValue(value)
      else if (at >= 0) keys.splice(at, 1)
      else if (value !== null) keys.push([key, new NamedPattern('Pdefn', key, this.quant).setKeyValue(value)])
      isChanged ||= at < 0 || value === null
    }
    if (!isChanged) return this.#wake()
    this.setSource(new PatternValue('PbindProxy', (context) => bound(context, 'Pbindef', keys.flat())))
    this.keys = keys
    return this
  }

  setKeyValue(value: Value): this {
    this.#asArgument.replace(streamed(value))
    return this
  }

  play(clock: Value, protoEvent: Value, quant: Value, resets: Value = false): this {
    if (this.player?.isPlaying && resets !== true) return this
    if (protoEvent !== null && !(protoEvent instanceof Dict)) throw wrongKind('an event', protoEvent)
    this.player?.stop()
    this.player = new Player(this, protoEvent).play(clock ?? this.clock, quant ?? this.quant)
    this.isWanted = true
    return this
  }

  stop(): this {
    this.player?.stop()
    this.isWanted = false
    return this
  }

  #wake(): this {
    if (this.isWanted && this.player && !this.player.isPlaying) this.play(null, null, null)
    return this
  }

  #withSettings(source: Pattern): Pattern {
    if (this.kind === 'Pdefn') return source
    const { settings } = this
    const input = new Pattern(function* () {
      for (;;) yield eventItemOf(settings)
    })
    return Pchain(source as Pattern<never>, input as Pattern<never>)
  }
}

interface Registry {
  readonly named: Map<Value, NamedPattern>
  defaultQuant: Value
}

const registries = new WeakMap<object, Record<Kind, Registry>>()

function registryOf(kind: Kind): Registry {
  const both = registries.get(playing()) ?? {
    Pdef: { named: new Map(), defaultQuant: 1 },
    Pdefn: { named: new Map(), defaultQuant: null },
  }
  registries.set(playing(), both)
  return both[kind]
}

export function patternNamed(kind: Kind, key: Value): NamedPattern {
  const { named, defaultQuant } = registryOf(kind)
  if (!named.has(key)) named.set(key, new NamedPattern(kind, key, defaultQuant))
  return named.get(key) as NamedPattern
}

const clear = (self: NamedPattern): NamedPattern => self.stop().setSource(null)

export const NAMED_PATTERNS = methods<NamedPattern>({
  'play argClock protoEvent quant doReset=false': (self, ...args) => self.play(args[0], args[1], args[2], args[3]),
  'stop|pause': (self) => self.stop(),
  'resume clock quant': (self, clock, quant) => {
    self.isWanted = self.player?.play(clock, quant ?? self.quant) !== undefined
    return self
  },
  reset: (self) => self.setSource(self.source),
  'clear|remove': clear,
  isPlaying: ({ isWanted }) => isWanted,
  player: ({ player }) => player ?? null,
  key: ({ key }) => key,
  source: ({ source }) => source,
  'source_ obj': (self, source) => self.setSource(source),
  quant: ({ quant }) => quant,
  'quant_ val': (self, quant) => self.setQuant(quant),
  'clock_ clock': (self, clock) => Object.assign(self, { clock }),
  'set ...': (self, ...pairs) => {
    if (self.kind === 'Pdefn') throw unsupported('set is not a method of Pdefn that this player has.')
    const { keys } = self
    const isFirst = self.settings.entries.length === 0
    for (const [key, value] of pairsOf(pairs)) self.settings.set(key, value)
    // As in sclang, the first settings start the source afresh.
    return isFirst ? Object.assign(self.setSource(self.source), { keys }) : self
  },
  'get key': ({ settings }, key) => settings.get(key),
})

const shared = (kind: Kind): Table<ClassValue> =>
  methods<ClassValue>({
    defaultQuant: () => registryOf(kind).defaultQuant,
    'defaultQuant_ quant': (self, defaultQuant) => Object.assign(registryOf(kind), { defaultQuant }) && self,
    'clear|removeAll': (self) => {
      for (const each of registryOf(kind).named.values()) clear(each)
      return self
    },
  })

const namedClass = (kind: Kind): Table<ClassValue> =>
  methods<ClassValue>(
    {
      'new key item': (_, key, item) =>
        item === null ? patternNamed(kind, key) : patternNamed(kind, key).setSource(item),
    },
    shared(kind),
  )

const unnamedClass = (kind: Kind): Table<ClassValue> =>
  methods<ClassValue>({
    'new source': (_, source) => new NamedPattern(kind, null, registryOf(kind).defaultQuant).setSource(source),
  })

export const NAMED_CLASSES = {
  Pdef: namedClass('Pdef'),
  Pdefn: namedClass('Pdefn'),
  Pbindef: methods<ClassValue>(
    {
      'new key ...': (_, key, ...pairs) =>
        pairs.length > 0 ? patternNamed('Pdef', key).setKeys(pairs) : patternNamed('Pdef', key),
    },
    shared('Pdef'),
  ),
  PatternProxy: unnamedClass('Pdefn'),
  EventPatternProxy: unnamedClass('Pdef'),
}
