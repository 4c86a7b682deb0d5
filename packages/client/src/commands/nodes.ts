import type { OscMessage } from '../osc/message.ts'

/** In the order of their numbers in the protocol. */
export const ADD_ACTIONS = ['head', 'tail', 'before', 'after', 'replace'] as const

/** Control slots and their values by turns. */
export type SlotValues = readonly number[]

const pairs = (values: SlotValues): string => 'if'.repeat(values.length / 2)

export const newSynth = (def: string, id: number, action: number, target: number, values: SlotValues): OscMessage => ({
  address: '/s_new',
  types: `siii${pairs(values)}`,
  args: [def, id, action, target, ...values],
})

export const newGroup = (id: number, action: number, target: number): OscMessage => ({
  address: '/g_new',
  types: 'iii',
  args: [id, action, target],
})

export const setNode = (id: number, values: SlotValues): OscMessage => ({
  address: '/n_set',
  types: `i${pairs(values)}`,
  args: [id, ...values],
})

export const freeNode = (id: number): OscMessage => ({ address: '/n_free', types: 'i', args: [id] })

export const queryNode = (id: number): OscMessage => ({ address: '/n_query', types: 'i', args: [id] })
