import { TypeColliderError } from '@typecollider/common'
import type { Device } from 'node-hid'
import { fits, library, notAmong, unavailable } from './libraries.ts'
import type { Absence, Port, Sink } from './protocol.ts'

export interface HidChoice {
  readonly device: string | undefined
  readonly vendorId: number | undefined
  readonly productId: number | undefined
  readonly index: number
}

const load = (): Promise<typeof import('node-hid')> => library('HID', 'node-hid', () => import('node-hid'))

const hidName = ({ manufacturer, product }: Device): string =>
  [manufacturer, product].filter(Boolean).join(' ') || 'unnamed'

/** One for each path: a device is listed again for each use that it has. */
async function connected(): Promise<Device[]> {
  const all = await (await load()).devicesAsync()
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

export async function openHid(choice: HidChoice, sink: Sink): Promise<Port | Absence> {
  const { device, vendorId, productId, index } = choice
  const all = await connected().catch((error) => unavailable('HID', error))
  if ('reason' in all) return all
  const path = fitting(all, choice)[index]?.path
  const wanted = `HID device ${JSON.stringify(device ?? { vendorId, productId })}`
  if (path === undefined) return notAmong(wanted, index, all.map(hidName))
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
