import type { ErrorCode } from '@typecollider/common'

export interface Diagnosis {
  code: ErrorCode
  message: string
}

type Rule = readonly [pattern: RegExp, code: ErrorCode, message: (found: RegExpExecArray) => string]

/** A synth may free itself at any time, so a command that comes too late for it is no fault. */
const NODE_GONE =
  /^FAILURE IN SERVER:? \/?(n_(set|setn|fill|free|run|mapa?n?)|g_freeAll|g_deepFree) (Node|Group) -?\d+ not found|^node not found|node is not a synth$/

/** The first rule that matches decides. */
const RULES: readonly Rule[] = [
  [
    /UGen '(.+)' not installed|Unit generator (\S+) not installed/,
    'ugen-not-installed',
    ([, a, b]) => `The UGen ${a ?? b} is not installed on the server. Install its plugin (many are in sc3-plugins).`,
  ],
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
    () => "The server could not open an audio device. On Linux start JACK first; for no sound pass device: 'none'.",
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
  [
    /^FAILURE IN SERVER:? *(.*)/,
    'command-failed',
    ([, what]) => `The server refused a command ("${what}"). Check its arguments and what it refers to.`,
  ],
  [
    /^(\*+ |\[\w+\] )?(ERROR|FATAL|exception)\b|^\w+ error:|^WARNING: Bundle hit|tried to allocate too many|^unhandled message|^terminate called/i,
    'engine-error',
    ({ input }) => `The server reported "${input}".`,
  ],
]

export const isAboutFreedNode = (line: string): boolean => NODE_GONE.test(line)

/** The fault that a line of an engine's output reports, if it reports one. Take out what Poll prints first. */
export function diagnose(line: string): Diagnosis | undefined {
  const text = line.trim()
  if (isAboutFreedNode(text)) return undefined
  for (const [pattern, code, message] of RULES) {
    const found = pattern.exec(text)
    if (found) return { code, message: message(found) }
  }
  return undefined
}
