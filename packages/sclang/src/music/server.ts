import { num, resultOf } from '../runtime/convert.ts'
import { methods, type Table } from '../runtime/methods.ts'
import { ClassValue, Func, Instance, type Value } from '../runtime/values.ts'
import { soon } from './clocks.ts'
import { freeAll, NodeValue } from './nodes.ts'
import { passOver } from './passed-over.ts'
import { playing } from './playing.ts'
import { fork } from './routines.ts'

/** `s`. The host has booted already, and has options of its own. */
export class ServerValue extends Instance {
  readonly className = 'Server'
  hasBooted = false
  /** The functions that were added to ServerBoot and ServerTree. */
  readonly actions = { ServerBoot: new Set<Value>(), ServerTree: new Set<Value>() }
}

class OptionsValue extends Instance {
  readonly className = 'ServerOptions'
}

const serverNow = (): ServerValue => playing().server as ServerValue

function runActions(name: keyof ServerValue['actions']): null {
  for (const fn of [...serverNow().actions[name]]) resultOf(fn, serverNow())
  return null
}

function boot(self: ServerValue): Value {
  if (self.hasBooted) return self
  self.hasBooted = true
  for (const name of ['ServerBoot', 'ServerTree'] as const) soon(new Func(() => runActions(name)))
  return self
}

function whenBooted(self: ServerValue, fn: Value): Value {
  boot(self)
  fork(fn, new ClassValue('AppClock'))
  return self
}

function clear(self: ServerValue): ServerValue {
  freeAll()
  self.hasBooted = false
  return self
}

/** Puts off the commands of `work` by some seconds. */
export function bundle(self: ServerValue, seconds: Value, work: () => unknown): Value {
  const now = playing()
  const outer = now.delay
  now.delay = Math.max(0, num(seconds ?? 0))
  try {
    work()
  } finally {
    now.delay = outer
  }
  return self
}

export const SERVERS = methods<ServerValue>({
  'boot|bootSync ...': boot,
  'waitForBoot|doWhenBooted onComplete limit onFailure': whenBooted,
  'reboot func': (self, fn) => {
    resultOf(fn)
    return boot(clear(self))
  },
  'quit ...': (self) => {
    for (const clock of playing().clocks) playing().stopClock(clock)
    return clear(self)
  },
  freeAll: (self) => {
    freeAll()
    soon(new Func(() => runActions('ServerTree')))
    return self
  },
  // The host holds each command behind the defs and buffers that it needs, so there is nothing to wait for.
  'sync condition': (self) => self,
  'latency_|newBusAllocators|newAllocators|notify_|initTree|recChannels_|recHeaderFormat_|recSampleFormat_ ...': (
    self,
  ) => self,
  latency: () => 0,
  'bind func': (self, fn) => bundle(self, 0, () => resultOf(fn)),
  'makeBundle time func': (self, seconds, fn) => bundle(self, seconds, () => resultOf(fn)),
  'sampleRate|actualSampleRate': () => playing().host.sampleRate,
  'serverRunning|hasBooted|isLocal': () => true,
  'defaultGroup|asGroup|asTarget': () => new NodeValue(),
  options: () => new OptionsValue(),
  'record|prepareForRecord|pauseRecording|stopRecording ...': (self) => {
    passOver('Recording', 'Render the piece, or use play --record.')
    return self
  },
  'meter|plotTree|makeGui|makeWindow|queryAllNodes|dumpOSC ...': () => passOver("The server's display"),
})

export const OPTIONS = methods<OptionsValue>({
  'numOutputBusChannels|numInputBusChannels': () => 2n,
  blockSize: () => 64n,
  sampleRate: () => playing().host.sampleRate,
  'memSize_|numBuffers_|maxNodes_|numWireBufs_|maxSynthDefs_|numAudioBusChannels_|numControlBusChannels_|maxLogins_|device_|inDevice_|outDevice_|numOutputBusChannels_|numInputBusChannels_|sampleRate_|hardwareBufferSize_ ...':
    (self) => {
      passOver('An option of the server', 'Give it to the server or the render that plays the piece.')
      return self
    },
})

const actionsClass = (name: keyof ServerValue['actions']): Table<ClassValue> =>
  methods<ClassValue>({
    'add object server': (self, fn) => serverNow().actions[name].add(fn) && self,
    'remove object server': (_, fn) => serverNow().actions[name].delete(fn),
    removeAll: (self) => {
      serverNow().actions[name].clear()
      return self
    },
    'run ...': (self) => {
      runActions(name)
      return self
    },
  })

/** Nobody presses a key or quits the server while a piece plays, so these functions are never called. */
const NEVER_CALLED = methods<ClassValue>({ 'add|doOnce|remove|removeAll ...': (self) => self })

export const SERVER_CLASSES = {
  Server: methods<ClassValue>({
    'default|local|internal|default_ ...': serverNow,
    'killAll|quitAll': () => clear(serverNow()),
  }),
  ServerBoot: actionsClass('ServerBoot'),
  ServerTree: actionsClass('ServerTree'),
  ServerQuit: NEVER_CALLED,
  CmdPeriod: NEVER_CALLED,
}
