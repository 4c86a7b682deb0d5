import type { Pattern } from './pattern.ts'

export function whyUnheard({ key, shift }: Pattern): string | undefined {
  if (shift !== true || [...key].length > 1 || key !== key.toUpperCase()) return undefined
  return 'shift makes another character of it. Give the character that it types, or leave shift out.'
}
