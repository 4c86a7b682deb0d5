import { DoneAction, Env, EnvGen, Linen, Out, synthDef } from '@typecollider/ge-core'
import { expect, test } from 'vitest'
import { recordedDispatcher } from './support.ts'

const defOf = (envelope) => synthDef('note', { gate: 1, release: 1 }, (controls) => Out.kr(0, envelope(controls)))
const envelopeWith = (doneAction) =>
  defOf(({ gate, release }) => EnvGen.kr(Env.asr(0, 1, release), { gate, doneAction }))
const freeing = envelopeWith(DoneAction.freeSelf)
const linen = defOf(({ gate, release }) => Linen.kr(gate, 0, 1, release, DoneAction.freeSelf))

/** Starts a note at 0.3 s that is released at 0.5 s and never ends. Gives the second in which it is freed, if any. */
async function freedAt(def, heardAt, laterSet?) {
  const { dispatcher, sent, reply } = recordedDispatcher()
  const node = { id: 1000, slot: { def }, startTime: 0.3, freeTime: Infinity }
  const set = (time, args, role?) => ({
    message: { address: '/n_set', types: 'iif', args: [1000, ...args] },
    time,
    node,
    role,
  })
  const start = { address: '/s_new', types: 'siii', args: ['note', 1000, 0, 1] }
  dispatcher.deliver([{ message: start, time: 0.3, node, role: 'start' }, set(0.5, [0, 0], 'close-gate')])
  if (laterSet) dispatcher.deliver([set(0.6, laterSet)])
  await sent(heardAt)
  reply('/n_go', 1000)
  for (let second = 1; second < 70; second++) if ((await sent(1)).flat().includes('/n_free')) return second
  return 'never'
}

test('a synth whose start was heard late is freed when it has outlasted its release twice over', async () => {
  expect([await freedAt(freeing, 0.6), await freedAt(linen, 0.6), await freedAt(freeing, 0.6, [1, 5])]).toEqual([
    3, 3, 11,
  ])
})

test('a synth is left alone if it started in time, is opened again, or is not meant to end', async () => {
  expect(await freedAt(freeing, 0.31)).toBe('never')
  expect(await freedAt(freeing, 0.6, [0, 1])).toBe('never')
  expect(await freedAt(envelopeWith(DoneAction.none), 0.6)).toBe('never')
})
