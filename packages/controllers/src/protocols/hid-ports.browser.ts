import { notInBrowser, TypeColliderError } from '@typecollider/common'
import { type Collection, descriptorOf } from '../hid/collections.ts'
import type { HidChoice } from './hid-ports.ts'
import { fits, notAmong, wantedHid } from './libraries.ts'
import type { Absence, Port, Sink } from './protocol.ts'
import { useShared } from './shared-use.ts'

// The parts of WebHID that are used here. TypeScript has no types for it.
interface Device extends EventTarget {
  readonly productName: string
  readonly vendorId: number
  readonly productId: number
  readonly collections: readonly Collection[]
  readonly opened: boolean
  open(): Promise<void>
  close(): Promise<void>
  sendReport(id: number, data: Uint8Array): Promise<void>
  sendFeatureReport(id: number, data: Uint8Array): Promise<void>
}

interface Hid extends EventTarget {
  getDevices(): Promise<Device[]>
  requestDevice?(options: { filters: object[] }): Promise<Device[]>
}

type ReportEvent = Event & { readonly reportId: number; readonly data: DataView }

const NO_HID = 'It needs a browser with WebHID, such as Chrome or Edge, and an address on https or localhost'
const NEEDS_CLICK =
  'A page sees only the HID devices that its user has chosen, and asking for one needs a click: open it in the handler of a click'

const webHid = (): Hid | undefined => (navigator as { hid?: Hid }).hid

/** A page knows no paths, so the path of a device is its place in this list. */
const found: Device[] = []
/** The user is asked once for each controller, and not each time that its device is looked for again. */
const lookedFor = new WeakSet<HidChoice>()

const nameOf = ({ productName }: Device): string => productName || 'unnamed'

function fitting(all: readonly Device[], { device = '', vendorId, productId, page, usages }: Partial<HidChoice>) {
  const hasUse = ({ usagePage, usage = 0 }: Collection): boolean =>
    usagePage === page && (usages?.includes(usage) ?? true)
  // In Node a name begins with that of the maker, which a page is not told.
  const isNamed = (name: string): boolean =>
    fits(name, device) || device.toLowerCase().endsWith(` ${name.toLowerCase()}`)
  return all.filter(
    (each) =>
      isNamed(nameOf(each)) &&
      (vendorId ?? each.vendorId) === each.vendorId &&
      (productId ?? each.productId) === each.productId &&
      (page === undefined || each.collections.some(hasUse)),
  )
}

/** The browser refuses an empty filter, and a product without its vendor. */
function filtersFor({ vendorId, productId, page, usages }: HidChoice): object[] {
  const maker = vendorId === undefined ? {} : { vendorId, productId }
  if (page === undefined) return vendorId === undefined ? [] : [maker]
  return (usages ?? [undefined]).map((usage) => ({ ...maker, usagePage: page, usage }))
}

export async function hidDevices(): Promise<{ device: string; vendorId: number; productId: number; index: number }[]> {
  const all = await webHid()?.getDevices()
  if (!all) throw notInBrowser('use HID here', `${NO_HID}.`)
  return all.map((each) => {
    const choice = { device: nameOf(each), vendorId: each.vendorId, productId: each.productId }
    return { ...choice, index: fitting(all, choice).indexOf(each) }
  })
}

export async function findHid(choice: HidChoice): Promise<string | Absence> {
  const hid = webHid()
  if (!hid) return { reason: `this page has no HID. ${NO_HID}`, final: true }
  const mayAsk = !lookedFor.has(choice) && navigator.userActivation?.isActive
  lookedFor.add(choice)
  try {
    let all = await hid.getDevices()
    if (mayAsk && fitting(all, choice).length <= choice.index) {
      await hid.requestDevice?.({ filters: filtersFor(choice) })
      all = await hid.getDevices()
    }
    const device = fitting(all, choice)[choice.index]
    if (device) return String(found.includes(device) ? found.indexOf(device) : found.push(device) - 1)
    const { reason } = notAmong(wantedHid(choice), choice.index, all.map(nameOf))
    return { reason: `${reason}. ${mayAsk ? "It was not chosen in the browser's list" : NEEDS_CLICK}` }
  } catch (error) {
    return { reason: `the browser does not let this page use HID (${(error as Error).message})`, final: true }
  }
}

export async function systemDescriptor(path: string): Promise<Uint8Array | Absence> {
  const { collections } = found[Number(path)]
  if (collections.some((each) => each.inputReports?.length || each.outputReports?.length))
    return descriptorOf(collections)
  return { reason: 'the browser keeps the reports of this device from pages, as it does for keyboards and mice' }
}

export async function openHid(path: string, choice: HidChoice, sink: Sink): Promise<Port | Absence> {
  const device = found[Number(path)]
  const release = await useShared(device, () => device.opened).catch(
    (error: Error): Absence => ({
      reason: `the ${wantedHid(choice)} cannot be opened (${error.message}); on Linux, a udev rule must give you access to it`,
    }),
  )
  if ('reason' in release) return release

  function hearReport(event: Event): void {
    const { reportId, data } = event as ReportEvent
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    sink.receive(reportId === 0 ? bytes : Uint8Array.of(reportId, ...bytes))
  }
  function hearUnplugging(event: Event): void {
    if ((event as { device?: Device }).device === device) sink.lost('it was unplugged')
  }
  const listening = new AbortController()
  device.addEventListener('inputreport', hearReport, { signal: listening.signal })
  webHid()?.addEventListener('disconnect', hearUnplugging, { signal: listening.signal })
  let sent: Promise<unknown> = Promise.resolve()
  return {
    send({ bytes, feature }) {
      sent = sent
        .then(() => device[feature ? 'sendFeatureReport' : 'sendReport'](bytes[0], bytes.slice(1)))
        .catch((cause) =>
          sink.report(
            new TypeColliderError('device-failed', `the device did not take a report (${cause.message}).`, { cause }),
          ),
        )
    },
    close() {
      listening.abort()
      return sent.then(release)
    },
  }
}
