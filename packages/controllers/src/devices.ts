import { errorPrinter } from '@typecollider/client'
import { choiceAt, TypeColliderError } from '@typecollider/ge-core'
import { hidDevices, hidName } from './protocols/hid-ports.ts'
import { unavailable } from './protocols/libraries.ts'
import { midiNames } from './protocols/midi-ports.ts'

/** With a `name`, it is a description that opens the device. */
export type DeviceInfo =
  | { readonly protocol: 'midi'; readonly device: string }
  | { readonly protocol: 'hid'; readonly device: string; readonly vendorId: number; readonly productId: number }

async function devicesOf(protocol: 'midi' | 'hid'): Promise<DeviceInfo[]> {
  try {
    if (protocol === 'midi') return (await midiNames()).map((device) => ({ protocol, device }))
    return (await hidDevices()).map((each) => ({
      protocol,
      device: hidName(each),
      vendorId: each.vendorId,
      productId: each.productId,
    }))
  } catch (cause) {
    throw new TypeColliderError('device-failed', `${unavailable(protocol.toUpperCase(), cause).reason}.`, { cause })
  }
}

/** The connected devices of one protocol. With none given it lists both, and prints why if one cannot be listed. */
export async function listDevices(protocol?: 'midi' | 'hid'): Promise<DeviceInfo[]> {
  if (protocol !== undefined) return devicesOf(choiceAt('listDevices: the protocol', protocol, ['midi', 'hid']))
  const without = (error: Error): DeviceInfo[] => {
    errorPrinter()(error)
    return []
  }
  return [...(await devicesOf('midi').catch(without)), ...(await devicesOf('hid').catch(without))]
}
