import { type OscMessage, wholeNumbers } from '../osc/message.ts'

/** In the order of their numbers in the protocol. */
export const ADD_ACTIONS = ['head', 'tail', 'before', 'after', 'replace'] as const
export const [HEAD, TAIL, BEFORE, AFTER, REPLACE] = [0, 1, 2, 3, 4]
/** The commands that move a node, by the number of the add action that each matches. */
export const MOVES = ['/g_head', '/g_tail', '/n_before', '/n_after']
export const ROOT = 0

/** Control slots and their values by turns. A value that is text, such as `c3` or `a16`, maps the slot to that bus. */
export type SlotValues = readonly (number | string)[]

/** The same `/s_new` or `/n_set`, with the right type tags for the values that map a slot to a bus. */
export const withMappings = (message: OscMessage): OscMessage => ({
  ...message,
  types: message.args.map((arg, at) => (typeof arg === 'string' ? 's' : message.types[at])).join(''),
})

/** The type tags of the two commands that a note needs, by the number of slots that they set. */
const newSynthTypes: string[] = []
const setNodeTypes: string[] = []

/** Arguments with `lead` places left open before the values. A score keeps them, and a spread would leave spare room. */
function argumentsWith(lead: number, values: SlotValues): (number | string)[] {
  const args = new Array<number | string>(lead + values.length)
  for (let i = 0; i < values.length; i++) args[lead + i] = values[i]
  return args
}

export function newSynth(def: string, id: number, action: number, target: number, values: SlotValues): OscMessage {
  const pairs = values.length / 2
  newSynthTypes[pairs] ??= `siii${'if'.repeat(pairs)}`
  const args = argumentsWith(4, values)
  args[0] = def
  args[1] = id
  args[2] = action
  args[3] = target
  return { address: '/s_new', types: newSynthTypes[pairs], args }
}

export const newGroup = (id: number, action: number, target: number, parallel = false): OscMessage =>
  wholeNumbers(parallel ? '/p_new' : '/g_new', id, action, target)

export function setNode(id: number, values: SlotValues): OscMessage {
  const pairs = values.length / 2
  setNodeTypes[pairs] ??= `i${'if'.repeat(pairs)}`
  const args = argumentsWith(1, values)
  args[0] = id
  return { address: '/n_set', types: setNodeTypes[pairs], args }
}

/** `bus` -1 ends the mapping. */
export const mapControls = (id: number, slot: number, bus: number, count: number, audio: boolean): OscMessage =>
  wholeNumbers(audio ? '/n_mapan' : '/n_mapn', id, slot, bus, count)

export const getControls = (id: number, slot: number, count: number): OscMessage =>
  wholeNumbers('/s_getn', id, slot, count)

export function moveNode(id: number, action: number, target: number): OscMessage {
  const address = MOVES[action]
  return action < 2 ? wholeNumbers(address, target, id) : wholeNumbers(address, id, target)
}

export const runNode = (id: number, running: boolean): OscMessage => wholeNumbers('/n_run', id, Number(running))

export const freeNode = (id: number): OscMessage => wholeNumbers('/n_free', id)

export const freeChildren = (id: number): OscMessage => wholeNumbers('/g_freeAll', id)

export const queryNode = (id: number): OscMessage => wholeNumbers('/n_query', id)

export const queryTree = (id: number, controls: boolean): OscMessage =>
  wholeNumbers('/g_queryTree', id, Number(controls))

/** The positions of the arguments that name nodes, in the commands above. */
export function nodeArguments({ address }: OscMessage): readonly number[] {
  if (address === '/s_new') return [1, 3]
  if (address === '/g_new' || address === '/p_new') return [0, 2]
  if (/^\/(g_head|g_tail|n_before|n_after)$/.test(address)) return [0, 1]
  return /^\/[ngs]_/.test(address) ? [0] : []
}
