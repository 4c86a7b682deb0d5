import '../library/suspending.ts'
import './stops.ts'
import { unsupported } from '../error.ts'
import { PATTERN_CLASSES, PATTERN_INSTANCES } from '../patterns/library.ts'
import { PROXY_CLASSES, PROXY_INSTANCES, refuseUnknown } from '../proxies/library.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { type Overlay, run } from '../runtime/state.ts'
import { type ClassValue, Opaque, unusable, type Value } from '../runtime/values.ts'
import { BUFFER_CLASSES, BUFFERS } from './buffers.ts'
import { BUS_CLASS, BUSES } from './buses.ts'
import { CLOCK_CLASSES, CLOCKS } from './clocks.ts'
import { MESSAGES } from './messages.ts'
import { DEF_PLAYING, FUNCTION_PLAYING, GROUPS, NODE_CLASSES, NODES } from './nodes.ts'
import { askDisplay, Display, displayNamed, show } from './passed-over.ts'
import { PATH_NAME_CLASS, PATH_NAMES, PATH_STRINGS, PROCESSES } from './paths.ts'
import { CONDITIONS, FUNCTION_ROUTINES, ROUTINE_CLASSES, ROUTINES, TASKS, TDEFS, THREAD_TIMES } from './routines.ts'
import { OPTIONS, SERVER_CLASSES, SERVERS } from './server.ts'

function refuse(reason: string): never {
  throw unsupported(reason)
}

/** Methods that exist only while a file is played, by the class of their receiver. They hide the library's. */
const INSTANCES: Record<string, readonly Table<never>[]> = {
  Buffer: [BUFFERS],
  Bus: [BUSES],
  Condition: [CONDITIONS],
  Env: [methods<Value>({ 'test ...': () => refuse('Env.test plays a tone of its own. Play the envelope in a def.') })],
  Function: [FUNCTION_PLAYING, FUNCTION_ROUTINES],
  Group: [GROUPS, NODES],
  Main: [PROCESSES],
  Nil: [methods<null>({ 'free|stop|release|set|play|clear ...': () => null, isPlaying: () => false })],
  PathName: [PATH_NAMES],
  Routine: [ROUTINES],
  Server: [SERVERS, MESSAGES],
  ServerOptions: [OPTIONS],
  String: [PATH_STRINGS],
  Synth: [NODES],
  SynthDef: [DEF_PLAYING],
  Task: [TASKS],
  Tdef: [TDEFS, TASKS],
  TempoClock: [CLOCKS],
  Thread: [THREAD_TIMES],
  ...PROXY_INSTANCES,
}

/** Class methods that exist only while a file is played. They hide the library's. */
const CLASSES: Record<string, Table<ClassValue>> = {
  ...BUFFER_CLASSES,
  ...CLOCK_CLASSES,
  ...NODE_CLASSES,
  ...PATTERN_CLASSES,
  ...PROXY_CLASSES,
  ...ROUTINE_CLASSES,
  ...SERVER_CLASSES,
  Bus: BUS_CLASS,
  PathName: PATH_NAME_CLASS,
}

for (const [name, tables] of Object.entries(PATTERN_INSTANCES))
  INSTANCES[name] = [...(INSTANCES[name] ?? []), ...tables]

export const MUSIC: Overlay = {
  instances: new Map(Object.entries(INSTANCES)),
  classes: new Map(Object.entries(CLASSES)),
  missingClass(name) {
    const display = displayNamed(name)
    if (display) return display
    throw unsupported(`The class ${name} is not one that a piece can use here.`)
  },
  intercept(receiver, selector, args, keywords) {
    if (receiver instanceof Opaque) throw unusable(receiver)
    const shown = run.inGraph && !(receiver instanceof Display) ? undefined : askDisplay(receiver, selector, args)
    return shown ?? show(receiver, selector, args, keywords) ?? refuseUnknown(receiver, selector)
  },
}
