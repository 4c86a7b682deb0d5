import { notInBrowser, TypeColliderError } from '@typecollider/common'
import { wait } from '@typecollider/host'
import { timers } from './clock.ts'

/** Seconds in which a context starts if the browser allows it to: before the page has had a click, and after. */
const [START_SECONDS, SLOW_START_SECONDS] = [2, 10]

/** Resolves when the context runs. A browser that forbids that says nothing, and only leaves it suspended. */
export async function whenRunning(context: AudioContext): Promise<void> {
  const wasClicked = navigator.userActivation?.hasBeenActive === true
  await Promise.race([context.resume(), wait(timers, wasClicked ? SLOW_START_SECONDS : START_SECONDS)])
  if (context.state === 'running') return
  const advice = "Call Server.boot() in the handler of a click or a key, such as a button's onclick."
  throw wasClicked
    ? new TypeColliderError('no-audio-device', `The browser did not start its sound. Check the device. ${advice}`)
    : new TypeColliderError('needs-click', `The browser lets a page make sound only after a click. ${advice}`)
}

async function idOf(kind: MediaDeviceKind, name: string): Promise<string> {
  const all = (await navigator.mediaDevices.enumerateDevices()).filter((device) => device.kind === kind)
  const found = all.find(({ label, deviceId }) => label === name || deviceId === name)
  if (found) return found.deviceId
  const names = all.flatMap(({ label }) => (label ? `"${label}"` : [])).join(', ')
  const known = names ? `It has ${names}.` : 'It tells their names only to a page that may use the microphone.'
  throw new TypeColliderError('no-audio-device', `The browser has no device "${name}". ${known}`)
}

export async function playOnDevice(context: AudioContext, name: string): Promise<void> {
  if (name === 'default') return
  const { setSinkId } = context as { setSinkId?(id: string): Promise<void> }
  if (!setSinkId) throw notInBrowser('choose its output device in this browser', 'Leave out the device.')
  await setSinkId.call(context, await idOf('audiooutput', name))
}

/** The sound as it is, without what browsers do to it for speech. */
export async function openMicrophone(name: string, channelCount: number): Promise<MediaStream> {
  const deviceId = name === 'default' ? undefined : { exact: await idOf('audioinput', name) }
  const audio = { deviceId, channelCount, echoCancellation: false, noiseSuppression: false, autoGainControl: false }
  try {
    return await navigator.mediaDevices.getUserMedia({ audio })
  } catch (cause) {
    const message = `The microphone could not be opened (${(cause as Error).message}). Allow this page to use it, or boot without inputs.`
    throw new TypeColliderError('no-audio-device', message, { cause })
  }
}
