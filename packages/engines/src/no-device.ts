import { OptionAdviceError } from '@typecollider/common'

/** An error about the sound device. `word` gives its message, with `none` for the option that plays without a device. */
export const deviceError = (
  code: 'no-audio-device' | 'audio-package-not-found',
  word: (none: string) => string,
  options?: ErrorOptions,
): OptionAdviceError => new OptionAdviceError(code, ['device', 'none'], word, options)

/** No device could be opened, for the reason that the sentence `why` gives. */
export const noDevice = (why: string, cause?: unknown): OptionAdviceError =>
  deviceError('no-audio-device', (none) => `${why} For no sound pass ${none}.`, { cause })
