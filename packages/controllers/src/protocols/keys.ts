import { badEntry, numberAt } from '@typecollider/common'
import { keyboard } from '../keys/keyboard.ts'
import { type Key, keyText, matches, patternAt } from '../keys/pattern.ts'
import { type Entry, type Heard, needed, type Protocol, type ProtocolMaker, type Wire } from './protocol.ts'

interface Pressed extends Heard {
  readonly key: Key
  readonly down: boolean
}

const changeOf = (key: Key, down: boolean): Pressed => ({
  source: key.key,
  key,
  down,
  describe: () => `key ${keyText(key)}${down ? '' : ' is let go'}`,
})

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
  const hold = relative ? undefined : (entry.read('hold', numberAt, 0, 3600) ?? 0.25)
  const [pressed, released] = relative ? [[-1, 1], []] : [[1], [0]]
  return {
    sources: [...new Set(patterns.map(({ key }) => key))],
    range: [0, relative ? PRESSES : 1],
    relative,
    hold: keyboard.tellsKeyUp ? undefined : hold,
    springsBack: !relative,
    take: ({ key, down }) => (down ? pressed : released)[patterns.findIndex((pattern) => matches(pattern, key))],
    show: () => [],
  }
}

export const KEYS: ProtocolMaker = {
  deviceKeys: [],
  elementKeys: ['key', 'hold'],
  make(): Protocol<Pressed> {
    const read = keyboard.reader()
    const typed = (key: Key): Pressed[] =>
      (keyboard.tellsKeyUp ? [true, false] : [true]).map((down) => changeOf(key, down))
    return {
      wire,
      message: refuseOutput,
      parse: (bytes) => read(bytes).flatMap(typed),
      connect: async (sink) =>
        keyboard.open(
          (bytes) => sink.receive(bytes),
          (key, down) => sink.hear(changeOf(key, down)),
        ),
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
