/** Version 2 counts in 32 bits and version 1 in 16. Version 0 is version 1 without variants. */
export type FormatVersion = 0 | 1 | 2

/** "SCgf" */
export const MAGIC = 0x53436766

/** A JavaScript number cannot be trusted to keep a NaN's bits, so they are kept beside the decoded array, by index. */
export const nanBits = new WeakMap<readonly number[], Map<number, number>>()
