import { Instance, type Value } from '../runtime/values.ts'

/** Something that gives a new signal each time that it is used as an input. */
export abstract class Source extends Instance {
  abstract signal(): Value
}
