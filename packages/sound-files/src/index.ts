export { type ByteSource, memorySource } from './byte-source.ts'
export { checkedRange, decodeSound, MAX_SAMPLES_IN_MEMORY, openSound, probeSound, readSound } from './decode.ts'
export { chunksOf, encodeSound, SoundEncoder, shapeOf } from './encode.ts'
export {
  type Audio,
  BITS,
  CHUNK_SAMPLES,
  type FrameRange,
  quantize,
  type SampleFormat,
  type SoundShape,
  soundFormatOf,
} from './format.ts'
export { IncompleteSoundError } from './input.ts'
export { deinterleave, interleave } from './interleave.ts'
export { drawPlot } from './plot/draw.ts'
export type { RollNote } from './plot/roll.ts'
export { riffHeaderFor } from './wav.ts'
