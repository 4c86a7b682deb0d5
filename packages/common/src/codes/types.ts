import type { ErrorCodes } from './errors.ts'
import type { WarningCodes } from './warnings.ts'

/** Empty in users' programs. TypeCollider's own source gives it a member, in `listed-only.d.ts`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be given a member from another file
export interface CodeRules {}

/**
 * Any other string, such as a program's own code or one of a later release. It is written `string & {}` because a
 * plain `string` would swallow the listed codes in a union, and editors would have nothing to complete.
 */
type UnlistedCode = 'listedOnly' extends keyof CodeRules ? never : string & {}

/** The `code` of an error. Editors complete TypeCollider's own codes, and any other string is allowed too. */
export type ErrorCode = keyof ErrorCodes | UnlistedCode

/** The `code` of a warning. Editors complete TypeCollider's own codes, and any other string is allowed too. */
export type WarningCode = keyof WarningCodes | UnlistedCode
