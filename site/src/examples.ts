import { codeBlock } from './highlight.ts'

export const exampleBlock = (code: string): string => codeBlock(code)
