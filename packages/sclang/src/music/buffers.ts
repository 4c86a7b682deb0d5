import { wrapAt } from '@typecollider/common'
import { beginBuffer, type GenOptions, type ReadOptions, type ServerBuffer } from '@typecollider/host'
import { mistake, unsupported } from '../error.ts'
import { arrayOf, listOf, num, resultOf, textOf, truth, whole, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { fill } from '../runtime/state.ts'
import { ClassValue, Func, int, Str, type Value } from '../runtime/values.ts'
import { soon } from './clocks.ts'
import { Allocated, type Slot } from './controls.ts'
import { matching, readablePath } from './paths.ts'
import { playing } from './playing.ts'

class BufferValue extends Allocated {
  readonly className = 'Buffer'
  readonly buffer: ServerBuffer
  path: Value = null
  /** Its completion function is running, where a message such as `sine1Msg` is carried out. */
  isCompleting = false

  constructor(buffer: ServerBuffer) {
    super()
    this.buffer = buffer
  }

  signal(): bigint {
    return int(this.buffer.id)
  }

  slot(): Slot {
    return this.buffer.issuer.isFreed(this.buffer.resource) ? this.buffer.id : this.buffer
  }
}

type Step = (buffer: ServerBuffer) => Promise<unknown>

function create(bufnum: Value, ...steps: Step[]): BufferValue {
  const now = playing()
  const { issuer } = now.host
  const [resource] = issuer.backend.ids.allocateBuffers(1, bufnum === null ? undefined : whole(bufnum))
  return begun(resource, steps)
}

function begun(resource: ServerBuffer['resource'], steps: readonly Step[]): BufferValue {
  const now = playing()
  const { buffer, done } = beginBuffer(now.host.issuer, (made) => steps.map((step) => () => step(made)), resource)
  now.follow(done)
  now.buffers.add(buffer)
  return new BufferValue(buffer)
}

function completed(self: BufferValue, completion: Value, ...more: Value[]): BufferValue {
  if (completion !== null && !(completion instanceof Func)) throw wrongKind('a function as the completion', completion)
  self.isCompleting = true
  const message = resultOf(completion, self, ...more)
  self.isCompleting = false
  if (Array.isArray(message)) throw unsupported('A raw OSC message cannot be a completion here.')
  return self
}

/** As the server does, this takes what there is of a part that runs past the end of its file. */
function partOf(path: string, start: Value, frames: Value, channels: Value): ReadOptions {
  const { numFrames: total } = playing().host.issuer.backend.platform.files.probeSound(path)
  const [startFrame, wanted] = [whole(start ?? 0), whole(frames ?? -1)]
  const numFrames = wanted <= 0 || startFrame + wanted > total ? -1 : wanted
  return { startFrame, numFrames, channels: channels === null ? undefined : listOf(channels).map(whole) }
}

function read(given: Value, start: Value, frames: Value, channels: Value, action: Value, bufnum: Value): BufferValue {
  const path = readablePath(given)
  const part = partOf(path, start, frames, channels)
  const self = Object.assign(
    create(bufnum, (buffer) => buffer.allocRead(path, part)),
    { path: given },
  )
  soon(action, self)
  return self
}

function readInto(self: BufferValue, ...[given, start, frames, at, open, channels, action]: Value[]): Value {
  const path = readablePath(given)
  const part = partOf(path, start, frames, channels)
  const bufStartFrame = whole(at)
  const numFrames = Math.min(part.numFrames ?? -1, self.buffer.numFrames - bufStartFrame)
  return change(
    self,
    (buffer) => buffer.read(path, { ...part, numFrames, bufStartFrame, leaveOpen: truth(open) }),
    action,
  )
}

function change(self: BufferValue, step: Step, action: Value = null): BufferValue {
  playing().follow(step(self.buffer))
  soon(action, self)
  return self
}

const samplesOf = (items: Value): number[] => arrayOf(items).map(num)

function fromCollection(_: ClassValue, _server: Value, items: Value, channels: Value, action: Value): Value {
  const samples = samplesOf(items)
  const frames = Math.ceil(samples.length / whole(channels))
  const self = create(
    null,
    (buffer) => buffer.alloc(frames, whole(channels)),
    (buffer) => buffer.setData(samples),
  )
  soon(action, self)
  return self
}

function setCollection(self: BufferValue, items: Value, start: Value, action: Value): Value {
  const offset = whole(start) * self.buffer.numChannels
  const samples = samplesOf(items).slice(0, self.buffer.numFrames * self.buffer.numChannels - offset)
  return change(self, (buffer) => buffer.setData(samples, offset), action)
}

function generate(
  self: BufferValue,
  command: Parameters<ServerBuffer['gen']>[0],
  lists: Value[],
  flags: Value[],
): Value {
  const columns = lists.map((list) => listOf(list).map(num))
  const rows = Math.max(...columns.map(({ length }) => length))
  const values = fill(rows, (i) => columns.map((column) => wrapAt(column, i))).flat()
  const [normalize, wavetable, clear] = flags.map(truth)
  const options: GenOptions = { normalize, wavetable, clear }
  return change(self, (buffer) => buffer.gen(command, values, options))
}

function free(buffer: ServerBuffer): void {
  const now = playing()
  now.buffers.delete(buffer)
  now.issue(() => now.follow(buffer.free()))
}

const FLAGS = 'normalize=true asWavetable=true clearFirst=true'

export const BUFFERS = methods<BufferValue>({
  'bufnum|asUGenInput|asControlInput ...': (self) => self.signal(),
  numFrames: ({ buffer }) => int(buffer.numFrames),
  numChannels: ({ buffer }) => int(buffer.numChannels),
  sampleRate: ({ buffer }) => buffer.sampleRate,
  duration: ({ buffer }) => buffer.duration,
  path: ({ path }) => path,
  server: () => playing().server,
  [`sine1 amps ${FLAGS}`]: (self, amps, ...flags) => generate(self, 'sine1', [amps], flags),
  [`sine2 freqs amps ${FLAGS}`]: (self, freqs, amps, ...flags) => generate(self, 'sine2', [freqs, amps], flags),
  [`sine3 freqs amps phases ${FLAGS}`]: (self, ...args) => generate(self, 'sine3', args.slice(0, 3), args.slice(3)),
  [`cheby amps ${FLAGS}`]: (self, amps, ...flags) => generate(self, 'cheby', [amps], flags),
  'loadCollection collection startFrame=0 action': setCollection,
  'sendCollection collection startFrame=0 wait action': (self, items, start, _wait, action) =>
    setCollection(self, items, start, action),
  'set|setn ...': (self, ...pairs) => {
    for (let i = 0; i + 1 < pairs.length; i += 2) self.buffer.setn(whole(pairs[i]), listOf(pairs[i + 1]).map(num))
    return self
  },
  'fill startAt numFrames value': (self, start, count, value) => {
    self.buffer.fill(num(value), whole(start), whole(count))
    return self
  },
  zero: (self) => change(self, (buffer) => buffer.zero()),
  close: (self) => change(self, (buffer) => buffer.close()),
  'normalize newmax=1 asWavetable=false': (self, peak, wavetable) => {
    playing().host.send('/b_gen', self.buffer.id, truth(wavetable) ? 'wnormalize' : 'normalize', num(peak))
    return self
  },
  'read argpath fileStartFrame=0 numFrames=-1 bufStartFrame=0 leaveOpen=false action': (self, ...args) =>
    readInto(self, ...args.slice(0, 5), null, args[5]),
  'readChannel argpath fileStartFrame=0 numFrames=-1 bufStartFrame=0 leaveOpen=false channels action': readInto,
  'updateInfo action': (self, action) => {
    soon(action, self)
    return self
  },
  query: (self) => self,
  'play loop=false mul=1': (self, loop, amp) => {
    const ugen = (name: string, ...args: Value[]): Value =>
      send(new ClassValue(name), name === 'PlayBuf' ? 'ar' : 'kr', ...args)
    const graph = (): Value => {
      const [channels, loops] = [int(self.buffer.numChannels), truth(loop)]
      return send(
        ugen('PlayBuf', channels, self, ugen('BufRateScale', self), 1, 0, Number(loops), loops ? 0 : 2),
        '*',
        amp,
      )
    }
    return send(new Func(graph), 'play')
  },
  'free ...': (self) => {
    free(self.buffer)
    return self
  },
  'write ...': () => {
    throw unsupported('A piece writes no files. Render it, or record it with play --record.')
  },
  'get|getn|loadToFloatArray|getToFloatArray ...': () => {
    throw unsupported('A buffer cannot be read back, since a piece must also play where no server answers.')
  },
})

for (const selector of ['sine1', 'sine2', 'sine3', 'cheby', 'set', 'setn', 'fill', 'zero', 'read', 'normalize']) {
  BUFFERS.set(`${selector}Msg`, (self, ...rest) => {
    if (self.isCompleting) return BUFFERS.get(selector)?.(self, ...rest) ?? null
    throw unsupported(`${selector}Msg works only in the completion function of a buffer. Use ${selector}.`)
  })
}

function allocating(frames: Value, channels: Value): Step {
  const [numFrames, numChannels] = [whole(frames), whole(channels)]
  if (numFrames >= 1 && numChannels >= 1) return (buffer) => buffer.alloc(numFrames, numChannels)
  throw mistake(`A buffer needs at least one frame and one channel, but got ${numFrames} and ${numChannels}.`)
}

export const BUFFER_CLASSES = {
  Buffer: methods<ClassValue>({
    'alloc server numFrames numChannels=1 completionMessage bufnum': (_, _server, frames, channels, then, bufnum) =>
      completed(create(bufnum, allocating(frames, channels)), then),
    'allocConsecutive numBufs=1 server numFrames numChannels=1 completionMessage bufnum': (_, count, ...args) => {
      const [, frames, channels, then, bufnum] = args
      const { ids } = playing().host.issuer.backend
      const resources = ids.allocateBuffers(whole(count), bufnum === null ? undefined : whole(bufnum))
      return resources.map((resource, i) => completed(begun(resource, [allocating(frames, channels)]), then, int(i)))
    },
    'read server path startFrame=0 numFrames=-1 action bufnum': (_, _server, path, start, frames, action, bufnum) =>
      read(path, start, frames, null, action, bufnum),
    'readChannel server path startFrame=0 numFrames=-1 channels action bufnum': (_, _server, ...args) =>
      read(...(args as Parameters<typeof read>)),
    'cueSoundFile server path startFrame=0 numChannels=2 bufferSize=32768': (_, _server, path, start, channels, size) =>
      readInto(create(null, allocating(size, channels)), path, start, -1, 0, true, null, null),
    'loadCollection server collection numChannels=1 action': fromCollection,
    'sendCollection server collection numChannels=1 wait action': (self, server, items, channels, _wait, action) =>
      fromCollection(self, server, items, channels, action),
    'freeAll ...': (self) => {
      for (const buffer of [...playing().buffers]) free(buffer)
      return self
    },
  }),
  SoundFile: methods<ClassValue>({
    'collectIntoBuffers path': (_, pattern) =>
      matching(textOf(pattern))
        .filter((path) => /\.(wav|aiff?|aifc|flac|ogg|mp3)$/i.test(path))
        .map((path) => read(new Str(path), 0, -1, null, null, null)),
  }),
}
