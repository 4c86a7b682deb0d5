import { render } from '@typecollider/engines'
import { decompile } from '@typecollider/inspect'
import { readScd } from '@typecollider/sclang'
import { encode } from '@typecollider/scsyndef'
import { encodeSound } from '@typecollider/sound-files'
import { renderPiece, surveyPiece } from '@typecollider/studio'
import { nextFileName } from './evaluate.ts'
import type { Sound } from './sound.ts'
import { isOurs } from './synths.ts'

const PIECE_SECONDS = 30
const DEF_SECONDS = 10

export const NOTHING_EXPORTED = 'There is nothing to play. Export a def, or a pattern or a piece with export default.'

export async function wavOf({ piece, defs: [def] }: Sound): Promise<Uint8Array> {
  if (!piece && !def) throw new Error(NOTHING_EXPORTED)
  const audio = await (piece ? renderPiece(piece, { duration: PIECE_SECONDS }) : render(def, { duration: DEF_SECONDS }))
  return encodeSound('sound.wav', audio, { sampleFormat: 'int24' })
}

export async function scsyndefOf({ piece, defs }: Sound): Promise<Uint8Array> {
  const all = [...defs, ...(piece ? await surveyPiece(piece) : [])].filter((def) => !isOurs(def))
  if (all.length === 0) throw new Error(NOTHING_EXPORTED)
  return encode([...new Map(all.map((def) => [def.name, def.record])).values()])
}

/** The defs of sclang source as TypeScript. A def that fails goes to `onError`, and the others are ported. */
export function portOf(source: string, onError: (error: Error) => void): ReturnType<typeof decompile> {
  const { defs, errors } = readScd(source, { file: nextFileName('scd') })
  if (defs.length === 0) throw errors[0] ?? new Error('There is no SynthDef in this source, and only defs are ported.')
  errors.forEach(onError)
  return decompile(defs)
}
