import { type OscMessage, wholeNumbers } from '../osc/message.ts'

export const receiveDef = (bytes: Uint8Array): OscMessage => ({ address: '/d_recv', types: 'b', args: [bytes] })

export const freeDef = (name: string): OscMessage => ({ address: '/d_free', types: 's', args: [name] })

export const loadDef = (path: string): OscMessage => ({ address: '/d_load', types: 's', args: [path] })

export const notify = (on: boolean, client?: number): OscMessage =>
  wholeNumbers('/notify', Number(on), ...(client === undefined ? [] : [client]))

export const sync = (id: number): OscMessage => ({ address: '/sync', types: 'i', args: [id] })

export const status = (): OscMessage => ({ address: '/status', types: '', args: [] })

export const quit = (): OscMessage => ({ address: '/quit', types: '', args: [] })
