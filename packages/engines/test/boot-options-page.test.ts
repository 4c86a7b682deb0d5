import { readFileSync } from 'node:fs'
import { Server } from 'typecollider/server'
import { expect, test } from 'vitest'
import { numberOf } from '../src/boot-options.ts'

const page = readFileSync(new URL('../../../docs/boot-options.md', import.meta.url), 'utf8')

/** The rows of the tables under "Options of `Server.<call>`", each as its option, default, meaning and engines. */
function rowsOf(call) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`Options of \`Server.${call}\``))
  return [...section.matchAll(/^\| `(\w+)` \| (.+?) \| (.+?) \| (.+?) \|/gm)].map((row) => row.slice(1))
}

test.for(['boot', 'connect'])('the manual has one row for each option of Server.%s', async (call) => {
  // An unknown option is refused before anything starts, and the message lists the known options.
  const { message } = await Server[call]({ nothingLikeAnyOption: 1 }).catch((error) => error)
  const known = /Its options are (.*)\.$/.exec(message)[1].split(', ')
  const listed = rowsOf(call).map(([name]) => name)
  expect(listed.sort()).toEqual(known.sort())
})

test('the numbers that the manual gives as defaults of Server.boot are the defaults', () => {
  const numbers = rowsOf('boot').filter(([, stated]) => /^\d+$/.test(stated))
  expect(numbers.length).toBeGreaterThan(10)
  for (const [name, stated] of numbers) expect(numberOf({}, name), name).toBe(Number(stated))
})
