import { TypeColliderError } from '@typecollider/common'
import type { Rate } from '@typecollider/ge-core'
import type { DefReport, Wire } from '../report/types.ts'
import { nameText } from '../text/words.ts'
import { type Box, boxesOf, ROW_HEIGHT, TITLE_HEIGHT } from './boxes.ts'

const MOST_UGENS = 600
const MOST_CONNECTIONS = 1000
/** A step takes a connection from one column to the next. The time that the layout takes grows with their number. */
const MOST_STEPS = 3000

export interface PlacedBox extends Box {
  readonly x: number
  readonly y: number
}

/** A horizontal part of a connection. Curves join each stretch to the next. */
export type Stretch = readonly [left: number, right: number, y: number]

export interface Layout {
  readonly width: number
  readonly height: number
  readonly boxes: PlacedBox[]
  readonly lines: { readonly rate: Rate; readonly stretches: Stretch[] }[]
}

/** The height at which the middle of a row lies. */
export const rowY = ({ y }: PlacedBox, row: number): number => y + TITLE_HEIGHT + 2 + (row + 0.5) * ROW_HEIGHT

/** The height at which an output leaves its box. A single output leaves beside the title. */
export const outputY = (box: PlacedBox, output: number): number =>
  box.ugen.numOutputs > 1 ? rowY(box, output) : box.y + TITLE_HEIGHT / 2

/** A connection between two UGens, by their indices. */
type Edge = readonly [from: number, to: number]

/**
 * An upper bound on the steps that the layout will have. It puts each UGen in its earliest possible column, then in its
 * latest, and counts the steps of the better arrangement.
 */
function countSteps(edges: readonly Edge[]): number {
  const earliest: number[] = []
  const latest: number[] = []
  for (const [from, to] of edges) earliest[to] = Math.max(earliest[to] ?? 0, (earliest[from] ?? 0) + 1)
  for (const [from, to] of edges.toReversed()) latest[from] = Math.min(latest[from] ?? 0, (latest[to] ?? 0) - 1)
  const stepsWith = (columns: number[]): number =>
    edges.reduce((sum, [from, to]) => sum + (columns[to] ?? 0) - (columns[from] ?? 0), 0)
  return Math.min(stepsWith(earliest), stepsWith(latest))
}

function checkSize({ name }: DefReport, count: number, most: number, what: string): void {
  if (count <= most) return
  throw new TypeColliderError(
    'too-large-to-draw',
    `${nameText(name)} has ${count} ${what}, but a picture takes at most ${most}.`,
  )
}

/**
 * Whether most inputs arrive in the reverse order of their rows. dagre knows nothing of rows, and in that case the
 * mirror image of its layout has fewer crossings. `arrivals` holds the height at which each edge nears its reader.
 */
function isUpsideDown(edges: readonly Edge[], arrivals: readonly number[]): boolean {
  let balance = 0
  for (let i = 1; i < edges.length; i++) {
    const hasSameReader = edges[i][1] === edges[i - 1][1]
    if (hasSameReader) balance += Math.sign(arrivals[i] - arrivals[i - 1])
  }
  return balance < 0
}

/** Places the boxes in columns from left to right, and leads each connection between them to its argument's row. */
export async function layOut(report: DefReport): Promise<Layout> {
  checkSize(report, report.ugens.length, MOST_UGENS, 'UGens')
  const unplaced = boxesOf(report)
  const edges = unplaced.flatMap(({ ugen, rows }) => {
    const sources = new Set(rows.flatMap(({ wires }) => wires.map((wire) => wire.ugen)))
    return [...sources].map((from): Edge => [from, ugen.index])
  })
  checkSize(report, edges.length, MOST_CONNECTIONS, 'connections')
  checkSize(report, countSteps(edges), MOST_STEPS, 'steps of connections from one column to the next')
  if (unplaced.length === 0) return { width: 0, height: 0, boxes: [], lines: [] }

  const { default: dagre } = await import('@dagrejs/dagre')
  // dagre is given each edge backwards, from the reader to its source, and lays them out from right to left.
  const graph = new dagre.graphlib.Graph()
  graph.setGraph({ rankdir: 'RL', nodesep: 14, edgesep: 8, ranksep: 52 })
  for (const { ugen, width, height } of unplaced) graph.setNode(String(ugen.index), { width, height })
  for (const [from, to] of edges) graph.setEdge(String(to), String(from), {})
  dagre.layout(graph)

  const { width, height } = graph.graph()
  const pointsOf = (from: number, to: number): { x: number; y: number }[] => graph.edge(String(to), String(from)).points
  const arrivals = edges.map(([from, to]) => pointsOf(from, to)[1].y)
  const mirrored = isUpsideDown(edges, arrivals)
  const upright = (y: number): number => (mirrored ? height - y : y)

  const placed = new Map<number, PlacedBox>()
  /** Half the width of each column, by the x of its centre. */
  const halfWidths = new Map<number, number>()
  for (const box of unplaced) {
    const { x, y } = graph.node(String(box.ugen.index))
    placed.set(box.ugen.index, { ...box, x: x - box.width / 2, y: upright(y) - box.height / 2 })
    halfWidths.set(x, Math.max(halfWidths.get(x) ?? 0, box.width / 2))
  }

  /** A connection is horizontal within each column, so that it bends only between columns, where there are no boxes. */
  const lineOf = ({ ugen, output }: Wire, to: PlacedBox, row: number): Layout['lines'][number] => {
    const from = placed.get(ugen) as PlacedBox
    const [fromCentre, toCentre] = [from, to].map(({ x, width }) => x + width / 2)
    const waypoints = pointsOf(ugen, to.ugen.index).slice(1, -1).reverse()
    const between = waypoints.flatMap(({ x, y }): Stretch[] => {
      const half = halfWidths.get(x)
      return half === undefined ? [] : [[x - half, x + half, upright(y)]]
    })
    const first: Stretch = [from.x + from.width, fromCentre + (halfWidths.get(fromCentre) ?? 0), outputY(from, output)]
    const last: Stretch = [toCentre - (halfWidths.get(toCentre) ?? 0), to.x, rowY(to, row)]
    return { rate: from.ugen.rate, stretches: [first, ...between, last] }
  }
  const boxes = [...placed.values()]
  const lines = boxes.flatMap((to) => to.rows.flatMap(({ wires }, row) => wires.map((wire) => lineOf(wire, to, row))))
  return { width, height, boxes, lines }
}
