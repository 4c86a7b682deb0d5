import { execFile } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { FreeSelf, Impulse, OffsetOut, synthDef } from 'typecollider'
import { Score } from 'typecollider/server'
import { expect, test } from 'vitest'
import { installed } from '../../../../test/support/installed.ts'
import { scratchDir } from '../../../../test/support/scratch.ts'
import { encodeBundle, encodeMessage } from '../../src/osc/encode.ts'
import { NTP_TO_UNIX, wholeNumbers } from '../../src/osc/message.ts'
import { bytesOf, uint32 } from '../osc/support.ts'
import { RATE, recordedDispatcher } from './support.ts'

const dir = scratchDir()
const click = synthDef('click', () => {
  OffsetOut.ar(0, Impulse.ar(0))
  FreeSelf.kr(Impulse.kr(0))
})
/** Every place in a block of 64 occurs, the first and the last among them. */
const SAMPLES = Array.from({ length: 128 }, (_, i) => 640 + 577 * i)
const onsetsOf = (samples) => [...samples.keys()].filter((at) => samples[at] > 0.5)

test.for(['scsynth', 'embedded'])('the notes of a score begin on their samples on %s', async (engine, { skip }) => {
  skip(engine !== 'embedded' && !installed(engine))
  const score = new Score()
  for (const sample of SAMPLES) score.at(sample / RATE, () => score.synth(click))
  const { channels } = await score.render({ engine, duration: 2, sampleRate: RATE })
  expect(onsetsOf(channels[0])).toEqual(SAMPLES)
})

test.skipIf(!installed('scsynth'))('the bundles of a live dispatcher begin on their samples on scsynth', async () => {
  // With the system's clock at the start of 1900, live tags count from zero, as those of a score file do.
  const { dispatcher, packets, advance } = recordedDispatcher({ origin: -NTP_TO_UNIX })
  const message = { address: '/s_new', types: 'si', args: ['click', -1] }
  dispatcher.deliver(SAMPLES.map((sample) => ({ message, time: sample / RATE })))
  await advance(2)
  const load = encodeBundle(0, [encodeMessage({ address: '/d_recv', types: 'b', args: [click.toBytes()] })])
  const bundles = [load, ...packets, encodeBundle(2, [encodeMessage(wholeNumbers('/g_freeAll', 0))])]
  writeFileSync(join(dir, 'live.osc'), bytesOf(...bundles.flatMap((each) => [uint32(each.length), each])))
  const args = ['-D', '0', '-o', '1', '-N', 'live.osc', '_', 'live.au', String(RATE), 'NeXT', 'float']
  await promisify(execFile)('scsynth', args, { cwd: dir })
  const file = readFileSync(join(dir, 'live.au'))
  const data = file.subarray(file.readUInt32BE(4))
  expect(onsetsOf(Array.from({ length: data.length / 4 }, (_, i) => data.readFloatBE(4 * i)))).toEqual(SAMPLES)
})
