import { ProxyValue } from '../proxies/proxy.ts'
import { ndefs, SpaceValue } from '../proxies/spaces.ts'
import { suspendableAs } from '../runtime/coroutine.ts'
import { send } from '../runtime/dispatch.ts'
import { ClassValue, Instance, type Value } from '../runtime/values.ts'
import { NodeValue } from './nodes.ts'
import { playingIfAny } from './playing.ts'

// A file that is meant to be evaluated block by block often stops its music on the line after it starts it.

const PLAYERS = /^(Routine|Task|Tdef|TempoClock|EventStreamPlayer|PatternProxy|NodeProxy|ProxySpace)$/

function silences(self: Value, selector: string): boolean {
  const now = playingIfAny()
  if (!(now?.setUp && self instanceof Instance)) return false
  if (self instanceof ClassValue) return self.name === 'Ndef' && ndefs().isPlaying
  if (self instanceof NodeValue) return now.hasSynths && !self.isFreed
  if (self.className === 'Buffer') return now.hasSynths
  if (self.className === 'Server') return now.hasSynths || (selector !== 'freeAll' && now.hasParts)
  if (!PLAYERS.test(self.className)) return false
  if (self instanceof ProxyValue) return self.isSounding
  if (self instanceof SpaceValue) return self.isPlaying
  try {
    return send(self, 'isPlaying') === true
  } catch {
    return true
  }
}

for (const selector of ['free', 'freeAll', 'deepFree', 'release', 'stop', 'pause', 'clear', 'end', 'quit', 'reboot']) {
  suspendableAs(selector, (self) => {
    if (silences(self, selector)) playingIfAny()?.warnOfStop(selector)
    return undefined
  })
}
