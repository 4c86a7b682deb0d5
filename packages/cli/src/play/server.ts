import { Server } from '@typecollider/engines'
import type { Engine } from '../options.ts'

/** The flags that `play` and `repl` share. */
export interface ServerOptions {
  engine: Engine
  device?: string
  host?: string
  port?: number
  channels: number
  record?: string
}

export function openServer(
  { host, port, engine, device, channels }: ServerOptions,
  onError: (error: Error) => void,
): Promise<Server> {
  if (host !== undefined || port !== undefined) return Server.connect({ host, port, onError })
  return Server.boot({ engine, device, numOutputBusChannels: channels, onError })
}
