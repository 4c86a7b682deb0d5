export const MAX_SOURCE_CHARACTERS = 4_000_000
/** Brackets inside brackets, and assignments inside assignments. */
export const MAX_NESTING = 150
/** Expressions evaluated and array items touched, for one file or one template. */
export const MAX_STEPS = 10_000_000
/** Functions that have been called and have not returned. */
export const MAX_CALL_DEPTH = 250
/** Items of an array, or characters of a string. */
export const MAX_ARRAY_SIZE = 1_000_000
export const MAX_DEFS = 5000
