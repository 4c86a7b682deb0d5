import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { BUILT_IN_SPECS } from '../src/spec/built-in.ts'
import { specNamed } from '../src/spec/catalogue.ts'

// Node holds every spec, so only a bundle would show that one is missing.
test('each UGen whose kind the compiler asks for by name is built in', () => {
  const source = new URL('../src/', import.meta.url)
  const names = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(new URL(file, source), 'utf8').matchAll(/kindNamed\('(\w+)'\)/g)])
    .map(([, name]) => name)
  expect(names).toContain('K2A')
  expect(names.filter((name) => specNamed(name) !== undefined && !(name in BUILT_IN_SPECS))).toEqual([])
})
