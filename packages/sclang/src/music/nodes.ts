import type { SynthDef } from '@typecollider/ge-core'
import { BusMapping, Group, type Placement, type ServerNode, Synth } from '@typecollider/host'
import { mistake, unsupported } from '../error.ts'
import { FUNCTION_DEFS } from '../graph/defs.ts'
import { listOf, num, textOf, truth, wrongKind } from '../runtime/convert.ts'
import { send } from '../runtime/dispatch.ts'
import { type Method, methods } from '../runtime/methods.ts'
import { run } from '../runtime/state.ts'
import { type ClassValue, type Func, Instance, int, isNumber, Str, type Value } from '../runtime/values.ts'
import { mappingsOf } from './buses.ts'
import { controlsFor, knownTo, type Setting, type Slot, settingsOf } from './controls.ts'
import { playing } from './playing.ts'

/** A Synth or a Group. A Group with no `start` is the default group. */
export class NodeValue extends Instance {
  readonly className: string
  readonly def: SynthDef | undefined
  /** The values that a synth's controls were last given. */
  readonly slots: Slot[] = []
  readonly isDefaultGroup: boolean
  isFreed = false
  #node: ServerNode | undefined
  #clearings = 0

  constructor(def?: SynthDef, start?: (self: NodeValue) => ServerNode | undefined) {
    super()
    this.className = def ? 'Synth' : 'Group'
    this.def = def
    this.isDefaultGroup = start === undefined
    const now = playing()
    if (start === undefined) return
    now.issue(() => {
      this.#node = start(this)
      this.#clearings = now.clearings
    })
  }

  /** Undefined once it is known to have ended, and for the default group. */
  get node(): ServerNode | undefined {
    playing().issueWaiting()
    return this.#node?.alive && this.#clearings === playing().clearings ? this.#node : undefined
  }

  get id(): number {
    playing().issueWaiting()
    return this.isDefaultGroup ? playing().defaultGroupId : (this.#node?.id ?? -1)
  }

  /** A command to a node that has ended does nothing, as on a server. */
  command(work: (node: ServerNode) => void): this {
    if (this.isDefaultGroup) throw unsupported('This cannot be done to the default group. Make a Group of your own.')
    playing().issue(() => this.node && work(this.node))
    return this
  }
}

const ACTIONS: Record<string, NonNullable<Placement['addAction']>> = {
  addToHead: 'head',
  addToTail: 'tail',
  addBefore: 'before',
  addAfter: 'after',
  addReplace: 'replace',
}

/** Checks a target and an add action now. The result gives their placement, or undefined if the target has ended. */
export function placementOf(target: Value, action: Value): () => Placement | undefined {
  const names = Object.keys(ACTIONS)
  const name = isNumber(action) ? names[Number(action)] : textOf(action ?? 'addToHead')
  const full = { h: 'addToHead', t: 'addToTail' }[name] ?? name
  if (!names.includes(full)) throw wrongKind(`one of ${names.join(', ')}`, action)
  const addAction = ACTIONS[full]
  const now = playing()
  const { at } = run
  if (target instanceof NodeValue && !target.isDefaultGroup) {
    return () => {
      if (target.node) return { addAction, target: target.node }
      now.warn('scd-stopped', 'The target of this node has ended, so the node is not started or moved.', at)
    }
  }
  const isDefault =
    target === null || target === 1n || (target instanceof Instance && /^(Server|Group)$/.test(target.className))
  if (!isDefault) throw wrongKind('a group, a synth or the server as the target', target)
  if (addAction === 'replace') throw mistake('The default group cannot be replaced.')
  // What goes after the default group is kept in a group at its tail.
  return () => {
    if (addAction === 'after') {
      if (!now.lastGroup?.alive) now.lastGroup = now.host.group({ addAction: 'tail' })
      return { target: now.lastGroup }
    }
    if (addAction !== 'tail') return {}
    return now.lastGroup?.alive ? { addAction: 'before', target: now.lastGroup } : { addAction }
  }
}

export function defOf(name: Value): SynthDef {
  const text = textOf(name instanceof Instance && !(name instanceof Str) ? send(name, 'asDefName') : name)
  const def = playing().defNamed(text)
  if (def) return def
  throw mistake(`There is no SynthDef named "${text}". Add it in this file, before it is played.`)
}

function startSynth(def: SynthDef, settings: Setting[], target: Value, action: Value): NodeValue {
  const place = placementOf(target, action)
  const now = playing()
  now.hasSynths = true
  // A server gets the def at once, while the synth waits for its time.
  if (now.setUp) now.host.issuer.slotFor(def, false)
  return new NodeValue(def, ({ slots }) => {
    const placement = place()
    return placement && now.host.synth(def, controlsFor(def, settings, slots, true), placement)
  })
}

function synth(name: Value, args: Value, target: Value, action: Value): NodeValue {
  const def = defOf(name)
  return startSynth(def, knownTo(def, settingsOf(args)), target, action)
}

function group(target: Value, action: Value): NodeValue {
  const place = placementOf(target, action)
  return new NodeValue(undefined, () => {
    const placement = place()
    return placement && playing().host.group(placement)
  })
}

/** A group is set by name on the server, which also reaches the notes of patterns in it. */
function setGroup(self: NodeValue, settings: readonly Setting[]): void {
  const { host } = playing()
  if (!(self.isDefaultGroup || self.node)) return
  for (const [key, values] of settings) {
    const [first] = values
    if (first instanceof BusMapping) {
      host.send(first.bus.rate === 'audio' ? '/n_mapan' : '/n_mapn', self.id, key, first.bus.id, values.length)
    } else {
      const numbers = values.map((slot) => (typeof slot === 'number' ? slot : (slot as { id: number }).id))
      host.send('/n_setn', self.id, key, numbers.length, ...numbers)
    }
  }
}

function set(self: NodeValue, given: readonly Setting[]): NodeValue {
  const { def, slots } = self
  if (def === undefined) {
    playing().issue(() => setGroup(self, given))
    return self
  }
  const settings = knownTo(def, given)
  return self.command((node) => node instanceof Synth && node.set(controlsFor(def, settings, slots, false)))
}

function map(self: NodeValue, ...pairs: Value[]): Value {
  for (let i = 0; i + 1 < pairs.length; i += 2) {
    const [[key]] = settingsOf([pairs[i], 0])
    if (pairs[i + 1] !== -1n) set(self, [[key, mappingsOf(pairs[i + 1])]])
    else playing().issue(() => self.node && playing().host.send('/n_map', self.id, key, -1))
  }
  return self
}

const move = (self: NodeValue, target: Value, action: string): Value => {
  const place = placementOf(target, action)
  return self.command((node) => {
    const placement = place()
    if (placement) node.move(placement)
  })
}

/** Frees all in the default group, with the notes of patterns. */
export function freeAll(): void {
  const now = playing()
  for (const tell of now.onClearing) tell()
  now.issue(() => {
    now.lastGroup?.free()
    now.host.send('/g_freeAll', now.defaultGroupId)
    now.clearings++
  })
}

export const NODES = methods<NodeValue>({
  'set|setn ...': (self, ...pairs) => {
    const settings = settingsOf(pairs)
    if (settings.some(([key, [value]]) => key === 'gate' && value === 0)) playing().warnOfStop('set(\\gate, 0)')
    return set(self, settings)
  },
  'map ...': map,
  'release releaseTime': (self, time) => {
    if (self.def && !self.def.controls.some(({ name }) => name === 'gate')) {
      playing().warn('scd-no-control', `${self.def.name} has no control "gate", so release has no effect. Use free.`)
      return self
    }
    return set(self, [['gate', [time === null ? 0 : -1 - Math.max(0, num(time))]]])
  },
  'free sendFlag': (self) =>
    Object.assign(
      self.command((node) => node.free()),
      { isFreed: true },
    ),
  'run flag=true': (self, flag) => self.command((node) => (truth(flag) ? node.resume() : node.pause())),
  'moveBefore aNode': (self, target) => move(self, target, 'addBefore'),
  'moveAfter aNode': (self, target) => move(self, target, 'addAfter'),
  'moveToHead aGroup': (self, target) => move(self, target, 'addToHead'),
  'moveToTail aGroup': (self, target) => move(self, target, 'addToTail'),
  'nodeID|asNodeID|asControlInput|asUGenInput': (self) => int(self.id),
  'asTarget|register|trace|query|dumpTree ...': (self) => self,
  defName: ({ def }) => def?.name ?? null,
  server: () => playing().server,
})

export const GROUPS = methods<NodeValue>({
  asGroup: (self) => self,
  freeAll: (self) => {
    if (!self.isDefaultGroup) return self.command((node) => node instanceof Group && node.freeAll())
    freeAll()
    return self
  },
  deepFree: (self) => {
    playing().issue(() => (self.isDefaultGroup || self.node) && playing().host.send('/g_deepFree', self.id))
    return self
  },
})

const GROUP_CLASS = methods<ClassValue>({
  'new target addAction': (_, target, action) => group(target, action),
  'head aGroup': (_, target) => group(target, 'addToHead'),
  'tail aGroup': (_, target) => group(target, 'addToTail'),
  'before aNode': (_, target) => group(target, 'addBefore'),
  'after aNode': (_, target) => group(target, 'addAfter'),
  'replace nodeToReplace': (_, target) => group(target, 'addReplace'),
})

export const NODE_CLASSES = {
  Synth: methods<ClassValue>({
    'new defName args target addAction': (_, ...args) => synth(args[0], args[1], args[2], args[3]),
    'newPaused defName args target addAction': (_, name, args, target, action) =>
      synth(name, args, target, action).command((node) => node.pause()),
    'grain defName args target addAction': (_, name, args, target, action) => {
      synth(name, args, target, action)
      return null
    },
    'head aGroup defName args': (_, target, name, args) => synth(name, args, target, 'addToHead'),
    'tail aGroup defName args': (_, target, name, args) => synth(name, args, target, 'addToTail'),
    'before aNode defName args': (_, target, name, args) => synth(name, args, target, 'addBefore'),
    'after aNode defName args': (_, target, name, args) => synth(name, args, target, 'addAfter'),
    'replace nodeToReplace defName args sameID': (_, target, name, args) => synth(name, args, target, 'addReplace'),
  }),
  Group: GROUP_CLASS,
  ParGroup: GROUP_CLASS,
  NodeWatcher: methods<ClassValue>({ 'register ...': (self) => self }),
}

export const DEF_PLAYING = methods<Value>({
  'play target args addAction': (def, target, args, action) => synth(def, args, target, action),
})

export const FUNCTION_PLAYING = methods<Func>({
  'play target outbus=0 fadeTime=0.02 addAction args': (fn, target, bus, fadeTime, action, args) => {
    const now = playing()
    const asSynthDef = FUNCTION_DEFS.get('asSynthDef') as Method<Func>
    asSynthDef(fn, [null, null, 'Out', fadeTime, `temp__play${now.functionsPlayed++}`], [], 'play')
    // Neither the file nor the server keeps the def, since a routine may play functions without end.
    const def = run.defs.pop() as SynthDef
    const settings = [...settingsOf(['i_out', bus, 'out', bus]), ...knownTo(def, settingsOf(listOf(args)))]
    return startSynth(def, settings, target, action).command(() => now.host.unload(def))
  },
})
