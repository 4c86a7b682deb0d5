/** A port of Web MIDI or a device of WebHID. A page has one object for each, whoever opens it. */
interface Openable {
  open(): Promise<unknown>
  close(): Promise<unknown>
}

interface Use {
  users: number
  /** The last opening or closing, for which the next must wait. */
  settled: Promise<unknown>
}

const uses = new WeakMap<Openable, Use>()

/** Opens `device` unless `isOpen`. The returned function closes it, once no other controller has it. */
export async function useShared(device: Openable, isOpen: () => boolean): Promise<() => Promise<void>> {
  const use = uses.get(device) ?? { users: 0, settled: Promise.resolve() }
  uses.set(device, use)
  async function inTurn(step: () => Promise<void>): Promise<void> {
    const done = use.settled.then(step)
    use.settled = done.catch(() => {})
    await done
  }
  await inTurn(async () => {
    if (!isOpen()) await device.open()
    use.users++
  })
  return () =>
    inTurn(async () => {
      if (--use.users === 0) await device.close()
    })
}
