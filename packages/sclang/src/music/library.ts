import '../library/suspending.ts'
import type { Table } from '../runtime/methods.ts'
import type { Overlay } from '../runtime/state.ts'
import type { ClassValue } from '../runtime/values.ts'

/** Methods that exist only while a file is played, by the class of their receiver. They hide the library's. */
const INSTANCES: Record<string, readonly Table<never>[]> = {}

/** Class methods that exist only while a file is played. They hide the library's. */
const CLASSES: Record<string, Table<ClassValue>> = {}

export const MUSIC: Overlay = {
  instances: new Map(Object.entries(INSTANCES)),
  classes: new Map(Object.entries(CLASSES)),
}
