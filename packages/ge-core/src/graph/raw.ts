import type { Vertex } from './vertex.ts'

/** The UGens that `rawUGen` made. The builder neither checks nor rewires them. */
export const RAW_VERTICES = new WeakSet<Vertex>()
