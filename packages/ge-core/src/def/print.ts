import { printedItems, printedNumber } from '@typecollider/common'
import type { ControlInfo } from '../graph/vertex.ts'

/** Controls and their defaults as a def prints them: `freq = 440, amps = [0.5, 0.2]`. */
export const printedControls = (controls: readonly ControlInfo[]): string =>
  printedItems(controls, ({ name, defaults }) => {
    const values = printedItems(defaults, printedNumber)
    return `${name} = ${defaults.length === 1 ? values : `[${values}]`}`
  })
