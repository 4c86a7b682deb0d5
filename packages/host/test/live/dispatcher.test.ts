import { describe, expect, test, vi } from 'vitest'
import { wholeNumbers } from '../../src/osc/message.ts'
import { RATE, recordedDispatcher } from './support.ts'

const command = (address, more = {}) => ({ message: wholeNumbers(address, 1000), time: undefined, ...more })
const synth = (more = {}) => ({ id: 1000, freeTime: Infinity, ...more })
const start = (node) => command('/s_new', { node, role: 'start', time: node.startTime })
const closeGate = (node, time?) => command('/gate', { node, role: 'close-gate', time })
const newTask = () => ({ resolve: vi.fn(), reject: vi.fn() })
const coded = (code) => expect.objectContaining({ code })

describe('timing', () => {
  test('untimed commands leave at once, and timed ones half a second early in one bundle for each time', async () => {
    const { dispatcher, sent } = recordedDispatcher()
    dispatcher.deliver([command('/c', { time: 2 }), command('/a'), command('/b'), command('/e', { time: 1 })])
    dispatcher.deliver([command('/d', { time: 2 })])
    expect(await sent(0.499)).toEqual([['now', '/a', '/b']])
    expect(await sent(0.002)).toEqual([[RATE, '/e']])
    expect(await sent(1)).toEqual([[2 * RATE, '/c', '/d']])
  })

  test.each([1_800_000_000, 1_800_000_000.75])('each tag names its own sample, from the origin %d', async (origin) => {
    const { dispatcher, sent } = recordedDispatcher({ origin })
    const samples = Array.from({ length: 200 }, (_, i) => 1 + i * 104_729)
    dispatcher.deliver(samples.map((sample) => command('/a', { time: sample / RATE })))
    expect((await sent(500)).map(([sample]) => sample)).toEqual(samples)
  })

  test('a command for a timed synth never comes before its start, and a closing gate two blocks after', async () => {
    const { dispatcher, sent } = recordedDispatcher()
    const node = synth({ startTime: 1 })
    dispatcher.deliver([start(node), command('/set', { node }), closeGate(node, 1), command('/later', { node })])
    expect(await sent(1)).toEqual([
      [RATE, '/s_new', '/set'],
      [RATE + 128, '/gate', '/later'],
    ])
  })

  test('once the server has told of a timed synth, its untimed commands leave at once', async () => {
    const { dispatcher, sent, reply } = recordedDispatcher()
    const node = synth({ startTime: 1 })
    dispatcher.deliver([start(node)])
    await sent(1)
    reply('/n_go', node.id)
    dispatcher.deliver([command('/set', { node })])
    expect(await sent()).toEqual([['now', '/set', '/sync']])
  })

  test('the set-up of a buffer leaves at once, whatever its time', async () => {
    const { dispatcher, sent } = recordedDispatcher()
    dispatcher.deliver([command('/b_alloc', { role: 'set-up', time: 9 })])
    expect(await sent()).toEqual([['now', '/b_alloc']])
  })

  test('a server with 1600 bundles gets more as it answers the receipt in each hundredth', async () => {
    const { dispatcher, sent, reply } = recordedDispatcher()
    dispatcher.deliver(Array.from({ length: 1800 }, (_, i) => command('/a', { time: i / RATE })))
    const first = await sent()
    expect([first.length, first.filter((each) => each.includes('/sync')).length]).toEqual([1600, 16])
    reply('/synced', 1)
    expect((await sent()).length).toBe(100)
  })

  test('a time that takes several bundles counts as that many', async () => {
    const { dispatcher, sent } = recordedDispatcher({ limits: { gatherBytes: 32 } })
    dispatcher.deliver(Array.from({ length: 1599 }, () => command('/a', { time: 0.125 })))
    dispatcher.deliver([command('/fits', { time: 0.25 }), command('/waits', { time: 0.375 })])
    expect((await sent()).slice(1599)).toEqual([[RATE / 4, '/fits']])
  })
})

describe('waiting', () => {
  test.each([undefined, 0.01])('a gate that closes at %s waits until its new synth has run', async (time) => {
    const { dispatcher, sent, answerSyncs, reply } = recordedDispatcher()
    const node = synth()
    dispatcher.deliver([start(node), closeGate(node, time)])
    await sent()
    dispatcher.deliver([command('/set', { node }), command('/other')])
    expect(await sent(0.02)).toEqual([['now', '/other']])
    reply('/n_go', node.id)
    answerSyncs()
    expect(await sent()).toEqual([['now', '/gate', '/set']])
  })

  test('a gate that closes well ahead does not wait', async () => {
    const { dispatcher, sent } = recordedDispatcher()
    const node = synth()
    dispatcher.deliver([start(node), closeGate(node, 0.125)])
    expect(await sent()).toContainEqual([RATE / 8, '/gate'])
  })

  test('a command that uses a busy buffer waits, and so does all behind it', async () => {
    const { dispatcher, sent, answerSyncs } = recordedDispatcher()
    const [uses, task] = [[{ at: 0, resource: {} }], newTask()]
    dispatcher.deliver([command('/before'), command('/b_read', { uses, task })])
    dispatcher.deliver([command('/play', { uses })])
    dispatcher.deliver([command('/after'), command('/timed', { time: 0.25 })])
    expect(await sent()).toEqual([['now', '/before', '/b_read', '/sync']])
    expect(task.resolve).not.toHaveBeenCalled()
    answerSyncs()
    expect(await sent()).toEqual([
      ['now', '/play'],
      ['now', '/after'],
      [RATE / 4, '/timed'],
    ])
    expect(task.resolve).toHaveBeenCalledOnce()
  })

  test('a file that the engine cannot open goes as samples, with one receipt at the end', async () => {
    const { dispatcher, sent } = recordedDispatcher({
      engine: { lackedFileCommands: ['/b_allocRead'], maxBufferSamples: 8, valuesPerMessage: 2 },
      files: {
        probeSound: (path) => ({ numFrames: path === 'long.wav' ? 9 : 3, numChannels: 1 }),
        readSound: async () => ({ channels: [Float32Array.of(1, 2, 3)], sampleRate: RATE }),
      },
    })
    const read = (path) => ({ message: { address: '/b_allocRead', types: 'is', args: [0, path] }, task: newTask() })
    const long = read('long.wav')
    dispatcher.deliver([long, read('short.wav'), command('/after')])
    const addresses = (await sent()).flatMap(([, ...each]) => each)
    expect(addresses).toEqual(['/b_alloc', '/b_setn', '/b_setn', '/sync', '/after'])
    expect(long.task.reject.mock.calls).toEqual([[coded('embedded-limit')]])
  })
})

describe('failure', () => {
  test('commands for a synth that has ended are dropped, but its def is still freed', async () => {
    const { dispatcher, sent, reply } = recordedDispatcher()
    const [node, task] = [synth(), newTask()]
    dispatcher.deliver([start(node), command('/get', { node, task, time: 1 }), command('/d_free', { node, time: 2 })])
    await sent()
    reply('/n_end', node.id)
    expect(await sent(2)).toEqual([[2 * RATE, '/d_free']])
    expect(task.reject.mock.calls).toEqual([[coded('node-ended')]])
  })

  test.each([
    ['whose group is freed first', { parent: { freeTime: 0.5 } }, true],
    ['whose def did not load', { slot: { failure: new Error('no def') } }, new Error('no def')],
  ])('a synth %s is not started', async (_, state, outcome) => {
    const { dispatcher, sent } = recordedDispatcher()
    const node = synth({ startTime: 1, ...state })
    dispatcher.deliver([start(node)])
    expect(await sent(2)).toEqual([])
    expect(node.outcome).toEqual(outcome)
  })

  test.each([undefined, 0.25])('a message for %s that is too large goes to its task, or is reported', async (time) => {
    const { dispatcher, sent, errors } = recordedDispatcher()
    const [message, task] = [{ address: '/big', types: 'b', args: [new Uint8Array(9000)] }, newTask()]
    dispatcher.deliver([{ message, time, task }])
    await sent()
    expect([task.reject.mock.calls, errors]).toEqual([[[coded('message-too-large')]], []])
    dispatcher.deliver([{ message, time }])
    expect(await sent()).toEqual([])
    expect(errors).toEqual([coded('message-too-large')])
  })

  test('abandon fails the tasks that wait for their time, and nothing more leaves', async () => {
    const { dispatcher, sent, pending } = recordedDispatcher()
    const [task, failure] = [newTask(), new Error('gone')]
    dispatcher.deliver([command('/a', { time: 5, task }), command('/b', { time: 6 })])
    await sent()
    dispatcher.abandon(failure)
    expect([task.reject.mock.calls, pending(), await sent(9)]).toEqual([[[failure]], [], []])
  })
})
