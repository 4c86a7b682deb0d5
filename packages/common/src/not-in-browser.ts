import { TypeColliderError } from './error.ts'

/** The error for what only Node can do. `what` follows "A page cannot". */
export const notInBrowser = (what: string, remedy = 'Run this in Node.'): TypeColliderError =>
  new TypeColliderError('not-in-browser', `A page cannot ${what}. ${remedy}`)
