// The file to which `explore` writes a description.
import { existsSync } from 'node:fs'
import { TypeColliderError } from '@typecollider/common'

export { openAtomic } from '@typecollider/engines'

export function checkNewFile(path: string): void {
  if (!existsSync(path)) return
  throw new TypeColliderError('file-exists', `${path} exists, and may hold your own edits. Give explore another path.`)
}
