import { TypeColliderError } from '@typecollider/common'
import {
  BlockSize,
  Impulse,
  NumAudioBuses,
  NumBuffers,
  NumControlBuses,
  NumInputBuses,
  NumOutputBuses,
  SendReply,
  synthDef,
} from '@typecollider/ge-core'
import { freeNode, newSynth } from '../commands/nodes.ts'
import { receiveDef } from '../commands/server.ts'
import type { ServerSizes } from '../engine/live-engine.ts'
import type { Connection } from './connection.ts'

/** No command tells a server's sizes, but UGens do. */
export async function askSizes(connection: Connection, id: number): Promise<ServerSizes> {
  const def = synthDef('typecollider-sizes', () => {
    const counts = [BlockSize, NumBuffers, NumAudioBuses, NumControlBuses, NumInputBuses, NumOutputBuses]
    SendReply.kr(
      Impulse.kr(0),
      counts.map((each) => each.ir()),
      '/typecollider/sizes',
    )
  })
  connection.send(receiveDef(def.toBytes()))
  await connection.sync()
  const { args } = await connection.request(
    newSynth(def.name, id, 0, 0, []),
    '/typecollider/sizes',
    (reply) => reply.args[0] === id,
  )
  connection.send(freeNode(id))
  if (typeof args[0] === 'string')
    throw new TypeColliderError(
      'connect-failed',
      `The server runs no synth ("${String(args[1]).trim()}"). Free some nodes.`,
    )
  const [blockSize, numBuffers, numAudioBuses, numControlBuses, numInputs, numOutputs] = args.slice(2) as number[]
  return { blockSize, numBuffers, numAudioBuses, numControlBuses, numInputs, numOutputs }
}
