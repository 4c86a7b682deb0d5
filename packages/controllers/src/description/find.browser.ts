import { hintAmong, notInBrowser, TypeColliderError, textAt } from '@typecollider/common'
import { SHIPPED } from '../shipped/all.ts'
import type { NamedDescription } from './find.ts'
import { checkFileSize, readDescription } from './read.ts'
import type { ControllerDescription } from './types.ts'

export function descriptionFolder(): string {
  throw notInBrowser('have a folder of descriptions', 'Give Controller.open the URL of a description.')
}

export const listDescriptions = async (): Promise<NamedDescription[]> => [...SHIPPED.keys()].map((name) => ({ name }))

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch((cause: Error) => {
    throw new Error(`It cannot be fetched (${cause.message}). Another site must allow that with CORS.`, { cause })
  })
  if (!response.ok) throw new Error(`The server answered ${response.status}. Check the URL.`)
  let size = 0
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, onward) {
      size += piece.length
      checkFileSize(size)
      onward.enqueue(piece)
    },
  })
  // A Response hides why its stream has failed, so the size is checked again to name that cause.
  const bytes = await new Response(response.body?.pipeThrough(limited)).arrayBuffer().finally(() => checkFileSize(size))
  return new Uint8Array(bytes)
}

export async function findDescription(nameOrUrl: string): Promise<ControllerDescription> {
  if (nameOrUrl !== '') textAt('findDescription: the name', nameOrUrl)
  if (/\/|\.json($|[?#])/i.test(nameOrUrl)) return readDescription(nameOrUrl, download)
  const make = SHIPPED.get(nameOrUrl.toLowerCase())
  if (make) return make()
  throw new TypeColliderError(
    'cannot-read',
    `${JSON.stringify(nameOrUrl)} is no URL, and no description in TypeCollider has that name.${hintAmong(nameOrUrl, [...SHIPPED.keys()])}`,
  )
}
