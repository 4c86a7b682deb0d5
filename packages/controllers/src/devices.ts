import { choiceAt, TypeColliderError } from '@typecollider/common'
import { platform } from '@typecollider/engines'
import { errorPrinter } from '@typecollider/host'
import { hidDevices } from './protocols/hid-ports.ts'
import { unavailable } from './protocols/libraries.ts'
import { midiDevices } from './protocols/midi-ports.ts'

/** With a `name`, it is a description that opens the device. */
export type DeviceInfo = { readonly device: string; readonly index: number } & (
  | { readonly protocol: 'midi' }
  | { readonly protocol: 'hid'; readonly vendorId: number; readonly productId: number }
)

async function devicesOf(protocol: 'midi' | 'hid'): Promise<DeviceInfo[]> {
  try {
    if (protocol === 'midi') return (await midiDevices()).map((each) => ({ protocol, ...each }))
    return (await hidDevices()).map((each) => ({ protocol, ...each }))
  } catch (cause) {
    throw new TypeColliderError('device-failed', `${unavailable(protocol.toUpperCase(), cause).reason}.`, { cause })
  }
}

/** The connected devices of one protocol. With none given it lists both, and prints why if one cannot be listed. */
export async function listDevices(protocol?: 'midi' | 'hid'): Promise<DeviceInfo[]> {
  if (protocol !== undefined) return devicesOf(choiceAt('listDevices: the protocol', protocol, ['midi', 'hid']))
  const without = (error: Error): DeviceInfo[] => {
    errorPrinter(platform)(error)
    return []
  }
  return [...(await devicesOf('midi').catch(without)), ...(await devicesOf('hid').catch(without))]
}
