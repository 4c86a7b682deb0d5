import { TypeColliderError } from '@typecollider/ge-core'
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

export const hidName = ({ manufacturer, product }: Device): string =>
  [manufacturer, product].filter(Boolean).join(' ') || 'unnamed'

/** One for each path: a device is listed again for each use that it has. */
export async function hidDevices(): Promise<Device[]> {
  const all = await (await load()).devicesAsync()
  return all.filter(({ path }, i) => path !== undefined && all.findIndex((other) => other.path === path) === i)
}

export async function openHid({ device, vendorId, productId, index }: HidChoice, sink: Sink): Promise<Port | Absence> {
  const all = await hidDevices().catch((error) => unavailable('HID', error))
  if ('reason' in all) return all
  const isWanted = (each: Device): boolean =>
    fits(hidName(each), device ?? '') &&
    (vendorId ?? each.vendorId) === each.vendorId &&
    (productId ?? each.productId) === each.productId
  const path = all.filter(isWanted)[index]?.path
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
