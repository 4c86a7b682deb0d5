import { readFileSync } from 'node:fs'
import { encodeBundle, encodeMessage } from '@typecollider/host'
import fc from 'fast-check'
import { ControlRate, Out, SinOsc, synthDef } from 'typecollider'
import { encode } from 'typecollider/scsyndef'
import { describe, expect, test } from 'vitest'
import { unpackJob } from '../src/job/unpack.ts'

const fixture = readFileSync(new URL('fixtures/job-version-1.json', import.meta.url), 'utf8')
const paths = {
  ofRead: ({ ending }, at) => `/work/read-${at}${ending}`,
  ofWrite: (ending, at) => `/work/write-${at}${ending}`,
}
const base64 = (bytes) => Buffer.from(bytes).toString('base64')
const osc = (address, types = '', ...args) => ({ address, types, args })
const blob = (...message) => base64(encodeMessage(osc(...message)))

/** Unpacks the fixture, once `change` has had its render and the whole job. */
function unpack(change, ugens = []) {
  const job = JSON.parse(fixture)
  change(job.render.value, job)
  return unpackJob(job, async () => '{ not JSON', paths, { ugens: new Set(ugens) })
}

const sending = (message) => (render) => render.events.push({ time: 1, messages: [message] })
const refused = (text) => ({ code: 'job-refused', message: expect.stringContaining(text) })

function defOf(name) {
  const ugens = [{ name, rate: 1, specialIndex: 0, inputs: [], outputs: [1] }]
  return encode([{ name: 'odd', constants: [], parameters: [], parameterNames: [], ugens, variants: [] }])
}

describe('a worker refuses', () => {
  const load = encodeMessage(osc('/d_load', 's', '/elsewhere/x.scsyndef'))
  // Command 6 is /d_load.
  const loadByNumber = Uint8Array.of(0, 0, 0, 6, ...load.subarray(8))
  const nested = [1, 2, 3, 4, 5].reduce(
    (inner) => encodeMessage(osc('/b_zero', 'ib', 0, inner)),
    encodeMessage(osc('/status')),
  )

  test.for([
    ...['/d_load', '/d_loadDir', 'd_load', '/d_l*', '/cmd', '/u_cmd', '/n_cmd', '/quit', '6', '', '#bundle'].map(
      (address) => [`the command "${address}"`, osc(address, 's', '/elsewhere')],
    ),
    ['address must be text', osc(6, 's', '/elsewhere')],
    ...['/b_allocRead', '/b_allocReadChannel', '/b_read', '/b_readChannel', '/b_write'].flatMap((address) => [
      ['must be a place', osc(address, 'is', 0, '../../elsewhere.wav')],
      ['must be a place', osc(address, 'is', 0, 99)],
      [`the types "ss"`, osc(address, 'ss', '/elsewhere.wav', 0)],
      [`the command "${address}"`, osc('/b_alloc', 'iiib', 0, 1, 1, blob(address, 'is', 0, '/elsewhere.wav'))],
    ]),
    ['"readFile"', osc('/b_gen', 'is', 0, 'readFile')],
    ['the types "iss"', osc('/b_gen', 'iss', 0, 'copy', '/elsewhere')],
    ['the command "/d_load"', osc('/d_recv', 'bb', base64(defOf('SinOsc')), base64(load))],
    ['the command "/d_load"', osc('/b_free', 'ib', 0, base64(encodeBundle('now', [load])))],
    ['the command "/d_load"', osc('/b_allocRead', 'isiib', 0, 0, 0, 0, blob('/b_zero', 'ib', 0, load))],
    ['by number', osc('/b_zero', 'ib', 0, base64(loadByNumber))],
    ['completion message', osc('/b_zero', 'ib', 0, base64(encodeBundle('now', [loadByNumber])))],
    ['nests more than 4', osc('/b_zero', 'ib', 0, base64(nested))],
    ['the types "bi"', osc('/b_zero', 'bi', base64(load), 0)],
    ['the types "ib"', osc('/n_set', 'ib', 0, base64(load))],
    ['has no blob', { ...osc('/b_zero', 'ib', 0, ''), floats: 0 }],
    ['does not suit its type', osc('/n_set', 'is', 0, 'a\0b')],
    ['"Getenv"', osc('/d_recv', 'b', base64(defOf('Getenv')))],
    ['"StkGlobals"', osc('/b_zero', 'ib', 0, blob('/d_recv', 'b', defOf('StkGlobals')))],
  ])('a command, saying %s: %j', ([text, message]) =>
    expect(unpack(sending(message))).rejects.toMatchObject(refused(text)),
  )

  test.for(['FeatureSave', 'Getenv', 'KeyState', 'LADSPA', 'StkGlobals', 'MyPlugin'])(
    '%s, unless it is allowed',
    async (name) => {
      const using = (render, job) =>
        render.defs.push({ name: 'odd', bytes: job.data.value.push(base64(defOf(name))) - 1 })
      await expect(unpack(using)).rejects.toMatchObject(refused(`the UGen "${name}"`))
      expect((await unpack(using, [name])).job.defs).toHaveLength(2)
    },
  )

  test.for([
    ['no entry "path"', (render) => (render.path = '/elsewhere.wav')],
    ['no entry "path"', (render) => (render.input.path = '/elsewhere.wav')],
    ['no entry "wasm"', (render) => (render.wasm = '/elsewhere.wasm')],
    ['writes[0] must be the ending', (render) => (render.writes[0] = '/../../x.wav')],
    ['reads[0].ending', (render) => (render.reads[0].ending = '.wav/..')],
    ['hash must be a SHA-256', (render) => (render.reads[0].content.hash = '../elsewhere')],
    ['hash must be a SHA-256', (_, job) => (job.data = { stored: { hash: '../elsewhere', size: 1 } })],
    ['from 0 to 268435456', (_, job) => (job.data = { stored: { hash: '0'.repeat(64), size: 2 ** 29 } })],
    ['JSON', (_, job) => (job.data = { stored: { hash: '0'.repeat(64), size: 10 } })],
    ['plot.write must be a place', (render) => (render.plot.write = 'length')],
    ['duration must be a number from 0 to', (render) => (render.duration = 1e9)],
    ['sizes.maxNodes', (render) => (render.sizes.maxNodes = '1 -U /elsewhere')],
    ['engine must be one of', (render) => (render.engine = '/bin/sh')],
    ['the limit is 4096', (render) => (render.writes = Array(4097).fill('.wav'))],
    ['format is not', (_, job) => delete job.format],
    ['has version 2', (_, job) => Object.assign(job, { version: 2, novelty: true })],
  ])('a job, saying %s', ([text, change]) => expect(unpack(change)).rejects.toMatchObject(refused(text)))
})

test('a worker takes harmless completion messages, and all that the compiler makes', async () => {
  const message = osc('/b_alloc', 'iiib', 5, 8, 1, blob('/b_gen', 'isif', 5, 'sine1', 7, 1))
  expect((await unpack(sending(message))).job.events.at(-1).messages).toEqual([message])
  const def = synthDef('all', { a: 1 }, ({ a }) => {
    const [w, x, y, z] = [1, 2, 3, 4].map((freq) => SinOsc.ar(freq))
    Out.ar(0, [w.add(x).add(y).add(z), x.mul(a).add(y), z.abs().mul(ControlRate.ir())])
  })
  await unpack(sending(osc('/d_recv', 'b', base64(def.toBytes()))))
})

test('whatever is put anywhere in a job, it is refused or names only paths of the worker', async () => {
  const places = (value, path = []) => [
    path,
    ...(value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => places(value[key], [...path, key]))
      : []),
  ]
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('/elsewhere.wav', '..', '/b_write', '/b_read', 's', 0, 1),
  )
  const property = fc.asyncProperty(
    fc.constantFrom(...places(JSON.parse(fixture)).slice(1)),
    values,
    async (path, value) => {
      const change = (_, job) => (path.slice(0, -1).reduce((inner, key) => inner[key], job)[path.at(-1)] = value)
      const { job } = await unpack(change).catch((error) => {
        expect(error.code).toBe('job-refused')
        return { job: { events: [] } }
      })
      const inCommands = job.events.flatMap(({ messages }) =>
        messages.filter(({ address }) => /read|write|load/i.test(address)),
      )
      for (const named of [job.path, job.plot?.path, job.input?.path, ...inCommands.map(({ args }) => args[1])])
        expect(named ?? '/work/read-0').toMatch(/^\/work\/(read|write)-\d+(\.\w+)?$/)
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 600 })
})
