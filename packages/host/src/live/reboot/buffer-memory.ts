import { setSamples } from '../../commands/buffers.ts'
import type { OscMessage } from '../../osc/message.ts'

/** Samples that the program has set, in pages. NaN, which no sample may be, marks those that it has not. */
type Pages = Map<number, Float32Array>

/** One thing that was done to a buffer. `source` is the making of another buffer, from which a generator reads. */
export type Step = Pages | { readonly message: OscMessage; readonly source?: readonly Step[] }

export interface RememberedBuffer {
  /** The first gives it its size. */
  steps: Step[]
  /** It has had more steps than are kept. */
  isIncomplete: boolean
  /** The boot on whose server it has been restored as it is now. */
  restoredOn?: object
}

const PAGE = 1024
const MOST_STEPS = 64
const CLEAR_FLAG = 4

const isSame = (a: OscMessage, b: OscMessage): boolean =>
  a.address === b.address && a.args.length === b.args.length && a.args.every((arg, i) => arg === b.args[i])

function write(pages: Pages, from: number, samples: Float32Array): void {
  for (let done = 0; done < samples.length; ) {
    const [index, at] = [Math.floor((from + done) / PAGE), (from + done) % PAGE]
    const page = pages.get(index) ?? new Float32Array(PAGE).fill(Number.NaN)
    pages.set(index, page)
    page.set(samples.subarray(done, done + PAGE - at), at)
    done += PAGE - at
  }
}

/** The messages that set the samples in these pages. */
export function* messagesOf(id: number, pages: Pages): Generator<OscMessage> {
  for (const [index, page] of pages) {
    for (let from = 0; from < PAGE; from++) {
      let to = from
      while (to < PAGE && !Number.isNaN(page[to])) to++
      yield* setSamples(id, index * PAGE + from, page.subarray(from, to), PAGE)
      from = to
    }
  }
}

/** Whether the message leaves nothing of what a buffer held, which `first` made. */
function replacesAll({ address, args }: OscMessage, first: Step): boolean {
  if (address === '/b_gen') return args[1] === 'PreparePartConv' || ((args[2] as number) & CLEAR_FLAG) !== 0
  if (address !== '/b_fill' || first instanceof Map) return address === '/b_zero'
  const { address: madeBy, args: size } = first.message
  return madeBy === '/b_alloc' && args[2] === (size[1] as number) * (size[2] as number)
}

/** How to make each buffer again. What is overwritten is forgotten, so this does not grow with the number of commands. */
export class BufferMemory {
  readonly all = new Map<number, RememberedBuffer>()

  note(message: OscMessage): void {
    const { address, args, floats } = message
    const id = args[0] as number
    if (address.startsWith('/b_alloc')) this.all.set(id, { steps: [{ message }], isIncomplete: false })
    if (address === '/b_free') this.all.delete(id)
    const buffer = this.all.get(id)
    if (!buffer || /^\/b_(alloc|query|get|write)/.test(address)) return
    buffer.restoredOn = undefined
    if (replacesAll(message, buffer.steps[0])) {
      buffer.steps.length = 1
      buffer.isIncomplete = false
    }
    const isShortFill = address === '/b_fill' && (args[2] as number) <= PAGE
    const samples = isShortFill ? new Float32Array(args[2] as number).fill(args[3] as number) : floats
    if (samples && address !== '/b_gen') {
      if (!(buffer.steps.at(-1) instanceof Map)) buffer.steps.push(new Map())
      write(buffer.steps.at(-1) as Pages, args[1] as number, samples)
    } else {
      // A generator may add to what is there. Any other command undoes all that the same one did before.
      if (address !== '/b_gen') this.#forgetEarlier(buffer.steps, message)
      const source = args[1] === 'PreparePartConv' ? this.all.get(args[2] as number)?.steps.slice() : undefined
      buffer.steps.push({ message, source })
    }
    if (buffer.steps.length <= MOST_STEPS) return
    buffer.steps.splice(1, 1)
    buffer.isIncomplete = true
  }

  #forgetEarlier(steps: Step[], message: OscMessage): void {
    const at = steps.findIndex((step) => !(step instanceof Map) && isSame(step.message, message))
    if (at < 0) return
    steps.splice(at, 1)
    const [before, after] = [steps[at - 1], steps[at]]
    if (!(before instanceof Map && after instanceof Map)) return
    for (const { args, floats } of messagesOf(0, after)) write(before, args[1] as number, floats as Float32Array)
    steps.splice(at, 1)
  }
}
