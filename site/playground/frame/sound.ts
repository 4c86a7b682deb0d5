import { SynthDef } from '@typecollider/ge-core'
import type { Piece } from '@typecollider/patterns'
import { readScd, scdPiece } from '@typecollider/sclang'
import { asPiece } from '@typecollider/studio'
import type { Program } from '../messages.ts'
import { evaluate, nextFileName } from './evaluate.ts'

/** What a program offers to be heard. A script that boots its own server may offer nothing. */
export interface Sound {
  readonly piece?: Piece
  /** The one to play is first. */
  readonly defs: readonly SynthDef[]
}

/** sclang source with one of these starts its own sound. Without, it only holds defs. */
const STARTS_SOUND = /\b(play|fork|Synth|Ndef)\b/

export async function soundOf({ language, source }: Program): Promise<Sound> {
  if (language === 'scd') {
    const file = nextFileName('scd')
    if (STARTS_SOUND.test(source)) return { piece: scdPiece(source, { file }), defs: [] }
    const { defs, errors } = readScd(source, { file })
    if (errors.length > 0) throw errors[0]
    return { defs }
  }
  const exports = await evaluate(source)
  const values = [exports.default, ...Object.values(exports)].flat()
  return { piece: asPiece(exports.default), defs: [...new Set(values.filter((each) => each instanceof SynthDef))] }
}
