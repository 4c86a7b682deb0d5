import type { Bus, ServerBuffer } from '@typecollider/host'
import { controlsOf, type Stage } from './compile.ts'

/** The key of a node's source among its stages. The others are the names of its filters. */
export const SOURCE = ''

type Plain = number | Bus | ServerBuffer

/** What a control has been set to. A cell is a node that it follows. */
export type Value = Plain | readonly Plain[] | Cell

export type Stages = ReadonlyMap<string, Stage<Cell>>

/** Where and how loud a node is played. */
export interface Route {
  readonly out: number | Bus
  readonly channels: number | undefined
  readonly amp: number
}

/** What a node is made of at the time that the space has reached. Changes that wait for their beat are not in it yet. */
export class Cell {
  readonly name: string
  /** Its source, and then its filters. */
  stages: Stages = new Map()
  values = new Map<string, Value>()
  route: Route | undefined

  constructor(name: string) {
    this.name = name
  }

  /** The name of one of its stages, for defs and errors. */
  label(key: string): string {
    return key === SOURCE ? this.name : `${this.name}/${key}`
  }

  /** The nodes that a stage reads, or that its controls follow. */
  inputsOf(stage: Stage<Cell>): Cell[] {
    const followed = controlsOf(stage).map(({ name }) => this.values.get(name))
    return [...stage.reads.keys(), ...followed.filter((value) => value instanceof Cell)]
  }

  get inputs(): Cell[] {
    return [...this.stages.values()].flatMap((stage) => this.inputsOf(stage))
  }
}

/** The stages with one of them replaced or taken out. The source stays first. */
export function withStage(stages: Stages, key: string, stage: Stage<Cell> | undefined): Stages {
  const changed = new Map(stage && key === SOURCE ? [[key, stage], ...stages] : stages)
  if (stage) changed.set(key, stage)
  else changed.delete(key)
  return new Map([...changed].sort(([, a], [, b]) => (a.recipe.order ?? 0) - (b.recipe.order ?? 0)))
}
