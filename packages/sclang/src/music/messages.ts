import { unsupported } from '../error.ts'
import { arrayOf, num, textOf, whole } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { methods } from '../runtime/methods.ts'
import { ClassValue, int, type Value } from '../runtime/values.ts'
import { type Playing, playing } from './playing.ts'
import { bundle, type ServerValue } from './server.ts'

// Older pieces send the server's commands themselves. The node ids in them are names for nodes of ours, so that they
// cannot clash with the host's. Commands for anything but nodes are refused: they could read and write any file.

const FIRST_ID = 1000
const nodesOf = new WeakMap<Playing, { readonly named: Map<number, Value>; next: number }>()

function nodes(): { readonly named: Map<number, Value>; next: number } {
  const found = nodesOf.get(playing()) ?? { named: new Map(), next: FIRST_ID }
  nodesOf.set(playing(), found)
  return found
}

function nodeAt(id: Value): Value {
  if (whole(id) === 0 || whole(id) === 1) return send(playing().server, 'defaultGroup')
  const node = nodes().named.get(whole(id))
  if (node !== undefined) return node
  throw unsupported(`No message of this piece has made a node ${whole(id)}. Send the message to the Synth or Group.`)
}

function start(kind: string, id: Value, ...args: Value[]): void {
  const node = send(new ClassValue(kind), 'new', ...args)
  // The id -1 names the latest node that was started with it.
  nodes().named.set(whole(id), node)
}

const COMMANDS = new Map<string, (args: Value[]) => unknown>([
  [
    's_new',
    ([def, id = -1n, action = 0n, target = 1n, ...pairs]) => start('Synth', id, def, pairs, nodeAt(target), action),
  ],
  ['g_new', ([id = null, action = 0n, target = 1n]) => start('Group', id, nodeAt(target), action)],
  ['n_set', ([id = null, ...pairs]) => send(nodeAt(id), 'set', ...pairs)],
  ['n_run', ([id = null, flag = null]) => send(nodeAt(id), 'run', num(flag) !== 0)],
  ['n_free', (ids) => ids.map((id) => send(nodeAt(id), 'free'))],
  ['g_freeAll', (ids) => ids.map((id) => send(nodeAt(id), 'freeAll'))],
])

function carryOut(self: ServerValue, [address = null, ...args]: readonly Value[]): Value {
  const name = textOf(address).replace(/^\//, '')
  const command = COMMANDS.get(name)
  if (!command) {
    throw unsupported(`A piece can send ${[...COMMANDS.keys()].join(', ')}, but not ${name}. Use Synth, Bus or Buffer.`)
  }
  command(args)
  return self
}

function carryOutAll(self: ServerValue, time: Value, messages: readonly Value[]): Value {
  return bundle(self, time, () => {
    for (const message of messages) carryOut(self, arrayOf(message))
  })
}

export const MESSAGES = methods<ServerValue>({
  nextNodeID: () => int(nodes().next++),
  'sendMsg ...': (self, ...message) => carryOut(self, message),
  'listSendMsg msg': (self, message) => carryOut(self, arrayOf(message)),
  'sendBundle time ...': (self, time, ...messages) => carryOutAll(self, time, messages),
  'listSendBundle time msgs': (self, time, messages) => carryOutAll(self, time, arrayOf(messages)),
})
