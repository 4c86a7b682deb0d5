import type { ErrorCode } from '@typecollider/common'
/** Something that went wrong in an engine, in our words. */
export interface Fault {
  readonly code: ErrorCode
  readonly message: string
  /** The UGen that is not installed, if that is the fault. */
  readonly ugen?: string
}

type Rule = readonly [pattern: RegExp, code: ErrorCode, message: (found: RegExpExecArray) => string]

/** How scsynth prints a command that failed. It tells a client the same two parts in a /fail. */
const FAILURE_LINE = /^FAILURE IN SERVER:? *(\S*) *(.*)/
const MISSING_UGEN = /UGen '(.+)' not installed|Unit generator (\S+) not installed/
const CHANGES_A_NODE = /^\/?(n_(set|setn|fill|free|run|mapa?n?)|g_freeAll|g_deepFree)$/
const NO_SUCH_NODE = /^(Node|Group) -?\d+ not found/
const NO_SUCH_NODE_ON_SUPERNOVA = /^node not found|node is not a synth$/

/** The first rule that matches decides. */
const RULES: readonly Rule[] = [
  [
    /exceeded number of interconnect buffers|Wire buffer allocation failed/,
    'too-many-wires',
    () => 'The graph needs more wire buffers than the server has. Raise the server option numWireBufs.',
  ],
  [
    /name too long/,
    'name-too-long',
    () => 'A name in the def is too long for the server. Keep the names of controls to 31 bytes.',
  ],
  [/too many nodes/i, 'too-many-nodes', () => 'The server ran out of nodes. Raise the server option maxNodes.'],
  [
    /\/b_alloc: memory allocation failed|Buffer allocation failed/,
    'out-of-buffer-memory',
    () => 'The server has no memory left for a buffer. Use fewer or shorter buffers.',
  ],
  [
    /alloc(ation)? failed|Failed to allocate|out of (real time )?memory|bad_alloc|Could not allocate new area/i,
    'out-of-memory',
    ({ input }) => `The server ran out of real-time memory ("${input}"). Raise the server option memorySize.`,
  ],
  [
    /SynthDef (?:(.+) )?not found|Cannot find synth definition (.+)|Cannot create synth:? ?(.*)/,
    'def-not-found',
    ([, a, b, c]) => `The server has no def ${a || b || c ? `"${a || b || c}"` : 'of that name'}. Load it first.`,
  ],
  [
    /File '(.*)' could not be opened:? *(.*)/,
    'file-not-opened',
    ([, path, why]) => `The server could not open ${path} (${why}). Check the path and the format.`,
  ],
  [
    /jack server is not running|could not initialize audio|could not start audio backend/,
    'no-audio-device',
    () => 'The server could not open an audio device. On Linux start JACK first.',
  ],
  [/killed by jack/, 'audio-stopped', () => 'JACK stopped, and the server with it. Start JACK and boot again.'],
  [/address (already )?in use/i, 'port-in-use', () => 'The port is in use. Choose another, or leave it out.'],
  [
    /exception in GraphDef_Recv:? *(.*)|Exception when reading synthdef:? *(.*)|Could not add SynthDef/,
    'def-refused',
    ({ input }) => `The server refused the def ("${input}"). Check that it is a whole and valid def.`,
  ],
  [
    /^Buffer UGen: no buffer data/,
    'buffer-not-allocated',
    () => 'A UGen uses a buffer that holds no data. Allocate or read the buffer before the synth starts.',
  ],
  [
    /^Too many grains/,
    'too-many-grains',
    () => 'A grain UGen dropped grains. Raise its maxGrains, or make the grains fewer or shorter.',
  ],
]

/** A line that sounds like an error, although no rule knows it. */
const UNKNOWN_ERROR =
  /^(\*+ |\[\w+\] )?(ERROR|FATAL|exception)\b|^\w+ error:|^WARNING: Bundle hit|tried to allocate too many|^unhandled message|^terminate called/i

export const missingUGen = (ugen: string): Fault => ({
  code: 'ugen-not-installed',
  message: `The UGen ${ugen} is not installed on the server. Install its plugin (many are in sc3-plugins).`,
  ugen,
})

function knownFault(text: string): Fault | undefined {
  const missing = MISSING_UGEN.exec(text)
  if (missing) return missingUGen(missing[1] ?? missing[2])
  for (const [pattern, code, message] of RULES) {
    const found = pattern.exec(text)
    if (found) return { code, message: message(found) }
  }
  return undefined
}

/** A synth may free itself at any time, so a command that comes too late for it is no fault. */
const cameTooLate = (command: string, reason: string): boolean =>
  CHANGES_A_NODE.test(command) && NO_SUCH_NODE.test(reason)

/** Whether a line of an engine's output only says that a command came too late for its node. */
export function isAboutFreedNode(line: string): boolean {
  const failure = FAILURE_LINE.exec(line)
  return failure ? cameTooLate(failure[1], failure[2]) : NO_SUCH_NODE_ON_SUPERNOVA.test(line)
}

/** The fault behind a command that the server refused for `reason`, unless it only came too late for its node. */
export function diagnoseFailure(command: string, reason: string): Fault | undefined {
  if (cameTooLate(command, reason)) return undefined
  const what = `${command} ${reason}`.trim()
  return (
    knownFault(what) ?? {
      code: 'command-failed',
      message: `The server refused a command ("${what}"). Check its arguments and what it refers to.`,
    }
  )
}

/** The fault that a line of an engine's output reports, if it reports one. Take out what Poll prints first. */
export function diagnoseLine(line: string): Fault | undefined {
  const text = line.trim()
  if (isAboutFreedNode(text)) return undefined
  const failure = FAILURE_LINE.exec(text)
  if (failure) return diagnoseFailure(failure[1], failure[2])
  const fault = knownFault(text)
  if (fault || !UNKNOWN_ERROR.test(text)) return fault
  return { code: 'engine-error', message: `The server reported "${text}".` }
}
