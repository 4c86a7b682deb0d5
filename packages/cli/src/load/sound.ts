import { basename } from 'node:path'
import { TypeColliderError } from '@typecollider/common'
import type { SynthDef } from '@typecollider/ge-core'
import type { Piece } from '@typecollider/patterns'
import type { Settings } from '../options.ts'
import { chooseDef, loadContent, readDefFile } from './defs.ts'
import type { OnFile } from './imports.ts'
import { scdOptionsFor } from './session.ts'

/** What `render` and `play` make heard. */
export type Sound = { readonly name: string } & ({ readonly def: SynthDef } | { readonly piece: Piece })

interface Flags {
  readonly def?: string
  readonly set?: Settings
  readonly bpm?: number
  readonly piece?: boolean
  readonly allowFolder?: readonly string[]
}

async function loadScdPiece(file: string, flags: Flags, onFile?: OnFile): Promise<Sound> {
  onFile?.(file)
  const { bytes } = await readDefFile(file)
  const { scdPiece } = await import('@typecollider/sclang')
  return {
    name: basename(file),
    piece: scdPiece(bytes, { ...(await scdOptionsFor(file, onFile)), allowFolders: flags.allowFolder }),
  }
}

/** The file's piece, unless it has none or `--def` names a def. A flag that would have no effect on it is refused. */
export async function loadSound(file: string, flags: Flags, onFile?: OnFile): Promise<Sound> {
  const isScd = /\.scd$/i.test(file)
  if (flags.piece && isScd) return loadScdPiece(file, flags, onFile)
  if (flags.allowFolder)
    throw new TypeColliderError('bad-option', '--allow-folder is for a .scd file that is played with --piece.')
  const errors: Error[] = []
  const content = await loadContent(file, onFile, flags.def === undefined ? undefined : (error) => errors.push(error))
  const piece = content.piece ?? (flags.piece ? content.possiblePiece : undefined)
  if (flags.piece && !piece) {
    throw new TypeColliderError('bad-option', `--piece is for a .scd file or a piece, but ${file} has only defs.`)
  }
  if (piece && flags.def === undefined) {
    if (flags.set === undefined) return { name: basename(file), piece }
    const message = `--set is for a def, but ${file} is a piece. Set the key in its pattern, or choose a def with --def NAME.`
    throw new TypeColliderError('bad-option', message)
  }
  if (content.possiblePiece && flags.def === undefined)
    console.warn(`warning: ${file} exports defs, so its default export is played only with --piece.`)
  const def = chooseDef(file, content.defs, flags.def, errors)
  if (flags.bpm === undefined) return { name: def.name, def }
  const remedy = isScd ? 'Add --piece.' : `Make a pattern or a piece the default export of ${file}.`
  const message = `--bpm is for a piece, but ${def.name} is a def. ${remedy}`
  throw new TypeColliderError('bad-option', message)
}
