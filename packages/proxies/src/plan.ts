import { TypeColliderError } from '@typecollider/common'
import { type Cell, SOURCE, type Stages } from './cell.ts'
import { refit, type Stage } from './compile.ts'
import { type Shape, sameShape } from './shape.ts'

/** A loop of nodes whose widths have not settled after this many rounds grows without end. */
const MOST_ROUNDS = 6

/** The nodes of a space, as a plan finds them. */
export interface Standing {
  readonly cells: Iterable<Cell>
  stagesOf(cell: Cell): Stages
  shapeOf(cell: Cell): Shape | undefined
}

/** All that follows from giving one node new stages. */
export interface Plan {
  /** That node, and those that were compiled again because a node that they read changes its shape. */
  readonly stages: ReadonlyMap<Cell, Stages>
  /** The shapes of those nodes, and of nodes without a source that are read for the first time. */
  readonly shapes: ReadonlyMap<Cell, Shape>
}

/** Works out a change without making it. It throws if a function that must be compiled again does. */
export function planChange(standing: Standing, changed: Cell, newStages: Stages): Plan {
  const stages = new Map([[changed, newStages]])
  const shapes = new Map<Cell, Shape>()
  const stagesOf = (cell: Cell): Stages => stages.get(cell) ?? standing.stagesOf(cell)
  const shapeNow = (cell: Cell): Shape | undefined => shapes.get(cell) ?? standing.shapeOf(cell)
  const shapeOf = (cell: Cell, wanted: Shape): Shape => {
    if (!shapeNow(cell)) shapes.set(cell, wanted)
    return shapeNow(cell) as Shape
  }

  /** Fits the stages of a node to each other and to the nodes that they read, and gives the node's shape. */
  function fitStages(cell: Cell): Shape | undefined {
    const given = stagesOf(cell)
    const fitted = new Map<string, Stage<Cell>>()
    let input: Shape | undefined
    let channels = 0
    if (!given.has(SOURCE)) return shapeNow(cell)
    for (const [key, stage] of given) {
      const next = refit(cell.label(key), stage, { shapeOf, input, rate: shapeNow(cell)?.rate })
      fitted.set(key, next)
      input = next.shape
      channels = Math.max(channels, input.channels, next.recipe.channels ?? 0)
    }
    stages.set(cell, fitted)
    return input && { rate: input.rate, channels }
  }

  const rounds = new Map<Cell, number>()
  const due = new Set([changed])
  // The loop also visits the nodes that it adds.
  for (const cell of due) {
    due.delete(cell)
    const shape = fitStages(cell)
    if (!shape || sameShape(shape, shapeNow(cell))) continue
    shapes.set(cell, shape)
    rounds.set(cell, (rounds.get(cell) ?? 0) + 1)
    if ((rounds.get(cell) as number) > MOST_ROUNDS) {
      const message = `${cell.name}: its number of channels changes each time round its feedback loop. Read it with a number of channels, as in ar(2).`
      throw new TypeColliderError('channel-mismatch', message)
    }
    for (const other of new Set([changed, ...standing.cells])) {
      if ([...stagesOf(other).values()].some(({ reads }) => reads.has(cell))) due.add(other)
    }
  }
  return { stages, shapes }
}
