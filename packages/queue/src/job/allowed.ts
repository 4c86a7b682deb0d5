// The commands and UGens that a worker gives to its engine. All that is not listed is refused, so that no job can make
// the engine open a file of the job's choosing.
import { badEntry, describeValue } from '@typecollider/common'
import { specNamed } from '@typecollider/ge-core'
import { decodePacket, encodeBundle, encodeMessage, type OscMessage, READ_COMMANDS } from '@typecollider/host'
import { decode } from '@typecollider/scsyndef'
import { WRITE_COMMAND } from './format.ts'

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/))

/** These may end in a blob, which is a command that the engine runs when it has done this one. */
const WITH_COMPLETION = words('/d_recv /b_alloc /b_free /b_zero /b_close /b_gen')

const WITHOUT_COMPLETION = words(`
  /s_new /s_get /s_getn /s_noid /d_free /g_new /p_new /g_head /g_tail /g_freeAll /g_deepFree /g_dumpTree /g_queryTree
  /n_free /n_run /n_set /n_setn /n_fill /n_map /n_mapn /n_mapa /n_mapan /n_before /n_after /n_order /n_query /n_trace
  /b_set /b_setn /b_fill /b_get /b_getn /b_query /b_setSampleRate /c_set /c_setn /c_fill /c_get /c_getn
  /sync /status /version`)

/** A plugin can add a generator of its own to `/b_gen`, and some of those read files. */
const GENERATORS = words('sine1 sine2 sine3 cheby copy normalize wnormalize PreparePartConv')

/** The UGens that the compiler makes, and that the catalogue does not list. */
const STRUCTURAL_UGENS = words(`
  Control AudioControl LagControl TrigControl UnaryOpUGen BinaryOpUGen MulAdd Sum3 Sum4 MaxLocalBufs`)

/** The UGens of the catalogue that reach outside the engine. */
const REFUSED_UGENS: ReadonlyMap<string, string> = new Map([
  ['FeatureSave', 'writes files'],
  ['Getenv', "reads the worker's environment"],
  ['KeyState', "reads the worker's keyboard"],
  ['LADSPA', 'runs other plugins'],
  ['StkGlobals', 'names a folder to read'],
])

const DEEPEST_COMPLETION = 4

export interface Permissions {
  /** UGens that the worker's owner allows besides those of the catalogue. */
  readonly ugens: ReadonlySet<string>
}

export function checkDefs(where: string, bytes: Uint8Array, { ugens }: Permissions): void {
  for (const def of decode(bytes)) {
    for (const { name } of def.ugens) {
      if (ugens.has(name) || STRUCTURAL_UGENS.has(name) || (specNamed(name) && !REFUSED_UGENS.has(name))) continue
      const why = REFUSED_UGENS.get(name) ?? 'is not in the catalogue'
      const problem = `uses the UGen ${describeValue(name)}, which ${why}. If you trust it, name it in the workers' --allow-ugen.`
      throw badEntry(`${where}, the def ${describeValue(def.name)},`, problem)
    }
  }
}

/** A completion message is written anew from what was checked, so that the engine cannot read it in another way. */
function checkedCompletion(where: string, blob: Uint8Array, permissions: Permissions, depth: number): Uint8Array {
  if (blob.length === 0) return blob
  if (depth > DEEPEST_COMPLETION) throw badEntry(where, `nests more than ${DEEPEST_COMPLETION} completion messages.`)
  const inner = `a completion message of ${where}`
  // A command that is given by its number begins with a zero, and so has an empty address here.
  if (blob[0] === 0) throw badEntry(inner, 'is a command by number, which a worker does not run.')
  const packets = decodePacket(blob).map((each) => encodeMessage(checkedCommand(inner, each, permissions, depth)))
  return packets.length === 1 ? packets[0] : encodeBundle('now', packets)
}

/** The types that a command may have, or nothing if it is not allowed. A completion message may name no file. */
function typesOf(address: string, isNested: boolean): RegExp | undefined {
  if (READ_COMMANDS.includes(address)) return isNested ? undefined : /^is[if]*b?$/
  if (address === WRITE_COMMAND) return isNested ? undefined : /^iss{0,2}[if]*b?$/
  if (address === '/d_recv') return /^b[ib]?$/
  if (address === '/b_gen') return /^is[if]*b?$/
  if (WITH_COMPLETION.has(address)) return /^[if]*b?$/
  return WITHOUT_COMPLETION.has(address) ? /^[ifs]*$/ : undefined
}

/** Throws unless the command is allowed. The caller has already put a path of its own in one that names a file. */
export function checkedCommand(where: string, message: OscMessage, permissions: Permissions, depth = 0): OscMessage {
  const { address, types, args } = message
  const wanted = typesOf(address, depth > 0)
  if (!wanted) throw badEntry(where, `is the command ${describeValue(address)}, which a worker does not run.`)
  if (!wanted.test(types)) throw badEntry(where, `gives ${address} arguments of the types ${describeValue(types)}.`)
  if (address === '/b_gen' && !GENERATORS.has(args[1] as string)) {
    throw badEntry(where, `is /b_gen with ${describeValue(args[1])}, which a worker does not run.`)
  }
  if (address === '/d_recv') checkDefs(where, args[0] as Uint8Array, permissions)
  if (types.length < 2 || !types.endsWith('b')) return message
  return {
    ...message,
    args: args.with(-1, checkedCompletion(where, args.at(-1) as Uint8Array, permissions, depth + 1)),
  }
}
