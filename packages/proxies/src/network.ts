import type { Group, Placement } from '@typecollider/host'
import { type Backstage, lastIn } from './backstage.ts'
import { Cell, type Route, SOURCE, type Stages, type Value, withStage } from './cell.ts'
import { sameStage } from './compile.ts'
import { SHORT_FADE } from './fade.ts'
import type { Layer, Outlets } from './layer.ts'
import { type Plan, planChange } from './plan.ts'
import { Rig } from './rig.ts'
import { type Shape, sameShape } from './shape.ts'

/** A node that is played within this many seconds of its first source is still fading in by itself. */
const JUST_STARTED = 0.05

/** The nodes of a space as they run on the host. Each method makes its change at the host's present time. */
export class Network {
  readonly #backstage: Backstage
  /** The nodes that have a source or are read, in the order in which they run. */
  #rigs = new Map<Cell, Rig>()
  #root: { readonly group: Group; rigs: number } | undefined

  constructor(backstage: Backstage) {
    this.#backstage = backstage
  }

  plan(cell: Cell, stages: Stages): Plan {
    const rigs = this.#rigs
    const standing = { cells: [...rigs.keys()], stagesOf: (each: Cell) => each.stages }
    return planChange({ ...standing, shapeOf: (each) => rigs.get(each)?.shape }, cell, stages)
  }

  /** Cross-fades all that a plan changes in `seconds`. `asked` is the stage that the user has given anew. */
  carryOut(plan: Plan, seconds: number, asked?: { cell: Cell; key: string }): void {
    const retired = new Map<Cell, Rig>()
    const lost = this.#lostRigs()
    this.#backstage.noteFade(seconds)
    for (const [cell, stages] of plan.stages) cell.stages = stages
    for (const [cell, shape] of new Map([...lost.map(([cell, rig]) => [cell, rig.shape] as const), ...plan.shapes])) {
      const old = this.#rigs.get(cell)
      if (old?.group.alive && sameShape(old.shape, shape)) continue
      if (old) retired.set(cell, old)
      this.#addRig(cell, shape, old)
    }
    for (const [cell, rig] of [...this.#rigs]) {
      const isTouched = plan.stages.has(cell) || retired.has(cell) || cell.inputs.some((input) => retired.has(input))
      if (isTouched) this.#update(cell, rig, seconds, retired, asked?.cell === cell ? asked.key : undefined)
    }
    for (const [cell, old] of retired) {
      old.retire(seconds)
      this.#rigs.get(cell)?.play(cell.route, seconds)
    }
    this.#tidy(seconds)
  }

  set(cell: Cell, values: ReadonlyMap<string, Value | null>, kept: (name: string) => boolean): void {
    this.#revive()
    for (const [name, value] of values) {
      if (value === null || !(kept(name) || value instanceof Cell)) cell.values.delete(name)
      else cell.values.set(name, value)
    }
    this.#rigs.get(cell)?.set(values, this.#outlets)
    this.#tidy(0)
  }

  /** Gives values to the stages that start from here on, and leaves those that sound as they are. */
  preset(cell: Cell, values: ReadonlyMap<string, Value | null>): void {
    for (const [name, value] of values) {
      if (value === null) cell.values.delete(name)
      else cell.values.set(name, value)
    }
  }

  play(cell: Cell, route: Route | undefined, seconds: number): void {
    if (route) this.#revive()
    const old = cell.route
    if (old?.out === route?.out && old?.amp === route?.amp && old?.channels === route?.channels) return
    cell.route = route
    const rig = this.#rigs.get(cell)
    const isFadingIn = route && !old && (rig?.soundsFrom ?? Infinity) > this.#backstage.host.now - JUST_STARTED
    this.#backstage.noteFade(seconds)
    rig?.play(route, isFadingIn ? Math.min(seconds, SHORT_FADE) : seconds)
  }

  /** A node that others read keeps its bus, on which it fades to 0. */
  clear(cell: Cell, seconds: number): void {
    cell.stages = new Map()
    cell.values = new Map()
    this.play(cell, undefined, seconds)
    this.#backstage.noteFade(seconds)
    const rig = this.#rigs.get(cell)
    if (rig?.group.alive && this.#inputs().has(cell)) this.#update(cell, rig, seconds, new Map())
    this.#tidy(seconds)
  }

  /** Starts all nodes again, on a server that has lost them. */
  restart(seconds: number): void {
    const old = [...this.#rigs]
    this.#backstage.fadesEnd = 0
    this.#root?.group.free()
    this.#rigs = new Map()
    this.#root = undefined
    for (const [, rig] of old) rig.abandon()
    const stages = new Map(old.map(([cell]) => [cell, cell.stages]))
    this.carryOut({ stages, shapes: new Map(old.map(([cell, { shape }]) => [cell, shape])) }, seconds)
  }

  /** Runs `change`. If that throws, as it does when no bus is left, all nodes are as they were. */
  atomically(change: () => void): void {
    const rigs = new Map(this.#rigs)
    const cells = [...rigs.keys()].map((cell) => ({ cell, stages: cell.stages, route: cell.route }))
    const restores = [...rigs.values()].map((rig) => rig.snapshot())
    try {
      change()
    } catch (error) {
      for (const cell of this.#rigs.keys()) cell.stages = new Map()
      this.#rigs = rigs
      for (const { cell, ...before } of cells) Object.assign(cell, before)
      for (const restore of restores) restore()
      throw error
    }
  }

  /** The rigs whose groups are gone. One that was freed, as by `freeAll`, stays off the outputs until it is played. */
  #lostRigs(): [Cell, Rig][] {
    const lost = [...this.#rigs].filter(([, { group }]) => !group.alive)
    for (const [cell, { group }] of lost) if (!(group.state.outcome instanceof Error)) cell.route = undefined
    return lost
  }

  #revive(): void {
    if (this.#lostRigs().length > 0) this.carryOut({ stages: new Map(), shapes: new Map() }, SHORT_FADE)
  }

  /** A node that is followed before it has a source is taken for one control channel. */
  readonly #outlets: Outlets = (cell) => this.#rigs.get(cell) ?? this.#addRig(cell, { rate: 'control', channels: 1 })

  #addRig(cell: Cell, shape: Shape, old?: Rig): Rig {
    const backstage = this.#backstage
    if (!this.#root?.group.alive) this.#root = { group: backstage.host.group(), rigs: 0 }
    const root = this.#root
    const placement: Placement = old?.group.alive ? { target: old.group, addAction: 'after' } : lastIn(root.group)
    const rig = new Rig(backstage, shape, placement)
    root.rigs++
    backstage.whenEnded(rig.group, () => {
      if (--root.rigs === 0) root.group.free()
    })
    if (!old?.group.alive) this.#rigs.delete(cell)
    this.#rigs.set(cell, rig)
    // A new rig is silent until its source fades in, so it can be played at full level.
    if (!old) rig.play(cell.route, 0)
    return rig
  }

  /** Gives a rig a new layer for each stage that differs from the one that it plays. */
  #update(cell: Cell, rig: Rig, seconds: number, retired: ReadonlyMap<Cell, Rig>, askedKey?: string): void {
    const stages = cell.stages.has(SOURCE) ? cell.stages : new Map()
    // Where a node changes its shape, it is those who read it that cross-fade. A first control value is there at once.
    const fadesInFirst = stages.get(SOURCE)?.recipe.fadesInFirst ?? rig.shape.rate === 'audio'
    const startsWhole = retired.has(cell) || (!fadesInFirst && rig.soundsFrom === undefined)
    const isNew = rig.keys.length === 0
    for (const key of new Set([...stages.keys(), ...rig.keys])) {
      const stage = stages.get(key)
      const old = rig.layerAt(key)
      const isSame = stage && old?.stage ? sameStage(stage, old.stage) : stage === old?.stage
      const isRewired = stage && cell.inputsOf(stage).some((input) => retired.has(input))
      const startsAgain = key === askedKey && (old?.isSounding === false || stage?.recipe.restarts)
      if (isSame && !isRewired && !startsAgain) continue
      const onFailure = (): void => {
        if (cell.stages.get(key) === stage && old) cell.stages = withStage(cell.stages, key, old.stage)
      }
      // A pattern that throws gives way to the source before it. That one has none to give way to.
      const before = key === askedKey ? (old ?? retired.get(cell)?.layerAt(key))?.stage : undefined
      const onThrow = (layer: Layer): void => {
        if (!before || this.#rigs.get(cell)?.layerAt(key) !== layer) return
        this.carryOut(this.plan(cell, withStage(cell.stages, key, before)), seconds)
      }
      const fadeIn = startsWhole || (isNew && key !== SOURCE) ? 0 : seconds
      rig.cover(key, { stage, fadeIn, values: cell.values, outlets: this.#outlets, onFailure, onThrow }, [
        ...stages.keys(),
      ])
    }
  }

  #inputs(): Set<Cell> {
    return new Set([...this.#rigs.keys()].flatMap(({ inputs }) => inputs))
  }

  /** Ends the nodes that have neither a source nor a reader, and puts the others in order. */
  #tidy(seconds: number): void {
    const inputs = this.#inputs()
    for (const [cell, rig] of this.#rigs) {
      if (cell.stages.has(SOURCE) || inputs.has(cell)) continue
      this.#rigs.delete(cell)
      rig.retire(seconds)
    }
    if ([...this.#rigs.values()].some(({ group }) => !group.alive)) return
    for (const reader of [...this.#rigs.keys()]) for (const input of reader.inputs) this.#putBefore(input, reader)
  }

  /**
   * Moves a node, with the earlier nodes that feed it, before its reader. If the reader is among those, this read closes
   * a loop, and stays a block late. No read that is on time becomes late, since that would click.
   */
  #putBefore(input: Cell, reader: Cell): void {
    const order = [...this.#rigs]
    const placeOf = (cell: Cell): number => order.findIndex(([each]) => each === cell)
    const at = placeOf(reader)
    if (placeOf(input) <= at) return
    const moved = new Set([input])
    for (const cell of moved) {
      for (const each of cell.inputs) if (placeOf(each) >= at && placeOf(each) < placeOf(cell)) moved.add(each)
    }
    if (moved.has(reader)) return
    const ahead = order.filter(([cell]) => moved.has(cell))
    for (const [, rig] of ahead) rig.group.move({ target: order[at][1].group, addAction: 'before' })
    this.#rigs = new Map([...order.slice(0, at), ...ahead, ...order.slice(at)])
  }
}
