import type { Graph } from '../graph/unit.ts'
import { removeDeadCode } from './dead-code.ts'
import { order } from './order.ts'

export const optimize = (graph: Graph): Graph => order(removeDeadCode(graph))
