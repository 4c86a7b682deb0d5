import { readFileSync } from 'node:fs'
import { readOperators } from '@typecollider/ugens-gen'
import { expect, it } from 'vitest'
import { runSclang } from '../../../scripts/run-sclang.ts'
import { installed } from '../../../test/support/installed.ts'

it.runIf(installed('sclang'))(
  "gives each operator sclang's special index",
  () => {
    const text = readFileSync(new URL('../../../spec/operators.xml', import.meta.url), 'utf8')
    const facts = readOperators(text, 'operators.xml').operators.map((operator) => operator.facts)
    const posted = runSclang(facts.map(({ sclang }) => `'${sclang}'.specialIndex.postln;`).join('\n'))
    expect(posted.trim().split('\n').map(Number)).toEqual(facts.map(({ index }) => index))
  },
  60_000,
)
