import type { SynthDef, Vertex } from '@typecollider/ge-core'
import { Random } from '@typecollider/patterns'
import type { UserClasses } from '../classes/classes.ts'
import { type Fault, pastLimit } from '../error.ts'
import { MAX_ARRAY_SIZE, MAX_STEPS } from '../limits.ts'
import type { Table } from './methods.ts'
import { type ClassValue, Dict, type Keywords, type Opaque, type Value } from './values.ts'

/** Classes and methods that hide those of the library. */
export interface Overlay {
  readonly instances: ReadonlyMap<string, readonly Table<never>[]>
  readonly classes: ReadonlyMap<string, Table<ClassValue>>
  /** What stands for a class that we lack, outside a graph. */
  missingClass(name: string): Value
  /** Answers a message before any table is asked, or gives undefined. */
  intercept(receiver: Value, selector: string, args: readonly Value[], keywords: Keywords): Value | undefined
}

/** All that one compilation remembers. */
export class Evaluation {
  steps = 0
  depth = 0
  /** A graph function is running, where nothing may be passed over. */
  inGraph = false
  /** The variables that begin with `~`. */
  environment = new Dict('Environment')
  /** The specs that the file adds, by name. */
  readonly specs = new Dict('IdentityDictionary')
  readonly defs: SynthDef[] = []
  /** The offsets of the calls that have made a def. */
  readonly reached = new Set<number>()
  /** Arrays that a statement which was passed over may have changed. */
  readonly spoiled = new Map<Value, Opaque>()
  /** The offset of the message that is being sent. */
  at = 0
  /** If set, a def that cannot be built leaves its fault here, and the file goes on. */
  faults: Fault[] | undefined
  /** The classes and extensions of the user's class files, if there are any. */
  classes: UserClasses | undefined
  /** By the offset of a def, the fault of a statement that failed before it reached that def. */
  readonly obstacles = new Map<number, Fault>()
  /** The offset of the call that made each def. */
  readonly sites = new Map<SynthDef, number>()
  /** For each `wait` that was passed over: how often, since the file last made a def of a new name. */
  readonly waits = new Map<number, { turns: number; names: number }>()
  /** The names of the defs, but for those that `play` makes up. */
  readonly names = new Set<string>()
  /** How often the file has gone on after a statement used up the steps. */
  reprieves = 0
  /** The `~variables` that the caller supplies. */
  globals: ReadonlyMap<string, Value> = new Map()
  sampleRate: number | undefined
  /** The values of a template. */
  givens: readonly Value[] = []
  /** The variable that first held each UGen of the def under construction. */
  variables: Map<Vertex, string> | undefined
  /** The metadata of the def under construction. */
  metadata: Value = null
  /** Set while a file is played, where no statement may be passed over. */
  overlay: Overlay | undefined
  /** The generator of the thread that is running. A pattern or a routine puts its own here while it runs. */
  random: Random

  constructor(seed: number) {
    this.random = new Random(seed)
  }

  seed(seed: number): void {
    this.random = new Random(seed)
  }
}

export let run = new Evaluation(0)

export function withEvaluation<T>(fresh: Evaluation, work: () => T): T {
  const outer = run
  run = fresh
  try {
    return work()
  } finally {
    run = outer
  }
}

export function step(count = 1): void {
  run.steps += count
  if (run.steps > MAX_STEPS)
    throw pastLimit(`The source took more than ${MAX_STEPS} steps. Look for a loop that never ends.`)
}

/** Call it before making an array or a string of this size. */
export function sized(size: number): number {
  if (!(size <= MAX_ARRAY_SIZE))
    throw pastLimit(`An array or string of ${size} items is past the limit of ${MAX_ARRAY_SIZE}.`)
  const whole = Math.max(0, Math.trunc(size))
  step(whole)
  return whole
}

/** The value, unless it is an array that can no longer be trusted. */
export const trusted = (value: Value): Value => (run.spoiled.size > 0 && run.spoiled.get(value)) || value

export function fill<T>(size: number, make: (i: number) => T): T[] {
  const items: T[] = []
  for (let i = 0, count = sized(size); i < count; i++) items.push(make(i))
  return items
}

/** Runs `work` with `~keys` taken from this environment. */
export function within<T>(environment: Dict, work: () => T): T {
  const outer = run.environment
  run.environment = environment
  try {
    return work()
  } finally {
    run.environment = outer
  }
}
