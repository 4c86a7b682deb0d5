import { readdirSync, readFileSync } from 'node:fs'
import { generateBindings } from 'typecollider/gen'
import { describe, expect, it } from 'vitest'
import { validateXML } from 'xmllint-wasm'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const MINE = read('mine.xml')
const declaring = (encoding) => MINE.replace('UTF-8', encoding)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const western = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1')
const ugen = (body, root = ' version="1"') =>
  `<ugens${root}>\n<ugen name="A"><rate name="audio"/>\n${body}</ugen></ugens>`

describe('encodings', () => {
  it.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${MINE}`)],
    ['text with a byte-order mark', `\uFEFF${MINE}`],
    ['CRLF', Buffer.from(MINE.replaceAll('\n', '\r\n'))],
    ['UTF-16LE', utf16(`\uFEFF${declaring('UTF-16')}`)],
    ['UTF-16BE', utf16(`\uFEFF${MINE}`).swap16()],
    ['UTF-16 without a mark', utf16(MINE)],
    ['declared Latin-1', western(declaring('ISO-8859-1'))],
    ['undeclared Latin-1', western(MINE), 'guessed-encoding'],
    ['UTF-8 declared as Latin-1', Buffer.from(declaring('ISO-8859-1')), 'guessed-encoding'],
  ])('%s gives the same bindings', (_, source, warning = undefined) => {
    const { code, warnings } = generateBindings(source)
    expect(code).toBe(generateBindings(MINE).code)
    expect(code).toContain('A “saw” for the café.')
    expect(warnings.map(({ code }) => code)).toEqual(warning ? [warning] : [])
  })

  it.each([
    ['an unknown encoding', Buffer.from(declaring('Morse')), /1:31: .*"Morse"/],
    ['broken UTF-16', utf16('\uFEFF<a>\n\uD800</a>'), /2:1: .*utf-16le/],
    ['a stray byte in UTF-8', Buffer.concat([Buffer.from('<a>é\n'), western('é</a>')]), /2:1: .*utf-8/],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 60, 0, 0, 0]), /UTF-32/],
  ])('refuses %s', (_, source, message) => {
    expect(() => generateBindings(source)).toThrow(message)
  })
})

describe('limits', () => {
  it('loads no entity', () => {
    const doctype = `<!DOCTYPE ugens SYSTEM "none.dtd" [<!ENTITY x SYSTEM "${new URL('mine.xml', import.meta.url)}">]>`
    expect(generateBindings(doctype + ugen('')).ugens).toEqual(['A'])
    expect(() => generateBindings(doctype + ugen('<doc>&x;</doc>'))).toThrow(/3:6: .*&x;.*DOCTYPE/)
  })

  it('refuses a huge file, too many arguments and deep nesting', () => {
    expect(() => generateBindings(new Uint8Array(2 ** 21 + 1))).toThrow('larger than 2 MiB')
    const args = Array.from({ length: 257 }, (_, i) => `<arg name="a${i}"/>`)
    expect(() => generateBindings(ugen(args.join('')))).toThrow('more than 256 arguments')
    expect(() => generateBindings('<a>'.repeat(100_000))).toThrow('nested too deeply')
  })
})

describe('warnings', () => {
  const warnings = (...args) => generateBindings(ugen(...args)).warnings.map((w) => `${w.code} ${w.line}:${w.column}`)

  it.each([
    ['<arg name="numChans"/>', ['channel-count 3:1']],
    ['<arg name="numChans"/><output/>', []],
    ['<arg name="numChans" type="int"/>', ['unused-argument 3:1']],
    ['<arg name="numChans" type="int"/><output variadic="numChans"/>', []],
    ['<arg name="doneAction" default="0"/>', ['untyped-action 3:1']],
    ['<no-outputs/>', ['no-effect 2:1']],
  ])('%s', (body, expected) => {
    expect(warnings(body)).toEqual(expected)
  })

  it('gives a plain ScalaCollider UGen without outputs a side effect', () => {
    expect(warnings('<no-outputs/>', '')).toEqual([])
    expect(generateBindings(ugen('<no-outputs/>', '')).code).toContain("effects: ['side-effect']")
  })

  it('counts those after the first hundred', () => {
    const all = warnings(Array.from({ length: 150 }, (_, i) => `<arg name="a${i}" type="int"/>`).join('\n'))
    expect(all.slice(99)).toEqual(['unused-argument 102:1', 'more-warnings 103:1'])
  })
})

describe('the schema', () => {
  const validate = (xml) => validateXML({ xml, schema: read('../../../spec/ugens.xsd'), maxMemoryPages: 4096 })

  it('accepts our files, the plain dialect and a file that points to it', async () => {
    const names = readdirSync(new URL('../../../spec', import.meta.url), { recursive: true })
    const ours = names.filter((name) => name.endsWith('.xml')).map((name) => read(`../../../spec/${name}`))
    const pointing = MINE.replace(
      'revision="1"',
      'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="ugens.xsd"',
    )
    const { errors } = await validate(
      [...ours, MINE, pointing].map((contents, i) => ({ fileName: `${i}.xml`, contents })),
    )
    expect(errors).toEqual([])
    expect(generateBindings(pointing).ugens).toContain('PanAz')
  }, 60_000)

  it('refuses what the reader refuses', async () => {
    const bodies = ['<agr/>', '<arg/>', '<arg name="a b"/>', '<arg name="a" defualt="1"/>', '<rate name="x"/>', 'words']
    const { errors } = await validate(bodies.map((body, i) => ({ fileName: `${i}.xml`, contents: ugen(body) })))
    expect(new Set(errors.flatMap(({ loc }) => loc?.fileName ?? [])).size).toBe(bodies.length)
    for (const body of bodies) expect(() => generateBindings(ugen(body))).toThrow(/^ugens\.xml:3:/)
  }, 60_000)
})
