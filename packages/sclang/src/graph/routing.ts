import { OPERATOR_SPECS } from '@typecollider/ge-core'
import { unsupported } from '../error.ts'
import { add, binaryOp, mul, sub, unaryOp } from '../library/arithmetic.ts'
import { describe, expanded, listOf, num, truth } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { fill } from '../runtime/state.ts'
import { int, type Value } from '../runtime/values.ts'
import { namedControl } from './controls.ts'
import { EnvValue } from './env.ts'
import { mix, table } from './pseudo-ugens.ts'
import { call, create } from './signals.ts'
import { Source } from './source.ts'

// The classes that gate, share and regroup signals.

function envGate(level: Value, gate: Value, fadeTime: Value, doneAction: Value, curve: Value): Value {
  const open = gate ?? namedControl('gate', 'control', 1)
  const seconds = fadeTime ?? namedControl('fadeTime', 'control', 0.02)
  return call('EnvGen', 'control', new EnvValue([level, 1, 0], [1, 1], curve, 1n), open, 1, 0, seconds, doneAction)
}

/** One channel is repeated. Of several, neighbours are joined, which may leave fewer than were asked for. */
function numChannels(input: Value, count: Value, mixdown: Value): Value {
  const channels = listOf(input)
  if (channels.length <= 1) return num(count) === 1 ? channels[0] : fill(num(count), () => channels[0])
  const size = Math.ceil(channels.length / num(count))
  return fill(Math.ceil(channels.length / size), (i) =>
    truth(mixdown) ? mix(channels.slice(i * size, (i + 1) * size)) : channels[i * size],
  )
}

function splayZ(...[speakers, input, spread, level, width, center, orientation, levelComp]: Value[]): Value {
  const count = Math.max(2, listOf(input).length)
  const positions = fill(count, (i) => add(mul((i * 2) / (count - 1) - 1, spread), center))
  const panned = call('PanAz', 'audio', speakers, input, positions, 1, width, orientation)
  return mul(mix(panned), truth(levelComp) ? mul(level, Math.sqrt(1 / count)) : level)
}

/** Fades from each bus to the next. */
const betweenBuses = (reader: string, rate: 'audio' | 'control') => (which: Value, count: Value) =>
  call(
    rate === 'audio' ? 'XFade2' : 'LinXFade2',
    rate,
    call(reader, rate, binaryOp('round', which, 2n), count),
    call(reader, rate, add(binaryOp('trunc', which, 2n), 1n), count),
    binaryOp('fold2', sub(mul(which, 2n), 1n), 1n),
  )

const cleared = (frames: Value): Value => send(create('LocalBuf', frames), 'clear')
const countingTo = (length: Value): Value => create('Dseries', 0, 1, length)

/** A stream kept in a ring buffer, so that each reader gets all of it. A guarded reader ends when it is overtaken. */
class SharedStream extends Source {
  readonly className = 'Dunique'
  readonly #size: Value
  readonly #ring: Value
  readonly #written: Value
  readonly #writer: Value

  constructor(stream: Value, size: Value, guarded: boolean) {
    super()
    this.#size = size
    this.#ring = cleared(size)
    this.#written = guarded ? cleared(1n) : null
    const position = guarded ? create('Dbufwr', countingTo(2 ** 24), this.#written) : this.#laps()
    this.#writer = create('Dbufwr', stream, this.#ring, position, guarded ? 1 : 0)
  }

  #laps(): Value {
    return create('Dseq', [countingTo(this.#size)], Infinity)
  }

  signal(): Value {
    const ring = binaryOp('firstArg', this.#ring, this.#writer)
    if (this.#written === null) return create('Dbufrd', ring, this.#laps(), 1)
    const read = cleared(1n)
    const position = create('Dbufwr', countingTo(Infinity), read)
    const overtaken = binaryOp('>', sub(create('Dbufrd', this.#written), create('Dbufrd', read)), this.#size)
    return create('Dbufrd', create('Dswitch1', [ring, create('Dseries', 1, 1, 0)], overtaken), position, 1)
  }
}

function operator(arity: 1 | 2, selector: Value, ...operands: Value[]): Value {
  const known = ['%', '**'].includes(selector as string)
    ? arity === 2
    : OPERATOR_SPECS.some((spec) => spec.arity === arity && spec.sclang === selector)
  if (!known) throw unsupported(`The server has no operator for ${describe(selector)}.`)
  return expanded(operands, (a, b) => {
    const result = arity === 1 ? unaryOp(selector as string, a) : binaryOp(selector as string, a, b)
    return typeof result === 'boolean' ? Number(result) : result
  })
}

const SPREADING = 'spread=1 level=1 width=2 center=0.0 orientation=0.5 levelComp=true'

export const ROUTING_CLASSES = {
  EnvGate: table({ 'new i_level=1 gate fadeTime doneAction=2 curve=sin': envGate }),
  NumChannels: table({ 'ar input numChannels=2 mixdown=true': numChannels }),
  SplayZ: table({
    [`ar numChans=4 inArray ${SPREADING}`]: splayZ,
    [`arFill numChans=4 n function ${SPREADING}`]: (speakers, count, fn, ...rest) =>
      splayZ(speakers, send(fn, 'dup', int(num(count))), ...rest),
  }),
  XIn: table({ 'ar which n': betweenBuses('In', 'audio'), 'kr which n': betweenBuses('In', 'control') }),
  XInFeedback: table({ 'ar which n': betweenBuses('InFeedback', 'audio') }),
  InBus: table({
    'ar|kr ...': () => {
      throw unsupported('InBus needs a Bus, which exists only while sclang runs. Use In or InFeedback with a control.')
    },
  }),
  Dunique: table({
    'new source maxBufferSize=1024 protected=true': (stream, size, guarded) =>
      new SharedStream(stream, size, typeof guarded === 'boolean' ? guarded : num(guarded) > 0),
  }),
  UnaryOpUGen: table({ 'new selector a': (selector, a) => operator(1, selector, a) }),
  BinaryOpUGen: table({ 'new selector a b': (selector, a, b) => operator(2, selector, a, b) }),
}
