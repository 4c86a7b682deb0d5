import { TypeColliderError } from '@typecollider/common'
import type { Rate } from '@typecollider/ge-core'
import type { DefReport } from '../report/types.ts'
import { nameText } from '../text/words.ts'
import { type Box, boxesOf, ROW, TITLE } from './boxes.ts'

const MOST_UGENS = 600
const MOST_CONNECTIONS = 1000
/** The layout takes time for each column that a connection reaches or passes. */
const MOST_STEPS = 3000

export interface PlacedBox extends Box {
  readonly x: number
  readonly y: number
}

/** A level stretch of a connection. Curves join one to the next. */
export type Stretch = readonly [left: number, right: number, y: number]

export interface Layout {
  readonly width: number
  readonly height: number
  readonly boxes: PlacedBox[]
  readonly lines: { readonly rate: Rate; readonly stretches: Stretch[] }[]
}

export const rowY = ({ y }: PlacedBox, row: number): number => y + TITLE + 2 + (row + 0.5) * ROW

export const outputY = (box: PlacedBox, output: number): number =>
  box.ugen.numOutputs > 1 ? rowY(box, output) : box.y + TITLE / 2

type Edge = readonly [from: number, to: number]

/** The steps of the better of two simple layerings. The layout finds one with no more. */
function countSteps(edges: readonly Edge[]): number {
  const early: number[] = []
  const late: number[] = []
  for (const [from, to] of edges) early[to] = Math.max(early[to] ?? 0, (early[from] ?? 0) + 1)
  for (const [from, to] of [...edges].reverse()) late[from] = Math.min(late[from] ?? 0, (late[to] ?? 0) - 1)
  const steps = (rank: number[]): number => edges.reduce((sum, [a, b]) => sum + (rank[b] ?? 0) - (rank[a] ?? 0), 0)
  return Math.min(steps(early), steps(late))
}

function checkSize({ name }: DefReport, count: number, most: number, what: string): void {
  if (count <= most) return
  throw new TypeColliderError(
    'too-large-to-draw',
    `${nameText(name)} has ${count} ${what}, but a picture takes at most ${most}.`,
  )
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
  const graph = new dagre.graphlib.Graph()
  graph.setGraph({ rankdir: 'RL', nodesep: 14, edgesep: 8, ranksep: 52 })
  for (const { ugen, width, height } of unplaced) graph.setNode(String(ugen.index), { width, height })
  for (const [from, to] of edges) graph.setEdge(String(to), String(from), {})
  dagre.layout(graph)

  // The layout knows nothing of rows. Where most inputs arrive in reverse order, its mirror image has fewer crossings.
  const { width, height } = graph.graph()
  const arrivals = edges.map(([from, to]): number => graph.edge(String(to), String(from)).points[1].y)
  const votes = edges.map(([, to], i) => (edges[i - 1]?.[1] === to ? Math.sign(arrivals[i] - arrivals[i - 1]) : 0))
  const mirrored = votes.reduce((sum, vote) => sum + vote, 0) < 0
  const upright = (y: number): number => (mirrored ? height - y : y)

  const placed = new Map<number, PlacedBox>()
  const halfWidths = new Map<number, number>()
  for (const box of unplaced) {
    const { x, y } = graph.node(String(box.ugen.index))
    placed.set(box.ugen.index, { ...box, x: x - box.width / 2, y: upright(y) - box.height / 2 })
    halfWidths.set(x, Math.max(halfWidths.get(x) ?? 0, box.width / 2))
  }
  const boxes = [...placed.values()]
  // A connection bends only between columns, where there are no boxes.
  const lines = boxes.flatMap((to) =>
    to.rows.flatMap(({ wires }, row) =>
      wires.map(({ ugen, output }) => {
        const from = placed.get(ugen) as PlacedBox
        const [start, end] = [from, to].map(({ x, width }) => x + width / 2)
        const points: { x: number; y: number }[] = graph.edge(String(to.ugen.index), String(ugen)).points
        const passed = points
          .slice(1, -1)
          .reverse()
          .flatMap(({ x, y }): Stretch[] => {
            const half = halfWidths.get(x)
            return half === undefined ? [] : [[x - half, x + half, upright(y)]]
          })
        const first: Stretch = [from.x + from.width, start + (halfWidths.get(start) ?? 0), outputY(from, output)]
        const last: Stretch = [end - (halfWidths.get(end) ?? 0), to.x, rowY(to, row)]
        return { rate: from.ugen.rate, stretches: [first, ...passed, last] }
      }),
    ),
  )
  return { width, height, boxes, lines }
}
