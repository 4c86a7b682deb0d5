import { badEntry, numberAt } from '@typecollider/common'
import { type Key, keyText, matches, patternAt } from '../keys/pattern.ts'
import { keyReader, listenToTerminal } from '../keys/terminal.ts'
import { type Entry, type Heard, needed, type Protocol, type ProtocolMaker, type Wire } from './protocol.ts'

interface Pressed extends Heard {
  readonly key: Key
}

/** The presses for a whole sweep of a relative element. */
const PRESSES = 20

function refuseOutput(where: string): never {
  throw badEntry(where, 'cannot be sent, since keys are only inputs.')
}

function wire(entry: Entry, sends: boolean): Wire<Pressed> {
  if (sends) refuseOutput(entry.where)
  const read = entry.read('key', (where, key) => {
    if (!Array.isArray(key)) return [patternAt(where, key)]
    if (key.length !== 2) throw badEntry(where, 'must be one key, or two: for less and for more.')
    return key.map((each, i) => patternAt(`${where}[${i}]`, each))
  })
  const patterns = needed(entry, 'key', read)
  const relative = patterns.length === 2
  return {
    sources: [...new Set(patterns.map(({ key }) => key))],
    range: [0, relative ? PRESSES : 1],
    relative,
    hold: relative ? undefined : (entry.read('hold', numberAt, 0, 3600) ?? 0.25),
    take: ({ key }) => (relative ? [-1, 1] : [1])[patterns.findIndex((pattern) => matches(pattern, key))],
    show: () => [],
  }
}

export const KEYS: ProtocolMaker = {
  deviceKeys: [],
  elementKeys: ['key', 'hold'],
  make(): Protocol<Pressed> {
    const read = keyReader()
    return {
      wire,
      message: refuseOutput,
      parse: (bytes) => read(bytes).map((key) => ({ source: key.key, key, describe: () => `key ${keyText(key)}` })),
      async connect(sink) {
        if (!process.stdin.isTTY) return { reason: 'the input is no terminal', final: true }
        return { send() {}, close: listenToTerminal((bytes) => sink.receive(bytes)) }
      },
      sketch: (heard) =>
        Object.fromEntries(
          heard.map(({ key }) => [
            keyText(key).replace('/', 'slash').replace('*', 'star'),
            { type: 'button', key: keyText(key) },
          ]),
        ),
    }
  },
}
