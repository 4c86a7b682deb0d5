import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createJiti } from 'jiti'
import { expect, test } from 'vitest'
import { scratchDir } from '../../../test/support/scratch.ts'
import { findMistake, userModules } from '../src/load/mistake.ts'

const file = join(scratchDir(), 'bad (old).ts')
userModules.add(file)

test('a syntax error has its line, and its column counted from 1', async () => {
  writeFileSync(file, '\nconst a = ;\n')
  const error = await createJiti(file, { fsCache: false })
    .import(file)
    .catch((caught) => caught)
  expect(findMistake(error)).toEqual({ file, line: 2, column: 11, message: 'Unexpected token' })
})

test.each(['Z:\\: ', 'c:\\: ', '\\\\studio\\share\\: '])('the root %s is no part of the message', (root) => {
  const error = new Error(`ParseError: ${root}Unexpected token  \n ${file}:2:10`)
  expect(findMistake(error).message).toBe('Unexpected token')
})

test("a thrown error is placed at the innermost frame in the user's code", () => {
  const stack = `Error: no\n    at f (/library.js:1:1)\n    at g (${file}:3:7)\n    at ${file}:9:1`
  expect(findMistake(Object.assign(new Error('no'), { stack }))).toEqual({ file, line: 3, column: 7, message: 'no' })
})
