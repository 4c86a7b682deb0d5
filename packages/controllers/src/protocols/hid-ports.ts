import { readFile } from 'node:fs/promises'
import { TypeColliderError } from '@typecollider/common'
import type { Device } from 'node-hid'
import { fits, library, notAmong, unavailable, wantedHid } from './libraries.ts'
import type { Absence, Port, Sink } from './protocol.ts'

export interface HidChoice {
  readonly device: string | undefined
  readonly vendorId: number | undefined
  readonly productId: number | undefined
  /** What the device must be, such as a gamepad: a usage page, and any of these usages on it. */
  readonly page?: number
  readonly usages?: readonly number[]
  readonly index: number
}

const load = (): Promise<typeof import('node-hid')> => library('HID', 'node-hid', () => import('node-hid'))

const hidName = ({ manufacturer, product }: Device): string =>
  [manufacturer, product].filter(Boolean).join(' ') || 'unnamed'

/** One for each path: a device is listed again for each use that it has. */
async function connected({ page, usages }: Partial<HidChoice> = {}): Promise<Device[]> {
  const all = (await (await load()).devicesAsync()).filter(
    ({ usagePage, usage }) => (page ?? usagePage) === usagePage && (usages?.includes(usage ?? 0) ?? true),
  )
  return all.filter(({ path }, i) => path !== undefined && all.findIndex((other) => other.path === path) === i)
}

const fitting = (all: readonly Device[], { device, vendorId, productId }: Omit<HidChoice, 'index'>): Device[] =>
  all.filter(
    (each) =>
      fits(hidName(each), device ?? '') &&
      (vendorId ?? each.vendorId) === each.vendorId &&
      (productId ?? each.productId) === each.productId,
  )

export async function hidDevices(): Promise<{ device: string; vendorId: number; productId: number; index: number }[]> {
  const all = await connected()
  return all.map((each) => {
    const choice = { device: hidName(each), vendorId: each.vendorId, productId: each.productId }
    return { ...choice, index: fitting(all, choice).indexOf(each) }
  })
}

/** The system's path of a device. */
export async function findHid(choice: HidChoice): Promise<string | Absence> {
  try {
    const path = fitting(await connected(choice), choice)[choice.index]?.path
    return path ?? notAmong(wantedHid(choice), choice.index, (await connected()).map(hidName))
  } catch (error) {
    return unavailable('HID', error)
  }
}

/** The library cannot read report descriptors, but Linux shows each as a file. */
export async function systemDescriptor(path: string): Promise<Uint8Array | Absence> {
  const none = (why: string): string =>
    `the system gives no report descriptor for the device (${why}). Give its bytes as "descriptor", or place the elements by "byte", as explore does`
  const node = /^\/dev\/(hidraw\d+)$/.exec(path)?.[1]
  if (!node) return { reason: none('only the hidraw driver of Linux gives one'), final: true }
  return readFile(`/sys/class/hidraw/${node}/device/report_descriptor`).catch((error: Error) => ({
    reason: none(error.message),
  }))
}

/** Opens the device at the `path` that `findHid` gave for `choice`. */
export async function openHid(path: string, choice: HidChoice, sink: Sink): Promise<Port | Absence> {
  const wanted = wantedHid(choice)
  const { HIDAsync } = await load()
  const open = await HIDAsync.open(path).catch(
    (error: Error): Absence => ({
      reason: `the ${wanted} cannot be opened (${error.message}); on Linux, a udev rule must give you access to ${path}`,
    }),
  )
  if ('reason' in open) return open
  open.on('error', (error) => sink.lost(`it was unplugged or has failed (${error?.message ?? error})`))
  open.on('data', (bytes: Buffer) => sink.receive(bytes))
  // The library starts reading in the next tick, and throws if the device has been closed by then.
  await new Promise((resolve) => process.nextTick(resolve))
  let sent: Promise<unknown> = Promise.resolve()
  return {
    send({ bytes, feature }) {
      sent = sent
        .then(() => (feature ? open.sendFeatureReport([...bytes]) : open.write([...bytes])))
        .catch((cause) =>
          sink.report(
            new TypeColliderError('device-failed', `the device did not take a report (${cause.message}).`, { cause }),
          ),
        )
    },
    close: () => sent.then(() => open.close()),
  }
}
