import { setImmediate } from 'node:timers/promises'
import { renderBlocks } from '../../embedded/render.ts'
import type { Chunks, RenderPlan } from '../../render/plan.ts'
import { readSoundFile } from '../files/read-sound.ts'
import { instantiate } from './module.ts'

export const renderEmbedded = (plan: Omit<RenderPlan, 'engine'>): Chunks =>
  renderBlocks({ instantiate, readSound: readSoundFile, rest: () => setImmediate() }, plan)
