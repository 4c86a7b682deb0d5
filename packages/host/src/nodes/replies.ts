import { checkFunction, describeValue, didYouMean, TypeColliderError } from '@typecollider/common'
import { replyAddresses, type SynthDef } from '@typecollider/ge-core'
import type { NodeState } from '../issuing/command.ts'
import type { ServerNode } from './node.ts'

interface Listener {
  readonly address: string
  readonly hear: (args: number[]) => void
}

const listeners = new WeakMap<NodeState, Set<Listener>>()

/** Has `hear` take the arguments, after the node's id, of each message that the synth sends to `address`. */
export function listenTo(
  synth: ServerNode & { def: SynthDef },
  address: string,
  given: unknown,
  hear: Listener['hear'],
): () => void {
  const { def, state, issuer } = synth
  checkFunction(`${def.name}: a listener`, given)
  const addresses = replyAddresses(def)
  if (!addresses.includes(address)) {
    const remedy =
      didYouMean(String(address), addresses) || ` Add a ${address === '/tr' ? 'SendTrig' : 'SendReply'} to it.`
    throw new TypeColliderError('unknown-reply', `${def.name} sends nothing to ${describeValue(address)}.${remedy}`)
  }
  synth.checkUsable('listening')
  issuer.backend.checkHears()
  const all = listeners.get(state) ?? new Set()
  const listener = { address, hear }
  listeners.set(state, all.add(listener))
  state.onMessage ??= (message) => {
    for (const each of [...all]) if (each.address === message.address) each.hear(message.args.slice(1) as number[])
  }
  return () => void all.delete(listener)
}
