import { checkOptions } from '@typecollider/common'
import type { Host } from '@typecollider/host'
import { TempoClock } from '@typecollider/patterns'
import type { ScdOptions } from '../compile.ts'
import { topScope } from '../library/library.ts'
import { runProgram } from '../runtime/evaluate.ts'
import { Evaluation } from '../runtime/state.ts'
import { sourceText } from '../syntax/decode.ts'
import { parse } from '../syntax/parser.ts'
import { MUSIC } from './library.ts'
import { Playing, startPlaying } from './playing.ts'

export type PlayScdOptions = ScdOptions

/** Plays the synths, patterns and routines of sclang source on a server or in a score. */
export async function playScd(
  host: Host,
  source: string | Uint8Array,
  options: PlayScdOptions = {},
): Promise<TempoClock> {
  checkOptions('playScd', options, ['file', 'seed'])
  const { file = 'source', seed = 0 } = options
  const clock = new TempoClock(host, { seed })
  const evaluation = Object.assign(new Evaluation(seed), { overlay: MUSIC })
  const playing = new Playing(clock, { file: String(file), text: sourceText(source) }, evaluation)
  startPlaying(playing)
  playing.enter(() => runProgram(parse(playing.source.text, true), topScope()))
  return clock
}
