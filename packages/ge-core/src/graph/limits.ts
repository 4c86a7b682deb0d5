/** UGens in one def, counted before the optimiser runs. */
export const MAX_UGENS = 1_000_000
/** Channels in one signal, counted through all its nesting. */
export const MAX_CHANNELS = 250_000
/** Levels of nesting in one signal. */
export const MAX_DEPTH = 32
/** The server refuses a def with a longer control name. */
export const MAX_CONTROL_NAME_BYTES = 31
/** The file format stores the length of a name in one byte. */
export const MAX_DEF_NAME_BYTES = 255
/** Control values in one def: a control UGen gives its first slot as a signed 16-bit number. */
export const MAX_CONTROL_VALUES = 32_767
