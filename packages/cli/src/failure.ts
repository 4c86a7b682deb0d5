import { OptionAdviceError, TypeColliderError } from '@typecollider/common'
import { describeMistake } from './load/mistake.ts'

/** What to print for an error that ends a command. Only an error that nobody foresaw shows its stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof TypeColliderError && error.code === 'bad-file') return `error: ${error.message}`
  if (error instanceof OptionAdviceError) return `error: ${error.messageWithFlag}`
  const inUserCode = describeMistake(error)
  if (inUserCode) return `error: ${inUserCode}`
  if (!(error instanceof Error)) return `error: ${String(error)}`
  return `error: ${error instanceof TypeColliderError || 'syscall' in error ? error.message : error.stack}`
}
