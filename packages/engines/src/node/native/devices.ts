// On macOS and Windows, a server that does not find the device that it is asked for opens the default one. Only the
// lines that it prints as it boots tell which device that is.
import { hintAmong } from '@typecollider/common'
import type { BootOptions } from '../../boot-options.ts'

type Side = 'input' | 'output'

interface OpenedDevice {
  readonly name: string
  /** CoreAudio takes only a whole name, and PortAudio any part of one. */
  readonly matchesPart: boolean
}

/** A device in the list of CoreAudio, of PortAudio up to SuperCollider 3.13, and of PortAudio after it. */
const LISTED = /^ +\d+ : "(.*)"$|^ +- (.*?) +\(device #\d+ with|^- (.+)$/
const OPENED_BY_CORE_AUDIO = /^"(.*)" (In|Out)put Device$/
/** supernova prints the devices that it is asked for in this form too, but before those that it opens. */
const OPENED_BY_PORT_AUDIO = /^ +(In|Out): (.+)$/

function openedDevices(lines: readonly string[]): Partial<Record<Side, OpenedDevice>> {
  const opened: Partial<Record<Side, OpenedDevice>> = {}
  const sideOf = (word: string): Side => (word === 'In' ? 'input' : 'output')
  for (const line of lines) {
    const core = OPENED_BY_CORE_AUDIO.exec(line)
    if (core) opened[sideOf(core[2])] = { name: core[1], matchesPart: false }
    const port = OPENED_BY_PORT_AUDIO.exec(line)
    if (port) opened[sideOf(port[1])] = { name: port[2], matchesPart: true }
  }
  return opened
}

/** The text of a warning for each device in `options` that the server which printed `lines` did not open. */
export function devicesNotOpened(options: BootOptions, lines: readonly string[]): string[] {
  const { input, output } = openedDevices(lines)
  const listed = new Set(lines.flatMap((line) => LISTED.exec(line)?.slice(1).filter(Boolean) ?? []))
  // Many devices have only inputs or only outputs, so `device` is right if it serves either side.
  const served = {
    device: [options.outputDevice ? undefined : output, options.inputDevice ? undefined : input],
    inputDevice: [input],
    outputDevice: [output],
  }
  return (['device', 'inputDevice', 'outputDevice'] as const).flatMap((option) => {
    const wanted = options[option]
    const opened = served[option].filter((each) => each !== undefined)
    if (wanted === undefined || wanted === 'none' || opened.length === 0) return []
    if (opened.some(({ name, matchesPart }) => (matchesPart ? name.includes(wanted) : name === wanted))) return []
    const hint = [...listed].some((name) => name === wanted || (opened[0].matchesPart && name.includes(wanted)))
      ? ' Check that it has channels in that direction, and that both devices use one kind of driver.'
      : hintAmong(wanted, [...listed])
    return [`${option} is "${wanted}", but the server opened "${opened[0].name}".${hint}`]
  })
}
