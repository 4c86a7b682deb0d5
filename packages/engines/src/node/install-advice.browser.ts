/** A page has only the embedded engine. */
export const installAdvice = (program: string): string => `Run this in Node, with ${program} installed.`
