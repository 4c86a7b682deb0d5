export { aiffDecoder, aiffHeader, MAX_AIFF_BYTES } from './aiff.ts'
export { flacDecoder } from './flac/decode.ts'
export { flacEncoder } from './flac/encode.ts'
export {
  type Audio,
  BITS,
  CHUNK_SAMPLES,
  type Encoder,
  type FrameRange,
  quantize,
  type SampleFormat,
  type SoundShape,
  soundFormatOf,
} from './format.ts'
export { deinterleave, interleave } from './interleave.ts'
export { dataBytesOf, pcmEncoder } from './pcm.ts'
export { frequencyTicks, timeTicks } from './plot/axes.ts'
export { drawPlot } from './plot/draw.ts'
export { spectrogramOf } from './plot/spectrum.ts'
export { traceOf } from './plot/waveform.ts'
export { type Decoder, Source } from './source.ts'
export { wavDecoder, wavHeader } from './wav.ts'
