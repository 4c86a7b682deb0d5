import { type Bus, BusMapping, ControlBus } from '@typecollider/host'
import { mistake, unsupported } from '../error.ts'
import { listOf, num, textOf, whole, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { ClassValue, int, type Value } from '../runtime/values.ts'
import { Allocated, type Slot } from './controls.ts'
import { playing } from './playing.ts'

/** A bus, or a run of its channels. */
export class BusValue extends Allocated {
  readonly className = 'Bus'
  readonly bus: Bus
  readonly offset: number
  readonly numChannels: number

  constructor(bus: Bus, offset = 0, numChannels = bus.numChannels) {
    super()
    this.bus = bus
    this.offset = offset
    this.numChannels = numChannels
  }

  signal(): bigint {
    return int(this.bus.id + this.offset)
  }

  slot(): Slot {
    return this.offset === 0 && !this.bus.issuer.isFreed(this.bus.resource) ? this.bus : Number(this.signal())
  }
}

/** What `asMap` gives: the first channel of a bus, as something that a control follows. */
class MappingValue extends Allocated {
  readonly className = 'BusMapping'
  readonly of: BusValue

  constructor(of: BusValue) {
    super()
    this.of = of
  }

  signal(): never {
    throw mistake('A mapping is the value of a control. In a def, read the bus with In.')
  }

  slot(): Slot {
    return mappingsOf(this.of)[0]
  }
}

/** One mapping for each channel of a bus. A number stands for a control bus. */
export function mappingsOf(value: Value): BusMapping[] {
  const found = value instanceof BusValue ? value : channelAt(whole(value))
  const { bus, offset, numChannels } = found
  if (bus.numChannels === 1) return [bus.asMap()]
  return Array.from({ length: numChannels }, (_, i) => {
    const resource = { ...bus.resource, id: bus.id + offset + i, size: 1 }
    return new BusMapping(Object.create(bus, { resource: { value: resource } }))
  })
}

function channelAt(index: number): BusValue {
  for (const bus of playing().buses) {
    if (bus.rate === 'control' && index >= bus.id && index < bus.id + bus.numChannels)
      return new BusValue(bus, index - bus.id, 1)
  }
  throw wrongKind('a bus that was made with Bus.control', int(index))
}

function setAt(self: BusValue, offset: number, values: readonly Value[]): Value {
  if (!(self.bus instanceof ControlBus)) throw mistake('Only a control bus can be set.')
  const numbers = values.flat().map(num)
  const { host } = playing()
  playing().issue(() => host.send('/c_setn', Number(self.signal()) + offset, numbers.length, ...numbers))
  return self
}

function read(self: BusValue, rate: 'ar' | 'kr', count: Value, offset: Value): Value {
  const own = self.bus.rate === 'audio' ? 'ar' : 'kr'
  const signal = send(new ClassValue('In'), own, self.signal() + int(whole(offset)), count ?? int(self.numChannels))
  return own === rate ? signal : send(new ClassValue(rate === 'ar' ? 'K2A' : 'A2K'), rate, signal)
}

function part(self: BusValue, offset: Value, count: Value): Value {
  if (whole(offset) >= 0 && whole(offset) + whole(count) <= self.numChannels)
    return new BusValue(self.bus, self.offset + whole(offset), whole(count))
  throw mistake(`The bus has only ${self.numChannels} channels.`)
}

export const BUSES = methods<BusValue>({
  'index|asUGenInput|asControlInput ...': (self) => self.signal(),
  numChannels: ({ numChannels }) => int(numChannels),
  rate: ({ bus }) => bus.rate,
  asBus: (self) => self,
  asMap: (self) => new MappingValue(self),
  'set|setn|setSynchronous|setnSynchronous ...': (self, ...values) => setAt(self, 0, values),
  'setAt|setnAt offset ...': (self, offset, ...values) => setAt(self, whole(offset), values),
  'value_|setAll value': (self, value) => setAt(self, 0, new Array(self.numChannels).fill(listOf(value)[0])),
  'ar numChannels offset=0': (self, count, offset) => read(self, 'ar', count, offset),
  'kr numChannels offset=0': (self, count, offset) => read(self, 'kr', count, offset),
  'subBus offset numChannels=1': part,
  'free ...': (self) => {
    playing().buses.delete(self.bus)
    playing().issue(() => self.bus.free())
    return self
  },
  'get|getn|getSynchronous|getnSynchronous ...': () => {
    throw unsupported('A bus cannot be read back, since a piece must also play where no server answers.')
  },
})

function allocate(rate: string, channels: Value): Value {
  const { host, buses } = playing()
  const bus = rate === 'audio' ? host.audioBus(whole(channels)) : host.controlBus(whole(channels))
  buses.add(bus)
  return new BusValue(bus)
}

export const BUS_CLASS = methods<ClassValue>({
  'audio server numChannels=1': (_, _server, channels) => allocate('audio', channels),
  'control server numChannels=1': (_, _server, channels) => allocate('control', channels),
  'alloc rate server numChannels=1': (_, rate, _server, channels) => allocate(textOf(rate), channels),
  'newFrom bus offset numChannels=1': (_, bus, offset, channels) => send(bus, 'subBus', offset, channels),
})
